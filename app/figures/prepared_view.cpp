#include "figures/prepared_view.hpp"

#include "compare/program_output.hpp"
#include "figures/panes.hpp"
#include "stories/passes/marks.hpp"
#include "stories/user/story.hpp"
#include "support/overloaded.hpp"
#include "support/text.hpp"

namespace fovscope {

std::vector<Overlay> overlays::of(fov::Algorithm algorithm, bool lighting) {
    const std::span<const Overlay> own = story_info(algorithm).overlays;
    std::vector<Overlay> all(own.begin(), own.end());
    if (lighting && std::ranges::find(own, light_marks.name, &Overlay::name) == own.end()) {
        all.push_back(light_marks);
    }
    all.insert(all.end(), common.begin(), common.end());
    return all;
}

std::shared_ptr<const Story> recorded_story(Scene scene, const Progress& progress) {
    return Story::of(Timeline::of_result(std::move(scene), [&progress] { progress.check(); }).recorded(progress));
}

ComparisonResult compare(const Story& story, const Comparison& comparison, Progress& progress,
                         const SharedSteps& steps) {
    const Scene& scene = story.scene();
    const fov::Visibility& seen = story.timeline().result();
    return std::visit(
        Overloaded{[](std::monostate) { return ComparisonResult{}; },
                   [&](const OtherSettings& other) {
                       auto second = recorded_story({scene.map, other.applied_to(scene.query)}, progress);
                       if (second->timeline().recording() == Recording::refused) {
                           return ComparisonResult{second};
                       }
                       const Difference found = difference(seen, second->timeline().result());
                       return ComparisonResult{second, is_shots(second->scene().query, scene.query)
                                                           ? floors_of(found, scene.map, seen)
                                                           : found};
                   },
                   [&](const CellSet& pasted) {
                       ComparisonResult found{nullptr, difference(seen, pasted)};
                       if (steps) {
                           std::vector<Step> wrong = wrong_reveals(steps, seen);
                           found.first_wrong_reveal = wrong.empty() ? std::nullopt : std::optional(wrong.front());
                           found.user = user_story(scene, steps, std::move(wrong), progress);
                       }
                       return found;
                   },
                   [&](ContactSheet) { return ComparisonResult{nullptr, {}, contact_sheet(scene, progress)}; }},
        comparison);
}

PreparedView prepare(const Document& document, Progress& progress) {
    const auto story = recorded_story(document.scene, progress);
    PreparedView prepared{{story, &story->scene()}, story, false, document.view_state};
    if (prepared.comparing()) {
        prepared.compared = std::make_shared<ComparisonResult>(
            compare(*story, document.view_state.comparison, progress, document.view_state.user_steps));
    }
    if (overlays::one_way.shown(document.view_state.overlays)) {
        prepared.one_way =
            std::make_shared<OneWay>(one_way_sight(document.scene, story->timeline().result(), progress));
    }
    if (document.view_state.explained) {
        prepared.explanation = std::make_shared<PaneExplanation>(explain_pane(prepared, progress));
    }
    return prepared;
}

std::string no_steps_reason(const PreparedView& prepared) {
    return prepared.is_sheet() ? "a sheet of all the algorithms shows only their results"
                               : prepared.story->timeline().notice();
}

std::string comparison_sentence(const PreparedView& prepared) {
    if (!prepared.compared) {
        return "Comparing…";
    }
    if (prepared.is_sheet()) {
        return fmt::format("Every algorithm from {}, with the cells that it sees and the steps that it takes.",
                           prepared.scene->query.origin);
    }
    std::pair<std::string, std::string> names{fov::info(prepared.scene->query.algorithm).title, "the other program"};
    if (const auto& other = prepared.compared->other) {
        if (other->timeline().recording() == Recording::refused) {
            return other->narration(0);
        }
        if (is_shots(other->scene().query, prepared.scene->query)) {
            return shots_sentence(prepared.compared->difference);
        }
        names = side_titles(prepared.scene->query, other->scene().query);
    }
    const Difference& difference = prepared.compared->difference;
    const std::string_view warning =
        prepared.result_outdated()
            ? "The other program's result is out of date: the walls or the origin have changed since. "
            : "";
    if (difference.count() == 0) {
        return fmt::format("{}No difference: both see the same {}.", warning, counted(difference.both, "cell"));
    }
    const bool only_walls = only_walls_differ(difference, prepared.scene->map);
    return fmt::format("{}They differ in {}: {} seen only by {}; {} only by {}. Both see {}.{}{}", warning,
                       counted(difference.count(), "cell"), grouped(difference.only_first.size()), names.first,
                       grouped(difference.only_second.size()), names.second, grouped(difference.both),
                       only_walls ? " " : "", only_walls ? only_walls_sentence : "");
}

std::string one_way_sentence(const OneWay& one_way, const fov::Query& query) {
    const std::string aside = left_out_of_one_way(query);
    const std::string extent =
        one_way.complete ? "" : fmt::format(" Only cells within {} of it were checked.", one_way.checked_reach);
    if (one_way.cannot_see_back.empty() && one_way.see_unseen.empty()) {
        return (aside.empty() ? "Sight goes" : aside + ", sight would go") +
               " both ways between the origin and every floor cell." + extent;
    }
    std::vector<std::string> parts;
    if (!one_way.cannot_see_back.empty()) {
        parts.push_back(
            fmt::format("sees {} that cannot see it", counted(one_way.cannot_see_back.size(), "floor cell")));
    }
    if (!one_way.see_unseen.empty()) {
        parts.push_back(
            fmt::format("is seen from {} that it cannot see", counted(one_way.see_unseen.size(), "floor cell")));
    }
    return fmt::format("One-way sight: {}the origin {}.{}", aside.empty() ? "" : lowered(aside) + ", ", listed(parts),
                       extent);
}

std::string caption_of(const PreparedView& prepared) {
    if (prepared.step() < prepared.last()) {
        return fmt::format("Step {}. {}", grouped(prepared.step()), prepared.stepped()->narration(prepared.step()));
    }
    std::vector<std::string> sentences;
    if (prepared.comparing()) {
        sentences.push_back(comparison_sentence(prepared));
    } else {
        sentences.push_back(prepared.story->narration(prepared.story->timeline().last()));
    }
    if (prepared.one_way) {
        sentences.push_back(one_way_sentence(*prepared.one_way, prepared.scene->query));
    }
    if (prepared.explanation) {
        sentences.push_back(prepared.explanation->sentence);
    }
    std::string caption;
    for (const std::string& sentence : sentences) {
        caption += (caption.empty() ? "" : "\n") + sentence;
    }
    return caption;
}

} // namespace fovscope

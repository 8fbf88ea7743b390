#include "explain/explanation.hpp"

#include "compare/one_way.hpp"
#include "compare/paths.hpp"
#include "stories/common/phrases.hpp"
#include "stories/passes/marks.hpp"
#include "timeline/event_text.hpp"

#include <cmath>
#include <utility>

namespace fovscope {
namespace {

std::string lighting_reason(const Story& story, const Explanation& explanation) {
    if (story.scene().query.lighting) {
        return dark_phrase(story.timeline(), explanation.cell);
    }
    if (explanation.verdict.cause == Cause::unlit) {
        return "sight reaches it, but no light does";
    }
    std::string reason = fmt::format("it is lit from behind. It is marked by {}",
                                     lights_phrase(lights_on(story.timeline(), explanation.cell)));
    if (const auto* unlit = story.timeline().get_if<fov::event::Unlit>(explanation.decision.step)) {
        return fmt::format("{}, but {} in front of it by {}", reason, unlit->before,
                           lights_phrase(lights_on(story.timeline(), unlit->before)));
    }
    return reason + ", but the cell in front of it on each sight ray is not";
}

std::string visible_reason(const Story& story, const Explanation& explanation) {
    if (explanation.reveal) {
        return story.proof(*explanation.reveal);
    }
    const bool lit = fov::uses_lights(story.scene().query);
    return story.why_reached() + (lit ? ", and " + lit_phrase(story.timeline(), explanation.cell) : "");
}

std::string sealed_reason(const Explanation& explanation) {
    const std::vector<Cell>& walls = explanation.verdict.walls;
    return fmt::format("is hidden{}: {}", walls.size() > 2 ? " by " + walls_phrase(walls) : "",
                       sealed_phrase(*explanation.verdict.gap, explanation.cell));
}

std::string reason_for(const Story& story, const Explanation& explanation) {
    const StoryInfo& info = story.info();
    const Verdict& verdict = explanation.verdict;
    const auto by_rule = [&](fov::Rule rule) {
        return "is hidden: " + rule_phrase(story.scene().query, explanation.cell, rule);
    };
    switch (verdict.cause) {
    case Cause::origin: return "is visible: it is the origin, which always is";
    case Cause::visible: return "is visible: " + visible_reason(story, explanation);
    case Cause::out_of_range: return by_rule(fov::Rule::range);
    case Cause::outside_arc: return by_rule(fov::Rule::arc);
    case Cause::walls_unlit: return by_rule(fov::Rule::light_walls);
    case Cause::sealed_cell: return sealed_reason(explanation);
    case Cause::never_reached: return "is hidden, though by no wall on the way: the scan never comes to it";
    case Cause::shaded:
        if (explanation.verdict.gap) {
            return sealed_reason(explanation);
        }
        return fmt::format("is hidden by {}: {}", walls_phrase(verdict.walls), story.why_shaded(explanation.cell));
    case Cause::lost_to_option:
        return fmt::format("is hidden by {}: {}", walls_phrase(verdict.walls), info.lost_to_option);
    case Cause::unlit:
    case Cause::lit_from_behind: return "is hidden: " + lighting_reason(story, explanation);
    }
    return {};
}

/// The walls that the viewer's scan has met by that step. A wall can be listed many times.
std::vector<Cell> walls_met_by(const Timeline& timeline, Step last) {
    const Map& map = timeline.scene().map;
    std::vector<Cell> walls;
    for (Step step = timeline.next<fov::event::SightPass>(0).step + 1; step <= last; ++step) {
        if (const auto* seal = timeline.get_if<fov::event::Seal>(step)) {
            walls.insert(walls.end(), {seal->row_wall, seal->column_wall});
        } else if (const auto cell = cell_of(timeline.at(step)); cell && map.contains(*cell) && map.opaque(*cell)) {
            walls.push_back(*cell);
        }
    }
    return walls;
}

/// `outward` and `back` are the queries from the two ends, and only one of them sees the other.
std::string_view one_way_cause(const Story& story, fov::Query outward, fov::Query back) {
    const Map& map = story.scene().map;
    if (map.opaque(outward.origin)) {
        return "the origin is a wall, which is seen by other rules than a floor";
    }
    const bool sealed = std::exchange(outward.sealed, false);
    back.sealed = false;
    if (sealed && sees(map, outward, back.origin) == sees(map, back, outward.origin)) {
        return "sealing reads the floor behind a gap as a wall, and which floor that is depends on who looks";
    }
    return story.info().one_way.empty() ? "a copied fault treats the two directions differently" : story.info().one_way;
}

/// It is empty unless the cell is a floor that has one-way sight with the origin. Like the overlay of those, it goes by
/// the walls alone.
std::string one_way_remark(const Story& story, Cell cell) {
    const Scene& scene = story.scene();
    if (scene.map.opaque(cell)) {
        return {};
    }
    fov::Query outward = scene.query;
    outward.lights.clear();
    outward.arc.reset();
    outward.light_walls = true;
    const fov::Query back = looking_back(outward, cell);
    const bool sees_back = sees(scene.map, back, outward.origin);
    if (sees_back == sees(scene.map, outward, cell)) {
        return {};
    }
    const std::string_view cause = one_way_cause(story, outward, back);
    if (const std::string aside = left_out_of_one_way(scene.query); !aside.empty()) {
        return fmt::format(" {}, sight would be one way here, {}: {}.", aside,
                           sees_back ? "from there to the origin" : "from the origin to there", cause);
    }
    return fmt::format(" Sight is one way here, for someone there {} see the origin: {}.", sees_back ? "can" : "cannot",
                       cause);
}

/// The step at which that option's copied fault acts closest to the cell, and no further out if there is one.
std::optional<Step> nearest_fault_step(const Timeline& timeline, std::string_view option, Cell cell) {
    const Cell origin = timeline.scene().query.origin;
    const Cell target = cell - origin;
    std::optional<std::pair<double, Step>> nearest;
    for (Step step = 1; step <= timeline.last(); ++step) {
        if (const fov::Event& event = timeline.at(step); fault_of(event) == option) {
            // A fault changes what lies behind it, so distance across the line of sight counts most.
            const Cell offset = cell_of(event).value_or(origin) - origin;
            const double length = std::sqrt(length_squared(target));
            const double before = length - (offset.x * target.x + offset.y * target.y) / length;
            const double across = std::abs(offset.x * target.y - offset.y * target.x) / length;
            const std::pair found(across + (before >= 0 ? before / 8 : -2 * before), step);
            nearest = std::min(nearest.value_or(found), found);
        }
    }
    return nearest ? std::optional(nearest->second) : std::nullopt;
}

std::string remedy_remark(const Story& story, const Explanation& explanation) {
    const SettingValue& remedy = *explanation.verdict.remedy;
    const std::string outcome =
        fmt::format("{} it would be {}.", remedy.phrase(), explanation.visible() ? "hidden" : "visible");
    if (!remedy.setting->copied_fault) {
        return " With " + outcome;
    }
    const auto step = explanation.fault_step;
    return " A copied fault decides it: with " + outcome +
           (step ? fmt::format(" Step {}: {}", *step, story.sentence_about(explanation.cell, *step)) : "");
}

} // namespace

std::string left_out_of_one_way(const fov::Query& query) {
    if (fov::uses_lights(query)) {
        return query.arc ? "With every cell lit and no cone" : "With every cell lit";
    }
    return query.arc ? "With no cone" : "";
}

Explanation explain(const Story& story, Cell cell, const Progress& progress) {
    const Timeline& timeline = story.timeline();
    const Scene& scene = story.scene();
    const Decision decision = scene.map.contains(cell) ? story.decision(cell) : Decision{};
    const std::vector<Cell> walls_met = walls_met_by(timeline, decision.against.empty() ? 0 : decision.step);
    Explanation explanation{
        cell, judge(scene, timeline.result(), cell, progress, walls_met), {}, timeline.steps_touching(cell), decision};
    if (timeline.is<fov::event::Reveal>(decision.step)) {
        explanation.reveal = decision.step;
    }
    const Verdict& verdict = explanation.verdict;
    if (!verdict.walls.empty()) {
        const Scene bare = with_only_walls(scene, verdict.walls, cell);
        explanation.past_walls = visible_cells(bare.map, bare.query);
    }
    explanation.sentence = fmt::format("{} {}.", named(scene, cell), reason_for(story, explanation));
    if (verdict.remedy) {
        explanation.fault_step = nearest_fault_step(timeline, verdict.remedy->setting->name, cell);
        explanation.sentence += remedy_remark(story, explanation);
    }
    const std::string remark = one_way_remark(story, cell);
    explanation.sentence += remark;
    explanation.one_way = !remark.empty();
    return explanation;
}

std::string decision_sentence(const Story& story, const Explanation& explanation) {
    const auto& [step, against] = explanation.decision;
    if (step == 0) {
        return story.timeline().last() == 0
                   ? "This run has no steps to show."
                   : fmt::format("No step decided it, because the {} is fixed before the scan starts.",
                                 explanation.verdict.cause == Cause::out_of_range ? "range" : "cone");
    }
    if (against.empty()) {
        return fmt::format("Step {} decided it.", grouped(step));
    }
    // The cone would hide it in any case, which the step does not show.
    const char* outcome =
        explanation.verdict.cause == Cause::outside_arc ? "keeps the scan from reaching it" : "decided it";
    return against.size() == 1 ? fmt::format("Step {} {}.", grouped(step), outcome)
                               : fmt::format("Step {} {}, as the last of {} steps that count against it.",
                                             grouped(step), outcome, grouped(against.size()));
}

void draw_explanation(const Story& story, const Explanation& explanation, Drawing& drawing) {
    static constexpr Style shade{
        .meaning = "hidden by the deciding walls alone", .glyph = Glyph::disc, .fill = 0.75, .stroke = 0, .size = 0.17};
    static constexpr Style culprit{.meaning = "deciding wall", .glyph = Glyph::cross, .width = 3, .size = 0.7};
    static constexpr Style towards{
        .meaning = "centre to centre", .role = ColourRole::text, .stroke = 0.7, .width = 1.3, .dashed = true};
    const Scene& scene = story.scene();
    story.draw_wall_shapes(drawing);
    if (explanation.past_walls) {
        drawing.for_each_tile([&](Cell cell, const ColourRole& /*role*/) {
            if (!explanation.past_walls->contains(cell) && fov::in_range(scene.query, cell) &&
                (!scene.query.arc || fov::in_arc(scene.query, cell))) {
                drawing.flag(shade, cell);
            }
        });
    }
    if (explanation.reveal && explanation.verdict.cause == Cause::visible) {
        story.draw_proof(*explanation.reveal, drawing);
    } else {
        drawing.line(towards, drawing.geometry().centre(scene.query.origin),
                     drawing.geometry().centre(explanation.cell));
    }
    if (explanation.verdict.gap) {
        draw_sealed_gap(*explanation.verdict.gap, drawing);
    }
    if (scene.query.lighting && explanation.verdict.cause == Cause::lit_from_behind) {
        draw_light_on(story.timeline(), explanation.cell, drawing);
    }
    for (const Cell wall : explanation.verdict.walls) {
        drawing.mark_cell(culprit, wall);
    }
    drawing.mark_cell(styles::pointed_cell.named("the cell asked about"), explanation.cell);
}

} // namespace fovscope

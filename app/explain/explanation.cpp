#include "explain/explanation.hpp"

#include "compare/one_way.hpp"
#include "compare/paths.hpp"
#include "stories/common/phrases.hpp"
#include "stories/passes/marks.hpp"
#include "timeline/event_text.hpp"

#include <cmath>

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
    for (const Step step : explanation.steps) {
        if (const auto* unlit = story.timeline().get_if<fov::event::Unlit>(step)) {
            return fmt::format("{}, but {} in front of it by {}", reason, unlit->before,
                               lights_phrase(lights_on(story.timeline(), unlit->before)));
        }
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

std::optional<Step> reveal_among(const Timeline& timeline, std::span<const Step> steps) {
    for (const Step step : steps) {
        if (timeline.is<fov::event::Reveal>(step)) {
            return step;
        }
    }
    return std::nullopt;
}

/// Empty unless the cell is a floor, and the answer is the other way round from there.
std::string one_way_remark(const Story& story, const Explanation& explanation) {
    const Scene& scene = story.scene();
    const bool decided_by_walls = explanation.verdict.cause == Cause::visible || !explanation.verdict.walls.empty();
    if (!decided_by_walls || story.info().one_way.empty() || scene.map.opaque(explanation.cell) ||
        scene.map.opaque(scene.query.origin)) {
        return {};
    }
    fov::Query back = looking_back(scene.query, explanation.cell);
    back.lights.clear();
    if (visible_cells(scene.map, back).contains(scene.query.origin) == explanation.visible()) {
        return {};
    }
    return fmt::format(" Sight is one way here, for someone there {} see the origin: {}.",
                       explanation.visible() ? "cannot" : "can", story.info().one_way);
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
           (step ? fmt::format(" Step {}: {}", *step, story.event_sentence(*step)) : "");
}

} // namespace

Explanation explain(const Story& story, Cell cell, const Progress& progress) {
    const Timeline& timeline = story.timeline();
    const Scene& scene = story.scene();
    Explanation explanation{cell, judge(scene, timeline.result(), cell, progress), {}, timeline.steps_touching(cell)};
    explanation.reveal = reveal_among(timeline, explanation.steps);
    const Verdict& verdict = explanation.verdict;
    if (!verdict.walls.empty()) {
        const Scene bare = with_only_walls(scene, verdict.walls, cell);
        explanation.past_walls = visible_cells(bare.map, bare.query);
        if (const std::vector<Step> steps = timeline.steps_touching(verdict.walls.front()); !steps.empty()) {
            explanation.wall_step = reveal_among(timeline, steps).value_or(steps.front());
        }
    }
    explanation.sentence = fmt::format("{} {}.", named(scene, cell), reason_for(story, explanation));
    if (verdict.remedy) {
        explanation.fault_step = nearest_fault_step(timeline, verdict.remedy->setting->name, cell);
        explanation.sentence += remedy_remark(story, explanation);
    }
    const std::string remark = one_way_remark(story, explanation);
    explanation.sentence += remark;
    explanation.one_way = !remark.empty();
    return explanation;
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

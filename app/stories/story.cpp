#include "stories/story.hpp"

#include "stories/common/phrases.hpp"
#include "timeline/event_text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

/// Names the line or ray that a step is part of, unless the step's sentence does or it is the asked cell's own line.
std::string line_or_ray_at(const Timeline& timeline, Step step, Cell asked) {
    using namespace fov::event;
    if (timeline.is<HackTest>(step)) {
        return fmt::format("ray {}", timeline.latest<RayStart>(step)->ray);
    }
    if (!timeline.is<LineStep, RoundedStep>(step)) {
        return {};
    }
    const Cell target = timeline.latest<LineStart>(step)->cell;
    if (timeline.latest<RayBox>(step)) {
        return fmt::format("ray to {}", target);
    }
    return target == asked ? "" : fmt::format("line to {}", target);
}

} // namespace

std::shared_ptr<const Story> Story::of(Timeline timeline) {
    const fov::Query& query = timeline.scene().query;
    const bool has_passes =
        timeline.recording() == Recording::whole && (query.sealed || (query.lighting && fov::uses_lights(query)));
    const auto make = has_passes ? make_pass_story : story_info(query.algorithm).make;
    std::unique_ptr<Story> story = make(std::move(timeline));
    story->sections_.shrink_to_fit();
    return story;
}

std::string Story::summary() const {
    const std::string_view title = fov::info(scene().query.algorithm).title;
    if (timeline_.recording() == Recording::refused) {
        return fmt::format("{} was not run: {}.", title, timeline_.notice());
    }
    const std::string outcome =
        fmt::format("{} sees {} from {}", title, counted(timeline_.result().count(), "cell"), origin());
    if (timeline_.recording() == Recording::whole) {
        return fmt::format("{}, in {}.", outcome, counted(timeline_.last(), "step"));
    }
    return outcome + (timeline_.notice().empty() ? "." : ". " + capitalised(timeline_.notice()) + ".");
}

std::string Story::narration(Step step) const {
    if (finished(step)) {
        return summary();
    }
    return step == 0 ? "Nothing has happened yet: every cell is dark." : event_sentence(step);
}

std::string Story::event_sentence(Step step) const {
    if (const auto* reveal = timeline_.get_if<fov::event::Reveal>(step)) {
        if (reveal->cell == origin()) {
            return fmt::format("The origin, {}, is always visible, and its own cell never blocks.", origin());
        }
        return fmt::format("{} is revealed: {}. That makes {}.", named(scene(), reveal->cell), proof(step),
                           counted(timeline_.steps<fov::event::Reveal>(step).size(), "visible cell"));
    }
    if (const auto* withhold = timeline_.get_if<fov::event::Withhold>(step)) {
        return fmt::format("{} is reached but not revealed: {}.", named(scene(), withhold->cell),
                           rule_phrase(scene().query, withhold->cell, withhold->rule));
    }
    return tell(step);
}

std::string_view Story::kind_at(Step step) const {
    return kind_of(timeline_.at(step));
}

int Story::line_at(Step step) const {
    if (timeline_.is<fov::event::Reveal, fov::event::Withhold>(step)) {
        return step == 1 ? 0 : info().reveal_line;
    }
    return line_of(step);
}

Decision Story::decision(Cell cell) const {
    using namespace fov::event;
    const Step sight_begins = timeline_.next<SightPass>(0).step;
    Decision found;
    for (const Step step : timeline_.steps_touching(cell)) {
        if (timeline_.is<Reveal>(step)) {
            return {step};
        }
        // The first refusal settles it, except that a later ray may show a wall which one ray finds lit from behind.
        const auto* unlit = timeline_.get_if<Unlit>(found.step);
        const bool open = found.step == 0 || (unlit != nullptr && unlit->from_behind);
        if (open && step > sight_begins &&
            timeline_.is<Withhold, OutOfRange, LineOutOfRange, Seal, NoLight, FaceTest, Unlit>(step)) {
            found.step = step;
        }
    }
    if (found.step == 0 && timeline_.last() > 0 && fov::in_range(scene().query, cell)) {
        found.against = steps_against(cell);
        std::sort(found.against.begin(), found.against.end());
        found.against.erase(std::unique(found.against.begin(), found.against.end()), found.against.end());
        found.step = found.against.empty() ? 0 : found.against.back();
    }
    return found;
}

std::string Story::whose(Cell cell, Step step) const {
    using namespace fov::event;
    const auto light = timeline_.latest<LightPass>(step);
    std::string owner = line_or_ray_at(timeline_, step, cell);
    if (!light || timeline_.latest<SightPass>(step) || timeline_.is<LightPass, LightMark>(step)) {
        return owner;
    }
    return fmt::format("light {}{}{}", light->light + 1, owner.empty() ? "" : ", ", owner);
}

std::string Story::sentence_about(Cell cell, Step step) const {
    const std::string owner = whose(cell, step);
    return (owner.empty() ? "" : capitalised(owner) + ": ") + event_sentence(step);
}

bool Story::lies_before(Cell cell, Cell target) const {
    const Cell out = cell - origin();
    const Cell on = target - cell;
    return out.x * on.x >= 0 && out.y * on.y >= 0;
}

void Story::draw(Step step, const OverlayChoices& overlays, Drawing& drawing) const {
    if (finished(step)) {
        draw_result(timeline_.result(), drawing);
    } else {
        for (const Step reveal : timeline_.steps<fov::event::Reveal>(step)) {
            if (const Cell cell = timeline_.get<fov::event::Reveal>(reveal).cell; drawing.shows(cell)) {
                drawing.set_tile(cell, is_wall(cell) ? ColourRole::seen_wall : ColourRole::lit);
            }
        }
    }
    if (step > 0 && timeline_.last() > 0) {
        draw_state(std::min(step, timeline_.last()), overlays, drawing);
    }
}

} // namespace fovscope

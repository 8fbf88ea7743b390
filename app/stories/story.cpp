#include "stories/story.hpp"

#include "stories/common/phrases.hpp"
#include "timeline/event_text.hpp"

namespace fovscope {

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

void Story::add_sections_for_lines() {
    std::optional<int> row;
    for (const Step step : timeline_.all<fov::event::LineStart>()) {
        if (const int y = timeline_.get<fov::event::LineStart>(step).cell.y; y != row) {
            row = y;
            add_section(step, fmt::format("lines to row {}", y));
        }
    }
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

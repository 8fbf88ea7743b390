#include "stories/common/line_story.hpp"

#include "support/text.hpp"

namespace fovscope {

LineStory::LineStory(Timeline run) : Story(std::move(run)) {
    std::optional<int> row;
    for (const Step step : timeline().all<fov::event::LineStart>()) {
        if (const int y = timeline().get<fov::event::LineStart>(step).cell.y; y != row) {
            row = y;
            add_section(step, fmt::format("lines to row {}", y));
        }
    }
}

std::vector<Step> LineStory::steps_against(Cell cell) const {
    for (const Step step : timeline().all<fov::event::LineBlocked>()) {
        if (timeline().get<fov::event::LineBlocked>(step).target == cell) {
            return {step};
        }
    }
    return {};
}

} // namespace fovscope

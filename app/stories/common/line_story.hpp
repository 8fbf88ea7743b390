#pragma once

#include "stories/story.hpp"

namespace fovscope {

/// What the stories of strict and bresenham share. Both algorithms aim one line at each cell in range.
class LineStory : public Story {
public:
    explicit LineStory(Timeline run);

protected:
    /// A cell is decided by its own line, however many other lines pass through it or end on the same wall.
    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override;
};

} // namespace fovscope

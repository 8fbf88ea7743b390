// One line that sight really takes, for the algorithms that look from any part of an area.
#pragma once

#include "drawing/squares.hpp"
#include "drawing/style.hpp"

namespace fovscope {

inline constexpr Style sight_line_style{.meaning = "a clear line", .role = ColourRole::gain, .width = 2.4};

/// A segment from `eye` to `target` that has each of `low` on one side and each of `high` on the other, and keeps well
/// away from them. The eye may be a point. Otherwise it is parallel to the target, and both run from the low side.
Segment sight_line(Segment eye, Segment target, const Points& low, const Points& high);

} // namespace fovscope

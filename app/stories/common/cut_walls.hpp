// Walls that block less than their whole square.
#pragma once

#include "drawing/drawing.hpp"
#include "drawing/squares.hpp"

#include <functional>

namespace fovscope {

/// Dims the corners that are cut off, from mid-side to mid-side, of each wall in view but the origin's.
/// `is_cut(wall, corner)` is given the step to the cell that touches the wall at that corner.
void draw_cut_corners(const Map& map, Cell origin, const std::function<bool(Cell, Cell)>& is_cut, Drawing& drawing);

/// The outline of a cell with every corner cut.
Points diamond_of(Cell cell);

} // namespace fovscope

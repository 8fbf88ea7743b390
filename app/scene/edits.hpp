// Changes to a scene's map. Cells off the map are passed over, so a stroke may leave it.
#pragma once

#include "scene/scene.hpp"

namespace fovscope {

/// A line one cell wide whose cells touch at least at a corner.
void paint_line(Map& map, Cell from, Cell to, Paint paint);

/// The outline of a rectangle. Plain floor erases, and so fills the whole of it.
void paint_box(Map& map, Cell corner, Cell opposite, Paint paint);

/// Every cell that is joined to `start` by sides and is of its kind.
void paint_fill(Map& map, Cell start, Paint paint);

/// Gives a symbol another meaning, on every cell that has it.
void change_rule(Map& map, const SymbolRule& rule);

bool is_door(const Map& map, Cell cell);

/// Opens or shuts the door on that cell.
void toggle_door(Map& map, Cell cell);

/// Throws Problem unless each side is 1 to `max_map_side`.
void check_map_size(long long width, long long height);

Cell clamped(const Map& map, Cell cell);

} // namespace fovscope

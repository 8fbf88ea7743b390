// From a Drawing in map coordinates to layers of a Picture.
#pragma once

#include "drawing/camera.hpp"
#include "drawing/pen.hpp"

namespace fovscope {

/// Translucent fills would hide which cells are seen: they pile up, dim lit floor and cut walls into shards. So they
/// are not blended over the map. Each becomes a TileFill, which repaints the floor under it in colours that the theme
/// keeps near their own lightness. Faint lines do so too, since they come in hundreds. A shape that lies within a wall
/// is about that wall, and is blended over it as usual.
bool is_tile_fill(const Shape& shape, const Drawing& drawing);

/// The colour of each kind of tile under a fill in that style.
TileColours filled_colours(const Style& style, const Theme& theme);

/// The line between tiles, in pixels: none where they are small.
double tile_gap(const Viewport& viewport);

/// The part of the map that a square cell's tile covers.
Rect tile_face(Cell cell, const Viewport& viewport);

Layer projected(const Drawing& drawing, const Projection& projection, const Theme& theme);

/// The room that rulers take to the left of and above a frame, for a map of that size.
Point ruler_room(const MapGeometry& map, double scale);

/// Numbers the columns and rows along the part of the map that is in view. `marked` has its numbers picked out.
void draw_rulers(Pen& pen, const MapGeometry& map, const Projection& projection, std::optional<Cell> marked);

/// The height of a legend that is given that width, and the legend itself.
double legend_height(std::span<const Style> legend, double width, double scale);
void draw_legend(Pen& pen, std::span<const Style> legend, Point corner, double width);

} // namespace fovscope

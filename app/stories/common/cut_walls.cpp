#include "stories/common/cut_walls.hpp"

namespace fovscope {

void draw_cut_corners(const Map& map, Cell origin, const std::function<bool(Cell, Cell)>& is_cut, Drawing& drawing) {
    static constexpr Style cut_off{.meaning = "corner that does not block",
                                   .glyph = Glyph::area,
                                   .role = ColourRole::gap,
                                   .fill = 0.62,
                                   .stroke = 0};
    if (drawing.viewport().cell_pixels < 12 * drawing.viewport().scale) {
        return;
    }
    drawing.for_each_tile([&](Cell cell, const ColourRole& /*role*/) {
        if (!map.opaque(cell) || cell == origin) {
            return;
        }
        const Point centre = centre_of(cell);
        for (const Cell corner : {Cell{-1, -1}, Cell{1, -1}, Cell{1, 1}, Cell{-1, 1}}) {
            if (const Point tip = centre + Point{corner.x, corner.y} / 2.0; is_cut(cell, corner)) {
                drawing.area(cut_off, {tip, {tip.x, centre.y}, {centre.x, tip.y}});
            }
        }
    });
}

Points diamond_of(Cell cell) {
    const Point centre = centre_of(cell);
    return {centre + Point{0.5, 0}, centre + Point{0, 0.5}, centre - Point{0.5, 0}, centre - Point{0, 0.5}};
}

} // namespace fovscope

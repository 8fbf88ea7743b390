#include "figures/highlight.hpp"

namespace fovscope {

void draw_highlight(const MapHighlight& highlight, Cell origin, Drawing& drawing) {
    static constexpr Style pointed{.meaning = "look here",
                                   .glyph = Glyph::box,
                                   .role = ColourRole::text,
                                   .width = 2.4,
                                   .size = 0.8,
                                   .dashed = true};
    static constexpr Style line{.meaning = "the lesson's line", .role = ColourRole::text, .width = 2, .dashed = true};
    for (const auto& [x1, y1, x2, y2] : highlight.lines) {
        drawing.line(line, {x1, y1}, {x2, y2});
    }
    for (const Cell cell : highlight.cells) {
        if (drawing.shows(cell)) {
            drawing.mark_cell(pointed, cell);
        }
    }
    for (const auto& [name, cell] : highlight.names) {
        if (cell != origin) {
            drawing.tag(drawing.geometry().centre(cell), name, ColourRole::text);
        }
    }
}

Rect with_highlight(const Rect& area, const MapGeometry& map, const MapHighlight& highlight) {
    Points points{area.min, area.max};
    for (const auto& [x1, y1, x2, y2] : highlight.lines) {
        points.insert(points.end(), {Point{x1, y1}, Point{x2, y2}});
    }
    for (const Cell cell : highlight.cells) {
        points.push_back(map.centre(cell));
    }
    for (const auto& named : highlight.names) {
        points.push_back(map.centre(named.second));
    }
    const Rect bounds = bounds_of(points);
    return {glm::floor(bounds.min), glm::ceil(bounds.max)};
}

} // namespace fovscope

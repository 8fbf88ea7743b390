#include "stories/strict/line.hpp"

namespace fovscope {

void StrictLine::follow(const fov::Event& event) {
    if (const auto* step = std::get_if<fov::event::LineStep>(&event)) {
        cells.push_back(step->cell);
    } else if (const auto* blocked = std::get_if<fov::event::LineBlocked>(&event)) {
        blocker = blocked->cell;
    }
}

void StrictLine::draw(Drawing& drawing) const {
    static constexpr Style band{.meaning = "within ½ of the line", .glyph = Glyph::area, .fill = 0.18, .stroke = 0.55};
    static constexpr Style on_line{.meaning = "on the line", .glyph = Glyph::disc, .fill = 1, .size = 0.26};
    static constexpr Style aim{
        .meaning = "target", .glyph = Glyph::box, .role = ColourRole::pending, .fill = 0.16, .width = 2};
    static constexpr Style stop{.meaning = "stops the line", .glyph = Glyph::cross, .width = 3, .size = 0.7};
    if (from == target) {
        return;
    }
    const Point start = centre_of(from);
    const Point end = centre_of(target);
    const Point heading = glm::normalize(end - start);
    const Point half_width = Point{heading.y, -heading.x} / 2.0;
    drawing.area(band, {start + half_width, end + half_width, end - half_width, start - half_width});
    drawing.line(styles::this_line, start, end);
    drawing.mark(aim, end);
    for (const Cell cell : cells) {
        if (cell != blocker && drawing.detailed()) {
            drawing.mark(on_line, centre_of(cell));
        }
    }
    if (blocker) {
        drawing.mark(stop, centre_of(*blocker));
    }
}

} // namespace fovscope

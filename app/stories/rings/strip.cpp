#include "stories/rings/strip.hpp"

#include <fmt/format.h>

#include <array>

namespace fovscope::rings {
namespace {

// In pixels.
constexpr double plate_height = 76;
constexpr double caption_width = 84;
constexpr double end_margin = 20;
constexpr double ring_top = 6;
constexpr double ring_bottom = 25;
constexpr double shadow_line = 38;
constexpr double compass_line = 62;

} // namespace

std::optional<Strip> Strip::placed(const Drawing& drawing, Point eye, std::optional<Cell> current) {
    const double pixel = drawing.viewport().scale / drawing.viewport().cell_pixels;
    const Rect view = drawing.viewport().area.within(drawing.map());
    const double height = plate_height * pixel;
    if (view.size().x < 280 * pixel || view.size().y < 3.5 * height) {
        return std::nullopt;
    }
    const Strip top({view.min, {view.max.x, view.min.y + height}}, pixel);
    const Strip bottom({{view.min.x, view.max.y - height}, view.max}, pixel);
    const bool low = eye.y <= view.centre().y;
    const bool in_the_way = current && (low ? bottom : top).hides(*current);
    return low == in_the_way ? top : bottom;
}

Point Strip::at(double place, double down) const {
    return {glm::mix(plate_.min.x + caption_width * pixel_, plate_.max.x - end_margin * pixel_, place),
            plate_.min.y + down * pixel_};
}

std::vector<Rect> Strip::boxes(Arc arc, double top, double bottom) const {
    const double from = value_of(arc.from);
    const double to = value_of(arc.to);
    std::vector<Rect> found;
    if (from < 0) {
        found.push_back({at(from + 1, top), at(std::min(to, 0.0) + 1, bottom)});
    }
    if (to > 0) {
        found.push_back({at(std::max(from, 0.0), top), at(to, bottom)});
    }
    return found;
}

void Strip::draw_frame(const Turn& turn, int ring, Drawing& drawing) const {
    static constexpr Style plate{
        .meaning = "", .glyph = Glyph::area, .role = ColourRole::panel, .fill = 1, .stroke = 0};
    static constexpr Style rule{.meaning = "", .glyph = Glyph::area, .role = ColourRole::dim_text, .stroke = 0.55};
    drawing.area(plate, plate_.corners());

    drawing.area(rule, plate_.grown(-pixel_ / 2).corners());
    fill(ColourRole::control, {{0, 1}, {1, 1}}, ring_top, ring_bottom, drawing);
    drawing.area(rule.named("the ring, unrolled"), Rect{at(0, ring_top), at(1, ring_bottom)}.corners());
    drawing.line(rule, at(0, shadow_line), at(1, shadow_line));
    const double middle = plate_.min.x + caption_width / 2 * pixel_;
    drawing.tag({middle, at(0, (ring_top + ring_bottom) / 2).y}, fmt::format("ring {}", ring), ColourRole::text);
    drawing.tag({middle, at(0, shadow_line + 2).y}, "shadow", ColourRole::pending);
    const auto names = turn.topology == 8 ? std::array{"SW", "NW", "NE", "SE"} : std::array{"S", "W", "N", "E"};
    for (std::size_t corner = 0; corner <= 4; ++corner) {
        const double place = static_cast<double>(corner) / 4;
        drawing.line(rule, at(place, shadow_line), at(place, compass_line - 10));
        drawing.tag(at(place, compass_line), names.at(corner % 4), ColourRole::dim_text);
    }
}

void Strip::draw_cells(std::span<const ColourRole> roles, int cells, Drawing& drawing) const {
    const bool apart = (at(1, 0).x - at(0, 0).x) / cells >= 4 * pixel_;
    const Point gap{apart ? pixel_ / 2 : 0, pixel_};
    for (std::size_t first = 0, last = 0; first < roles.size(); first = ++last) {
        while (!apart && last + 1 < roles.size() && roles[last + 1] == roles[first]) {
            ++last;
        }
        const Arc run{arc_of(static_cast<int>(first), cells).from, arc_of(static_cast<int>(last), cells).to};
        const Style tile{.meaning = "", .glyph = Glyph::area, .role = roles[first], .fill = 1, .stroke = 0};
        for (const Rect& box : boxes(run, ring_top, ring_bottom)) {
            drawing.area(tile, Rect{box.min + gap, box.max - gap}.corners());
        }
    }
    static constexpr Style tick{.meaning = "", .role = ColourRole::dim_text, .stroke = 0.35};
    for (int index = 0; apart && index < cells; ++index) {
        const double place = value_of(arc_of(index, cells).to);
        drawing.line(tick, at(place, ring_top), at(place, ring_bottom));
    }
}

void Strip::draw_shadow(Arc arc, Drawing& drawing) const {
    fill(ColourRole::pending, arc, shadow_line - 5, shadow_line + 5, drawing);
}

void Strip::draw_open(Arc arc, Drawing& drawing) const {
    const double middle = (ring_top + ring_bottom) / 2;
    fill(ColourRole::gain, arc, middle - 2.5, middle + 2.5, drawing);
}

void Strip::fill(ColourRole role, Arc arc, double top, double bottom, Drawing& drawing) const {
    const Style solid{.meaning = "", .glyph = Glyph::area, .role = role, .fill = 1, .stroke = 0};
    for (const Rect& box : boxes(arc, top, bottom)) {
        drawing.area(solid, box.corners());
    }
}

void Strip::draw_cursor(Arc arc, Drawing& drawing) const {
    static constexpr Style cursor{.meaning = "", .glyph = Glyph::area, .width = 1.8};
    for (const Rect& box : boxes(arc, ring_top - 2, shadow_line + 8)) {
        drawing.area(cursor, box.corners());
    }
}

} // namespace fovscope::rings

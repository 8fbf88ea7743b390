#include "drawing/projecting.hpp"

#include "drawing/washes.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {
namespace {

constexpr double ruler_text = 11;
constexpr double legend_text = 12.5;
constexpr double legend_row = 21;
constexpr double legend_sample = 13;
constexpr double overhang = 13; // the radius of the largest mark of a point, with its rim

Points band_along(Point from, Point to, double width) {
    const Point along = (to - from) / std::max(glm::distance(from, to), 1e-9);
    const Point side = Point{-along.y, along.x} * width / 2.0;
    return {from + side, to + side, to - side, from - side};
}

void project_shape(Pen& pen, Washer& washer, const Shape& shape, const Drawing& drawing, const Projection& projection) {
    Points points = shape.points;
    for (Point& point : points) {
        point = projection.to_pixels(point);
    }
    Style style = shape.style;
    const double size = drawing.mark_pixels(style) - tile_gap(drawing.viewport());
    if (is_wash(shape, drawing)) {
        if (shape.form == Form::path) {
            style.fill = style.stroke;
            washer.add(style, band_along(points[0], points[1], (style.width + 0.6) * pen.scale()));
            return;
        }
        washer.add(style, shape.form == Form::area ? points : Rect{points[0], points[0]}.grown(size / 2).corners());
        if (style.fill = 0; style.stroke <= 0) {
            return;
        }
    }
    switch (shape.form) {
    case Form::area: pen.area(style, points); break;
    case Form::path: pen.path(style, std::move(points)); break;
    case Form::arrow: pen.arrow(style, points[0], points[1]); break;
    case Form::mark: pen.mark(style, points[0], size); break;
    }
}

/// Marks may hang over an edge of the map, but not over an edge of the view where the map goes on.
Rect with_overhang(const Rect& outline, const Rect& map, double scale) {
    const Point before = glm::step(outline.min - 1.0, map.min);
    const Point after = glm::step(map.max, outline.max + 1.0);
    return {outline.min - before * std::ceil(overhang * scale), outline.max + after * std::ceil(overhang * scale)};
}

/// Every first, fifth, tenth, fiftieth… cell: the finest whose numbers do not crowd.
int ruler_interval(double cell_pixels, double scale) {
    int interval = 1;
    for (int round = 0; interval * cell_pixels < 34 * scale; ++round) {
        interval *= round % 2 == 0 ? 5 : 2;
    }
    return interval;
}

/// Where each entry starts, from the legend's corner.
Points legend_places(std::span<const Style> legend, double width, double scale) {
    Points places;
    Point pen{0};
    for (const Style& style : legend) {
        const double needed = (legend_sample + 7) * scale + width_of(style.meaning, Font::sans, legend_text * scale);
        if (pen.x > 0 && pen.x + needed > width) {
            pen = {0, pen.y + legend_row * scale};
        }
        places.push_back(glm::round(pen));
        pen.x += needed + 17 * scale;
    }
    return places;
}

void draw_sample(Pen& pen, Style style, Point middle) {
    const double size = legend_sample * pen.scale();
    if (style.role == ColourRole::shadow || style.role == ColourRole::gap) { // it shows only on something
        pen.mark({"", Glyph::tile, style.role == ColourRole::gap ? ColourRole::seen_wall : ColourRole::lit}, middle,
                 size);
    }
    if (style.role == ColourRole::shadow && style.fill > 0) {
        style.role = ColourRole::shaded;
        style.fill = 1;
    }
    pen.mark(style, middle, style.size < 0.5 ? 0.75 * size : size);
}

} // namespace

double tile_gap(const Viewport& viewport) {
    return viewport.cell_pixels >= 6 * viewport.scale ? std::max(1.0, std::floor(viewport.scale)) : 0;
}

Rect tile_face(Cell cell, const Viewport& viewport) {
    return box_of(cell).grown(-tile_gap(viewport) / 2 / viewport.cell_pixels);
}

Layer projected(const Drawing& drawing, const Projection& projection, const Theme& theme) {
    const Viewport& viewport = drawing.viewport();
    const double gap = tile_gap(viewport);
    Rect outline = projection.to_pixels(drawing.map().within(viewport.area));
    outline = {glm::round(outline.min), glm::round(outline.max) + gap};
    outline = outline.within({projection.frame.min, projection.frame.max + gap});
    if (outline.empty()) {
        return {};
    }
    Layer layer{with_overhang(outline, projection.to_pixels(drawing.map()), viewport.scale)};
    layer.tiles = TileGrid{drawing.tiles(),
                           outline,
                           projection.to_pixels(box_of(drawing.tiles().first).min),
                           viewport.cell_pixels * drawing.tiles().stride,
                           gap,
                           gap > 0 ? std::min(viewport.cell_pixels / 8, 5 * viewport.scale) : 0,
                           {plain_colours(theme)}};

    // The lattice runs down the middle of the gaps.
    Projection lattice = projection;
    lattice.map_corner += gap / 2;
    Pen pen(layer, theme, viewport.scale);
    Washer washer(*layer.tiles, theme);
    for (const Shape& shape : drawing.shapes()) {
        project_shape(pen, washer, shape, drawing, lattice);
    }
    std::array<Colour, role_count> text_on{};
    for (std::size_t role = 0; role < role_count; ++role) {
        text_on.at(role) = theme.text_on(static_cast<ColourRole>(role));
    }
    for (const Label& label : drawing.labels()) {
        const Colour colour = label.role ? theme[*label.role] : text_on.at(static_cast<std::size_t>(label.ground));
        const Point centre = lattice.to_pixels(label.centre);
        if (label.plate) {
            const Point half{width_of(label.text, Font::mono, label.height) / 2 + 5 * viewport.scale, label.height};
            pen.plate(glm::max(glm::min(centre, outline.max - half), outline.min + half), label.text, label.height,
                      colour);
        } else {
            pen.text(centre, label.text, Font::mono, label.height, colour, Anchor::middle);
        }
    }
    return layer;
}

Point ruler_room(const Rect& map, double scale) {
    const std::string widest = std::to_string(std::max(10L, std::lround(map.max.y) - 1));
    return glm::ceil(Point{width_of(widest, Font::mono, ruler_text * scale) + 7 * scale, 18 * scale});
}

void draw_rulers(Pen& pen, const Rect& map, const Projection& projection, std::optional<Cell> marked) {
    const Rect in_view = projection.in_view().within(map);
    if (in_view.empty()) {
        return;
    }
    const double scale = pen.scale();
    const Point edge = projection.to_pixels(in_view.min);
    const int interval = ruler_interval(projection.cell_pixels, scale);
    for (int axis = 0; axis < 2; ++axis) {
        const auto put = [&](int number, ColourRole role) {
            if (const double middle = number + 0.5; middle >= in_view.min[axis] && middle <= in_view.max[axis]) {
                const Point along = projection.to_pixels(Point(middle));
                pen.text(axis == 0 ? Point{along.x, edge.y - 10 * scale} : Point{edge.x - 6 * scale, along.y},
                         std::to_string(number), Font::mono, ruler_text * scale, pen.theme()[role],
                         axis == 0 ? Anchor::middle : Anchor::end);
            }
        };
        const int picked = marked ? (axis == 0 ? marked->x : marked->y) : 0;
        const double clearance = (axis == 0 ? 26 : 12) * scale / projection.cell_pixels;
        for (int number = static_cast<int>(in_view.min[axis]) / interval * interval; number < in_view.max[axis];
             number += interval) {
            if (!marked || std::abs(number - picked) >= clearance) {
                put(number, ColourRole::dim_text);
            }
        }
        if (marked) {
            put(picked, ColourRole::text);
        }
    }
}

double legend_height(std::span<const Style> legend, double width, double scale) {
    return legend.empty() ? 0 : legend_places(legend, width, scale).back().y + std::ceil(legend_row * scale);
}

void draw_legend(Pen& pen, std::span<const Style> legend, Point corner, double width) {
    const double scale = pen.scale();
    const Points places = legend_places(legend, width, scale);
    for (std::size_t index = 0; index < legend.size(); ++index) {
        const Style& style = legend[index];
        const Point middle = corner + places[index] + Point{legend_sample, legend_row} * scale / 2.0;
        draw_sample(pen, style, middle);
        pen.text(middle + Point{(legend_sample / 2 + 7) * scale, 0}, std::string(style.meaning), Font::sans,
                 legend_text * scale, pen.theme()[ColourRole::dim_text]);
    }
}

} // namespace fovscope

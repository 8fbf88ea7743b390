#include "drawing/projecting.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {
namespace {

constexpr double ruler_text = 11;
constexpr double legend_text = 12.5;
constexpr double legend_row = 21;
constexpr double legend_sample = 13;
constexpr double overhang = 13; // the radius of the largest mark of a point, with its rim

TileColours plain_colours(const Theme& theme) {
    TileColours colours{};
    std::transform(theme.rgb.begin(), theme.rgb.end(), colours.begin(), Colour::of);
    return colours;
}

/// Adds fills to a grid of tiles, with one palette for all those of a colour.
struct TileFiller {
    TileGrid& tiles;
    const Theme& theme;
    std::vector<Style> styles{}; ///< of the palettes after the first

    void add(const Style& style, Points pixels) {
        const auto same = std::find_if(styles.begin(), styles.end(), [&style](const Style& other) {
            return other.role == style.role && other.own_colour == style.own_colour && other.fill == style.fill;
        });
        tiles.fills.push_back({std::move(pixels), static_cast<std::size_t>(same - styles.begin()) + 1});
        if (same == styles.end()) {
            styles.push_back(style);
            tiles.palettes.push_back(filled_colours(style, theme));
        }
    }
};

Points band_along(Point from, Point to, double width) {
    const Point along = (to - from) / std::max(glm::distance(from, to), 1e-9);
    const Point side = Point{-along.y, along.x} * width / 2.0;
    return {from + side, to + side, to - side, from - side};
}

void project_shape(Pen& pen, TileFiller& filler, const Shape& shape, const Drawing& drawing,
                   const Projection& projection) {
    Points points = shape.points;
    for (Point& point : points) {
        point = projection.to_pixels(point);
    }
    Style style = shape.style;
    const double size = drawing.mark_pixels(style) - tile_gap(drawing.viewport());
    if (is_tile_fill(shape, drawing)) {
        if (shape.form == Form::path) {
            style.fill = style.stroke;
            filler.add(style, band_along(points[0], points[1], (style.width + 0.6) * pen.scale()));
            return;
        }
        filler.add(style, shape.form == Form::area ? points : Rect{points[0], points[0]}.grown(size / 2).corners());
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
    if (style.role == ColourRole::shadow || style.role == ColourRole::gap) { // these would not show on the background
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

bool is_tile_fill(const Shape& shape, const Drawing& drawing) {
    const Style& style = shape.style;
    if (shape.form == Form::path) {
        return style.stroke < 0.5 && !style.dashed && shape.points.size() == 2;
    }
    const bool fills = shape.form == Form::area || (shape.form == Form::mark && style.glyph == Glyph::box);
    if (!fills || style.fill <= 0 || style.fill >= 1) {
        return false;
    }
    const Rect bounds = bounds_of(shape.points);
    const Cell cell = drawing.geometry().cell_at(bounds.centre());
    const bool within_wall =
        is_wall_role(drawing.tile(cell)) && bounds.within(drawing.geometry().bounds(cell).grown(0.01)) == bounds;
    return !within_wall || style.role == ColourRole::shadow;
}

TileColours filled_colours(const Style& style, const Theme& theme) {
    TileColours colours = plain_colours(theme);
    const Colour tint = style.own_colour ? theme.adapted(*style.own_colour) : theme[style.role];
    for (const ColourRole floor :
         {ColourRole::floor, ColourRole::lit, ColourRole::shaded, ColourRole::remembered, ColourRole::due}) {
        const bool seen = floor == ColourRole::lit || floor == ColourRole::shaded;
        colours.at(static_cast<std::size_t>(floor)) =
            seen && style.role == ColourRole::shadow ? theme[ColourRole::shaded]
                                                     : theme.tinted(seen ? ColourRole::lit : floor, tint, style.fill);
    }
    return colours;
}

double tile_gap(const Viewport& viewport) {
    return viewport.cell_pixels >= 6 * viewport.scale ? std::max(1.0, std::floor(viewport.scale)) : 0;
}

Rect tile_face(Cell cell, const Viewport& viewport) {
    return MapGeometry().bounds(cell).grown(-tile_gap(viewport) / 2 / viewport.cell_pixels);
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
                           projection.to_pixels(drawing.geometry().bounds(drawing.tiles().first).min),
                           viewport.cell_pixels * drawing.tiles().stride,
                           gap,
                           gap > 0 ? std::min(viewport.cell_pixels / 8, 5 * viewport.scale) : 0,
                           {plain_colours(theme)}};

    // Shapes are shifted so that the borders between cells fall in the middle of the gaps between tiles.
    Projection lattice = projection;
    lattice.map_corner += gap / 2;
    Pen pen(layer, theme, viewport.scale);
    TileFiller filler{*layer.tiles, theme};
    for (const Shape& shape : drawing.shapes()) {
        project_shape(pen, filler, shape, drawing, lattice);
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

Point ruler_room(const MapGeometry& map, double scale) {
    const std::string widest = std::to_string(std::max(10, map.cells().last.y));
    return glm::ceil(Point{width_of(widest, Font::mono, ruler_text * scale) + 7 * scale, 18 * scale});
}

void draw_rulers(Pen& pen, const MapGeometry& map, const Projection& projection, std::optional<Cell> marked) {
    const Rect in_view = projection.in_view().within(map.bounds());
    if (in_view.empty()) {
        return;
    }
    const double scale = pen.scale();
    const Point edge = projection.to_pixels(in_view.min);
    const CellBox cells = map.cells_in(in_view);
    const int interval = ruler_interval(projection.cell_pixels, scale);
    for (int axis = 0; axis < 2; ++axis) {
        const auto put = [&](int number, ColourRole role) {
            const Point middle = map.centre(axis == 0 ? Cell{number, 0} : Cell{0, number});
            if (middle[axis] >= in_view.min[axis] && middle[axis] <= in_view.max[axis]) {
                const Point along = projection.to_pixels(middle);
                pen.text(axis == 0 ? Point{along.x, edge.y - 10 * scale} : Point{edge.x - 6 * scale, along.y},
                         std::to_string(number), Font::mono, ruler_text * scale, pen.theme()[role],
                         axis == 0 ? Anchor::middle : Anchor::end);
            }
        };
        const auto number_of = [axis](Cell cell) { return axis == 0 ? cell.x : cell.y; };
        const int picked = number_of(marked.value_or(Cell{}));
        const double clearance = (axis == 0 ? 26 : 12) * scale / projection.cell_pixels;
        for (int number = number_of(cells.first) / interval * interval; number <= number_of(cells.last);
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

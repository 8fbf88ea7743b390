#include "drawing/pen.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {

Colour Pen::colour_of(const Style& style) const {
    return style.own_colour ? theme_.adapted(*style.own_colour) : theme_[style.role];
}

void Pen::area(const Style& style, const Points& polygon) {
    if (style.fill > 0) {
        out_.emplace_back(Polygon{polygon, colour_of(style).faded(style.fill)});
    }
    if (style.stroke > 0) {
        Points outline = polygon;
        outline.push_back(polygon.front());
        path(style, std::move(outline));
    }
}

void Pen::path(const Style& style, Points points) {
    out_.emplace_back(Stroke{std::move(points), colour_of(style).faded(style.stroke), style.width * scale_,
                             style.dashed ? 4 * scale_ : 0});
}

void Pen::arrow(const Style& style, Point from, Point to) {
    const double length = glm::length(to - from);
    const Point back = (from - to) / length * std::min(9 * scale_, 0.7 * length);
    const Point side = Point(back.y, -back.x) * 0.55;
    path(style, {from, to + back});
    out_.emplace_back(Polygon{{to, to + back + side, to + back - side}, colour_of(style)});
}

// Marks get a rim of the background's colour, so that they stand out on light tiles and dark ones alike.
void Pen::box(const Style& style, const Rect& rect, double radius) {
    const Colour colour = colour_of(style);
    const double width = std::min(style.width * scale_, rect.size().x / 4);
    if (style.stroke >= 1 && (style.width >= 2 || style.fill >= 1)) {
        out_.emplace_back(Box{
            rect.grown(scale_), radius + scale_, {}, theme_[ColourRole::background].faded(0.85), width + 2 * scale_});
    }
    out_.emplace_back(Box{rect, radius, colour_of(style).faded(style.fill), colour.faded(style.stroke),
                          style.stroke > 0 ? width : 0});
}

void Pen::solid(const Style& style, Point centre, double size, const Points& unit_corners) {
    const auto at_size = [&](double width) {
        Points corners = unit_corners;
        for (Point& corner : corners) {
            corner = centre + corner * width / 2.0;
        }
        return corners;
    };
    out_.emplace_back(Polygon{at_size(size + 3.5 * scale_), theme_[ColourRole::background].faded(0.85 * style.fill)});
    out_.emplace_back(Polygon{at_size(size), colour_of(style).faded(style.fill)});
}

void Pen::crossed(const Style& style, Point centre, Point arm) {
    const Point other{arm.y, -arm.x};
    const double width = std::min(style.width * scale_, glm::length(arm) * 0.6);
    for (const bool rim : {true, false}) {
        const Colour colour = rim ? theme_[ColourRole::background].faded(0.85) : colour_of(style);
        for (const Point half : {arm, other}) {
            out_.emplace_back(Stroke{{centre - half, centre + half}, colour, width + (rim ? 2 * scale_ : 0)});
        }
    }
}

void Pen::mark(const Style& style, Point centre, double size) {
    const Rect rect = Rect{centre, centre}.grown(size / 2);
    switch (style.glyph) {
    case Glyph::tile:
        out_.emplace_back(Box{rect, 2 * scale_, colour_of(style), theme_[ColourRole::dim_text].faded(0.4), scale_});
        break;
    case Glyph::box: box(style, rect, std::min(size / 6, 5 * scale_)); break;
    case Glyph::disc: box(style, rect, size / 2); break;
    case Glyph::area: area(style, {{rect.min.x, rect.max.y}, {rect.max.x, rect.min.y}, rect.max}); break;
    case Glyph::line: path(style, {{rect.min.x, centre.y}, {rect.max.x, centre.y}}); break;
    case Glyph::arrow: arrow(style, {rect.min.x, centre.y}, {rect.max.x, centre.y}); break;
    case Glyph::up: solid(style, centre, size, {{0, -1.1}, {1, 0.7}, {-1, 0.7}}); break;
    case Glyph::down: solid(style, centre, size, {{0, 1.1}, {-1, -0.7}, {1, -0.7}}); break;
    case Glyph::diamond: solid(style, centre, size, {{0, -1}, {1, 0}, {0, 1}, {-1, 0}}); break;
    case Glyph::cross: crossed(style, centre, Point(size * 0.38)); break;
    case Glyph::plus: crossed(style, centre, {size * 0.46, 0}); break;
    case Glyph::number: text(centre, "12", Font::mono, size * 0.9, colour_of(style), Anchor::middle); break;
    }
}

void Pen::text(Point position, std::string text, Font font, double height, Colour colour, Anchor anchor) {
    constexpr double capital_height = 0.73;
    const Point baseline{position.x, std::round(position.y + height * capital_height / 2)};
    out_.emplace_back(Text{baseline, std::move(text), font, height, colour, anchor});
}

Point Pen::plate_size(std::string_view text, double height, double scale) {
    return {width_of(text, Font::mono, height) + 7 * scale, height * 1.44};
}

void Pen::plate(Point centre, std::string text, double height, Colour colour) {
    const Point half = plate_size(text, height, scale_) / 2.0;
    const Rect rect{glm::round(centre - half), glm::round(centre + half)};
    out_.emplace_back(Box{rect, 3 * scale_, theme_[ColourRole::background].faded(0.92), colour.faded(0.6), scale_});
    this->text(rect.centre(), std::move(text), Font::mono, height, colour, Anchor::middle);
}

} // namespace fovscope

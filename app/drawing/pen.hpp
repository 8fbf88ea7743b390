#pragma once

#include "drawing/picture.hpp"

namespace fovscope {

/// Draws styled shapes into a layer, in pixels. The map and the legend's samples are drawn by the same pen.
class Pen {
public:
    Pen(Layer& layer, const Theme& theme, double scale) : out_(layer.primitives), theme_(theme), scale_(scale) {}

    void area(const Style& style, const Points& polygon);
    void path(const Style& style, Points points);
    void arrow(const Style& style, Point from, Point to);
    void box(const Style& style, const Rect& rect, double radius);
    void mark(const Style& style, Point centre, double size);

    /// Text whose capitals and digits are centred on `position.y`.
    void text(Point position, std::string text, Font font, double height, Colour colour, Anchor anchor = Anchor::start);

    /// Text on a small rounded background.
    void plate(Point centre, std::string text, double height, Colour colour);
    static Point plate_size(std::string_view text, double height, double scale);

    [[nodiscard]] const Theme& theme() const { return theme_; }
    [[nodiscard]] double scale() const { return scale_; }

private:
    [[nodiscard]] Colour colour_of(const Style& style) const;
    void solid(const Style& style, Point centre, double size, const Points& unit_corners);
    void crossed(const Style& style, Point centre, Point arm);

    std::vector<Primitive>& out_;
    const Theme& theme_;
    double scale_;
};

} // namespace fovscope

#include "drawing/washes.hpp"

#include <algorithm>

namespace fovscope {

bool is_wash(const Shape& shape, const Drawing& drawing) {
    const Style& style = shape.style;
    if (shape.form == Form::path) {
        return style.stroke < 0.5 && !style.dashed && shape.points.size() == 2;
    }
    const bool fills = shape.form == Form::area || (shape.form == Form::mark && style.glyph == Glyph::box);
    if (!fills || style.fill <= 0 || style.fill >= 1) {
        return false;
    }
    const Rect bounds = bounds_of(shape.points);
    const Cell cell = cell_at(bounds.centre());
    const bool within_wall = is_wall_role(drawing.tile(cell)) && bounds.within(box_of(cell).grown(0.01)) == bounds;
    return !within_wall || style.role == ColourRole::shadow;
}

TileColours plain_colours(const Theme& theme) {
    TileColours colours{};
    std::transform(theme.rgb.begin(), theme.rgb.end(), colours.begin(), Colour::of);
    return colours;
}

TileColours washed_colours(const Style& style, const Theme& theme) {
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

void Washer::add(const Style& style, Points pixels) {
    const auto same = std::find_if(styles_.begin(), styles_.end(), [&style](const Style& other) {
        return other.role == style.role && other.own_colour == style.own_colour && other.fill == style.fill;
    });
    tiles_.washes.push_back({std::move(pixels), static_cast<std::size_t>(same - styles_.begin()) + 1});
    if (same == styles_.end()) {
        styles_.push_back(style);
        tiles_.palettes.push_back(washed_colours(style, theme_));
    }
}

} // namespace fovscope

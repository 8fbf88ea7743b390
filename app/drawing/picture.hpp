// A finished picture in pixels and colours. The screen and every export are made from one of these.
#pragma once

#include "drawing/drawing.hpp"
#include "drawing/fonts.hpp"

#include <variant>

namespace fovscope {

/// The colour of each kind of tile.
using TileColours = std::array<Colour, role_count>;

/// A convex polygon within which the tiles take other colours.
struct TileFill {
    Points points;
    std::size_t palette = 0;
};

struct TileGrid {
    TileStates states;
    Rect outline; ///< of the part of the map that is in view
    Point corner; ///< of the first tile
    double tile_pixels = 1;
    double gap = 0; ///< taken from each tile's left and top
    double wall_radius = 0;
    std::vector<TileColours> palettes{}; ///< the first is for tiles under no fill
    std::vector<TileFill> fills{};       ///< a later one replaces an earlier one where they overlap
};

/// A rectangle with round corners. The outline lies inside it.
struct Box {
    Rect rect;
    double radius = 0;
    Colour fill{};
    Colour outline{};
    double width = 0;
};

/// Convex.
struct Polygon {
    Points points;
    Colour fill;
};

struct Stroke {
    Points points;
    Colour colour;
    double width = 1;
    double dash = 0; ///< the length of a dash and of a gap; 0 for a solid line
};

enum class Anchor : std::uint8_t { start, middle, end };

struct Text {
    Point position; ///< on the baseline
    std::string text;
    Font font = Font::sans;
    double height = 13;
    Colour colour{};
    Anchor anchor = Anchor::start;
};

using Primitive = std::variant<Box, Polygon, Stroke, Text>;

struct Layer {
    Rect clip;
    std::optional<TileGrid> tiles{};
    std::vector<Primitive> primitives{};
};

struct Picture {
    int width = 0;
    int height = 0;
    const Theme* theme = nullptr;
    bool transparent = false;
    std::vector<Layer> layers{};
};

} // namespace fovscope

// The types of the events' members.
#pragma once

#include <fov/grid.hpp>

#include <compare>
#include <cstdint>
#include <string_view>

namespace fov {

/// A direction on the map, of any length.
struct Direction {
    int x = 0;
    int y = 0;

    friend constexpr bool operator==(Direction, Direction) = default;
};

/// The directions from the origin's centre that lie counter-clockwise on the screen from `from` to `to`.
struct Beam {
    Direction from;
    Direction to;

    friend constexpr bool operator==(Beam, Beam) = default;
};

/// A corner of the grid. Cell (x, y) lies between the corners (x, y) and (x + 1, y + 1).
struct Corner {
    int x = 0;
    int y = 0;

    friend constexpr bool operator==(Corner, Corner) = default;
};

struct Line {
    Corner near_point;
    Corner far_point;

    friend constexpr bool operator==(Line, Line) = default;
};

/// A fraction with a positive `run`, not always in lowest terms. In an octant or a quadrant it is across over along.
struct Slope {
    int rise = 0;
    int run = 1;

    friend constexpr bool operator==(Slope a, Slope b) {
        return std::int64_t{a.rise} * b.run == std::int64_t{b.rise} * a.run;
    }
    friend constexpr auto operator<=>(Slope a, Slope b) {
        return std::int64_t{a.rise} * b.run <=> std::int64_t{b.rise} * a.run;
    }
};

enum class Rule : std::uint8_t { range, arc, light_walls };

/// The five ways in which a cell can meet a permissive view, numbered as Duerig does.
enum class Intrusion : std::uint8_t { outside = 1, open, blocks, bumps, between };

/// Why a view or a ray stops.
enum class Ending : std::uint8_t { wall, map_edge, range, source_corner };

/// A list of events, which <fov/events.hpp> joins into `Event`.
template <class... Events> struct Kinds {};

} // namespace fov

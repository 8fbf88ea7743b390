// Exact integer geometry that the algorithms share.
#pragma once

#include <fov/events.hpp>

#include <array>
#include <cstdint>

namespace fov::detail {

/// Positive when `b` lies counter-clockwise on the screen from `a`, zero when they are parallel.
constexpr std::int64_t cross(Direction a, Direction b) {
    return std::int64_t{a.y} * b.x - std::int64_t{a.x} * b.y;
}

constexpr std::int64_t dot(Direction a, Direction b) {
    return std::int64_t{a.x} * b.x + std::int64_t{a.y} * b.y;
}

constexpr std::int64_t floor_div(std::int64_t value, std::int64_t positive_divisor) {
    return value / positive_divisor - (value % positive_divisor < 0 ? 1 : 0);
}

constexpr std::int64_t ceil_div(std::int64_t value, std::int64_t positive_divisor) {
    return -floor_div(-value, positive_divisor);
}

/// Turns the coordinates of an octant or a quadrant into offsets on the map.
struct Axes {
    Direction along;
    Direction across;

    [[nodiscard]] constexpr Cell offset(int steps_along, int steps_across) const {
        return {steps_along * along.x + steps_across * across.x, steps_along * along.y + steps_across * across.y};
    }
};

/// Counter-clockwise from east.
inline constexpr std::array<Axes, 8> octants{{{{1, 0}, {0, -1}},
                                              {{0, -1}, {1, 0}},
                                              {{0, -1}, {-1, 0}},
                                              {{-1, 0}, {0, -1}},
                                              {{-1, 0}, {0, 1}},
                                              {{0, 1}, {-1, 0}},
                                              {{0, 1}, {1, 0}},
                                              {{1, 0}, {0, 1}}}};

/// How many cells of the map lie beyond `cell` in the direction of a unit step.
inline int cells_to_edge(const Grid& grid, Cell cell, Direction step) {
    if (step.x != 0) {
        return step.x > 0 ? grid.width() - 1 - cell.x : cell.x;
    }
    return step.y > 0 ? grid.height() - 1 - cell.y : cell.y;
}

} // namespace fov::detail

// The rules by which diamond_rays hands a wall on from cell to cell, in a quarter's coordinates.
#pragma once

namespace fov::detail::diamonds {

/// The wall (a, b) that a cell remembers, and that cell's drift from the wall's line, as <fov/events/diamond_rays.hpp>
/// defines it. A wall of (0, 0) means that the cell remembers none.
struct Remembered {
    int a = 0;
    int b = 0;
    int drift = 0;

    [[nodiscard]] constexpr bool any() const { return (a | b) != 0; }
    [[nodiscard]] constexpr bool shades() const { return any() && (drift == 0 || (-a < drift && drift < b)); }

    /// Whether the wall is offered to the next cell in x, or in y. Both are false if there is no wall.
    [[nodiscard]] constexpr bool offered_in_x() const { return drift > -a; }
    [[nodiscard]] constexpr bool offered_in_y() const { return drift < b; }
};

constexpr bool takes_from_y(Remembered x_parent, Remembered y_parent) {
    return y_parent.offered_in_y() && (!x_parent.offered_in_x() || y_parent.drift <= -y_parent.a);
}

/// The wall that a floor takes over from its two parents, if light reaches it.
constexpr Remembered inherited(Remembered x_parent, Remembered y_parent) {
    if (takes_from_y(x_parent, y_parent)) {
        return {y_parent.a, y_parent.b, y_parent.drift + y_parent.a};
    }
    return x_parent.offered_in_x() ? Remembered{x_parent.a, x_parent.b, x_parent.drift - x_parent.b} : Remembered{};
}

/// A cell that is not clear is shaded if it remembers a wall, and otherwise unreached.
struct State {
    Remembered wall;
    bool clear = false;
};

} // namespace fov::detail::diamonds

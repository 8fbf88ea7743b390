// Places on a ring, as fractions of a turn, and where they lie on the map.
#pragma once

#include "drawing/squares.hpp"

#include <string>

namespace fovscope::rings {

inline double value_of(fov::Slope place) {
    return 1.0 * place.rise / place.run;
}

/// Clockwise on the screen. `from` is below 0 for one that wraps round.
struct Arc {
    fov::Slope from;
    fov::Slope to;
};

inline Arc arc_of(int index, int cells) {
    return {{2 * index - 1, 2 * cells}, {2 * index + 1, 2 * cells}};
}

/// "50%". Only the whole arc is 100%, and only nothing is 0%.
std::string share_text(double share);

/// The rings round one origin. A place lies in the same direction on all of them.
struct Turn {
    Point eye;
    int topology = 8;

    /// From the eye to that place on ring 1.
    [[nodiscard]] Point direction(double place) const;
    [[nodiscard]] Point point(double place, double ring) const { return eye + direction(place) * ring; }

    /// The arc that a cell other than the origin has in its ring.
    [[nodiscard]] Arc arc_of_cell(Cell cell) const;

    /// The arc's ends, and the ring's corners between them.
    [[nodiscard]] Points path(Arc arc, double ring) const;

    /// The parts of a convex polygon that are within the arc and beyond the ring: one for each side.
    [[nodiscard]] std::vector<Points> beyond(const Points& polygon, Arc arc, double ring) const;
};

} // namespace fovscope::rings

// Sealed diagonals: what `Query::sealed` does to the map.
//
//     @ . .      A *plug* is a floor, in neither the origin's row nor its column, whose two neighbours towards the
//     . . #      origin are both walls. A sealed query reads each plug as a wall, and leaves it out of the result.
//     . # p      Plugs make no further plugs.
#pragma once

#include <fov/grid.hpp>

#include <optional>

namespace fov {

/// The two walls that touch at a corner in front of a plug.
struct Gap {
    Cell row_wall;    ///< in the plug's row
    Cell column_wall; ///< in the plug's column

    friend bool operator==(const Gap&, const Gap&) = default;
};

/// The two walls in front of the cell, or nothing if the cell is not a plug for that origin.
[[nodiscard]] FOV_API std::optional<Gap> gap_before(const Grid& grid, Cell origin, Cell cell);

/// A copy of the map with a wall on each plug: what a sealed query from that origin reads.
/// Throws Error for an origin off the map.
[[nodiscard]] FOV_API Grid with_plugs(const Grid& grid, Cell origin);

} // namespace fov

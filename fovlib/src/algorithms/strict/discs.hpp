// The geometry of strict: a wall is a disc of radius ½, and stops the lines that pass through it.
#pragma once

#include "bit_rows/fixed.hpp"

#include <fov/grid.hpp>

#include <memory>
#include <vector>

namespace fov::detail::strict_lines {

/// Whether the line from the origin through `target` passes through the disc of `cell`.
constexpr bool passes_through(Cell target, Cell cell) {
    const Index error = Index{cell.x} * target.y - Index{cell.y} * target.x;
    return 4 * error * error < Index{target.x} * target.x + Index{target.y} * target.y;
}

/// The two edges of a disc's shadow, as the slopes of a view.
struct DiscShadow {
    Fixed near_slope = 0;
    Fixed far_slope = 0;
};

/// The shadow of each cell of a quarter. A true tangent has an irrational slope, so it is replaced by a simple fraction
/// that has the same cell centres on either side of it, and passes through none. In fixed point, different fractions
/// are hundreds of units apart, and equal ones have equal bits.
struct DiscTable {
    int reach = 0;
    std::vector<DiscShadow> shadows;

    [[nodiscard]] const DiscShadow* row(Index index) const { return shadows.data() + index * (reach + 1); }
    [[nodiscard]] std::size_t bytes() const { return shadows.size() * sizeof(DiscShadow); }
};

/// Returns a table from the cache, building it first if need be. Its reach may be more than `reach`.
std::shared_ptr<const DiscTable> disc_table(int reach);

} // namespace fov::detail::strict_lines

#include "discs.hpp"

#include "algorithms/table_cache.hpp"

#include <bit>

namespace fov::detail::strict_lines {
namespace {

/// A whole-number direction that replaces the disc's tangent on the side of the origin's column. It closes in on the
/// tangent from both sides by taking mediants, until no cell's centre can lie between the two directions (a descent of
/// the Stern–Brocot tree).
Cell near_tangent(Cell disc, int reach) {
    Cell before{0, 1};
    Cell after{1, 0};
    for (;;) {
        const Cell middle = before + after;
        if (middle.x > reach || middle.y > reach) {
            return middle;
        }
        const bool is_before = middle.x * disc.y < disc.x * middle.y && !passes_through(middle, disc);
        (is_before ? before : after) = middle;
    }
}

// The far tangent of a disc is the mirror image of the near tangent of its mirror image in the diagonal.
DiscTable build_discs(int reach) {
    const auto side = static_cast<std::size_t>(reach) + 1;
    DiscTable table{reach, std::vector<DiscShadow>(side * side)};
    for (std::size_t row = 0; row < side; ++row) {
        for (std::size_t column = 1; column < side; ++column) {
            const Cell tangent = near_tangent({static_cast<int>(column), static_cast<int>(row)}, reach);
            table.shadows[row * side + column].near_slope = exact_slope(tangent.x, tangent.y);
            table.shadows[column * side + row].far_slope = exact_slope(tangent.y, tangent.x);
        }
    }
    return table;
}

} // namespace

std::shared_ptr<const DiscTable> disc_table(int reach) {
    static TableCache<DiscTable> cache;
    const auto rounded = static_cast<int>(std::bit_ceil(static_cast<unsigned>(reach)));
    return cache.get(rounded, [rounded] { return build_discs(rounded); });
}

} // namespace fov::detail::strict_lines

// The fast path of raycast within 8 cells, by the method of bit_rows/block.hpp.
#pragma once

#include "bit_rows/block.hpp"

namespace fov::detail {

/// The rays for each reach. Those that are left over are empty.
inline constexpr auto raycast_block_rays = [] {
    std::array<std::array<Word, block_reach + 1>, block_reach + 1> tables{};
    for (int reach = 1; reach <= block_reach; ++reach) {
        for (int ray = 0; ray <= reach; ++ray) {
            tables[static_cast<std::size_t>(reach)][static_cast<std::size_t>(ray)] = cells_where(
                [=](int along, int across) { return across == (2 * along * ray + reach - 1) / (2 * reach); });
        }
    }
    return tables;
}();

inline Octants raycast_in_block(const Block& block, int reach, bool wall_hack) {
    // The hack lets a ray run on through walls that have a floor on their inner side. For a wall on the axis that side
    // is in the mirrored octant.
    Octants faced{};
    for (std::size_t octant = 0; wall_hack && octant < faced.size(); ++octant) {
        const Word walls = block.walls[octant];
        const Word mirrored = block.walls[octant ^ (octant < 4 ? 1U : 2U)];
        faced[octant] = walls & ~((walls << 1U & ~axis_cells) | (mirrored >> 1U & axis_cells));
    }
    return cast_rays(raycast_block_rays[static_cast<std::size_t>(reach)], [&](Word ray, std::size_t octant) {
        const Word reached = up_to_first(block.walls[octant] & ray);
        const Word stops = ray & ((~faced[octant] & ~(reached >> 1U)) | (axis_cells & ~reached));
        return ray & (reached | ((stops - 1) & ~stops));
    });
}

} // namespace fov::detail

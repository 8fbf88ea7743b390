// The fast path of raycast for a reach of up to 8, on the bitboards of bit_rows/bitboard.hpp.
#pragma once

#include "bit_rows/bitboard.hpp"

namespace fov::detail {

/// The rays for each reach. A short reach has fewer rays, and its unused entries are 0.
inline constexpr auto raycast_bitboard_rays = [] {
    std::array<std::array<Word, bitboard_reach + 1>, bitboard_reach + 1> tables{};
    for (int reach = 1; reach <= bitboard_reach; ++reach) {
        for (int ray = 0; ray <= reach; ++ray) {
            tables[static_cast<std::size_t>(reach)][static_cast<std::size_t>(ray)] = cells_where(
                [=](int along, int across) { return across == (2 * along * ray + reach - 1) / (2 * reach); });
        }
    }
    return tables;
}();

inline Octants raycast_bitboards(const Bitboards& boards, int reach, bool wall_hack) {
    // The hack lets a ray run on through walls that have a floor on their inner side. For a wall on the axis that side
    // is in the mirrored octant.
    Octants faced{};
    for (std::size_t octant = 0; wall_hack && octant < faced.size(); ++octant) {
        const Word walls = boards.walls[octant];
        const Word mirrored = boards.walls[octant ^ (octant < 4 ? 1U : 2U)];
        faced[octant] = walls & ~((walls << 1U & ~axis_cells) | (mirrored >> 1U & axis_cells));
    }
    return cast_rays(raycast_bitboard_rays[static_cast<std::size_t>(reach)], [&](Word ray, std::size_t octant) {
        const Word reached = up_to_first(boards.walls[octant] & ray);
        const Word stops = ray & ((~faced[octant] & ~(reached >> 1U)) | (axis_cells & ~reached));
        return ray & (reached | ((stops - 1) & ~stops));
    });
}

} // namespace fov::detail

// The fast path of strict for a reach of up to 8, on the bitboards of bit_rows/bitboard.hpp: one ray for each target.
#pragma once

#include "bit_rows/bitboard.hpp"
#include "discs.hpp"

namespace fov::detail::strict_lines {

struct BitboardLine {
    Word cells = 0; ///< the line's cells, the target included
    Word target = 0;
    int target_bit = 0;
};

inline constexpr auto bitboard_lines = [] {
    std::array<BitboardLine, bitboard_reach*(bitboard_reach + 3) / 2> lines{};
    std::size_t count = 0;
    for (int depth = 1; depth <= bitboard_reach; ++depth) {
        for (int side = 0; side <= depth; ++side) {
            const auto on_line = [=](int along, int across) {
                return along <= depth && across <= side && passes_through({depth, side}, {along, across});
            };
            lines[count++] = {cells_where(on_line), bit_of(depth, side), bit_index_of(depth, side)};
        }
    }
    return lines;
}();

inline Octants light_bitboards(const Bitboards& boards) {
    return cast_rays(bitboard_lines, [&boards](BitboardLine line, std::size_t octant) {
        const Word ends = (boards.walls[octant] & line.cells) | line.target;
        const Word is_cast = boards.limits[octant] >> line.target_bit & 1U;
        return ends & ~(ends - is_cast); // the lowest bit, or none
    });
}

} // namespace fov::detail::strict_lines

// The fast path of strict within 8 cells, by the method of bit_rows/block.hpp: a ray for each target.
#pragma once

#include "bit_rows/block.hpp"
#include "discs.hpp"

namespace fov::detail::strict_lines {

struct BlockLine {
    Word cells = 0; ///< with the target
    Word target = 0;
    int target_place = 0;
};

inline constexpr auto block_lines = [] {
    std::array<BlockLine, block_reach*(block_reach + 3) / 2> lines{};
    std::size_t count = 0;
    for (int depth = 1; depth <= block_reach; ++depth) {
        for (int side = 0; side <= depth; ++side) {
            const auto on_line = [=](int along, int across) {
                return along <= depth && across <= side && passes_through({depth, side}, {along, across});
            };
            lines[count++] = {cells_where(on_line), bit_of(depth, side), place_of(depth, side)};
        }
    }
    return lines;
}();

inline Octants in_block(const Block& block) {
    return cast_rays(block_lines, [&block](BlockLine line, std::size_t octant) {
        const Word ends = (block.walls[octant] & line.cells) | line.target;
        const Word is_cast = block.limits[octant] >> line.target_place & 1U;
        return ends & ~(ends - is_cast); // the lowest bit, or none
    });
}

} // namespace fov::detail::strict_lines

// A shortcut for short sight, with no branch that depends on the map.
//
// An octant that reaches 8 cells has 44 of them, and is one word. A ray is a word too, with the bits of the cells that
// it crosses. A cell further along a ray always has a higher bit, so the lowest bit of `walls & ray` is the first wall
// on it, and subtracting 1 gives every cell before that wall. All eight octants take each step together, which
// compilers turn into vector instructions.
#pragma once

#include "sweep.hpp"

namespace fov::detail {

inline constexpr int block_reach = 8;

inline bool fits_block(const Scan& scan) {
    return scan.reach <= block_reach && std::endian::native == std::endian::little;
}

/// Rows are a byte apart, and end up to a byte's last bit. The first row is moved up by one to keep it in the word.
constexpr int place_of(int along, int across) {
    return along == 1 ? across : 8 * along + across - 9;
}

constexpr Word bit_of(int along, int across) {
    return Word{1} << place_of(along, across);
}

/// The cells of an octant for which `holds(along, across)`.
template <class Holds> constexpr Word cells_where(Holds holds) {
    Word cells = 0;
    for (int along = 1; along <= block_reach; ++along) {
        for (int across = 0; across <= along; ++across) {
            cells |= holds(along, across) ? bit_of(along, across) : 0;
        }
    }
    return cells;
}

inline constexpr Word axis_cells = cells_where([](int /*along*/, int across) { return across == 0; });

/// The bits up to the lowest of `cells` and with it, or all if there are none.
constexpr Word up_to_first(Word cells) {
    return cells ^ (cells - 1);
}

/// The four octants that run along a column, to the north-east, north-west, south-east and south-west, and then those
/// that run along a row, in the same order.
using Octants = std::array<Word, 8>;

struct Block {
    Octants walls;  ///< with every cell that is not within the limits, since those shade nothing that is
    Octants limits; ///< the cells that are on the map and in range
};

Block read_block(Scan& scan);

/// Makes the origin and the lit cells within the limits the scan's whole result, before the arc and `light_walls`.
void write_block(Scan& scan, const Block& block, const Octants& lit);

/// Runs `light(block)`, which returns the lit cells, and applies the common rules.
template <class Light> void scan_block(Scan& scan, Light light) {
    const Block block = read_block(scan);
    write_block(scan, block, light(block));
    apply_arc_and_walls(scan);
}

/// Joins `light(ray, octant)` over the rays.
template <class Rays, class Light> Octants cast_rays(const Rays& rays, Light light) {
    Octants lit{};
    for (const auto& ray : rays) {
        FOV_VECTOR_LOOP
        for (std::size_t octant = 0; octant < lit.size(); ++octant) {
            lit[octant] |= light(ray, octant);
        }
    }
    return lit;
}

/// For spiral, shadowcast and symmetric.
template <Algorithm Kind> Octants shadows_in_block(const Block& block);

} // namespace fov::detail

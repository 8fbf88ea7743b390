// Bitboards: the fast path for a reach of up to 8 cells, with no branch that depends on the map.
//
// An octant that reaches 8 cells has 44 of them, and is one word. A ray is a word too, with the bits of the cells that
// it crosses. A cell further along a ray always has a higher bit, so the lowest bit of `walls & ray` is the first wall
// on it, and subtracting 1 gives every cell before that wall. All eight octants take each step together, which
// compilers turn into vector instructions.
#pragma once

#include "sweep.hpp"

namespace fov::detail {

inline constexpr int bitboard_reach = 8;

inline bool fits_bitboards(const Scan& scan) {
    return scan.reach <= bitboard_reach && std::endian::native == std::endian::little;
}

/// The bit that stands for a cell of an octant. Each row has a byte, and its axis cell takes the top bit of the byte
/// before. Row 1 has no byte before it, so it is moved up by one bit.
constexpr int bit_index_of(int along, int across) {
    return along == 1 ? across : 8 * along + across - 9;
}

constexpr Word bit_of(int along, int across) {
    return Word{1} << bit_index_of(along, across);
}

/// The cells of an octant for which `holds(along, across)`.
template <class Holds> constexpr Word cells_where(Holds holds) {
    Word cells = 0;
    for (int along = 1; along <= bitboard_reach; ++along) {
        for (int across = 0; across <= along; ++across) {
            cells |= holds(along, across) ? bit_of(along, across) : 0;
        }
    }
    return cells;
}

inline constexpr Word axis_cells = cells_where([](int /*along*/, int across) { return across == 0; });

/// A mask of all bits up to and including the lowest set bit of `cells`. It is all ones if none is set.
constexpr Word up_to_first(Word cells) {
    return cells ^ (cells - 1);
}

/// The four octants that run along a column, to the north-east, north-west, south-east and south-west, and then those
/// that run along a row, in the same order.
using Octants = std::array<Word, 8>;

struct Bitboards {
    Octants walls;  ///< cells outside `limits` count as walls, as they shade nothing inside
    Octants limits; ///< the cells that are on the map and in range
};

Bitboards read_bitboards(Scan& scan);

/// Replaces the scan's result with the origin and those lit cells that are within `limits`. It applies neither the arc
/// nor `light_walls`.
void write_bitboards(Scan& scan, const Bitboards& boards, const Octants& lit);

/// Reads the bitboards, stores the lit cells that `light(boards)` returns, and applies the arc and `light_walls`.
template <class Light> void scan_bitboards(Scan& scan, Light light) {
    const Bitboards boards = read_bitboards(scan);
    write_bitboards(scan, boards, light(boards));
    apply_arc_and_walls(scan);
}

/// For each octant, the union of `light(ray, octant)` over all the rays.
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

/// The lit cells, by the rules of spiral, shadowcast or symmetric.
template <Algorithm Kind> Octants shadowcast_bitboards(const Bitboards& boards);

} // namespace fov::detail

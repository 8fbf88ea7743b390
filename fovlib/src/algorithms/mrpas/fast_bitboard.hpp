// The fast path of mrpas for a reach of up to 8 and no copied fault, on the bitboards of bit_rows/bitboard.hpp.
//
// A shadow in the procedure's list is the union of some walls' spans. A union hides more than its parts only for a cell
// that straddles the point where two spans meet, and this near the origin such a cell never has a lit parent (see
// `straddlers_have_dark_parents`). So no list is needed: each wall hides a fixed set of cells, and one table look-up
// gives that set for all the walls of a row.
#pragma once

#include "angles.hpp"
#include "bit_rows/bitboard.hpp"

namespace fov::detail::restrictive {

/// Takes each later cell that contains one end of the wall's span, and checks that the centres of both its parents lie
/// short of the span's other end. Where two spans meet in such a cell, its parents are then strictly inside their
/// union, and so are walls or dark.
constexpr bool straddlers_have_dark_parents(int depth, int side) {
    const Angles<Slope> wall = exact_angles(depth, side);
    return cells_where([=](int along, int across) {
               const Angles<Slope> cell = exact_angles(along, across);
               const auto holds = [cell](Slope end) { return cell.low <= end && end <= cell.high; };
               return along > depth && ((holds(wall.high) && Slope{across - 1, along - 1} <= wall.low) ||
                                        (holds(wall.low) && Slope{across, along - 1} >= wall.high));
           }) == 0;
}
static_assert(cells_where([](int depth, int side) { return !straddlers_have_dark_parents(depth, side); }) == 0);

/// What some walls of a row mean for the cells of later rows.
struct WallEffects {
    Word floors = 0;      ///< would be hidden as floors
    Word walls = 0;       ///< would be hidden as walls
    Word touched = 0;     ///< would widen the shadow as lit walls
    Word behind_edge = 0; ///< are not visited, once the walls have moved the edge

    constexpr void add(const WallEffects& other) {
        floors |= other.floors;
        walls |= other.walls;
        touched |= other.touched;
        behind_edge |= other.behind_edge;
    }
};

constexpr WallEffects effects_of(int depth, int side) {
    const Angles<Slope> wall = exact_angles(depth, side);
    const auto where = [depth](auto holds) {
        return cells_where([=](int along, int across) { return along > depth && holds(exact_angles(along, across)); });
    };
    return {where([wall](Angles<Slope> cell) { return wall.low < cell.centre && cell.centre < wall.high; }),
            where([wall](Angles<Slope> cell) { return wall.low <= cell.low && cell.high <= wall.high; }),
            where([wall](Angles<Slope> cell) { return wall.low <= cell.high && cell.low <= wall.high; }),
            where([wall](Angles<Slope> cell) { return cell.high <= wall.high; })};
}

/// The effects of every set of walls in every row but the last. The index is the row's walls as bits, with one more bit
/// set above them to tell the rows apart.
inline constexpr auto row_effects = [] {
    std::array<WallEffects, 2U << bitboard_reach> table{};
    for (int depth = 1; depth < bitboard_reach; ++depth) {
        const std::size_t start = std::size_t{2} << depth;
        for (int side = 0; side <= depth; ++side) {
            const WallEffects own = effects_of(depth, side);
            const std::size_t bit = std::size_t{1} << side;
            for (std::size_t lower = start; lower < start + bit; ++lower) {
                table[lower + bit] = table[lower];
                table[lower + bit].add(own);
            }
        }
    }
    return table;
}();

class BitboardOctant {
public:
    /// `lit_from_beside` holds the cells that have a lit parent in another octant.
    BitboardOctant(Word walls, Word limits, Word lit_from_beside)
        : walls_(walls), limits_(limits), lit_from_beside_(lit_from_beside) {}

    template <int Along = 1> Word scan_rows(Word parents = 1) {
        constexpr int shift = bit_index_of(Along, 0);
        constexpr Word whole_row = (Word{2} << Along) - 1;
        const Word hidden = (effects_.walls & walls_) | (effects_.floors & ~walls_) | effects_.behind_edge;
        const Word lit =
            (parents | parents << 1U | lit_from_beside_ >> shift) & (limits_ & ~hidden) >> shift & whole_row;
        if constexpr (Along == bitboard_reach) {
            return lit << shift;
        } else {
            const Word walls = lit & walls_ >> shift;
            // An unbroken run of walls from the row's first cell moves the edge. Its walls cast no shadow, until one of
            // them touches an old shadow and widens it.
            const Word on_edge = walls & ~(walls + (effects_.behind_edge >> shift & whole_row) + 1);
            const Word widening = on_edge & effects_.touched >> shift;
            const Word casting = walls & (~on_edge | widening | (0 - widening));
            WallEffects added = row_effects[static_cast<std::size_t>(whole_row + 1 + casting)];
            added.behind_edge = row_effects[static_cast<std::size_t>(whole_row + 1 + on_edge)].behind_edge;
            effects_.add(added);
            lit_from_beside_ &= lit != 0 ? all_bits : 0; // the octant ends at a dark row
            return lit << shift | scan_rows<Along + 1>(lit & ~walls);
        }
    }

private:
    Word walls_;
    Word limits_;
    Word lit_from_beside_;
    WallEffects effects_;
};

FOV_HINT(flatten) inline Octants light_bitboards(const Bitboards& boards) {
    constexpr Word diagonal = cells_where([](int along, int across) { return along == across; });
    Octants lit{};
    for (std::size_t octant = 0; octant < lit.size(); ++octant) {
        // A cell on a horizontal octant's diagonal has its second parent in the vertical octant beside it.
        const Word beside = octant < 4 ? 0 : lit[octant - 4] & ~boards.walls[octant - 4];
        lit[octant] = BitboardOctant(boards.walls[octant], boards.limits[octant], beside << 1U & diagonal).scan_rows();
    }
    return lit;
}

} // namespace fov::detail::restrictive

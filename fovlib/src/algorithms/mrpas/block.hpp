// The fast path of mrpas within 8 cells and with no copied fault, on the words of bit_rows/block.hpp.
//
// A shadow is the joined spans of some walls. Joining matters only to a cell that lies across the meeting of two spans,
// and this near the origin such a cell has no lit parent (`parents_share_fate`). So no list is needed: what a wall
// hides is a fixed set of cells, and a table gives that for all the walls of a row at once.
#pragma once

#include "angles.hpp"
#include "bit_rows/block.hpp"

namespace fov::detail::restrictive {

/// Whether a later cell that holds one end of the wall's span always has the centres of both parents short of the
/// other end. Where two spans meet, the parents are then strictly inside their union, and are walls or dark.
constexpr bool parents_share_fate(int depth, int side) {
    const Angles<Slope> wall = exact_angles(depth, side);
    return cells_where([=](int along, int across) {
               const Angles<Slope> cell = exact_angles(along, across);
               const auto holds = [cell](Slope end) { return cell.low <= end && end <= cell.high; };
               return along > depth && ((holds(wall.high) && Slope{across - 1, along - 1} <= wall.low) ||
                                        (holds(wall.low) && Slope{across, along - 1} >= wall.high));
           }) == 0;
}
static_assert(cells_where([](int depth, int side) { return !parents_share_fate(depth, side); }) == 0);

/// What some walls of a row mean for the cells of later rows.
struct Shade {
    Word floors = 0;  ///< would be hidden as floors
    Word walls = 0;   ///< would be hidden as walls
    Word touched = 0; ///< would widen the shadow as lit walls
    Word passed = 0;  ///< are not visited, once the walls have moved the edge

    constexpr void add(const Shade& other) {
        floors |= other.floors;
        walls |= other.walls;
        touched |= other.touched;
        passed |= other.passed;
    }
};

constexpr Shade shade_of(int depth, int side) {
    const Angles<Slope> wall = exact_angles(depth, side);
    const auto where = [depth](auto holds) {
        return cells_where([=](int along, int across) { return along > depth && holds(exact_angles(along, across)); });
    };
    return {where([wall](Angles<Slope> cell) { return wall.low < cell.centre && cell.centre < wall.high; }),
            where([wall](Angles<Slope> cell) { return wall.low <= cell.low && cell.high <= wall.high; }),
            where([wall](Angles<Slope> cell) { return wall.low <= cell.high && cell.low <= wall.high; }),
            where([wall](Angles<Slope> cell) { return cell.high <= wall.high; })};
}

/// For each row but the last, by the row's bits and one more bit above them.
inline constexpr auto shades = [] {
    std::array<Shade, 2U << block_reach> table{};
    for (int depth = 1; depth < block_reach; ++depth) {
        const std::size_t start = std::size_t{2} << depth;
        for (int side = 0; side <= depth; ++side) {
            const Shade own = shade_of(depth, side);
            const std::size_t bit = std::size_t{1} << side;
            for (std::size_t lower = start; lower < start + bit; ++lower) {
                table[lower + bit] = table[lower];
                table[lower + bit].add(own);
            }
        }
    }
    return table;
}();

class BlockOctant {
public:
    /// `further` is the cells that have a lit parent in another octant.
    BlockOctant(Word walls, Word limits, Word further) : walls_(walls), limits_(limits), further_(further) {}

    template <int Along = 1> Word scan_rows(Word parents = 1) {
        constexpr int place = place_of(Along, 0);
        constexpr Word whole_row = (Word{2} << Along) - 1;
        const Word hidden = (shade_.walls & walls_) | (shade_.floors & ~walls_) | shade_.passed;
        const Word lit = (parents | parents << 1U | further_ >> place) & (limits_ & ~hidden) >> place & whole_row;
        if constexpr (Along == block_reach) {
            return lit << place;
        } else {
            const Word walls = lit & walls_ >> place;
            // The walls from the first cell on move the edge. They cast a shadow only from the one that meets another.
            const Word on_edge = walls & ~(walls + (shade_.passed >> place & whole_row) + 1);
            const Word widening = on_edge & shade_.touched >> place;
            const Word casting = walls & (~on_edge | widening | (0 - widening));
            Shade added = shades[static_cast<std::size_t>(whole_row + 1 + casting)];
            added.passed = shades[static_cast<std::size_t>(whole_row + 1 + on_edge)].passed;
            shade_.add(added);
            further_ &= lit != 0 ? all_bits : 0; // the octant ends at a dark row
            return lit << place | scan_rows<Along + 1>(lit & ~walls);
        }
    }

private:
    Word walls_;
    Word limits_;
    Word further_;
    Shade shade_;
};

FOV_HINT(flatten) inline Octants in_block(const Block& block) {
    constexpr Word diagonal = cells_where([](int along, int across) { return along == across; });
    Octants lit{};
    for (std::size_t octant = 0; octant < lit.size(); ++octant) {
        // A level octant's diagonal has its second parent in the upright one.
        const Word beside = octant < 4 ? 0 : lit[octant - 4] & ~block.walls[octant - 4];
        lit[octant] = BlockOctant(block.walls[octant], block.limits[octant], beside << 1U & diagonal).scan_rows();
    }
    return lit;
}

} // namespace fov::detail::restrictive

// The fast path of symmetric: the same cells as the procedure, a row of bits at a time.
//
// Read bit_rows/sweep.hpp first, for the method and its words: view, strip, near and far.
//
// A wall is a diamond, and casts the same shadow as the one of its two diagonals that faces the origin:
//
//     @ . . . . .
//     . . . . | .     Next to the origin's row, that is a vertical bar.
//     . . . . . .
//     . - . . . .     Next to the origin's column, it is a horizontal bar.
//
// So an edge of light meets a diamond when it meets either bar. If the edge crosses the middle of a row at some
// position, it meets the diamonds whose centre is less than a *margin* from there. The margin is ½ for the horizontal
// bar. For the vertical bar it is the distance that the edge moves in half a row, which is its slope.
//
// Light does not include its two edges, except that a floor's centre may lie on one.
#pragma once

#include "bit_rows/bitboard.hpp"
#include "bit_rows/narrow_sweep.hpp"

#include <cassert>

namespace fov::detail {

/// Nearer than this, 32-bit floats light the same cells as exact fractions.
inline constexpr int first_rounded_depth = 22;

/// The sweep's numbers are exact only up to a certain reach, and it never rounds as `singles` does.
inline bool fits_fast_symmetric(const Scan& scan) {
    return can_sweep(scan) && (!scan.options.singles || scan.reach < first_rounded_depth);
}

/// The sweep cannot copy `lopsided` either. That fault acts in the north-east and south-west quarters.
inline bool is_lopsided(const Options& options, Direction diagonal) {
    return options.lopsided && diagonal.x * diagonal.y < 0;
}

template <int Sign> struct DiamondRules {
    const Quarter<Sign>& quarter;

    static Fixed margin(Fixed slope) { return std::max(slope, fixed_half); }

    static Index first(const Wedge& view, Index row) {
        return round_down(view.near_slope * 2 * row - margin(view.near_slope)) + 1;
    }

    static Index last(const Wedge& view, Index row) {
        return round_up(view.far_slope * 2 * row + margin(view.far_slope)) - 1;
    }

    /// Lights the cells up to `end` whose centre is in the light.
    static void light_open(const Wedge& view, const auto& strip, Index end) {
        strip.light(std::min(round_up(view.near_slope * 2 * view.row), end + 1),
                    std::min(round_down(view.far_slope * 2 * view.row), end));
    }

    void divide(const Wedge& view, const auto& strip, Index end, auto& queue) const {
        const Index row = view.row;
        const auto [wall, last_wall] = strip.walls();
        // The last cell that light reaches by passing on the far side of the cell before it.
        const Index entry = std::min(round_up(view.far_slope * 2 * row - margin(view.far_slope)), end);
        light_open(view, strip, std::min(wall, end));
        strip.light(wall, std::min(std::max(wall, std::min(last_wall, entry)), end));
        // A diamond's shadow runs from whichever of its corners lie furthest out.
        const Fixed shadow_start = std::min(quarter.slope(2 * wall - 1, 2 * row), quarter.slope(2 * wall, 2 * row + 1));
        const Fixed shadow_end =
            std::max(quarter.slope(2 * last_wall + 1, 2 * row), quarter.slope(2 * last_wall, 2 * row - 1));
        queue.continue_if(round_down(view.near_slope * 2 * row + margin(view.near_slope)) < wall,
                          {view.near_slope, std::min(view.far_slope, shadow_start), row + 1, first(view, row + 1)});
        queue.push_if(entry > last_wall, {shadow_end, view.far_slope, row, last_wall + 1});
    }
};

/// One quarter of the map: east of the origin if `Sign` is 1 and west if −1, south if `down` is 1 and north if −1.
template <int Sign> struct FastSymmetric {
    static void sweep(Scan& scan, int down) {
        assert(fits_fast_symmetric(scan) && !is_lopsided(scan.options, {Sign, down}));
        assert(down == 1 || down == -1);
        const Quarter<Sign> quarter(scan, down);
        ViewQueue<Wedge> queue(scan);
        // The origin's own row is lit separately. The first wall in it sets the far edge, which passes the end of its
        // vertical bar.
        queue.push_if(true, {0, quarter.slope(2 * quarter.light_axis(quarter.limit(0)), 1), 1, 0});
        follow_wedges(quarter, DiamondRules<Sign>{quarter}, queue);
    }
};

} // namespace fov::detail

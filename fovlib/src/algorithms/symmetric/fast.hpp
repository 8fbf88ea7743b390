// The fast path of symmetric: the same cells as the procedure, a row of bits at a time.
//
// Read bit_rows/sweep.hpp first, for the method and its words: view, strip, near and far.
//
// A wall is a diamond, and casts the same shadow as the one of its two diagonals that faces the origin. The sweep
// always goes by the map's rows, so that diagonal lies differently in the two octants of a quarter:
//
//     @ . . . . .
//     . . . . | .     Lengthwise, next to the origin's row: a wall is an upright bar.
//     . . . . . .
//     . - . . . .     Crosswise, next to the origin's column: a wall is a level bar.
//
// Light does not include its two edges, except that a floor's centre may lie on one.
//
// A slope is in columns for each half row, so `slope * 2 * row` is where an edge crosses the middle of a row, and
// `slope * (2 * row ± 1)` where it leaves and enters it. `end` is always the last column of the strip.
#pragma once

#include "bit_rows/block.hpp"
#include "bit_rows/sweep.hpp"

#include <cassert>

namespace fov::detail {

/// Nearer than this, 32-bit floats give every verdict that fractions do.
inline constexpr int first_rounded_depth = 22;

/// The sweep's numbers are exact only up to a certain reach, and it never rounds as `singles` does.
inline bool fits_fast_symmetric(const Scan& scan) {
    return can_sweep(scan) && (!scan.options.singles || scan.reach < first_rounded_depth);
}

/// Nor is it ever lopsided, which rules it out for the quarters to the north-east and the south-west.
inline bool is_lopsided(const Options& options, Direction diagonal) {
    return options.lopsided && diagonal.x * diagonal.y < 0;
}

/// The columns whose centre is in the light.
inline Run centres(const Wedge& view, Index end) {
    return {std::min(round_up(view.near_slope * 2 * view.row), end + 1),
            std::min(round_down(view.far_slope * 2 * view.row), end)};
}

/// What both octants do with a strip that has no wall.
struct LightsCentres {
    static void light_open(const Wedge& view, const auto& strip, Index end) {
        const Run floors = centres(view, end);
        strip.light(floors.first, floors.last);
    }
};

/// The octant next to the origin's column, where a wall blocks from the middle of its left side to that of its right.
template <int Sign> struct Crosswise : LightsCentres {
    const Quarter<Sign>& quarter;

    // The bars that the light overlaps by more than a point: a half rounds inwards.
    static Index first(const Wedge& view, Index row) { return round_down(view.near_slope * 2 * row + fixed_half); }
    static Index last(const Wedge& view, Index row) { return round_up(view.far_slope * 2 * row - fixed_half); }

    void divide(const Wedge& view, const auto& strip, Index end, ViewQueue<Wedge>& queue) const {
        const Index row = view.row;
        assert(!strip.clear() && view.first >= 0 && end <= row);
        const Run walls = strip.walls();
        // Bars in one row never shade each other, so all of the nearest run of walls is lit.
        strip.light(std::min(centres(view, end).first, walls.first), walls.last);
        // Light passes the run wherever the strip has a cell beside it: on to the next row on the near side, and along
        // this row on the far side.
        queue.push_if(view.first < walls.first,
                      {view.near_slope, quarter.slope(2 * walls.first - 1, 2 * row), row + 1, first(view, row + 1)});
        queue.push_if(walls.last < end,
                      {quarter.slope(2 * walls.last + 1, 2 * row), view.far_slope, row, walls.last + 1});
    }
};

/// The octant next to the origin's row, where a wall blocks from the middle of its top to that of its bottom.
template <int Sign> struct Lengthwise : LightsCentres {
    const Quarter<Sign>& quarter;

    // The bars that the light crosses between entering the row and leaving it.
    static Index first(const Wedge& view, Index row) { return round_down(view.near_slope * (2 * row - 1)) + 1; }
    static Index last(const Wedge& view, Index row) { return round_up(view.far_slope * (2 * row + 1)) - 1; }

    void divide(const Wedge& view, const auto& strip, Index end, ViewQueue<Wedge>& queue) const {
        const Index row = view.row;
        assert(!strip.clear() && view.first >= row && row >= 1);
        const Run walls = strip.walls();
        const Run floors = centres(view, end);
        const Index entry = last(view, row - 1) + 1; // the last cell that light enters from the row before
        const Index onward = first(view, row + 1);
        // Bars in one row stand behind one another. Past the first, only light from the row before can reach one.
        strip.light(floors.first, std::min(floors.last, walls.first));
        strip.light(walls.first, std::max(walls.first, std::min(walls.last, entry)));
        // Light passes under the bottom of the run's first bar, and over the top of its last.
        queue.push_if(onward <= walls.first,
                      {view.near_slope, quarter.slope(2 * walls.first, 2 * row + 1), row + 1, onward});
        queue.push_if(entry > walls.last,
                      {quarter.slope(2 * walls.last, 2 * row - 1), view.far_slope, row, walls.last + 1});
    }
};

/// One quarter of the map: east of the origin if `Sign` is 1 and west if −1, south if `down` is 1 and north if −1.
template <int Sign> struct FastSymmetric {
    FOV_HINT(flatten) static void sweep(Scan& scan, int down) {
        assert(fits_fast_symmetric(scan) && !is_lopsided(scan.options, {Sign, down}));
        assert(down == 1 || down == -1);
        const Quarter<Sign> quarter(scan, down);
        ViewQueue<Wedge> queue(scan);
        const Fixed diagonal = exact_slope(1, 1);

        queue.push_if(true, {0, diagonal, 1, 0});
        follow_views(quarter, Crosswise<Sign>{{}, quarter}, queue);

        // The origin's own row is lit apart. The first wall in it sets the far edge, by the bottom of its bar.
        queue.make_room();
        queue.push_if(true, {diagonal, quarter.slope(2 * quarter.light_axis(quarter.limit(0)), 1), 1, 1});
        follow_views(quarter, Lengthwise<Sign>{{}, quarter}, queue);
    }
};

} // namespace fov::detail

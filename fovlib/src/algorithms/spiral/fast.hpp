// The fast path of spiral: the rules of bit_rows/square_walls.hpp, with the first light narrowed to the arc.
#pragma once

#include "bit_rows/bitboard.hpp"
#include "bit_rows/square_walls.hpp"

namespace fov::detail {

/// A slope that stands for one end of the arc. The end's own slope is too fine for fixed point, so this finds a simple
/// fraction that passes every corner within reach on the same side. It narrows two fractions around the true slope by
/// taking their mediant, until no corner can lie between them (a descent of the Stern–Brocot tree).
inline Fixed simple_slope_for(Direction end, int reach) {
    const Index columns = std::abs(end.x);
    const Index rows = std::abs(end.y);
    assert((columns > 0 || rows > 0) && reach <= max_sweep_reach);
    if (columns == 0) {
        return 0;
    }
    Cell below{0, 1};
    Cell above{1, 0};
    for (;;) {
        const Cell middle = below + above;
        const Index side = columns * middle.y - rows * middle.x;
        if (side == 0 || std::max(middle.x, middle.y) > 2 * reach + 2) {
            return exact_slope(middle.x, middle.y);
        }
        (side > 0 ? below : above) = middle;
    }
}

template <int Sign> struct FastSpiral {
    static void sweep(Scan& scan, int down) { run_for_this_cpu<run>(scan, down); }

    static void run(Scan& scan, int down) {
        SquareWallRules<Algorithm::spiral, Sign> rules(scan, down);
        if (scan.cone.full()) {
            rules.sweep_all_round();
            return;
        }
        // Slopes grow counter-clockwise in the south-east and the north-west.
        const Direction start = Sign == down ? scan.cone.from() : scan.cone.to();
        const Direction end = Sign == down ? scan.cone.to() : scan.cone.from();
        const bool starts = in_quarter(start, {Sign, down});
        const bool ends = in_quarter(end, {Sign, down});
        const Fixed near_slope = starts ? simple_slope_for(start, scan.reach) : 0;
        const Fixed far_slope = ends ? simple_slope_for(end, scan.reach) : rules.along_row();
        const bool has_gap = starts && ends && cross(scan.cone.from(), scan.cone.to()) < 0;
        rules.sweep_between(near_slope, has_gap ? rules.along_row() : far_slope);
        if (has_gap) {
            rules.sweep_between(0, far_slope);
        }
    }
};

inline void fast_spiral(Scan& scan) {
    if (fits_bitboards(scan) && scan.cone.full() && scan.options.corner_touchup) {
        scan_bitboards(scan, shadowcast_bitboards<Algorithm::spiral>);
    } else {
        sweep_quarters<FastSpiral>(scan, false);
    }
}

} // namespace fov::detail

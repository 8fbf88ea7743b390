// The fast path of strict, by the method of bit_rows/sweep.hpp.
//
// The cells of a line never turn back in rows or in columns, and a wall stops the lines through its disc. So this is
// shadowcasting with round walls, and needs no lines. A floor is lit when its centre is in a view. A wall is lit when
// it ends a line: when the light that it takes from a view holds the centre of a target, at the wall or behind it.
#pragma once

#include "bit_rows/sweep.hpp"
#include "discs.hpp"
#include "fast_bitboard.hpp"

namespace fov::detail::strict_lines {

template <int Sign> class DiscRules {
public:
    DiscRules(Scan& scan, int down, const DiscTable& discs) : quarter_(scan, down), discs_(discs) {}

    void sweep(Scan& scan) const {
        const Index wall = quarter_.light_axis(quarter_.limit(0));
        const Fixed far_slope =
            wall <= quarter_.limit(0) ? discs_.row(0)[wall].near_slope : exact_slope(discs_.reach + 1, 1);
        ViewQueue<Wedge> queue(scan);
        queue.push_if(true, {0, far_slope, 1, 0});
        follow_views(quarter_, *this, queue);
    }

    // A strip is the squares that a view meets. It may miss the disc in the first or the last.
    static Index first(const Wedge& view, Index row) { return round_up(view.near_slope * (2 * row - 1) - fixed_half); }
    static Index last(const Wedge& view, Index row) { return round_down(view.far_slope * (2 * row + 1) + fixed_half); }

    /// Lights the cells up to `end` whose centre is in the view.
    static void light_open(const Wedge& view, const auto& strip, Index end) {
        strip.light(std::min(round_up(view.near_slope * 2 * view.row), end + 1),
                    std::min(round_down(view.far_slope * 2 * view.row), end));
    }

    void divide(const Wedge& view, const auto& strip, Index /*end*/, ViewQueue<Wedge>& queue) const {
        const Index row = view.row;
        const Run walls = strip.walls();
        const DiscShadow* shadows = discs_.row(row);
        light_open(view, strip, walls.first - 1);
        // Discs side by side touch, so no light passes between them.
        const Fixed run_start = shadows[walls.first].near_slope;
        Fixed near_slope = std::max(view.near_slope, run_start);
        for (Index wall = walls.first; wall <= walls.last && near_slope < view.far_slope; ++wall) {
            const Fixed far_slope = shadows[wall].far_slope;
            if (holds_target({near_slope, std::min(far_slope, view.far_slope), row, wall})) {
                strip.light(wall, wall);
            }
            near_slope = std::max(near_slope, far_slope);
        }
        queue.push_if(view.near_slope < run_start,
                      {view.near_slope, std::min(run_start, view.far_slope), row + 1, first(view, row + 1)});
        queue.push_if(near_slope < view.far_slope, {near_slope, view.far_slope, row, walls.last + 1});
    }

private:
    /// Whether the view contains the centre of any cell that is on the map and in range, ignoring walls. Most views do
    /// within a row or two.
    [[nodiscard]] bool holds_target(const Wedge& view) const {
        for (Index row = view.row; view.near_slope < view.far_slope; ++row) {
            const Index column = std::max(round_up(view.near_slope * 2 * row), view.first);
            if (column > quarter_.limit(row)) {
                break;
            }
            if (column <= round_down(view.far_slope * 2 * row)) {
                return true;
            }
        }
        return false;
    }

    Quarter<Sign> quarter_;
    const DiscTable& discs_;
};

template <int Sign> struct FastQuarter {
    FOV_HINT(flatten) static void sweep(Scan& scan, int down, const DiscTable& discs) {
        DiscRules<Sign>(scan, down, discs).sweep(scan);
    }
};

inline void run_fast(Scan& scan) {
    if (fits_bitboards(scan)) {
        scan_bitboards(scan, light_bitboards);
    } else {
        sweep_quarters<FastQuarter>(scan, true, *disc_table(scan.reach));
    }
}

} // namespace fov::detail::strict_lines

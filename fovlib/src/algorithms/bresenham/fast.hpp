// The fast path of bresenham, by the method of bit_rows/sweep.hpp.
//
// A line of slope s is in the cell (along, across) when across − ½ < s·along ≤ across + ½. So a wall stops a range of
// slopes that is open towards the axis and closed towards the diagonal, and a cell is visible when no nearer wall
// stops the slope of its centre. That is shadowcasting, and needs no lines.
#pragma once

#include "bit_rows/sweep.hpp"

namespace fov::detail::bresenham_lines {

/// Up to this reach, two different slopes are at least 31 fixed-point units apart, while rounding can set two equal
/// ones 1 unit apart. So a view that is narrower than `least_width` has no width at all.
inline constexpr int max_reach = 4096;
inline constexpr Fixed least_width = 4;

/// One octant. `Steep` is true if its lines run along the columns. A steep view includes its far edge but not its near
/// one, and a shallow view includes its near edge but not its far one.
template <int Sign, bool Steep> class FastOctant {
public:
    explicit FastOctant(const Quarter<Sign>& quarter) : quarter_(quarter) {}

    void sweep(Scan& scan) const {
        ViewQueue<Wedge> queue(scan);
        const Fixed diagonal = quarter_.slope(1, 1);
        if constexpr (Steep) {
            push(queue, -fixed_tolerance, diagonal, 1); // starts just before the axis, so as to include it
        } else {
            push(queue, diagonal, quarter_.slope(2 * quarter_.light_axis(quarter_.limit(0)), 1), 1);
        }
        follow_views(quarter_, *this, queue);
    }

    static Index first(const Wedge& view, Index row) {
        return Steep ? round_down(view.near_slope * 2 * row + fixed_half)
                     : round_down(view.near_slope * (2 * row - 1)) + 1;
    }

    static Index last(const Wedge& view, Index row) {
        return Steep ? round_up(view.far_slope * 2 * row - fixed_half) : round_up(view.far_slope * (2 * row + 1)) - 1;
    }

    /// Lights the cells up to `end` whose centre is in the view.
    static void light_open(const Wedge& view, const auto& strip, Index end) {
        const Fixed near_edge = view.near_slope * 2 * view.row;
        const Fixed far_edge = view.far_slope * 2 * view.row;
        strip.light(std::min(Steep ? round_down(near_edge) + 1 : round_up(near_edge), end + 1),
                    std::min(Steep ? round_down(far_edge) : round_up(far_edge) - 1, end));
    }

    void divide(const Wedge& view, const auto& strip, Index /*end*/, ViewQueue<Wedge>& queue) const {
        const Index row = view.row;
        const Index wall = strip.walls().first;
        light_open(view, strip, wall);
        const Fixed near_end = Steep ? quarter_.slope(2 * wall - 1, 2 * row) : quarter_.slope(2 * wall, 2 * row + 1);
        const Fixed far_end = Steep ? quarter_.slope(2 * wall + 1, 2 * row) : quarter_.slope(2 * wall, 2 * row - 1);
        push(queue, view.near_slope, near_end, row + 1);
        push(queue, far_end, view.far_slope, row);
    }

private:
    static void push(ViewQueue<Wedge>& queue, Fixed near_slope, Fixed far_slope, Index row) {
        Wedge view{near_slope, far_slope, row, 0};
        view.first = first(view, row);
        queue.push_if(far_slope - near_slope >= least_width, view);
    }

    const Quarter<Sign>& quarter_;
};

template <int Sign> struct FastQuarter {
    FOV_HINT(flatten) static void sweep(Scan& scan, int down) {
        const Quarter<Sign> quarter(scan, down);
        FastOctant<Sign, true>(quarter).sweep(scan);
        FastOctant<Sign, false>(quarter).sweep(scan);
    }
};

inline void run_fast(Scan& scan) {
    sweep_quarters<FastQuarter>(scan);
}

} // namespace fov::detail::bresenham_lines

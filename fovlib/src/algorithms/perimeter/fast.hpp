// The fast path of perimeter, by the method of bit_rows/sweep.hpp.
//
// At each step, neighbouring rays are in the same cell or in neighbouring cells. So a bundle of consecutive rays lights
// every cell between its first ray and its last, and can be followed as one view. An octant's rays are numbered from
// its axis. The first ones end on the far side of the box. If the map's edge cuts the box, the rest end on that edge,
// each one cell shorter than the last.
#pragma once

#include "algorithms/touch_up.hpp"

namespace fov::detail::perimeter_rays {

/// The rays `low_ray` to `high_ray`. The first of them is the longest.
struct Bundle : Wedge {
    int low_ray;
    int high_ray;
};

/// One octant. `Steep` says that its rays run along the columns, and not along the rows.
template <int Sign, bool Steep> class FastOctant {
public:
    /// The box reaches `length` cells along the octant's axis, and `breadth` across it.
    FastOctant(const Quarter<Sign>& quarter, int length, int breadth)
        : quarter_(quarter), length_(length), breadth_(std::min(length, breadth)) {}

    void sweep(Scan& scan) const {
        ViewQueue<Bundle> queue(scan);
        const int last_ray = breadth_ == 0 ? 0 : length_;
        if constexpr (Steep) {
            push(queue, 0, last_ray, 1);
        } else {
            const auto wall = static_cast<int>(quarter_.light_axis(quarter_.limit(0)));
            push(queue, wall > quarter_.limit(0) ? 1 : first_ray(wall, 1), last_ray, 1);
        }
        follow_views(quarter_, *this, queue);
    }

    [[nodiscard]] Index first(const Bundle& view, Index row) const {
        if constexpr (Steep) {
            return row > length_of(view.low_ray) ? Grid::max_side : round_up(view.near_slope * 2 * row - fixed_half);
        }
        return round_down(view.near_slope * (2 * row - 1)) + 1;
    }

    [[nodiscard]] Index last(const Bundle& view, Index row) const {
        return Steep ? round_up(view.far_slope * 2 * row - fixed_half)
                     : std::min<Index>(round_down(view.far_slope * (2 * row + 1)), length_of(view.low_ray));
    }

    static void light_open(const Bundle& view, const auto& strip, Index end) { strip.light(view.first, end); }

    void divide(const Bundle& view, const auto& strip, Index /*end*/, ViewQueue<Bundle>& queue) const {
        const Index row = view.row;
        const Index wall = strip.walls().first;
        strip.light(view.first, wall);
        const auto along = static_cast<int>(Steep ? row : wall);
        const auto across = static_cast<int>(Steep ? wall : row);
        push(queue, view.low_ray, first_ray(along, across) - 1, Steep ? row + 1 : row);
        push(queue, first_ray(along, across + 1), view.high_ray, Steep ? row : row + 1);
    }

private:
    [[nodiscard]] int length_of(int ray) const { return length_ - std::max(ray - breadth_, 0); }

    /// The lowest ray that, if it went on for ever, would be at least `across` from the axis at this step.
    [[nodiscard]] int first_ray(int along, int across) const {
        const int ray = across == 0 ? 0 : (2 * across - 1) * length_ / (2 * along) + 1;
        return ray <= breadth_ ? ray : breadth_ + length_ - (2 * along * breadth_ - 1) / (2 * across - 1);
    }

    [[nodiscard]] Fixed slope_of(int ray) const {
        const int across = std::min(ray, breadth_);
        return Steep ? quarter_.slope(across, length_of(ray)) : quarter_.slope(length_of(ray), across);
    }

    void push(ViewQueue<Bundle>& queue, int low, int high, Index row) const {
        if (low <= high && row <= quarter_.last_row()) {
            Bundle view{{slope_of(Steep ? low : high), slope_of(Steep ? high : low), row, 0}, low, high};
            view.first = first(view, row);
            queue.push_if(true, view);
        }
    }

    const Quarter<Sign>& quarter_;
    int length_;
    int breadth_;
};

template <int Sign> struct FastQuarter {
    FOV_HINT(flatten) static void sweep(Scan& scan, int down) {
        const Quarter<Sign> quarter(scan, down);
        const int columns = std::min(scan.reach, cells_to_edge(scan.grid, scan.origin, {Sign, 0}));
        const int rows = std::min(scan.reach, cells_to_edge(scan.grid, scan.origin, {0, down}));
        FastOctant<Sign, true>(quarter, rows, columns).sweep(scan);
        FastOctant<Sign, false>(quarter, columns, rows).sweep(scan);
    }
};

} // namespace fov::detail::perimeter_rays

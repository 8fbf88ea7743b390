// The rules of the sweep for spiral and shadowcast.
//
// In both, a view is a range of slopes from the origin's centre with its ends included, and a wall is a square that
// blocks only the rays through its inside. They differ in which cells beside a wall are lit.
#pragma once

#include "narrow_sweep.hpp"

namespace fov::detail {

template <Algorithm Kind, int Sign> class SquareWallRules {
public:
    SquareWallRules(Scan& scan, int down)
        : quarter_(scan, down), grid_(scan.grid), queue_(scan), along_row_((2 * scan.reach + 3) * fixed_half),
          seals_corners_(Kind == Algorithm::spiral && !scan.options.corner_touchup) {}

    /// A slope so shallow that it stays in the origin's row as far as the reach.
    [[nodiscard]] Fixed along_row() const { return along_row_; }

    void sweep_all_round() { sweep_between(0, along_row_); }

    /// Lights what the rays between two slopes reach.
    void sweep_between(Fixed near_slope, Fixed far_slope) {
        Wedge view{near_slope, far_slope, 1, 0};
        view.first = first(view, 1);
        const Index end = std::min(last(view, 0), quarter_.limit(0));
        const Index wall = quarter_.light_axis(end);
        if (wall <= end) {
            view.far_slope = quarter_.slope(2 * wall - 1, 1);
            if (Kind == Algorithm::shadowcast && lights_beside(wall, 0, view.first)) {
                quarter_.light(wall, 1);
            }
        }
        queue_.make_room();
        queue_.push_if(view.first < wall, view);
        follow_wedges(quarter_, *this, queue_);
    }

    static Index first(const Wedge& view, Index row) { return round_up(view.near_slope * (2 * row - 1) - fixed_half); }
    static Index last(const Wedge& view, Index row) { return round_down(view.far_slope * (2 * row + 1) + fixed_half); }

    static void light_open(const Wedge& view, const auto& strip, Index end) { strip.light(view.first, end); }

    void divide(const Wedge& view, const auto& strip, Index end, auto& queue) const {
        const Index row = view.row;
        const Run walls = strip.walls();
        Index entry = last(view, row - 1); // the last cell that light enters from the row before
        if (seals_corners_ && grid_.opaque(quarter_.cell(entry, row - 1))) {
            --entry;
        }
        entry = std::min(entry, end);
        const Index onward = first(view, row + 1);
        Index lit = std::max(walls.first, std::min(walls.last, entry));
        if constexpr (Kind == Algorithm::shadowcast) {
            // A wall never shades a cell at its own depth in an octant. Next to the origin's column those are the cells
            // of its row, and next to the origin's row they are the cells of its column.
            lit = std::max(lit, row);
            strip.light_onward_if(both(walls.first <= end, lights_beside(walls.first, row, onward)), walls.first);
        }
        strip.light(view.first, std::min(lit, end));
        const Fixed far_slope = std::min(view.far_slope, quarter_.slope(2 * walls.first - 1, 2 * row + 1));
        queue.continue_if(onward < walls.first, {view.near_slope, far_slope, row + 1, onward});
        queue.push_if(entry > walls.last,
                      {quarter_.slope(2 * walls.last + 1, 2 * row - 1), view.far_slope, row, walls.last + 1});
    }

private:
    /// Whether the cell just past a wall, in the same column, is lit. It is if the light reaches that column in the
    /// next row.
    [[nodiscard]] bool lights_beside(Index wall, Index row, Index onward) const {
        return both(std::max(onward, row + 1) <= wall, wall <= quarter_.limit(row + 1));
    }

    Quarter<Sign> quarter_;
    const Grid& grid_;
    ViewQueue<Wedge> queue_;
    Fixed along_row_;
    bool seals_corners_;
};

} // namespace fov::detail

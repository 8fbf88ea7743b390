// The fast path of raycast, by the method of bit_rows/sweep.hpp.
//
// At each step, neighbouring rays are in the same cell or in neighbouring cells. So a fan of consecutive rays lights
// every cell between its first ray and its last, and can be followed as one view. It needs no table.
#pragma once

#include "bit_rows/sweep.hpp"
#include "fast_bitboard.hpp"

namespace fov::detail {

/// The rays `low_ray` to `high_ray` of an octant's table.
struct Fan : Wedge {
    int low_ray;
    int high_ray;
};

/// One octant. `Steep` says that its rays run along the columns, and not along the rows.
template <int Sign, bool Steep> class FastRaycastOctant {
public:
    FastRaycastOctant(Scan& scan, const Quarter<Sign>& quarter)
        : scan_(scan), quarter_(quarter), reach_(scan.reach), wall_hack_(scan.options.wall_hack) {}

    void sweep() const {
        ViewQueue<Fan> queue(scan_);
        queue.push_if(true, fan(0, reach_, Steep ? 1 : 0));
        follow_views(quarter_, *this, queue);
    }

    static Index first(const Wedge& view, Index row) {
        return Steep ? round_up(view.near_slope * 2 * row - fixed_half)
                     : round_down(view.near_slope * (2 * row - 1)) + 1;
    }

    static Index last(const Wedge& view, Index row) {
        return Steep ? round_up(view.far_slope * 2 * row - fixed_half) : round_down(view.far_slope * (2 * row + 1));
    }

    static void light_open(const Fan& view, const auto& strip, Index end) { strip.light(view.first, end); }

    void divide(const Fan& view, const auto& strip, Index /*end*/, ViewQueue<Fan>& queue) const {
        const Index row = view.row;
        const Index wall = strip.walls().first;
        strip.light(view.first, wall);
        const auto along = static_cast<int>(Steep ? row : wall);
        const auto across = static_cast<int>(Steep ? wall : row);
        const int low = std::max(first_ray(along, across), view.low_ray);
        const int high = std::min(first_ray(along, across + 1) - 1, view.high_ray);
        queue.push_if(low > view.low_ray, fan(view.low_ray, low - 1, Steep ? row + 1 : row));
        queue.push_if(high < view.high_ray, fan(high + 1, view.high_ray, Steep ? row : row + 1));
        if (wall_hack_) {
            run_along_walls(along, across, low, high);
        }
    }

private:
    /// The lowest ray that is at least `across` from the axis at this step; 0 or less on the axis.
    [[nodiscard]] int first_ray(int along, int across) const {
        assert(along >= 1 && along <= reach_ + 1 && across >= 0 && across <= along + 1);
        return ((2 * across - 1) * reach_ + 2 * along) / (2 * along);
    }

    [[nodiscard]] Fixed slope_of(int ray) const {
        if (Steep) {
            return quarter_.slope(ray, reach_);
        }
        return ray > 0 ? quarter_.slope(reach_, ray) : (reach_ + 1) * fixed_one;
    }

    [[nodiscard]] Fan fan(int low, int high, Index row) const {
        Fan view{{slope_of(Steep ? low : high), slope_of(Steep ? high : low), row, 0}, low, high};
        view.first = row == 0 && !Steep ? 1 : first(view, row);
        return view;
    }

    [[nodiscard]] bool opaque(int along, int across) const {
        return scan_.grid.opaque(Steep ? quarter_.cell(across, along) : quarter_.cell(along, across));
    }

    // Applies the wall hack to the rays `low` to `high`, which all ended on one wall. Rays that go straight on need the
    // cell ahead to be a wall, and rays that step aside need it open, so at most one of those groups goes on.
    void run_along_walls(int along, int across, int low, int high) const {
        for (;;) {
            const bool straight = opaque(along + 1, across);
            const bool holds = straight ? across > 0 && !opaque(along + 1, across - 1) : opaque(along + 1, across + 1);
            if (!holds || opaque(along, across - 1)) {
                return;
            }
            const int first_aside = first_ray(++along, across + 1);
            if (straight) {
                high = std::min(high, first_aside - 1);
            } else {
                low = std::max(low, first_aside);
                ++across;
            }
            const int column = Steep ? across : along;
            const int row = Steep ? along : across;
            if (low > high || column > quarter_.limit(row)) {
                return;
            }
            quarter_.light(column, row);
        }
    }

    Scan& scan_;
    const Quarter<Sign>& quarter_;
    int reach_;
    bool wall_hack_;
};

template <int Sign> struct FastRaycast {
    FOV_HINT(flatten) static void sweep(Scan& scan, int down) {
        const Quarter<Sign> quarter(scan, down);
        FastRaycastOctant<Sign, true>(scan, quarter).sweep();
        FastRaycastOctant<Sign, false>(scan, quarter).sweep();
    }
};

inline void fast_raycast(Scan& scan) {
    if (fits_bitboards(scan)) {
        scan_bitboards(scan, [&scan](const Bitboards& boards) {
            return raycast_bitboards(boards, scan.reach, scan.options.wall_hack);
        });
    } else if (scan.reach > 0) {
        sweep_quarters<FastRaycast>(scan);
    }
}

} // namespace fov::detail

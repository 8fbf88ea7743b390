// The fast path of mrpas for any reach. It keeps the procedure's list of shadows, and tests few cells against it.
//
// - Only a cell with a lit floor before it can be lit, so it follows the runs of lit floors from row to row.
// - An old shadow is wider than the space between the centres of a cell's two parents. If it holds neither of them, it
//   cannot hold the cell's own. So floors are tested only at the two ends of a run.
// - For a floor it matters only whether some shadow holds its centre, which their sorted union tells at a glance.
//
// Octants are independent, except that a cell on a horizontal octant's diagonal has a parent in the vertical octant
// beside it.
#pragma once

#include "algorithms/straight_row.hpp"
#include "shadow_list.hpp"

namespace fov::detail::restrictive {

template <class Angle> struct LongRangeLists {
    std::vector<Shadow<Angle>> shadows;
    std::vector<Shadow<Angle>> cover; // the union of the shadows' open intervals, sorted
    std::vector<Run> parents;         // the lit floors of the row before
    std::vector<Run> floors;          // the lit floors of this row
};

template <class Row> class LongRangeOctant {
public:
    using Angle = typename Row::Angle;

    LongRangeOctant(Scan& scan, const Axes& axes, LongRangeLists<Angle>& lists)
        : cells_(scan, axes), beside_(scan, {axes.across, axes.along}), lists_(lists), horizontal_(is_horizontal(axes)),
          list_(lists.shadows, horizontal_ && scan.options.skipped_shadow),
          rows_(std::min(scan.reach, cells_to_edge(scan.grid, scan.origin, axes.along))),
          columns_(cells_to_edge(scan.grid, scan.origin, axes.across)) {}

    void run() {
        lists_.cover.clear();
        lists_.floors.assign(1, {0, 0});
        for (int along = 1; along <= rows_ && any_lit_; ++along) {
            scan_row(along);
        }
    }

private:
    void scan_row(int along) {
        const Row row(along);
        const Index last = std::min(along, columns_);
        Index at = row.first(list_.edge());
        cells_.move_to(along);
        lists_.parents.swap(lists_.floors);
        lists_.floors.clear();
        list_.begin_row();
        cursor_ = 0;
        run_end_ = -1;
        any_lit_ = false;
        for (const Run parents : lists_.parents) {
            const Index end = std::min(parents.last + 1, last);
            for (at = std::max(at, parents.first); at <= end; ++at) {
                if (at > parents.first && at <= parents.last) {
                    const Index stop = cells_.light_floors(at, parents.last);
                    if (stop > at) {
                        keep(at, stop - 1);
                    }
                    if (at = stop; at > end) {
                        break;
                    }
                }
                visit(row, at);
            }
        }
        if (horizontal_ && at <= along && along == last) {
            beside_.move_to(along);
            if (beside_.lit(along - 1) && !beside_.wall(along - 1)) {
                visit(row, along);
            }
        }
    }

    void visit(const Row& row, Index across) {
        const Angles<Angle> angles = row.angles(static_cast<int>(across));
        if (cells_.wall(across)) {
            if (list_.lights_wall(angles, [this](std::size_t /*index*/, const auto& shadow) { add_cover(shadow); })) {
                cells_.light(across);
                any_lit_ = true;
            }
        } else if (!covered(angles.centre)) {
            cells_.light(across);
            keep(across, across);
        } else if (list_.skips() && list_.lights_floor(angles)) {
            // The copied fault has lit this floor inside a shadow. It gets a run of its own, so that both its children
            // are tested.
            cells_.light(across);
            run_end_ = -1;
            keep(across, across);
            run_end_ = -1;
        }
    }

    /// Whether the centre is strictly inside a shadow. Within a row, it must be called with rising centres.
    bool covered(const Angle& centre) {
        const std::vector<Shadow<Angle>>& cover = lists_.cover;
        while (cursor_ < cover.size() && cover[cursor_].high <= centre) {
            ++cursor_;
        }
        return cursor_ < cover.size() && cover[cursor_].low < centre;
    }

    void add_cover(Shadow<Angle> shadow) {
        std::vector<Shadow<Angle>>& cover = lists_.cover;
        while (cursor_ > 0 && shadow.low < cover[cursor_ - 1].high) {
            --cursor_;
        }
        covered(shadow.low);
        const auto first = cover.begin() + static_cast<std::ptrdiff_t>(cursor_);
        auto after = first;
        for (; after != cover.end() && after->low < shadow.high; ++after) {
            shadow.widen(after->low, after->high);
        }
        if (after == first) {
            cover.insert(first, shadow);
        } else {
            *first = shadow;
            cover.erase(first + 1, after);
        }
    }

    void keep(Index first, Index last) {
        if (first == run_end_) {
            lists_.floors.back().last = last;
        } else {
            lists_.floors.push_back({first, last});
        }
        run_end_ = last + 1;
        any_lit_ = true;
    }

    StraightRow cells_;
    StraightRow beside_; // the octant across the diagonal
    LongRangeLists<Angle>& lists_;
    bool horizontal_;
    ShadowList<Angle> list_;
    int rows_;
    int columns_;
    bool any_lit_ = true;
    std::size_t cursor_ = 0; // index into `cover`
    Index run_end_ = -1;     // a lit floor here extends the last run
};

template <class Row> FOV_HINT(flatten) void long_range_scan(Scan& scan) {
    auto& lists = scan.workspace.get<LongRangeLists<typename Row::Angle>>();
    const std::size_t most = most_shadows(scan);
    lists.shadows.reserve(most);
    lists.cover.reserve(most);
    lists.parents.reserve(most);
    lists.floors.reserve(most);
    for (const Axes& axes : octant_order) {
        if (scan.needs_quarter(axes.along, axes.across)) {
            LongRangeOctant<Row>(scan, axes, lists).run();
        }
    }
}

} // namespace fov::detail::restrictive

// The fast path of permissive, by the method of bit_rows/sweep.hpp.
//
// Cell (column, row) lies between the corners (column, row) and (column + 1, row + 1). A *bump* is a corner that sight
// must pass on one side: a wall's, or one of the eye's two. Near bumps hem a view in from the side of the origin's
// column, and far bumps from the other side.
//
// To see furthest behind a wall on one side, the viewer leans to the other, until something there is in the way. So
// each edge of a view touches two bumps: the newest of its own side, and before that one of the other side, its
// *pivot*.
//
//            column   0   1   2   3
//     row 0         +---F---+---+---+      N and F are the eye's corners: its first near bump and its first far bump.
//                   | @ |\  |   |   |
//     row 1         N---+-\-+---+---+      The wall gives the sight that passes on its far side the near bump n. That
//                   |   |  \|   |   |      view's near edge goes through n, and pivots on F. The sight that passes on
//     row 2         +---+---n---+---+      the wall's near side has the far bump f, and a far edge that pivots on N.
//                   |   |###|\  |   |
//     row 3         +---f---+-\-+---+
//
// The procedure's steep line is the near edge and its shallow line the far edge. A line's near point is the pivot.
#pragma once

#include "bit_rows/sweep.hpp"
#include "eye.hpp"

namespace fov::detail {

/// A node in a linked list of bumps. Views that come from one split share the older nodes. A newer node always has a
/// greater index.
struct Bump {
    Corner corner;
    int older = -1;
};

struct PermissiveEdge {
    Fixed at_row_zero; // the column at which it would enter row 0
    Fixed step;        // columns for each row
    int newest_bump;
    int pivot;
};

struct PermissiveBand {
    PermissiveEdge near_edge;
    PermissiveEdge far_edge;
    Index row;
    Index first;
};

// The eye's own corners are the oldest bumps: all sight passes between them.
inline constexpr int eye_near_bump = 0;
inline constexpr int eye_far_bump = 1;

/// A small offset that breaks ties. It is more than the tolerance, so it moves an edge off a corner that the edge
/// passes through. It is less than the distance from an edge to any corner that the edge misses, so it changes nothing
/// else. That distance is least for a small eye, whose edges cross a row at a whole number divided by up to 16 × rows.
inline constexpr Fixed nudge = fixed_tolerance + 1;
static_assert(nudge < fixed_one / (Index{sixteenths} * (max_sweep_reach + 1)));

/// Where the edge enters the row. It leaves where it enters the next.
constexpr Fixed crossing(const PermissiveEdge& edge, Index row) {
    return edge.at_row_zero + edge.step * row;
}

/// Bumps are kept in `Units` to a cell: 1 for the whole eye, and 16 for a smaller one.
template <int Sign, int Units> class FastPermissive {
public:
    FOV_HINT(flatten) static void sweep(Scan& scan, int down) {
        assert(can_sweep(scan) && Eye(scan.options.permissiveness).whole() == whole_eye);
        const FastPermissive rules(scan, down);
        const Index wall = rules.quarter_.light_axis(rules.quarter_.limit(0));
        rules.bumps_.reserve(16 * static_cast<std::size_t>(scan.reach) + 64);
        ViewQueue<PermissiveBand> queue(scan);
        queue.push_if(true, rules.first_view(scan, wall));
        follow_views(rules.quarter_, rules, queue);
    }

    // Every edge leads away from the origin's column. So a view's first column is where its near edge enters the row,
    // and its last is where its far edge leaves it.
    static Index first(const PermissiveBand& view, Index row) { return round_down(crossing(view.near_edge, row)); }
    static Index last(const PermissiveBand& view, Index row) { return round_up(crossing(view.far_edge, row + 1)) - 1; }

    static void light_open(const PermissiveBand& view, const auto& strip, Index end) { strip.light(view.first, end); }

    void divide(const PermissiveBand& view, const auto& strip, Index /*end*/, ViewQueue<PermissiveBand>& queue) const {
        const Index row = view.row;
        const Run walls = strip.walls();
        assert(row >= 1 && view.first <= walls.first);

        // Where an edge only grazes a wall, a view of no width passes. It survives unless the edge pivots on the eye,
        // because the eye does not include its own corners. So such an edge is nudged inwards. The exception is a gap
        // between two walls that share a corner, which all of the eye looks through.
        const bool through_gap =
            (whole_eye || !point_eye_) && Units * row == bump_at(view.far_edge.newest_bump).corner.y;
        const Fixed near_margin = view.near_edge.pivot == eye_far_bump ? nudge : 0;
        const Fixed far_margin = view.far_edge.pivot == eye_near_bump && !through_gap ? nudge : 0;

        // The first wall is seen from its side. The others are seen only where sight comes in from the row before.
        const Index entry = round_down(crossing(view.far_edge, row) - far_margin);
        strip.light(view.first, std::max(walls.first, std::min(walls.last, entry)));

        // Sight passes on the near side if it leaves the row before the walls begin…
        if (round_up(crossing(view.near_edge, row + 1) + near_margin) <= walls.first) {
            const PermissiveEdge far_edge = bumped<1>(view.far_edge, view.near_edge, walls.first, row + 1);
            queue.push_if(true, {view.near_edge, far_edge, row + 1, first(view, row + 1)});
        }
        // …and on the far side if it enters the row after they end. That part has the rest of this row to cross.
        if (entry > walls.last) {
            const PermissiveEdge near_edge = bumped<-1>(view.near_edge, view.far_edge, walls.last + 1, row);
            queue.push_if(true, {near_edge, view.far_edge, row, walls.last + 1});
        }
    }

private:
    static constexpr bool whole_eye = Units == 1;

    FastPermissive(Scan& scan, int down)
        : quarter_(scan, down), bumps_(scan.workspace.get<std::vector<Bump>>()),
          point_eye_(scan.options.permissiveness == 0) {}

    /// The view in row 1. Its near edge runs just inside column 0. Its far edge touches the corner of the first wall
    /// in the origin's row, or of the first cell off the map or out of range, which hides nothing else.
    [[nodiscard]] PermissiveBand first_view(const Scan& scan, Index wall) const {
        const PermissiveEdge near_edge{fixed_one - nudge, 0, eye_near_bump, eye_far_bump};
        if constexpr (whole_eye) {
            // The true far edge lies along the row and has no finite slope. This stand-in takes in all of row 1.
            bumps_.assign({{{0, 1}}, {{1, 0}}, {{static_cast<int>(wall), 1}, eye_far_bump}});
            const Fixed whole_row = (scan.reach + 1) * fixed_one;
            return {near_edge, {wall * fixed_one - whole_row, whole_row, eye_far_bump + 1, eye_near_bump}, 1, 0};
        } else {
            const Eye eye(scan.options.permissiveness);
            bumps_.assign({{eye.top_left}, {eye.bottom_right}});
            return {near_edge, bumped<1>({0, 0, eye_far_bump, eye_near_bump}, near_edge, wall, 1), 1, 0};
        }
    }

    /// Returns the edge, turned to rest on a new corner. `Side` is 1 for a far edge and −1 for a near one. Its pivot is
    /// the other side's bump that narrows the view most. A pivot only ever moves outwards, so older bumps need no test.
    template <int Side>
    [[nodiscard]] PermissiveEdge bumped(const PermissiveEdge& edge, const PermissiveEdge& other, Index column,
                                        Index row) const {
        assert(edge.pivot <= other.newest_bump && bump_at(edge.newest_bump).corner.y <= Units * row);
        int pivot = edge.pivot;
        Index columns = Units * column - bump_at(pivot).corner.x;
        Index rows = Units * row - bump_at(pivot).corner.y;
        for (int at = other.newest_bump; at > edge.pivot; at = bump_at(at).older) {
            const Index columns_from_bump = Units * column - bump_at(at).corner.x;
            const Index rows_from_bump = Units * row - bump_at(at).corner.y;
            if (Side * (columns * rows_from_bump - columns_from_bump * rows) > 0) {
                pivot = at;
                columns = columns_from_bump;
                rows = rows_from_bump;
            }
        }
        // The edge must lead outwards, and be short enough for fixed point to round exactly.
        assert(columns >= 0 && columns <= Index{Units} * (max_sweep_reach + 1));
        assert(rows > 0 && rows <= Index{Units} * (max_sweep_reach + 1));
        const auto newest = static_cast<int>(bumps_.size());
        bumps_.push_back({{static_cast<int>(Units * column), static_cast<int>(Units * row)}, edge.newest_bump});
        const Fixed step = whole_eye ? quarter_.slope(2 * columns, rows) : columns * fixed_one / rows;
        return {column * fixed_one - step * row, step, newest, pivot};
    }

    [[nodiscard]] const Bump& bump_at(int index) const {
        assert(index >= 0 && static_cast<std::size_t>(index) < bumps_.size());
        return bumps_[static_cast<std::size_t>(index)];
    }

    Quarter<Sign> quarter_;
    std::vector<Bump>& bumps_;
    bool point_eye_;
};

template <int Sign> using FastWholeEye = FastPermissive<Sign, 1>;
template <int Sign> using FastSmallEye = FastPermissive<Sign, sixteenths>;

} // namespace fov::detail

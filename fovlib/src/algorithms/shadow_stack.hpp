// The recursion that both shadowcasters share. It uses an explicit stack, so that no map can overflow the call stack.
//
// A *view* is the light between two slopes. It is scanned a row at a time, from its low slope to its high one. Walls
// part a row into runs of floors, and the light of each run goes on to the next row as a view of its own.
#pragma once

#include "scan.hpp"

namespace fov::detail {

/// One call of the shadowcasters' recursion.
struct ShadowView {
    int depth = 0;
    Slope low;
    Slope high;
    int first = 0; // the first cell of the row
    int next = 0;
    int last = 0;
    bool in_row = false;
    bool inverted = false;    // `low` was above `high` when the row began, which only a copied fault allows
    bool after_floor = false; // the cell before `next` is a floor of this row
    bool after_walls = false; // some cell of this row before `next` is a wall
};

/// `Rules` gives:
/// - `low_side(depth, across)` and `high_side(depth, across)`, the slopes that a cell spans;
/// - `find_row(view, deepest)`, which sets the view's `next` and `last`, and is false if it will never meet a cell;
/// - `lights(view, cell, is_wall)`, the verdict on the cell `next`;
/// - `recurses(view, wall)`, whether any light goes on before the wall `next`;
/// - `goes_on(view)`, whether any does at the end of the row.
template <class Rules, class Sink> class ShadowStack {
public:
    ShadowStack(Scan& scan, const Axes& axes, Rules rules, Sink sink)
        : scan_(scan), rules_(rules), sink_(sink), stack_(scan.workspace.get<std::vector<ShadowView>>()), axes_(axes),
          deepest_(cells_to_edge(scan.grid, scan.origin, axes.along)),
          leftmost_(-cells_to_edge(scan.grid, scan.origin, {-axes.across.x, -axes.across.y})),
          rightmost_(cells_to_edge(scan.grid, scan.origin, axes.across)) {}

    void run(Slope low, Slope high) {
        stack_.reserve(static_cast<std::size_t>(scan_.reach) + 2); // each view is deeper than the one under it
        stack_.assign(1, {1, low, high});
        while (!stack_.empty() && !sink_.stopped()) {
            ShadowView& view = stack_.back();
            if (view.in_row) {
                narrow(view); // back from the recursion at a wall
            } else if (!begin_row(view)) {
                continue;
            }
            if (!finish_row(view)) {
                continue;
            }
            if (rules_.goes_on(view)) {
                view = {view.depth + 1, view.low, view.high};
            } else {
                leave(Ending::wall);
            }
        }
    }

private:
    // Returns false if the view has left the stack. A cell that is off the map or out of range can only shade other
    // such cells, so the row leaves it out.
    bool begin_row(ShadowView& view) {
        if (!rules_.find_row(view, std::min(deepest_, scan_.reach))) {
            leave(Ending::wall);
            return false;
        }
        view.next = std::max(view.next, leftmost_);
        view.last = std::min(view.last, rightmost_);
        if (view.depth > deepest_ || view.next > rightmost_ || view.last < leftmost_) {
            leave(Ending::map_edge);
            return false;
        }
        const int nearest_axis = std::max(view.next, std::min(view.last, 0));
        if (view.next > view.last || !scan_.range.contains({view.depth, nearest_axis})) {
            leave(Ending::range);
            return false;
        }
        while (!scan_.range.contains({view.depth, view.next})) {
            ++view.next;
        }
        while (!scan_.range.contains({view.depth, view.last})) {
            --view.last;
        }
        view.first = view.next;
        view.in_row = true;
        sink_(event::ScanRow{view.depth, view.next, view.last, view.low, view.high});
        return true;
    }

    // Returns false if it has paused at a wall, having pushed the light before that wall as a new view.
    bool finish_row(ShadowView& view) {
        while (view.next <= view.last) {
            const Cell cell = cell_of(view);
            if (!scan_cell(view, cell)) {
                view.after_floor = true;
                ++view.next;
            } else if (rules_.recurses(view, cell)) {
                const ShadowView before{view.depth + 1, view.low, Rules::low_side(view.depth, view.next)};
                sink_(event::Recurse{cell, before.depth, before.low, before.high});
                stack_.push_back(before);
                return false;
            } else {
                narrow(view);
            }
        }
        return true;
    }

    // Reveals the cell if it is lit, and returns whether it is a wall.
    bool scan_cell(const ShadowView& view, Cell cell) {
        const bool wall = scan_.grid.opaque(cell);
        const bool lit = rules_.lights(view, cell, wall);
        sink_(event::ScanCell{cell, Rules::low_side(view.depth, view.next), Rules::high_side(view.depth, view.next),
                              lit});
        if (lit) {
            scan_.cone.full() ? scan_.reveal(cell, sink_) : scan_.try_reveal(cell, sink_); // the whole row is in range
        }
        return wall;
    }

    void narrow(ShadowView& view) {
        view.low = std::max(view.low, Rules::high_side(view.depth, view.next));
        sink_(event::Narrow{cell_of(view), view.low});
        view.after_floor = false;
        view.after_walls = true;
        ++view.next;
    }

    void leave(Ending ending) {
        sink_(event::Return{ending});
        stack_.pop_back();
    }

    [[nodiscard]] Cell cell_of(const ShadowView& view) const {
        return scan_.origin + axes_.offset(view.depth, view.next);
    }

    Scan& scan_;
    Rules rules_;
    Sink sink_;
    std::vector<ShadowView>& stack_;
    Axes axes_;
    int deepest_;
    int leftmost_;
    int rightmost_;
};

} // namespace fov::detail

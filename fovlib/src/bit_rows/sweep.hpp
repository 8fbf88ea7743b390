// The sweep: the method that the fast paths share. It gives the cells of the published procedures, without their steps.
//
// The map is taken a quarter at a time, with rows and columns counted away from the origin. A *view* is the light
// between a near edge, on the side of the origin's column, and a far edge. The cells that it meets in one row are a
// *strip*. A row of the map is a row of bits, so a few operations on a word find a strip's walls and light its cells.
//
//          column  0 1 2 3 4 5 6 7 8 9
//     row 0        @ . . . . . . . . .
//     row 1        .[a a a]. . . . . .     View a meets no wall. Its strip is lit, and it goes on to the next row.
//     row 2        .[a a # b b]. . . .     It meets a wall, is lit as far as that, and ends. The light on
//     row 3        . .[c c]. .[b b b].     the wall's far side is queued as view b, in the same row, and
//     row 4        . . .[c c]. . .[b b     that on its near side as view c, in the next row.
//
// Sight never turns back, so a wall shades only cells that are in later rows, or further out in its own. That makes
// rows as good an order as the rings, diagonals and octants of the procedures, and lets the views be followed in any
// order. The edges are fixed-point numbers: fixed.hpp shows why that loses nothing.
#pragma once

#include "quarter.hpp"

namespace fov::detail {

inline bool can_sweep(const Scan& scan) {
    return scan.reach <= max_sweep_reach;
}

/// A view from the origin's centre, between two slopes. Like every kind of view, it continues in `row` from the column
/// `first`.
struct Wedge {
    Fixed near_slope;
    Fixed far_slope;
    Index row;
    Index first;
};

/// The views that have yet to be followed. It is first in, first out, so that the processor can start on the next view
/// while it is still dividing the last.
template <class View> class ViewQueue {
public:
    // Few views are queued at once, so this size is nearly always enough. `make_room` grows the store when it is not.
    explicit ViewQueue(Scan& scan) : store_(scan.workspace.get<std::vector<View>>()) {
        if (const auto size = 8 * static_cast<std::size_t>(scan.reach) + 64; store_.size() < size) {
            store_.resize(size);
        }
        head_ = tail_ = store_.data();
        end_ = head_ + store_.size();
    }

    [[nodiscard]] bool empty() const { return head_ == tail_; }

    View pop() {
        assert(!empty());
        return *head_++;
    }

    /// Takes no branch, because the processor cannot predict whether light passes a wall. One call of `make_room` is
    /// enough for two pushes.
    void push_if(bool wanted, const View& view) {
        assert(tail_ < end_);
        *tail_ = view;
        tail_ += wanted ? 1 : 0;
    }

    /// The same, for the light that continues in the next row on the near side of a wall. narrow_sweep.hpp follows that
    /// view at once instead.
    void continue_if(bool wanted, const View& view) { push_if(wanted, view); }

    void make_room() {
        if (end_ - tail_ < 2) [[unlikely]] {
            const std::ptrdiff_t count = tail_ - head_;
            head_ = move_to_front(store_, head_, count);
            tail_ = head_ + count;
            end_ = head_ + store_.size();
        }
    }

private:
    FOV_HINT(noinline) static View* move_to_front(std::vector<View>& store, const View* head, std::ptrdiff_t count) {
        std::memmove(store.data(), head, static_cast<std::size_t>(count) * sizeof(View));
        store.resize(std::max(store.size(), 2 * static_cast<std::size_t>(count) + 2));
        return store.data();
    }

    std::vector<View>& store_;
    View* head_;
    View* tail_;
    View* end_;
};

/// Follows one view until it meets a wall, or leaves the map or the range.
template <int Sign, class Rules, class View>
void follow_view(const Quarter<Sign>& quarter, const Rules& rules, View view, ViewQueue<View>& queue) {
    Index last = 0;
    const auto enter_row = [&] {
        last = std::min(rules.last(view, view.row), quarter.limit(view.row));
        return view.first <= quarter.limit(view.row);
    };
    const auto cross_row = [&](const auto& strip) {
        if (!strip.clear()) {
            queue.make_room();
            rules.divide(view, strip, last, queue);
            return false;
        }
        rules.light_open(view, strip, last);
        view.first = rules.first(view, ++view.row);
        return enter_row();
    };
    if (!enter_row()) {
        return;
    }
    while (WordCursor<Sign>::fits(view.first, last)) {
        WordCursor<Sign> cursor(quarter.row(view.row), view.first);
        do {
            if (!cross_row(NarrowStrip<Sign>(cursor, view.first, last))) {
                return;
            }
            quarter.advance(cursor);
        } while (cursor.holds(last));
    }
    while (cross_row(WideStrip<Sign>(quarter.row(view.row), view.first, last))) {
    }
}

/// Follows the views in the queue, and all that come of them. `Rules` gives:
/// - `first(view, row)` and `last(view, row)`, the columns that a view meets;
/// - `light_open(view, strip, last)`, for a strip with no wall;
/// - `divide(view, strip, last, queue)`, which lights a strip as far as its nearest walls and queues what passes them.
template <int Sign, class Rules, class View>
void follow_views(const Quarter<Sign>& quarter, const Rules& rules, ViewQueue<View>& queue) {
    while (!queue.empty()) {
        follow_view(quarter, rules, queue.pop(), queue);
    }
}

/// Takes out of the result the cells whose centre is outside the arc.
void clip_to_arc(Scan& scan);

/// Takes the walls out of the result.
void drop_walls(Scan& scan);

inline void apply_arc_and_walls(Scan& scan, bool clips_to_arc = true) {
    if (clips_to_arc && !scan.cone.full()) {
        clip_to_arc(scan);
    }
    if (!scan.light_walls) {
        drop_walls(scan);
    }
}

/// Whether a direction lies in a quarter, axes included.
constexpr bool in_quarter(Direction direction, Direction diagonal) {
    return direction.x * diagonal.x >= 0 && direction.y * diagonal.y >= 0;
}

/// Runs `Method<Sign>::sweep(scan, down, extra...)` on each quarter that the arc touches, and then applies the arc and
/// `light_walls`.
template <template <int> class Method> void sweep_quarters(Scan& scan, bool clips_to_arc = true, const auto&... extra) {
    assert(can_sweep(scan));
    scan.workspace.get<SweepTables>().prepare(scan);
    const Cone& cone = scan.cone;
    const auto touched = [&](Direction diagonal) {
        return scan.needs_quarter({diagonal.x, 0}, {0, diagonal.y}) &&
               (cone.contains(diagonal) || in_quarter(cone.from(), diagonal) || in_quarter(cone.to(), diagonal));
    };
    for (const int down : {-1, 1}) {
        if (touched({1, down})) {
            Method<1>::sweep(scan, down, extra...);
        }
        if (touched({-1, down})) {
            Method<-1>::sweep(scan, down, extra...);
        }
    }
    apply_arc_and_walls(scan, clips_to_arc);
}

} // namespace fov::detail

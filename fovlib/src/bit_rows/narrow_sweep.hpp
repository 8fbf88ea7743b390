// The sweep for a quarter whose rows each fit in one word. It takes no branch at a wall.
//
// In such a quarter most strips hold a wall, and the processor cannot predict which. So every strip is divided at the
// next wall of its row, which changes nothing if that wall lies past the view. The light on the near side of the wall
// is followed at once, without being queued. Finding the wall needs only the near edge, which never moves, so the
// processor can work on several rows at a time.
#pragma once

#include "sweep.hpp"

namespace fov::detail {

/// The rest of a row, from a view's first column on. Every cell past the map or the range counts as a wall, so there is
/// always a nearest wall, though it may lie past the view. Words are shifted so that a cell's bit index is its column.
template <int Sign> class OpenEndedStrip {
public:
    OpenEndedStrip(const WordCursor<Sign>& cursor, Index first, Index limit)
        : cursor_(cursor), walls_((towards_origin(load_word(cursor.walls)) | onwards(limit + 1)) & onwards(first)) {}

    [[nodiscard]] Run walls() const { return nearest_run<Sign>(walls_); }

    void light(Index first, Index last) const { or_into(cursor_.lit, outwards(onwards(first) & ~onwards(last + 1))); }

    void light_onward_if(bool wanted, Index column) const {
        or_into(cursor_.lit + (cursor_.lit_stride & -Index{wanted}),
                outwards(Word{wanted} << (Sign > 0 ? column : 63 - column)));
    }

private:
    static Word onwards(Index column) { return bit_masks<Sign>.onwards[static_cast<std::size_t>(column)]; }

    [[nodiscard]] Word towards_origin(Word word) const {
        return Sign > 0 ? word >> cursor_.origin_bit : word << cursor_.origin_bit;
    }

    [[nodiscard]] Word outwards(Word word) const {
        return Sign > 0 ? word << cursor_.origin_bit : word >> cursor_.origin_bit;
    }

    WordCursor<Sign> cursor_;
    Word walls_;
};

/// Takes the place of the queue in `divide`. It keeps the view that continues in the next row, and queues the other.
struct ContinuingView {
    void push_if(bool wanted, const Wedge& other) const {
        if (wanted) [[unlikely]] {
            queue.make_room();
            queue.push_if(true, other);
        }
    }

    void continue_if(bool wanted, const Wedge& next) {
        alive = wanted;
        view = next;
    }

    ViewQueue<Wedge>& queue;
    Wedge view;
    bool alive = true;
};

/// Like `follow_views`, but faster in a narrow quarter. The rules' `divide` must accept an OpenEndedStrip, and must
/// pass the light on the near side of a wall to `continue_if`.
template <int Sign, class Rules>
void follow_wedges(const Quarter<Sign>& quarter, const Rules& rules, ViewQueue<Wedge>& queue) {
    if (!WordCursor<Sign>::fits(0, quarter.limit(0))) {
        follow_views(quarter, rules, queue);
        return;
    }
    const WordCursor<Sign> start(quarter.row(0), 0);
    while (!queue.empty()) {
        ContinuingView current{queue, queue.pop()};
        while (current.alive && current.view.first <= quarter.limit(current.view.row)) {
            const Wedge view = current.view;
            const Index limit = quarter.limit(view.row);
            WordCursor<Sign> cursor = start;
            quarter.advance(cursor, view.row);
            rules.divide(view, OpenEndedStrip<Sign>(cursor, view.first, limit),
                         std::min(rules.last(view, view.row), limit), current);
        }
    }
}

} // namespace fov::detail

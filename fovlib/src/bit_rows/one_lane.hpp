// The sweep for a quarter that is no wider than a lane, with no branch at a wall.
//
// In such a quarter most strips hold a wall, and which do cannot be predicted. So every strip is divided at the next
// wall of its row, which changes nothing if that wall lies past the view, and the light on the near side goes straight
// on. Finding that wall needs only the near edge, which never moves, so the processor can work on several rows at once.
#pragma once

#include "sweep.hpp"

namespace fov::detail {

/// A row from a view's first column on, with a wall on every cell past the limit. So its nearest walls may lie past the
/// view. Words are shifted to make a cell's place its column.
template <int Sign> class OpenEndedStrip {
public:
    OpenEndedStrip(const Lane<Sign>& lane, Index first, Index limit)
        : lane_(lane), walls_((towards_origin(load_word(lane.walls)) | onwards(limit + 1)) & onwards(first)) {}

    [[nodiscard]] Run walls() const { return nearest_run<Sign>(walls_); }

    void light(Index first, Index last) const { add_to(lane_.lit, outwards(onwards(first) & ~onwards(last + 1))); }

    void light_onward_if(bool wanted, Index column) const {
        add_to(lane_.lit + (lane_.lit_stride & -Index{wanted}),
               outwards(Word{wanted} << (Sign > 0 ? column : 63 - column)));
    }

private:
    static Word onwards(Index column) { return place_masks<Sign>.onwards[static_cast<std::size_t>(column)]; }

    [[nodiscard]] Word towards_origin(Word word) const {
        return Sign > 0 ? word >> lane_.origin_place : word << lane_.origin_place;
    }

    [[nodiscard]] Word outwards(Word word) const {
        return Sign > 0 ? word << lane_.origin_place : word >> lane_.origin_place;
    }

    Lane<Sign> lane_;
    Word walls_;
};

/// Stands in for the queue, and keeps back the light that goes on.
struct GoingOn {
    void push_if(bool wanted, const Wedge& other) const {
        if (wanted) [[unlikely]] {
            queue.make_room();
            queue.push_if(true, other);
        }
    }

    void go_on_if(bool wanted, const Wedge& next) {
        alive = wanted;
        view = next;
    }

    ViewQueue<Wedge>& queue;
    Wedge view;
    bool alive = true;
};

/// As `follow_views`, for rules whose `divide` takes an open-ended strip too, and gives the light on the near side to
/// `go_on_if`.
template <int Sign, class Rules>
void follow_wedges(const Quarter<Sign>& quarter, const Rules& rules, ViewQueue<Wedge>& queue) {
    if (!Lane<Sign>::fits(0, quarter.limit(0))) {
        follow_views(quarter, rules, queue);
        return;
    }
    const Lane<Sign> start(quarter.row(0), 0);
    while (!queue.empty()) {
        GoingOn on{queue, queue.pop()};
        while (on.alive && on.view.first <= quarter.limit(on.view.row)) {
            const Wedge view = on.view;
            const Index limit = quarter.limit(view.row);
            Lane<Sign> lane = start;
            quarter.advance(lane, view.row);
            rules.divide(view, OpenEndedStrip<Sign>(lane, view.first, limit),
                         std::min(rules.last(view, view.row), limit), on);
        }
    }
}

} // namespace fov::detail

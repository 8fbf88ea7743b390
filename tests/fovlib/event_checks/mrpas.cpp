// Each event must be true in exact fractions. A cell's outcome may differ from the exact rule only after an event of a
// copied fault.
#include "trace.hpp"

#include <algorithm>
#include <cmath>

namespace event_checks::mrpas {
namespace {

struct Shadow {
    Slope low;
    Slope high;

    friend bool operator==(const Shadow&, const Shadow&) = default;
};

struct State {
    std::vector<Shadow> shadows;
    Slope edge;
    bool lit = true; ///< whether the last cell visited is lit

    friend bool operator==(const State&, const State&) = default;
};

bool close(double value, Slope exact) {
    return std::abs(value - 1.0 * exact.rise / exact.run) < 1e-12;
}

class OctantCheck {
public:
    OctantCheck(Trace& trace, const Frame& frame, Cells& lit) : trace_(trace), frame_(frame), lit_(lit) {}

    void run() {
        Ending ending = Ending::wall;
        for (int along = 1;; ++along) {
            if (!trace_.grid.contains(frame_.cell({along, 0}))) {
                ending = Ending::map_edge;
            } else if (along > trace_.query.radius) {
                ending = Ending::range;
            }
            if (ending != Ending::wall || !check_row(along)) {
                trace_.expect(event::OctantEnded{ending});
                return;
            }
        }
    }

private:
    bool check_row(int along) {
        int first = 0;
        while (Slope{2 * first + 1, 2 * along} <= state_.edge) {
            ++first;
        }
        if (trace_.next_is<event::StartRounded>()) {
            const auto step = trace_.take<event::StartRounded>();
            trace_.require(trace_.query.options.doubles && Slope{2 * first - 1, 2 * along} == state_.edge, "a tie");
            trace_.require(close(step.sum, {first, along}) && close(step.unit, {1, along}), "its numbers");
            trace_.require(step.quotient < first && close(step.quotient, {first, 1}), "it falls just short");
            trace_.require(step.cell == frame_.cell({along, --first}), "the cell before the true first");
        }
        int last = along;
        while (!trace_.grid.contains(frame_.cell({along, last}))) {
            --last;
        }
        old_ = state_.shadows.size();
        if (first <= last) {
            trace_.expect(event::AngleRow{along, first, last, state_.edge, static_cast<int>(old_)});
        }
        bool any_lit = false;
        for (int across = first; across <= last; ++across) {
            check_cell(along, across);
            any_lit = any_lit || oracle::holds(lit_, cell_);
        }
        return any_lit;
    }

    void check_cell(int along, int across) {
        cell_ = frame_.cell({along, across});
        wall_ = trace_.grid.opaque(cell_);
        span_ = {{2 * across - 1, 2 * along}, {2 * across + 1, 2 * along}};
        centre_ = {across, along};
        trace_.expect(event::ThreeAngles{cell_, span_.low, centre_, span_.high});
        const Cell straight = frame_.cell({along - 1, across});
        const Cell diagonal = frame_.cell({along - 1, across - 1});
        const auto feeds = [&](Cell parent) { return oracle::holds(lit_, parent) && !trace_.grid.opaque(parent); };
        if (old_ > 0 && !feeds(straight) && !feeds(diagonal)) {
            trace_.expect(event::NoLitParent{cell_, straight, diagonal});
            return;
        }
        const State wanted = by_the_rule();
        faulty_ = false;
        state_.lit = true;
        while (state_.lit && read_test()) {
        }
        if (state_.lit) {
            lit_.push_back(cell_);
            trace_.reach(cell_);
            read_shadow();
        }
        trace_.require(faulty_ || state_ == wanted, "only a fault's step departs from the rule");
    }

    [[nodiscard]] bool meets(const Shadow& shadow) const {
        return span_.low <= shadow.high && shadow.low <= span_.high;
    }

    [[nodiscard]] bool hides(const Shadow& shadow, bool or_ties = false) const {
        if (wall_) {
            return shadow.low <= span_.low && span_.high <= shadow.high;
        }
        return or_ties ? shadow.low <= centre_ && centre_ <= shadow.high
                       : shadow.low < centre_ && centre_ < shadow.high;
    }

    [[nodiscard]] Shadow joined(const Shadow& shadow) const {
        return {std::min(shadow.low, span_.low), std::max(shadow.high, span_.high)};
    }

    [[nodiscard]] State by_the_rule() const {
        State state = state_;
        state.lit = true;
        for (std::size_t index = 0; index < old_ && state.lit; ++index) {
            Shadow& shadow = state.shadows[index];
            state.lit = !hides(shadow);
            shadow = wall_ && meets(shadow) ? joined(shadow) : shadow;
        }
        if (wall_ && state.lit && span_.low <= state.edge) {
            state.edge = span_.high;
        } else if (wall_ && state.lit && state.shadows == state_.shadows) {
            state.shadows.push_back(span_);
        }
        return state;
    }

    template <class Step> Shadow& old_shadow(const Step& step) {
        trace_.require(step.cell == cell_ && static_cast<std::size_t>(step.shadow) < old_, "this cell, an old shadow");
        return state_.shadows[static_cast<std::size_t>(step.shadow)];
    }

    void check_tie(const event::TieRounded& step, const Shadow& bounds) {
        trace_.require(trace_.query.options.doubles, "doubles are on");
        trace_.require(step.tie == bounds.low || step.tie == bounds.high, "an end of the shadow");
        trace_.require(step.tie == span_.low || step.tie == centre_ || step.tie == span_.high, "an angle of the cell");
        trace_.require(step.angle != step.bound && close(step.angle, step.tie) && close(step.bound, step.tie),
                       "two doubles beside the tie");
        faulty_ = true;
    }

    /// Takes the next event if it is about an old shadow.
    bool read_test() {
        if (trace_.next_is<event::InShadow>()) {
            const auto step = trace_.take<event::InShadow>();
            trace_.require(old_shadow(step) == Shadow{step.low, step.high}, "the shadow's ends");
            trace_.require(hides(old_shadow(step), trace_.query.options.doubles), "the shadow holds it");
            state_.lit = false;
        } else if (trace_.next_is<event::ShadowWidened>()) {
            const auto step = trace_.take<event::ShadowWidened>();
            Shadow& shadow = old_shadow(step);
            trace_.require(wall_ && meets(shadow) && joined(shadow) == Shadow{step.low, step.high}, "the union");
            shadow = joined(shadow);
        } else if (trace_.next_is<event::ShadowSkipped>()) {
            const auto step = trace_.take<event::ShadowSkipped>();
            const Shadow& shadow = old_shadow(step);
            trace_.require(trace_.query.options.skipped_shadow && frame_.along.y == 0, "a level octant");
            trace_.require(step.shadow > 0 && meets(*(&shadow - 1)), "the cell met the shadow before");
            trace_.require(shadow == Shadow{step.low, step.high} && meets(shadow), "the shadow's ends");
            trace_.require(step.hidden ? hides(shadow, true) : wall_ && !hides(shadow), "what it would have done");
            faulty_ = true;
        } else if (trace_.next_is<event::TieRounded>()) {
            const auto step = trace_.take<event::TieRounded>();
            if (step.shadow == event::TieRounded::the_edge) { // after a cell that another octant has revealed
                check_tie(step, {state_.edge, state_.edge});
                return false;
            }
            check_tie(step, old_shadow(step));
        } else {
            return false;
        }
        return true;
    }

    void read_shadow() {
        if (trace_.next_is<event::TieRounded>()) {
            check_tie(trace_.take<event::TieRounded>(), {state_.edge, state_.edge});
        }
        if (trace_.next_is<event::EdgeMoved>()) {
            trace_.require(wall_ && span_.low <= state_.edge, "a wall that reaches the edge");
            trace_.expect(event::EdgeMoved{cell_, span_.high});
            state_.edge = span_.high;
        } else if (wall_ && trace_.next_is<event::ShadowAdded>()) {
            trace_.expect(event::ShadowAdded{cell_, static_cast<int>(state_.shadows.size()), span_.low, span_.high});
            state_.shadows.push_back(span_);
        }
    }

    Trace& trace_;
    Frame frame_;
    Cells& lit_;
    State state_;
    std::size_t old_ = 0;
    Cell cell_;
    bool wall_ = false;
    Shadow span_;
    Slope centre_;
    bool faulty_ = false;
};

void check(Trace& trace) {
    Cells lit;
    int begun = 0;
    trace.frames<event::Octant>(8, trace.query.origin, [&](const Frame& frame) {
        trace.require((frame.along.x == 0) == (begun++ < 4), "the upright octants come first");
        OctantCheck(trace, frame, lit).run();
    });
}

const Registration registration{"mrpas", check};

} // namespace
} // namespace event_checks::mrpas

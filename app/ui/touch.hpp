// From fingers to what a mouse would have done, and the gestures that a mouse has not.
#pragma once

#include "support/plane.hpp"

#include <cstdint>
#include <vector>

namespace fovscope::ui {

struct Finger {
    std::int64_t id = 0;
    Point place{0}; ///< in pixels
};

struct TouchStep {
    enum class Kind : std::uint8_t {
        land,      ///< the pointer comes to `place` from nowhere
        point,     ///< it moves there
        tap,       ///< a press that is released where it was made
        press,     ///< a press that begins a drag
        release,   ///< the end of a tap or a press
        leave,     ///< no finger is left
        take_back, ///< undo the drag, which has turned out to be the start of a pinch
        pinch,     ///< pan `by`, then zoom about `place`
        scroll     ///< scroll the panel under the pointer by `by`
    };

    Kind kind;
    Point place{0};
    Point by{0};
    double zoom = 1;
};

/// A finger presses nothing until it moves or lifts, since until then it may be the first of two, or about to scroll.
class Touch {
public:
    using Steps = std::vector<TouchStep>;

    /// `on_map` says whether the pointer is over the map.
    Steps down(Finger finger, bool on_map);

    /// A finger that has not gone `slop` pixels has not moved.
    Steps move(Finger finger, bool on_map, double slop);
    Steps up(Finger finger);

    /// Whether what the finger has done may yet be taken back.
    [[nodiscard]] bool dragging() const { return state_ == State::dragging; }

private:
    enum class State : std::uint8_t { idle, waiting, dragging, scrolling, pinching, panning };

    Steps pinch_to(Finger finger);

    State state_ = State::idle;
    std::vector<Finger> fingers_; // at most two; any more are passed over
};

} // namespace fovscope::ui

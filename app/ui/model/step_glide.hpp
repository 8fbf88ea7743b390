#pragma once

#include "session/playback.hpp"

#include <map>

namespace fovscope::ui {

/// For a moment after a step, shows what it moved on the way from the step before.
class StepGlide {
public:
    /// Does nothing if the pace leaves no time to see it.
    void start(Step from, Pace pace, Clock::time_point now);
    void stop();

    /// Call it once a frame, before `apply`.
    void advance(Clock::time_point now);

    /// To a pane's drawing as `draw_pane` made it.
    void apply(const PreparedView& prepared, std::size_t pane, Drawing& drawing);

    [[nodiscard]] bool moving() const { return fraction_ < 1; }

private:
    Step from_ = 0;
    Clock::time_point started_;
    std::chrono::duration<double> length_{1};
    double fraction_ = 1;
    std::map<std::size_t, Drawing> before_; // by pane
};

} // namespace fovscope::ui

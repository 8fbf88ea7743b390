#pragma once

#include "drawing/camera.hpp"
#include "session/playback.hpp"

namespace fovscope::ui {

/// Keeps the step in view as the run goes on, unless the user has looked away from it.
class Follower {
public:
    /// What a frame showed.
    struct Sight {
        Rect in_view;
        Rect map;
        std::optional<Point> step{}; ///< where the step is, if it is anywhere
    };

    /// Call it with each frame. `stepped` is whether the run moved since the last one.
    void watch(const Sight& sight, bool stepped, Pace pace, Clock::time_point now);

    /// How far to move the camera for this frame, in cells.
    Point drift(double cell_pixels, Clock::time_point now);

    /// The user has moved the view. If that was `away` and leaves the step out of view, it stays so until they bring
    /// the step back, or until `resume`.
    void yield_to_user(bool away, Clock::time_point now);
    void resume() { looking_away_ = moved_away_ = false; }

    /// Goes to the step once, even if following is off.
    void fetch() { fetching_ = true; }

    [[nodiscard]] bool moving() const { return fetching_ || to_go_ != Point(0); }

    /// Where the step is, if it is out of view and the camera is not on its way there.
    [[nodiscard]] std::optional<Point> out_of_view() const { return out_of_view_; }

private:
    Point to_go_{0};
    Point velocity_{0};
    double stiffness_ = 1;
    Clock::time_point drifted_to_;
    Clock::time_point handled_at_;
    bool moved_away_ = false;
    bool looking_away_ = false;
    bool fetching_ = false;
    std::optional<Point> out_of_view_;
};

} // namespace fovscope::ui

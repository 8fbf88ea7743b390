#include "ui/model/follower.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope::ui {
namespace {

constexpr double trigger_margin = 0.1; // the camera moves when the step is within this share of the view from an edge
constexpr double target_margin = 0.35; // it brings the step this far in, so that the next steps need no move
constexpr int fastest_pace = 60;       // in faster playback the step jumps about too much to follow
constexpr std::chrono::milliseconds pause_after_user{700};

/// How far to move the view to keep the step in it. It never moves past the edge of the map.
Point way_to(Point step, const Rect& in_view, const Rect& map) {
    const Point size = in_view.size();
    Point way{0};
    for (int axis = 0; axis < 2; ++axis) {
        if (step[axis] > in_view.max[axis] - trigger_margin * size[axis]) {
            way[axis] =
                std::max(std::min(step[axis] + target_margin * size[axis], map.max[axis]) - in_view.max[axis], 0.0);
        } else if (step[axis] < in_view.min[axis] + trigger_margin * size[axis]) {
            way[axis] =
                std::min(std::max(step[axis] - target_margin * size[axis], map.min[axis]) - in_view.min[axis], 0.0);
        }
    }
    return glm::length(way) < 0.1 ? Point(0) : way;
}

} // namespace

void Follower::watch(const Sight& sight, bool stepped, Pace pace, Clock::time_point now) {
    const bool lost = sight.step && !sight.in_view.contains(*sight.step);
    if (std::exchange(moved_away_, false)) {
        looking_away_ = lost;
    }
    const bool fetched = std::exchange(fetching_, false);
    const bool free = !looking_away_ && pace.strides_a_second <= fastest_pace &&
                      (pace.strides_a_second == 0 || now - handled_at_ >= pause_after_user);
    if (sight.step && (fetched || (stepped && free))) {
        looking_away_ = false;
        drifted_to_ = moving() ? drifted_to_ : now;
        // From where it is already going, so that a step back towards the middle does not stop it dead.
        const Rect goal{sight.in_view.min + to_go_, sight.in_view.max + to_go_};
        to_go_ += way_to(*sight.step, goal, sight.map);
        stiffness_ = pace.strides_a_second > 8 ? 6 : 12;
    }
    const bool arriving = lost && sight.in_view.contains(*sight.step - to_go_);
    out_of_view_ = lost && !arriving ? sight.step : std::nullopt;
}

// A critically damped spring: it starts and stops softly, and is the same at any rate of frames.
Point Follower::drift(double cell_pixels, Clock::time_point now) {
    const double seconds = std::chrono::duration<double>(now - std::exchange(drifted_to_, now)).count();
    const Point pull = stiffness_ * to_go_ - velocity_;
    const double decay = std::exp(-stiffness_ * seconds);
    Point rest = (to_go_ + pull * seconds) * decay;
    velocity_ = stiffness_ * rest - pull * decay;
    if (glm::length(rest) * cell_pixels < 0.5) {
        rest = velocity_ = Point(0);
    }
    return std::exchange(to_go_, rest) - rest;
}

void Follower::yield_to_user(bool away, Clock::time_point now) {
    to_go_ = velocity_ = Point(0);
    moved_away_ = moved_away_ || away || looking_away_;
    handled_at_ = now;
}

} // namespace fovscope::ui

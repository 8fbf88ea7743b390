#include "ui/model/step_glide.hpp"

#include "drawing/glide.hpp"
#include "figures/panes.hpp"

#include <algorithm>

namespace fovscope::ui {

void StepGlide::start(Step from, Pace pace, Clock::time_point now) {
    constexpr double longest = 0.32;
    constexpr double shortest = 0.045; // three frames
    // A glide takes only part of the time between steps, whether they come from playback or from a key held down.
    const double interval =
        pace.strides_a_second > 0 ? 1.0 / pace.strides_a_second : std::chrono::duration<double>(now - started_).count();
    stop();
    from_ = from;
    started_ = now;
    length_ = std::chrono::duration<double>(std::min(longest, 0.7 * interval));
    fraction_ = length_.count() >= shortest ? 0 : 1;
}

void StepGlide::stop() {
    fraction_ = 1;
    before_.clear();
}

void StepGlide::advance(Clock::time_point now) {
    if (moving()) {
        fraction_ = std::max((now - started_) / length_, 0.0);
    }
    if (!moving()) {
        stop();
    }
}

void StepGlide::apply(const PreparedView& prepared, std::size_t pane, Drawing& drawing) {
    if (!moving()) {
        return;
    }
    // Shapes are cut to the view, so they can be compared only in the same one.
    auto before = before_.find(pane);
    if (before == before_.end() || before->second.viewport() != drawing.viewport()) {
        PreparedView earlier = prepared;
        earlier.view_state.step = from_;
        before = before_.insert_or_assign(pane, draw_pane(earlier, pane, drawing.viewport())).first;
    }
    const double eased = fraction_ * fraction_ * (3 - 2 * fraction_);
    glide(before->second, eased, drawing.geometry().centre(prepared.scene->query.origin), drawing);
}

} // namespace fovscope::ui

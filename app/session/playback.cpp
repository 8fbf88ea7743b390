#include "session/playback.hpp"

#include <algorithm>

namespace fovscope {
namespace {

Step after_stride(const Editor& editor, Step from, Heading heading, Stride by) {
    if (by == Stride::cell) {
        return next_cell(editor.stepped(), from, heading);
    }
    return heading == Heading::forward ? std::min(from + 1, editor.last()) : std::max<Step>(from, 1) - 1;
}

} // namespace

int Playback::speed() const {
    return playback_speeds.at(notch());
}

void Playback::play_or_pause(Editor& editor) {
    playing_ = !playing_ && editor.last() > 0;
    played_to_ = Clock::now();
    leaps_ += playing_ ? 1U : 0U;
    if (playing_ && editor.step() == editor.last()) {
        editor.seek(0);
    }
}

void Playback::change_speed(int notches) {
    notch_ = std::clamp(notch_ + notches, 0, static_cast<int>(playback_speeds.size()) - 1);
    played_to_ = Clock::now();
}

void Playback::go_to(Editor& editor, Step step) {
    pause();
    ++leaps_;
    editor.seek(step);
}

void Playback::move(Editor& editor, Heading heading, Stride by) {
    if (editor.last() > 0) {
        pause();
        editor.seek(after_stride(editor, editor.step(), heading, by));
    }
}

Clock::time_point Playback::next_due() const {
    return played_to_ + Clock::duration(std::chrono::seconds(1)) / speed();
}

void Playback::advance(Editor& editor, Clock::time_point now) {
    if (!playing_) {
        return;
    }
    if (editor.last() == 0) { // the run is still being traced, or has no steps
        played_to_ = now;
        playing_ = !editor.ready();
        return;
    }
    // After a long frame, playback goes on from where it was, and does not leap ahead to catch up.
    played_to_ = std::max(played_to_, now - std::chrono::milliseconds(1500));
    Step step = editor.step();
    for (; next_due() <= now; played_to_ = next_due()) {
        step = after_stride(editor, step, Heading::forward, stride);
    }
    const std::optional<Step> stop =
        first_break(editor.stepped(), editor.view_state().breakpoints, editor.step(), step);
    if (step != editor.step()) {
        editor.seek(stop.value_or(step));
    }
    playing_ = !stop && step < editor.last();
}

} // namespace fovscope

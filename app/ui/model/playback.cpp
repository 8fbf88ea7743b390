#include "ui/model/playback.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

Step after_stride(const Workbench& bench, Step from, Heading heading, Stride by) {
    if (by == Stride::cell) {
        return next_cell(bench.stepped(), from, heading);
    }
    return heading == Heading::forward ? std::min(from + 1, bench.last()) : std::max<Step>(from, 1) - 1;
}

} // namespace

int Playback::speed() const {
    return playback_speeds.at(notch());
}

void Playback::play_or_pause(Workbench& bench) {
    playing_ = !playing_ && bench.last() > 0;
    played_to_ = Clock::now();
    leaps_ += playing_ ? 1U : 0U;
    if (playing_ && bench.step() == bench.last()) {
        bench.seek(0);
    }
}

void Playback::change_speed(int notches) {
    notch_ = std::clamp(notch_ + notches, 0, static_cast<int>(playback_speeds.size()) - 1);
    played_to_ = Clock::now();
}

void Playback::go_to(Workbench& bench, Step step) {
    pause();
    ++leaps_;
    bench.seek(step);
}

void Playback::move(Workbench& bench, Heading heading, Stride by) {
    if (bench.last() > 0) {
        pause();
        bench.seek(after_stride(bench, bench.step(), heading, by));
    }
}

Clock::time_point Playback::next_due() const {
    return played_to_ + Clock::duration(std::chrono::seconds(1)) / speed();
}

void Playback::advance(Workbench& bench, Clock::time_point now) {
    if (!playing_) {
        return;
    }
    if (bench.last() == 0) { // the steps of an edit are on their way, or there will be none
        played_to_ = now;
        playing_ = !bench.ready();
        return;
    }
    // After a stall it goes on from there, and does not leap.
    played_to_ = std::max(played_to_, now - std::chrono::milliseconds(1500));
    Step step = bench.step();
    for (; next_due() <= now; played_to_ = next_due()) {
        step = after_stride(bench, step, Heading::forward, stride);
    }
    const std::optional<Step> stop = first_break(bench.stepped(), bench.view_state().breakpoints, bench.step(), step);
    if (step != bench.step()) {
        bench.seek(stop.value_or(step));
    }
    playing_ = !stop && step < bench.last();
}

} // namespace fovscope::ui

#pragma once

#include "session/editor.hpp"

namespace fovscope {

inline constexpr std::array playback_speeds{1, 2, 4, 8, 15, 30, 60, 120, 250, 500, 1000, 5000, 20'000, 100'000};

enum class Stride : std::uint8_t { event, cell };

/// How fast the user is going through the run, for the camera that follows it.
struct Pace {
    int strides_a_second = 0; ///< 0 unless it is playing
    unsigned leaps = 0;       ///< goes up when the user starts to play, or goes straight to a step
};

/// Moves the editor through its steps, by hand or by the clock.
class Playback {
public:
    Stride stride = Stride::event;

    [[nodiscard]] bool playing() const { return playing_; }
    [[nodiscard]] int speed() const; ///< in strides a second
    [[nodiscard]] Pace pace() const { return {playing_ ? speed() : 0, leaps_}; }
    [[nodiscard]] std::size_t notch() const { return static_cast<std::size_t>(notch_); }

    /// From the end, playing starts again at the beginning.
    void play_or_pause(Editor& editor);
    void pause() { playing_ = false; }
    void change_speed(int notches);

    void go_to(Editor& editor, Step step);
    void move(Editor& editor, Heading heading, Stride by);

    /// Plays on for the time since the last call, and pauses at a breakpoint or the end.
    void advance(Editor& editor, Clock::time_point now);

    /// When the next stride is due.
    [[nodiscard]] Clock::time_point next_due() const;

private:
    bool playing_ = false;
    int notch_ = 3;
    unsigned leaps_ = 0;
    Clock::time_point played_to_;
};

} // namespace fovscope

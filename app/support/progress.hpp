#pragma once

#include <atomic>
#include <exception>

namespace fovscope {

class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Where work shares the window's thread, as in a browser, this is what lets the window draw. Otherwise it is null.
inline void (*yield_hook)() = nullptr;

/// Long work calls this, or Progress::check, every few milliseconds.
inline void yield_to_window() {
    if (yield_hook != nullptr) {
        yield_hook();
    }
}

/// Shared between long work and the thread that waits for it.
class Progress {
public:
    void cancel() { cancelled_ = true; }

    [[nodiscard]] float fraction() const { return fraction_; }

    /// Throws Cancelled if the work is no longer wanted.
    void check() const {
        yield_to_window();
        if (cancelled_) {
            throw Cancelled();
        }
    }

    /// Records how far the work has come, from 0 to 1, and checks.
    void report(double fraction) {
        fraction_ = static_cast<float>(fraction);
        check();
    }

private:
    std::atomic<bool> cancelled_ = false;
    std::atomic<float> fraction_ = 0;
};

} // namespace fovscope

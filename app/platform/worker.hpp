// Work that goes on while the window draws: on a thread, or in a browser in slices between frames.
#pragma once

#include "support/progress.hpp"

#include <chrono>
#include <functional>
#include <memory>

namespace fovscope::platform {

/// Runs one task at a time. A new task cancels the one that runs and replaces any that waits.
class Worker {
public:
    using Task = std::function<void(Progress&)>;

    /// `wake` is called whenever a task has ended, from any thread.
    explicit Worker(void (*wake)());
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    ~Worker();

    void submit(Task task);
    void cancel();

    [[nodiscard]] bool busy() const;
    [[nodiscard]] float progress() const;
    void wait_until(std::chrono::steady_clock::time_point deadline) const;

    /// Whether any worker has anything to do.
    static bool any_busy();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace fovscope::platform

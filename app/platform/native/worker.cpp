#include "platform/worker.hpp"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace fovscope::platform {
namespace {

std::atomic<int> busy_workers = 0;

} // namespace

struct Worker::State {
    void (*wake)() = nullptr;
    std::mutex mutex;
    std::condition_variable changed;
    Task waiting;
    std::shared_ptr<Progress> running;
    bool closing = false;
    std::thread thread;

    void serve() {
        std::unique_lock lock(mutex);
        while (true) {
            changed.wait(lock, [this] { return closing || waiting; });
            if (closing) {
                return;
            }
            Task task = std::exchange(waiting, nullptr);
            const auto progress = running = std::make_shared<Progress>();
            lock.unlock();
            task(*progress);
            task = nullptr;
            lock.lock();
            running.reset();
            wake();
            --busy_workers;
            changed.notify_all();
        }
    }
};

Worker::Worker(void (*wake)()) : state_(std::make_unique<State>()) {
    state_->wake = wake;
}

Worker::~Worker() {
    cancel();
    {
        const std::scoped_lock lock(state_->mutex);
        state_->closing = true;
    }
    state_->changed.notify_all();
    if (state_->thread.joinable()) {
        state_->thread.join();
    }
}

void Worker::submit(Task task) {
    const std::scoped_lock lock(state_->mutex);
    if (state_->running) {
        state_->running->cancel();
    }
    busy_workers += state_->waiting ? 0 : 1;
    state_->waiting = std::move(task);
    if (!state_->thread.joinable()) {
        state_->thread = std::thread([this] { state_->serve(); });
    }
    state_->changed.notify_all();
}

void Worker::cancel() {
    const std::scoped_lock lock(state_->mutex);
    if (state_->running) {
        state_->running->cancel();
    }
    busy_workers -= state_->waiting ? 1 : 0;
    state_->waiting = nullptr;
}

bool Worker::busy() const {
    const std::scoped_lock lock(state_->mutex);
    return state_->waiting || state_->running;
}

float Worker::progress() const {
    const std::scoped_lock lock(state_->mutex);
    return state_->running && !state_->waiting ? state_->running->fraction() : 0;
}

void Worker::wait_until(std::chrono::steady_clock::time_point deadline) const {
    std::unique_lock lock(state_->mutex);
    if (deadline > std::chrono::steady_clock::now()) {
        state_->changed.wait_until(lock, deadline, [this] { return !state_->waiting && !state_->running; });
    }
}

bool Worker::any_busy() {
    return busy_workers > 0;
}

} // namespace fovscope::platform

// Work that goes on while the window draws.
#pragma once

#include "platform/worker.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <utility>

namespace fovscope {

using Clock = std::chrono::steady_clock;

using platform::Worker;

/// Called from any thread when a job has ended. The window sets this, so that it wakes and takes the outcome.
inline std::atomic<void (*)()> on_job_ended = nullptr;

inline std::optional<Clock::time_point> earliest(std::optional<Clock::time_point> a,
                                                 std::optional<Clock::time_point> b) {
    return a && b ? std::min(a, b) : (a ? a : b);
}

template <class Value> struct Outcome {
    std::optional<Value> value{};
    std::exception_ptr failure{}; ///< where there is no value
    bool current = true;          ///< false if other work was asked for since

    [[nodiscard]] std::string message() const {
        try {
            std::rethrow_exception(failure);
        } catch (const std::exception& error) {
            return error.what();
        }
    }
};

/// A Worker whose tasks have a value. Work that is cancelled has no outcome.
template <class Value> class Job {
public:
    void submit(std::function<Value(Progress&)> work) {
        worker_.submit([done = done_, ticket = ++asked_, work = std::move(work)](Progress& progress) {
            Outcome<Value> outcome;
            try {
                outcome.value.emplace(work(progress));
            } catch (const Cancelled&) {
                return;
            } catch (const std::exception&) {
                outcome.failure = std::current_exception();
            }
            const std::scoped_lock lock(done->mutex);
            if (ticket > done->ticket) {
                done->outcome.emplace(std::move(outcome));
                done->ticket = ticket;
            }
        });
    }

    void cancel() {
        ++asked_;
        worker_.cancel();
    }

    /// The newest outcome, once. Waiting a moment for quick work spares the window a frame without it.
    std::optional<Outcome<Value>> take(Clock::time_point deadline = {}) {
        worker_.wait_until(deadline);
        const std::scoped_lock lock(done_->mutex);
        if (done_->outcome) {
            done_->outcome->current = done_->ticket == asked_;
        }
        return std::exchange(done_->outcome, std::nullopt);
    }

    [[nodiscard]] bool busy() const { return worker_.busy(); }
    [[nodiscard]] float progress() const { return worker_.progress(); }

private:
    struct Done {
        std::mutex mutex;
        std::optional<Outcome<Value>> outcome;
        unsigned ticket = 0;
    };

    std::shared_ptr<Done> done_ = std::make_shared<Done>(); // in a browser, a cancelled task can outlive its job
    unsigned asked_ = 0;
    Worker worker_{[] {
        if (const auto wake = on_job_ended.load()) {
            wake();
        }
    }};
};

/// A value that follows from a key, and is worked out again whenever the key changes.
template <class Key, class Value> class Cached {
public:
    /// Null until it is ready, and if the work failed.
    template <class Work>
    std::shared_ptr<const Value> get(const Key& key, const Work& work, Clock::time_point deadline = {}) {
        const bool changed = !key_ || !(*key_ == key);
        if (changed) {
            drop();
            key_ = key;
            job_.submit([key, work](Progress& progress) { return std::make_shared<const Value>(work(key, progress)); });
        }
        if (auto outcome = job_.take(changed ? deadline : Clock::time_point{}); outcome && outcome->current) {
            value_ = outcome->value.value_or(nullptr);
            failure_ = outcome->value ? "" : outcome->message();
        }
        return value_;
    }

    void drop() {
        job_.cancel();
        key_.reset();
        value_.reset();
        failure_.clear();
    }

    [[nodiscard]] const std::string& failure() const { return failure_; }

private:
    std::optional<Key> key_;
    std::shared_ptr<const Value> value_;
    std::string failure_;
    Job<std::shared_ptr<const Value>> job_;
};

} // namespace fovscope

#pragma once

#include "scene/scene.hpp"
#include "support/progress.hpp"

#include <array>
#include <cassert>
#include <deque>
#include <span>
#include <string>

namespace fovscope {

/// Step N is the state after N events, so the event "at" a step is the one that led to it.
using Step = std::size_t;

enum class Recording : std::uint8_t {
    whole,
    not_yet,  ///< the result alone
    too_long, ///< past the limit: the result alone
    refused,  ///< fovlib would not run it: not even a result
};

/// An event and its step. It converts to false if no event was found.
template <class Kind> struct EventAt {
    Step step = 0;
    const Kind* event = nullptr;

    explicit operator bool() const { return event != nullptr; }
    const Kind* operator->() const { return event; }
    const Kind& operator*() const { return *event; }
};

/// One run of one scene: its result and its events, indexed by kind. It never changes, so the state at any step is a
/// look-up, back costs the same as forward, and threads can share it.
class Timeline {
public:
    static constexpr std::size_t max_events = 2'000'000;

    /// The result alone, which is much quicker than the events. `poll` may throw to stop it.
    static Timeline of_result(Scene scene, const std::function<void()>& poll = {});

    /// Sends a run's events to the sink, in order: from fovlib, from a file, or from anywhere else.
    using EventSource = std::function<void(fov::EventSink)>;

    /// A run that is known by its events alone, so its result is empty.
    static Timeline of_events(Scene scene, const EventSource& source);

    /// The same run with the source's events, if they are within the limit.
    [[nodiscard]] Timeline recorded(const EventSource& source, const Progress& progress,
                                    std::size_t limit = max_events) const;

    /// With fovlib's own events.
    [[nodiscard]] Timeline recorded(const Progress& progress, std::size_t limit = max_events) const;

    [[nodiscard]] const Scene& scene() const { return scene_; }
    [[nodiscard]] const fov::Visibility& result() const { return result_; }
    [[nodiscard]] Recording recording() const { return recording_; }

    /// Why there are no steps, and how to get them. Empty if there are, or soon will be.
    [[nodiscard]] const std::string& notice() const { return notice_; }

    [[nodiscard]] Step last() const { return events_.size(); }

    [[nodiscard]] const fov::Event& at(Step step) const {
        assert(step >= 1 && step <= last());
        if (step % 1021 == 0) { // The number is prime, so that a walk of any stride lets the window draw.
            yield_to_window();
        }
        return events_[step - 1];
    }
    template <class Kind> [[nodiscard]] const Kind& get(Step step) const { return std::get<Kind>(at(step)); }

    /// Null unless there is such a step and its event is of that kind.
    template <class Kind> [[nodiscard]] const Kind* get_if(Step step) const {
        return step >= 1 && step <= last() ? std::get_if<Kind>(&at(step)) : nullptr;
    }

    /// Whether there is such a step, and its event is of one of those kinds.
    template <class... Kinds> [[nodiscard]] bool is(Step step) const {
        return ((get_if<Kinds>(step) != nullptr) || ...);
    }

    /// Every step of that kind.
    template <class Kind> [[nodiscard]] std::span<const std::uint32_t> all() const { return steps<Kind>(last()); }

    /// The steps of that kind, from `first` up to and including `step`.
    template <class Kind> [[nodiscard]] std::span<const std::uint32_t> steps(Step step, Step first = 0) const {
        constexpr std::size_t kind = fov::Event(Kind{}).index();
        return steps_between(kind, first, step);
    }

    /// The last event of that kind from `first` up to and including `step`.
    template <class Kind> [[nodiscard]] EventAt<Kind> latest(Step step, Step first = 0) const {
        const auto found = steps<Kind>(step, first);
        return found.empty() ? EventAt<Kind>{} : EventAt<Kind>{found.back(), &get<Kind>(found.back())};
    }

    /// The first event of that kind after `step`.
    template <class Kind> [[nodiscard]] EventAt<Kind> next(Step step) const {
        const auto found = steps<Kind>(last(), step + 1);
        return found.empty() ? EventAt<Kind>{} : EventAt<Kind>{found.front(), &get<Kind>(found.front())};
    }

    /// The steps whose events are about that cell.
    [[nodiscard]] std::vector<Step> steps_touching(Cell cell) const;

    /// The steps of that kind whose events are about that cell.
    template <class Kind> [[nodiscard]] std::vector<Step> steps_on(Cell cell) const {
        std::vector<Step> found;
        for (const Step step : all<Kind>()) {
            if (get<Kind>(step).cell == cell) {
                found.push_back(step);
            }
        }
        return found;
    }

private:
    [[nodiscard]] std::span<const std::uint32_t> steps_between(std::size_t kind, Step first, Step step) const;

    Scene scene_;
    fov::Visibility result_;
    Recording recording_ = Recording::not_yet;
    std::string notice_;
    std::deque<fov::Event> events_; // A deque grows without copying, and wastes no capacity.
    std::array<std::vector<std::uint32_t>, std::variant_size_v<fov::Event>> by_kind_;
};

} // namespace fovscope

// How a sink stops a run. A procedure checks `sink.stopped()` only once a row or a ray, and may then end in any state.
// So the events that it sends after the stop are dropped, and the result is rebuilt from the events that came before.
#pragma once

#include "bit_rows/windows.hpp"

#include <fov/events.hpp>

#include <utility>

namespace fov::detail {

struct StopControl {
    /// Calls `run` with a sink that passes each event to `sent` and to `sink`, until `sink` returns Flow::stop. Returns
    /// whether it was stopped.
    template <class Run, class Sent> static bool run_until_stopped(EventSink sink, Run run, Sent sent) {
        if (!sink.can_stop_) {
            run(sink);
            return false;
        }
        bool stopped = false;
        const auto forward = [&](const Event& event) {
            if (!stopped) {
                sent(event);
                stopped = sink.call_(sink, event) == Flow::stop;
            }
        };
        EventSink stoppable(forward);
        stoppable.stopped_ = &stopped;
        run(stoppable);
        return stopped;
    }

    /// Returns `relay`, made to report `stopped()` whenever `sink` does.
    static EventSink stopping_with(EventSink sink, EventSink relay) {
        relay.stopped_ = sink.stopped_;
        return relay;
    }

    /// Like `run_until_stopped`, for a run that computes `seen`. After a stop, `seen` holds the cells revealed until
    /// then.
    template <class Run> static void compute(Visibility& seen, EventSink sink, Run run) {
        struct Revealed {
            BitWindow cells;
        };
        BitWindow* revealed = nullptr;
        const auto note = [&](const Event& event) {
            if (revealed == nullptr) { // the run has sized its result before its first event
                revealed = &Access::workspace(seen).template get<Revealed>().cells;
                reset_like(*revealed, Access::cells(seen));
            }
            if (const auto* reveal = std::get_if<event::Reveal>(&event)) {
                revealed->insert(reveal->cell);
            }
        };
        if (run_until_stopped(sink, run, note)) {
            std::swap(Access::cells(seen), *revealed);
            Access::set_light_count(seen, 0);
        }
    }
};

} // namespace fov::detail

// How a sink stops a run. A procedure asks `sink.stopped()` once a row or a ray, and may then end in any state: the
// gate keeps its last events from the sink, and the result is taken from the events that did get through.
#pragma once

#include "bit_rows/windows.hpp"

#include <fov/events.hpp>

#include <utility>

namespace fov::detail {

struct Gate {
    /// Calls `run` with a sink that passes events on until `sink` says stop, and tells `sent` of each. True if it did.
    template <class Run, class Sent> static bool pass(EventSink sink, Run run, Sent sent) {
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
        EventSink gated(forward);
        gated.stopped_ = &stopped;
        run(gated);
        return stopped;
    }

    /// Makes a sink that stands in front of `sink` stop when that does.
    static EventSink in_front_of(EventSink sink, EventSink relay) {
        relay.stopped_ = sink.stopped_;
        return relay;
    }

    /// The same as `pass` for a run that computes `seen`, which a stop leaves with the cells revealed until then.
    template <class Run> static void compute(Visibility& seen, EventSink sink, Run run) {
        struct Revealed {
            BitWindow cells;
        };
        BitWindow* revealed = nullptr;
        const auto note = [&](const Event& event) {
            if (revealed == nullptr) { // by the first event, the run has laid out its result
                revealed = &Access::workspace(seen).template get<Revealed>().cells;
                reset_like(*revealed, Access::cells(seen));
            }
            if (const auto* reveal = std::get_if<event::Reveal>(&event)) {
                revealed->insert(reveal->cell);
            }
        };
        if (pass(sink, run, note)) {
            std::swap(Access::cells(seen), *revealed);
            Access::set_light_count(seen, 0);
        }
    }
};

} // namespace fov::detail

// The passes of a query: a scan from each light, and then one from the viewer. Sealing and lighting wrap the scans.
#include "definition.hpp"
#include "lighting.hpp"
#include "sealing.hpp"
#include "stopping.hpp"

namespace fov {
namespace detail {
namespace {

using Poll = std::function<void()>;

/// Removes from a scan's cells those that sealing or lighting hides. It does so in its destructor, so that a run that
/// ends by an exception still leaves only cells of the true result.
class RemoveHiddenCells {
public:
    RemoveHiddenCells(BitWindow& cells, const Sealing* sealing, const Lighting* lighting)
        : cells_(cells), sealing_(sealing), lighting_(lighting) {}
    RemoveHiddenCells(const RemoveHiddenCells&) = delete;
    RemoveHiddenCells& operator=(const RemoveHiddenCells&) = delete;

    ~RemoveHiddenCells() {
        if (sealing_ != nullptr) {
            sealing_->drop_plugs(cells_);
        }
        if (lighting_ != nullptr) {
            lighting_->drop_unlit(cells_);
        }
    }

private:
    BitWindow& cells_;
    const Sealing* sealing_;
    const Lighting* lighting_;
};

template <class Sink> class Passes {
public:
    Passes(const Grid& grid, const Query& query, Visibility& seen, Sink sink)
        : grid_(grid), query_(query), seen_(seen), sink_(sink), algorithm_(definition_of(query.algorithm)) {}

    void run(const Poll* poll) {
        validate(grid_, query_);
        if (query_.sealed) {
            sealing_.emplace(grid_, Access::workspace(seen_));
        }
        Scan sight(map(), query_, seen_);
        Access::set_light_count(seen_, 0);
        sight.reveal(query_.origin, sink_);
        if (!uses_lights(query_)) {
            if (algorithm_.info.uses_lights && !query_.sealed) {
                begin_pass(event::SightPass{sight.reach});
            }
            run_scan(sight, nullptr);
        } else if (query_.lighting) {
            Lighting lighting(grid_, query_, seen_, sight.cells);
            scan_lights(lighting, poll);
            begin_pass(event::SightPass{sight.reach});
            run_scan(sight, &lighting);
        } else {
            BucketLights lights(query_, seen_, sight.cells);
            scan_lights(lights, poll);
            sight.lights = &lights;
            begin_pass(event::SightPass{sight.reach});
            run_scan(sight, nullptr);
        }
    }

private:
    [[nodiscard]] const Grid& map() const { return sealing_ ? sealing_->map() : grid_; }

    /// Scans from each light, and adds its field to `fields`.
    void scan_lights(auto& fields, const Poll* poll) {
        Access::set_light_count(seen_, query_.lights.size());
        for (std::size_t index = 0; index < query_.lights.size() && !sink_.stopped(); ++index) {
            if (poll != nullptr) {
                (*poll)();
            }
            Scan scan(map(), query_, seen_, index);
            begin_pass(event::LightPass{scan.origin, scan.light, scan.reach});
            scan.reveal(scan.origin, sink_);
            run_scan(scan, nullptr);
            fields.add(index);
        }
    }

    // Sends the event that starts a pass. With sealing or lighting, a table is traced within the first pass that needs
    // it, so that each pass reads like a plain run. Otherwise it is traced before that pass.
    template <class Pass> void begin_pass(const Pass& pass) {
        if (!query_.sealed && !(query_.lighting && uses_lights(query_))) {
            trace_table_once(pass.reach);
        }
        sink_(pass);
    }

    // A trace shows each table once, however many scans use it.
    void trace_table_once([[maybe_unused]] int reach) {
        if constexpr (traced<Sink>) {
            if (algorithm_.trace_table && !sink_.stopped() &&
                std::find(traced_tables_.begin(), traced_tables_.end(), reach) == traced_tables_.end()) {
                traced_tables_.push_back(reach);
                algorithm_.trace_table(reach, sink_);
            }
        }
    }

    void run_scan(Scan& scan, const Lighting* lighting) {
        if (sealing_) {
            sealing_->begin(scan, traced<Sink>);
        }
        const RemoveHiddenCells remove_hidden(scan.cells, sealing_ ? &*sealing_ : nullptr, lighting);
        if constexpr (traced<Sink>) {
            trace_table_once(scan.reach);
            if (sink_.stopped()) {
                return;
            }
            const auto through_lighting = [&](const Event& event) { lighting->filter_event(event, sink_); };
            const EventSink lit = lighting != nullptr ? EventSink(through_lighting) : sink_;
            const auto through_sealing = [&](const Event& event) { sealing_->filter_event(event, lit); };
            algorithm_.traced(scan, StopControl::stopping_with(sink_, sealing_ ? EventSink(through_sealing) : lit));
        } else {
            algorithm_.untraced(scan);
        }
    }

    const Grid& grid_;
    const Query& query_;
    Visibility& seen_;
    Sink sink_;
    const Definition& algorithm_;
    std::optional<Sealing> sealing_;
    std::vector<int> traced_tables_; // the reaches whose tables have been traced
};

} // namespace
} // namespace detail

void compute(const Grid& grid, const Query& query, Visibility& seen) {
    detail::Passes(grid, query, seen, detail::NoSink{}).run(nullptr);
}

void compute_polling(const Grid& grid, const Query& query, Visibility& seen, const std::function<void()>& poll) {
    detail::Passes(grid, query, seen, detail::NoSink{}).run(poll ? &poll : nullptr);
}

void compute(const Grid& grid, const Query& query, Visibility& seen, EventSink sink) {
    detail::StopControl::compute(
        seen, sink, [&](EventSink stoppable) { detail::Passes(grid, query, seen, stoppable).run(nullptr); });
}

} // namespace fov

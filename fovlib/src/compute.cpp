// The passes of a query: a scan from each light, and then one from the viewer. Sealing and lighting wrap the scans.
#include "definition.hpp"
#include "gate.hpp"
#include "lighting.hpp"
#include "sealing.hpp"

namespace fov {
namespace detail {
namespace {

using Poll = std::function<void()>;

/// Takes out of a scan's cells what the passes round it do not report. It does so when it is destroyed, so that a run
/// that is stopped still leaves only cells of the true result.
class Trim {
public:
    Trim(BitWindow& cells, const Sealing* sealing, const Lighting* lighting)
        : cells_(cells), sealing_(sealing), lighting_(lighting) {}
    Trim(const Trim&) = delete;
    Trim& operator=(const Trim&) = delete;

    ~Trim() {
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
        sight.admit(query_.origin, sink_);
        if (!uses_lights(query_)) {
            if (algorithm_.info.uses_lights && !query_.sealed) {
                announce(event::SightPass{sight.reach});
            }
            run_scan(sight, nullptr);
        } else if (query_.lighting) {
            Lighting lighting(grid_, query_, seen_, sight.cells);
            shine(lighting, poll);
            announce(event::SightPass{sight.reach});
            run_scan(sight, &lighting);
        } else {
            Lights lights(query_, seen_, sight.cells);
            shine(lights, poll);
            sight.lights = &lights;
            announce(event::SightPass{sight.reach});
            run_scan(sight, nullptr);
        }
    }

private:
    [[nodiscard]] const Grid& map() const { return sealing_ ? sealing_->map() : grid_; }

    /// Scans from each light, and adds its field to `fields`.
    void shine(auto& fields, const Poll* poll) {
        Access::set_light_count(seen_, query_.lights.size());
        for (std::size_t index = 0; index < query_.lights.size() && !sink_.stopped(); ++index) {
            if (poll != nullptr) {
                (*poll)();
            }
            Scan scan(map(), query_, seen_, index);
            announce(event::LightPass{scan.origin, scan.light, scan.reach});
            scan.admit(scan.origin, sink_);
            run_scan(scan, nullptr);
            fields.add(index);
        }
    }

    // Where scans are wrapped, a table belongs to the pass that first needs it, so that each pass reads as a plain run.
    template <class Pass> void announce(const Pass& pass) {
        if (!query_.sealed && !(query_.lighting && uses_lights(query_))) {
            show_table(pass.reach);
        }
        sink_(pass);
    }

    // A trace shows each table once, however many scans use it.
    void show_table([[maybe_unused]] int reach) {
        if constexpr (traced<Sink>) {
            if (algorithm_.trace_table && !sink_.stopped() &&
                std::find(shown_.begin(), shown_.end(), reach) == shown_.end()) {
                shown_.push_back(reach);
                algorithm_.trace_table(reach, sink_);
            }
        }
    }

    void run_scan(Scan& scan, const Lighting* lighting) {
        if (sealing_) {
            sealing_->begin(scan, traced<Sink>);
        }
        const Trim trim(scan.cells, sealing_ ? &*sealing_ : nullptr, lighting);
        if constexpr (traced<Sink>) {
            show_table(scan.reach);
            if (sink_.stopped()) {
                return;
            }
            const auto through_lighting = [&](const Event& event) { lighting->relay(event, sink_); };
            const EventSink lit = lighting != nullptr ? EventSink(through_lighting) : sink_;
            const auto through_sealing = [&](const Event& event) { sealing_->relay(event, lit); };
            algorithm_.traced(scan, Gate::in_front_of(sink_, sealing_ ? EventSink(through_sealing) : lit));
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
    std::vector<int> shown_; // the reaches of the tables shown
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
    detail::Gate::compute(seen, sink, [&](EventSink gated) { detail::Passes(grid, query, seen, gated).run(nullptr); });
}

} // namespace fov

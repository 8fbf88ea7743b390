// Precise shadowcasting, by Ondřej Žára: the cells of a ring share one turn equally, and walls add their arcs to a
// shadow.
#include "definition.hpp"
#include "fast.hpp"

namespace fov::detail {
namespace precise {
namespace {

struct Span {
    Slope from;
    Slope to;
};

/// Arcs from 0 to 1, ends included, in order. No two touch.
class Shadow {
public:
    [[nodiscard]] bool whole() const { return !arcs_.empty() && !open_part({{0, 1}, {1, 1}}); }

    /// The first part of the span that no arc covers. A cell has at most one such part, because each arc from a smaller
    /// ring is longer than the cell's own.
    [[nodiscard]] std::optional<Span> open_part(Span span) const {
        auto arc =
            std::partition_point(arcs_.begin(), arcs_.end(), [&](const Span& one) { return one.to <= span.from; });
        if (arc != arcs_.end() && arc->from <= span.from) {
            span.from = arc++->to;
        }
        if (arc != arcs_.end()) {
            span.to = std::min(span.to, arc->from);
        }
        return span.from < span.to ? std::optional(span) : std::nullopt;
    }

    /// Merges the span into the shadow, and returns the arc that then contains it.
    Span add(Span span) {
        const auto first =
            std::partition_point(arcs_.begin(), arcs_.end(), [&](const Span& one) { return one.to < span.from; });
        auto after = first;
        for (; after != arcs_.end() && after->from <= span.to; ++after) {
            span = {std::min(span.from, after->from), std::max(span.to, after->to)};
        }
        arcs_.insert(arcs_.erase(first, after), span);
        return span;
    }

private:
    std::vector<Span> arcs_;
};

/// A quarter of ring 1: its first cell, and the step to the next.
struct Side {
    Cell start;
    Cell step;
};

constexpr std::array<Side, 4> square_sides{
    {{{-1, 1}, {0, -1}}, {{-1, -1}, {1, 0}}, {{1, -1}, {0, 1}}, {{1, 1}, {-1, 0}}}};
constexpr std::array<Side, 4> diamond_sides{
    {{{0, 1}, {-1, -1}}, {{-1, 0}, {1, -1}}, {{0, -1}, {1, 1}}, {{1, 0}, {-1, 1}}}};

/// Narrows `steps` to those that keep `start` + steps × `step` from 0 to below `size`.
void keep_within(Run& steps, int start, int step, int size) {
    if (step != 0) {
        steps.first = std::max<Index>(steps.first, step > 0 ? -start : start - size + 1);
        steps.last = std::min<Index>(steps.last, step > 0 ? size - 1 - start : start);
    } else if (start < 0 || start >= size) {
        steps.last = -1;
    }
}

class TracedRings {
public:
    TracedRings(Scan& scan, EventSink sink) : scan_(scan), sink_(sink), topology_(scan.options.topology) {}

    Ending run() {
        const Cell origin = scan_.origin;
        const int across = std::max(origin.x, scan_.grid.width() - 1 - origin.x);
        const int down = std::max(origin.y, scan_.grid.height() - 1 - origin.y);
        for (int ring = 1; !shadow_.whole() && !sink_.stopped(); ++ring) {
            if (ring > (topology_ == 8 ? std::max(across, down) : across + down)) {
                return Ending::map_edge;
            }
            if (!scan_.range.contains(innermost(ring, topology_))) {
                return Ending::range;
            }
            scan_ring(ring);
        }
        return Ending::wall;
    }

private:
    void scan_ring(int ring) {
        cells_ = topology_ * ring;
        sink_(event::Ring{ring, cells_});
        const int length = cells_ / 4;
        int side_index = 0;
        int next = 0;
        for (const auto& [corner, step] : topology_ == 8 ? square_sides : diamond_sides) {
            const Cell start = scan_.origin + Cell{corner.x * ring, corner.y * ring};
            Run on_map{0, length - 1};
            keep_within(on_map, start.x, step.x, scan_.grid.width());
            keep_within(on_map, start.y, step.y, scan_.grid.height());
            for (auto steps = static_cast<int>(on_map.first); steps <= on_map.last; ++steps) {
                const int index = side_index + steps;
                shade_off_map(next, index - 1);
                if (shadow_.whole()) {
                    return;
                }
                visit(start + Cell{step.x * steps, step.y * steps}, index);
                next = index + 1;
            }
            side_index += length;
        }
        shade_off_map(next, cells_ - 1);
    }

    /// The arc of the ring's cells `first` to `last`, without the half of cell 0 that lies before 0.
    [[nodiscard]] Span arc_of(int first, int last) const {
        return {first == 0 ? Slope{0, 1} : Slope{2 * first - 1, 2 * cells_}, {2 * last + 1, 2 * cells_}};
    }

    [[nodiscard]] Span before_zero() const { return {{2 * cells_ - 1, 2 * cells_}, {1, 1}}; }

    [[nodiscard]] std::optional<Span> open_part(int index) const {
        const std::optional<Span> open = shadow_.open_part(arc_of(index, index));
        const std::optional<Span> before = index == 0 ? shadow_.open_part(before_zero()) : std::nullopt;
        if (!before) {
            return open;
        }
        const auto turned_back = [](Slope place) { return Slope{place.rise - place.run, place.run}; };
        return Span{turned_back(before->from), open ? open->to : turned_back(before->to)};
    }

    void visit(Cell cell, int index) {
        const std::optional<Span> open = open_part(index);
        if (!open) {
            sink_(event::ArcCovered{cell, index, cells_});
            return;
        }
        sink_(event::ArcOpen{cell, index, cells_, open->from, open->to});
        scan_.try_reveal(cell, sink_);
        if (scan_.grid.opaque(cell)) {
            shade(index, index, [&](Span merged) { sink_(event::ArcAdded{cell, merged.from, merged.to}); });
        }
    }

    void shade_off_map(int first, int last) {
        if (first <= last) {
            shade(first, last, [&](Span merged) { sink_(event::ArcOffMap{first, last, merged.from, merged.to}); });
        }
    }

    /// Calls `report` with each arc of the shadow that grows.
    template <class Report> void shade(int first, int last, Report report) {
        if (first == 0 && shadow_.open_part(before_zero())) {
            report(shadow_.add(before_zero()));
        }
        if (shadow_.open_part(arc_of(first, last))) {
            report(shadow_.add(arc_of(first, last)));
        }
    }

    Scan& scan_;
    EventSink sink_;
    int topology_;
    int cells_ = 0; // in this ring
    Shadow shadow_;
};

bool blind(const Scan& scan) {
    return scan.options.blind_in_wall && scan.grid.opaque(scan.origin);
}

void untraced_scan(Scan& scan) {
    if (!blind(scan)) {
        fast_scan(scan);
    }
}

void traced_scan(Scan& scan, EventSink sink) {
    blind(scan) ? sink(event::BlindInWall{scan.origin}) : sink(event::RingsEnded{TracedRings(scan, sink).run()});
}

constexpr std::array topologies{4, 8};

constexpr std::array settings{
    SettingInfo{"topology", "Topology", "The neighbours of a cell: 8 makes square rings, and 4 diamonds.",
                SettingType::choice, topologies, false, nullptr, &Options::topology},
    copied_fault(&Options::blind_in_wall, "blind_in_wall", "Blind in a wall",
                 "As in rot.js, an origin that is a wall, such as a door, sees itself alone.")};

} // namespace
} // namespace precise

extern constexpr Definition rings{{.algorithm = Algorithm::rings,
                                   .name = "rings",
                                   .title = "Precise shadowcasting",
                                   .author = "Ondřej Žára",
                                   .max_reach = no_reach_limit,
                                   .settings = precise::settings},
                                  precise::untraced_scan,
                                  precise::traced_scan};

} // namespace fov::detail

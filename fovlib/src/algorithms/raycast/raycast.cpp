// Precomputed ray tracing, by Greg McIntyre: one octant of Bresenham lines, mirrored eight ways.
#include "definition.hpp"
#include "fast.hpp"

namespace fov::detail {
namespace {

struct OctantTable {
    int reach = 0;
    std::vector<std::uint16_t> across; // for ray 0 to reach, for along 1 to reach

    [[nodiscard]] std::span<const std::uint16_t> ray(int index) const {
        const auto length = static_cast<std::size_t>(reach);
        return std::span(across).subspan(static_cast<std::size_t>(index) * length, length);
    }
};

OctantTable build_octant(int reach, EventSink sink) {
    OctantTable table{reach, {}};
    table.across.reserve(static_cast<std::size_t>(reach + 1) * static_cast<std::size_t>(reach));
    for (int ray = 0; ray <= reach && !sink.stopped(); ++ray) {
        for (int along = 1; along <= reach; ++along) {
            const int across = (2 * along * ray + reach - 1) / (2 * reach);
            table.across.push_back(static_cast<std::uint16_t>(across));
            sink(event::TableEntry{ray, along, across});
        }
    }
    return table;
}

class Raycast {
public:
    Raycast(Scan& scan, EventSink sink) : scan_(scan), sink_(sink) {}

    void run() {
        if (scan_.reach == 0) {
            return;
        }
        const OctantTable table = build_octant(scan_.reach, sink_);
        int index = 0;
        for (const Axes& axes : octants) {
            sink_(event::Octant{index++, axes.along, axes.across});
            for (int ray = 0; ray <= scan_.reach && !sink_.stopped(); ++ray) {
                sink_(event::RayStart{ray, {ray, scan_.reach}});
                const Ending ending = cast(axes, ray, table.ray(ray));
                sink_(event::RayEnd{ray, ending});
            }
        }
    }

private:
    Ending cast(const Axes& axes, int ray, std::span<const std::uint16_t> steps) {
        const Grid& grid = scan_.grid;
        const Cell inwards = axes.offset(0, -1);
        Cell previous = scan_.origin;
        bool after_wall = false;
        int along = 0;
        for (const int across : steps) {
            const Cell offset = axes.offset(++along, across);
            const Cell cell = scan_.origin + offset;
            if (after_wall && (!scan_.options.wall_hack || across == 0)) {
                return Ending::wall;
            }
            if (!grid.contains(cell)) {
                return after_wall ? Ending::wall : Ending::map_edge;
            }
            // A ray only ever moves away, so nothing further on is in range either.
            if (!scan_.range.contains(offset)) {
                return after_wall ? Ending::wall : Ending::range;
            }
            if (after_wall) {
                const bool holds =
                    grid.opaque(cell) && !grid.opaque(cell + inwards) && !grid.opaque(previous + inwards);
                sink_(event::HackTest{cell, cell + inwards, previous + inwards, holds});
                if (!holds) {
                    return Ending::wall;
                }
            }
            sink_(event::RayStep{cell, ray});
            scan_.try_reveal(cell, sink_);
            after_wall = grid.opaque(cell);
            previous = cell;
        }
        return after_wall ? Ending::wall : Ending::range;
    }

    Scan& scan_;
    EventSink sink_;
};

constexpr std::array raycast_settings{toggle(&Options::wall_hack, "wall_hack", "Low-angle wall hack",
                                             "A ray runs on along a wall that it meets at a low angle.")};

} // namespace

// The table grows with the square of the reach. The fast path covers every reach that is allowed.
extern constexpr Definition raycast{{.algorithm = Algorithm::raycast,
                                     .name = "raycast",
                                     .title = "Ray tracing",
                                     .author = "Greg McIntyre",
                                     .max_reach = 4096,
                                     .settings = raycast_settings,
                                     .depends_on_extent = true},
                                    fast_raycast,
                                    [](Scan& scan, EventSink sink) { Raycast(scan, sink).run(); }};

} // namespace fov::detail

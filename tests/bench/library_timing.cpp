#include "library_timing.hpp"

#include "support/libtcod.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdint>
#include <ctime>
#include <span>
#include <utility>

namespace bench {
namespace {

using fov::Cell;

/// What a game does with a visible cell: it notes it in an array of its own. This one wraps round, or on a large map
/// its cache misses would be most of what is timed.
class Visits {
public:
    void operator()(Cell cell) {
        ++counts_[static_cast<std::size_t>(cell.y) % side * side + static_cast<std::size_t>(cell.x) % side];
    }

    /// Returns the number of visits so far, and resets it.
    double take_total() {
        std::size_t total = 0;
        for (std::uint16_t& count : counts_) {
            total += std::exchange(count, 0);
        }
        return static_cast<double>(total);
    }

private:
    static constexpr std::size_t side = 256;
    std::vector<std::uint16_t> counts_ = std::vector<std::uint16_t>(side * side);
};

/// This thread's processor time. Wall-clock time would favour the faster library, because other processes interrupt
/// longer runs more often.
double processor_seconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

/// Times `look(prepare(origin), visit)`. `prepare` is not timed: it is run beforehand, for a batch of origins at a
/// time.
template <class Prepare, class Look>
Timing time_views(const LibraryScene& scene, std::size_t batch_size, Prepare prepare, Look look) {
    Visits visit;
    const auto seconds_for = [&](std::span<const Cell> origins) {
        double spent = 0;
        for (std::size_t first = 0; first < origins.size(); first += batch_size) {
            std::vector<decltype(prepare(Cell{}))> batch;
            batch.reserve(batch_size);
            for (const Cell origin : origins.subspan(first, std::min(batch_size, origins.size() - first))) {
                batch.push_back(prepare(origin));
            }
            const double start = processor_seconds();
            for (const auto& view : batch) {
                look(view, visit);
            }
            benchmark::ClobberMemory();
            spent += processor_seconds() - start;
        }
        return spent;
    };
    // An untimed run over the last few origins warms up the tables, the buffers and the code.
    seconds_for(std::span(scene.origins).last(scene.origins.size() / 8 + 1));
    visit.take_total();
    const double seconds = seconds_for(scene.origins);
    const auto views = static_cast<double>(scene.origins.size());
    return {seconds / views, visit.take_total() / views};
}

struct Cropped {
    fixtures::LibtcodMap map;
    Cell corner;
    Cell origin; ///< on the cropped map
};

Cropped crop(const TCOD_Map& whole, Cell origin, int radius) {
    const Cell corner{std::max(origin.x - radius, 0), std::max(origin.y - radius, 0)};
    const Cell size =
        Cell{std::min(origin.x + radius + 1, whole.width), std::min(origin.y + radius + 1, whole.height)} - corner;
    fixtures::LibtcodMap map(TCOD_map_new(size.x, size.y), TCOD_map_delete);
    for (std::ptrdiff_t y = 0; y < size.y; ++y) {
        std::copy_n(whole.cells + (corner.y + y) * whole.width + corner.x, size.x, map->cells + y * size.x);
    }
    return {std::move(map), corner, origin - corner};
}

} // namespace

Timing time_fovlib(const LibraryScene& scene, fov::Query query) {
    query.radius = scene.radius;
    fov::Visibility seen;
    return time_views(
        scene, scene.origins.size(), [](Cell origin) { return origin; },
        [&](Cell origin, Visits& visit) {
            query.origin = origin;
            fov::compute(scene.map.grid, query, seen);
            for (const Cell cell : seen) {
                visit(cell);
            }
        });
}

Timing time_libtcod(const LibraryScene& scene, const fov::Preset& mode) {
    const fixtures::LibtcodMap whole = fixtures::libtcod_map(scene.map.grid);
    const TCOD_fov_algorithm_t algorithm = fixtures::libtcod_mode(mode);
    const auto radius = static_cast<int>(scene.radius);
    // A batch has few enough maps to stay in the cache, but enough that reading the clock costs little.
    const auto side = 2 * static_cast<std::size_t>(radius) + 1;
    const std::size_t maps_at_once = std::clamp<std::size_t>(100'000 / (side * side), 4, 64);
    return time_views(
        scene, maps_at_once, [&](Cell origin) { return crop(*whole, origin, radius); },
        [&](const Cropped& view, Visits& visit) {
            TCOD_map_compute_fov(view.map.get(), view.origin.x, view.origin.y, radius, true, algorithm);
            // Straight from its array, which is faster than a call of TCOD_map_is_in_fov for each cell.
            const TCOD_MapCell* cell = view.map->cells;
            for (int y = 0; y < view.map->height; ++y) {
                for (int x = 0; x < view.map->width; ++x, ++cell) {
                    if (cell->fov) {
                        visit(view.corner + Cell{x, y});
                    }
                }
            }
        });
}

} // namespace bench

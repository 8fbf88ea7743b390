#include "compare/one_way.hpp"

#include "compare/paths.hpp"

#include <numeric>

namespace fovscope {
namespace {

/// Roughly how many cells a run goes through, if it reaches that far and sees that many.
std::uint64_t work_of_run(const Scene& scene, int reach, std::size_t cells_seen) {
    const std::size_t area = box_around(scene.map, scene.query.origin, reach).area();
    // The lines of these algorithms overlap, so a cell is crossed more often the longer they are.
    return depends_on_range(scene.query) ? area + cells_seen * static_cast<std::size_t>(reach) / 8
                                         : area / 64 + cells_seen;
}

} // namespace

fov::Query looking_back(fov::Query query, Cell cell) {
    query.origin = cell;
    if (query.arc) {
        const double turn = query.arc->from < 180 ? 180 : -180;
        query.arc = fov::Arc{query.arc->from + turn, query.arc->to + turn};
    }
    return query;
}

OneWay find_one_way(const Scene& scene, const CellSet& seen, FovUnderTest& tested, Sought sought, Progress& progress,
                    std::uint64_t budget) {
    const Map& map = scene.map;
    const fov::Query& query = scene.query;
    const CellSet within_sight = outward_walks(map, query, Moves::sides_and_corners, progress);
    const auto worth_asking = [&](Cell cell) {
        return !scene.map.opaque(cell) && (within_sight.contains(cell) || seen.contains(cell));
    };
    const int reach = reach_of(map, query.radius);
    int last_ring = 0;
    std::vector<std::size_t> seen_within(static_cast<std::size_t>(reach) + 1); // of each ring
    visit_cells(box_around(map, query.origin, reach), progress, [&](Cell cell) {
        seen_within[static_cast<std::size_t>(ring_of(cell - query.origin))] += seen.contains(cell) ? 1U : 0U;
        last_ring = worth_asking(cell) ? std::max(last_ring, ring_of(cell - scene.query.origin)) : last_ring;
    });
    std::partial_sum(seen_within.begin(), seen_within.end(), seen_within.begin());
    std::uint64_t work = 0;
    OneWay found;
    for (int ring = 1; ring <= last_ring; ++ring) {
        // A run from this ring is taken to see as much as the origin does within the same distance.
        const int run_reach = depends_on_range(query) ? reach : ring;
        const std::uint64_t work_each = work_of_run(scene, run_reach, seen_within[static_cast<std::size_t>(run_reach)]);
        std::vector<Cell> one_way;
        for (const Cell cell : border_of(CellBox{query.origin, query.origin}.grown(ring))) {
            if (!worth_asking(cell)) {
                continue;
            }
            const double spent = static_cast<double>(work) / static_cast<double>(budget);
            work += work_each;
            if (spent > 1) {
                found.complete = false;
                return found;
            }
            progress.report(std::max(spent, static_cast<double>(ring - 1) / last_ring));
            if (tested.sees(map, looking_back(query, cell), query.origin) != seen.contains(cell)) {
                one_way.push_back(cell);
            }
        }
        for (const Cell cell : one_way) {
            (seen.contains(cell) ? found.cannot_see_back : found.see_unseen).push_back(cell);
        }
        found.checked_reach = ring;
        if (sought == Sought::first_ring && !one_way.empty()) {
            return found;
        }
    }
    found.checked_reach = reach;
    return found;
}

OneWay one_way_sight(const Scene& scene, const fov::Visibility& seen, Progress& progress, std::uint64_t budget) {
    Scene plain = scene;
    plain.query.arc.reset();
    plain.query.lights.clear();
    LibraryFov tested;
    const CellSet all_round = plain.query == scene.query ? as_cell_set(scene.map, seen) : tested.compute(plain);
    plain.query.light_walls = true; // Otherwise nobody could see an origin that stands in a wall.
    return find_one_way(plain, all_round, tested, Sought::all, progress, budget);
}

} // namespace fovscope

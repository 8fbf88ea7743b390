#include "compare/one_way.hpp"

#include "compare/paths.hpp"

namespace fovscope {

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
    int last_ring = 0;
    visit_cells(box_around(map, query.origin, reach_of(map, query.radius)), progress, [&](Cell cell) {
        last_ring = worth_asking(cell) ? std::max(last_ring, ring_of(cell - scene.query.origin)) : last_ring;
    });
    const std::uint64_t start = tested.work();
    OneWay found;
    for (int ring = 1; ring <= last_ring; ++ring) {
        std::vector<Cell> one_way;
        for (const Cell cell : border_of(CellBox{query.origin, query.origin}.grown(ring))) {
            if (!worth_asking(cell)) {
                continue;
            }
            const double spent = static_cast<double>(tested.work() - start) / static_cast<double>(budget);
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
    found.checked_reach = reach_of(map, query.radius);
    return found;
}

OneWay one_way_sight(const Scene& scene, const fov::Visibility& seen, Progress& progress, std::uint64_t budget) {
    Scene plain = scene;
    plain.query.arc.reset();
    plain.query.lights.clear();
    LibraryFov tested;
    const CellSet all_round =
        plain.query == scene.query ? as_cell_set(scene.map, seen) : tested.compute(plain.map, plain.query);
    plain.query.light_walls = true; // or an origin that stands in a wall could be seen by nobody
    return find_one_way(plain, all_round, tested, Sought::all, progress, budget);
}

} // namespace fovscope

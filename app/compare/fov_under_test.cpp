#include "compare/fov_under_test.hpp"

#include "compare/paths.hpp"
#include "scene/settings.hpp"

namespace fovscope {

bool depends_on_range(const fov::Query& query) {
    return fov::info(query.algorithm).depends_on_extent ||
           std::ranges::any_of(changed_settings(query), [](const SettingValue& changed) {
               return changed.setting->toggle == &fov::Options::touchup_past_range;
           });
}

CellSet as_cell_set(const Map& map, const fov::Visibility& seen) {
    CellSet result(map.width(), map.height());
    for (const Cell cell : seen) {
        result.insert(cell);
    }
    return result;
}

CellSet LibraryFov::compute(const Map& map, const fov::Query& query) {
    run_query(map, query, seen_);
    return as_cell_set(map, seen_);
}

bool LibraryFov::sees(const Map& map, const fov::Query& query, Cell cell) {
    if (depends_on_range(query)) {
        run_query(map, query, seen_);
        // Their lines overlap, so a cell is crossed more often the longer they are.
        const int reach = reach_of(map, query.radius);
        work_ += box_around(map, query.origin, reach).area() + seen_.count() * static_cast<std::size_t>(reach) / 8;
    } else if (!fov::in_range(query, cell)) {
        return false;
    } else {
        fov::Query nearby = query;
        nearby.radius = ring_of(cell - query.origin);
        nearby.shape = fov::Shape::square;
        run_query(map, nearby, seen_);
        work_ += box_around(map, query.origin, reach_of(map, nearby.radius)).area() / 64 + seen_.count();
    }
    return seen_.contains(cell);
}

} // namespace fovscope

#include "compare/fov_under_test.hpp"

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

CellSet LibraryFov::compute(const Scene& scene) {
    run_query(scene.map, scene.query, seen_);
    return as_cell_set(scene.map, seen_);
}

} // namespace fovscope

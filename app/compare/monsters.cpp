#include "compare/monsters.hpp"

#include "compare/fov_under_test.hpp"
#include "compare/one_way.hpp"
#include "compare/paths.hpp"

#include <tuple>

namespace fovscope {

std::vector<MonsterSight> monster_sight(const Scene& scene, const Progress& progress) {
    const Cell origin = scene.query.origin;
    const auto poll = [&progress] { progress.check(); };
    fov::Visibility seen;
    run_query(scene.map, scene.query, seen, poll);
    fov::Query theirs = scene.query;
    theirs.arc.reset();
    theirs.light_walls = true; // or nobody could see an origin that stands in a wall
    LibraryFov unlit;
    fov::Visibility lit;
    const auto sees_origin_from = [&](Cell cell) {
        poll();
        theirs.origin = cell;
        if (!fov::uses_lights(scene.query)) {
            return unlit.sees(scene.map, theirs, origin);
        }
        run_query(scene.map, theirs, lit, poll);
        return lit.contains(origin);
    };
    const auto one_way_by_walls = [&](Cell cell) {
        fov::Query bare = scene.query;
        bare.lights.clear();
        return unlit.sees(scene.map, bare, cell) != unlit.sees(scene.map, looking_back(bare, cell), origin);
    };
    std::vector<MonsterSight> all;
    for (const CellLabel& label : scene.labels) {
        if (label.is_monster()) {
            all.push_back({label, seen.contains(label.cell), sees_origin_from(label.cell)});
            all.back().one_way_by_walls = all.back().seen != all.back().sees && one_way_by_walls(label.cell);
        }
    }
    std::ranges::sort(all, {}, [origin](const MonsterSight& each) {
        const Cell cell = each.monster.cell;
        return std::tuple(each.seen == each.sees, !each.seen, length_squared(cell - origin), cell.y, cell.x);
    });
    return all;
}

} // namespace fovscope

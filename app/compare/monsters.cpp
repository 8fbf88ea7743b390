#include "compare/monsters.hpp"

#include "compare/one_way.hpp"
#include "compare/paths.hpp"

#include <tuple>

namespace fovscope {

std::vector<MonsterSight> monster_sight(const Scene& scene, const fov::Visibility& seen, const Progress& progress) {
    const Cell origin = scene.query.origin;
    fov::Query theirs = scene.query;
    theirs.arc.reset();
    theirs.light_walls = true; // Otherwise nobody could see an origin that stands in a wall.
    const auto sees_origin_from = [&](Cell cell) {
        progress.check();
        theirs.origin = cell;
        // `sees` cannot be stopped between one light and the next.
        return fov::uses_lights(theirs) ? visible_cells(scene.map, theirs, [&] { progress.check(); }).contains(origin)
                                        : sees(scene.map, theirs, origin);
    };
    const auto one_way_by_walls = [&](Cell cell) {
        fov::Query bare = scene.query;
        bare.lights.clear();
        return sees(scene.map, bare, cell) != sees(scene.map, looking_back(bare, cell), origin);
    };
    std::vector<MonsterSight> all;
    for (const Monster& monster : scene.monsters) {
        all.push_back({monster, seen.contains(monster.cell), sees_origin_from(monster.cell)});
        all.back().one_way_by_walls = all.back().seen != all.back().sees && one_way_by_walls(monster.cell);
    }
    std::ranges::sort(all, {}, [origin](const MonsterSight& each) {
        const Cell cell = each.monster.cell;
        return std::tuple(each.seen == each.sees, !each.seen, length_squared(cell - origin), cell.y, cell.x);
    });
    return all;
}

} // namespace fovscope

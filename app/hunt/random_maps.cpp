#include "hunt/random_maps.hpp"

#include "compare/paths.hpp"
#include "scene/edits.hpp"

#include <cassert>

namespace fovscope {
namespace {

Cell any_cell_of(Random& random, const Map& map) {
    return {random.between(0, map.width() - 1), random.between(0, map.height() - 1)};
}

Scene open_map(Random& random, int max_side, const fov::Query& query) {
    assert(max_side >= 3);
    const int width = random.between(std::max(max_side / 3, 3), max_side);
    const int height = random.between(std::max(max_side / 3, 3), max_side);
    Scene scene{Map(width, height), query};
    scene.query.origin = any_cell_of(random, scene.map);
    return scene;
}

void scatter_walls(Random& random, Map& map, int percent) {
    for_each_cell(map, [&](Cell cell) { map.set_opaque(cell, random.percent(percent)); });
}

void draw_walls(Random& random, Map& map) {
    for (int lines = random.between(1, 3); lines > 0; --lines) {
        const Cell from = any_cell_of(random, map);
        const Cell to = any_cell_of(random, map);
        if (random.percent(50)) {
            paint_line(map, from, to, Paint::wall);
        } else {
            paint_box(map, from, to, Paint::wall);
        }
    }
}

/// Half of the rooms have some map beyond their walls, which matters to lines that are aimed there.
void build_room(Random& random, Scene& scene) {
    const Cell size = scene.map.size();
    const int margin = std::min(size.x, size.y) >= 5 && random.percent(50) ? 1 : 0;
    const CellBox walls = CellBox::of(scene.map).grown(-margin);
    paint_box(scene.map, walls.first, walls.last, Paint::wall);
    scene.query.origin = {random.between(walls.first.x + 1, walls.last.x - 1),
                          random.between(walls.first.y + 1, walls.last.y - 1)};
}

/// Visits the map with that many more walls, in every way, on the cells from `first` on in reading order.
bool for_wall_choices(Map& map, int first, int walls, const std::function<bool(Map)>& visit) {
    bool goes_on = walls > 0 || visit(map);
    for (int index = first; walls > 0 && goes_on && index < map.width() * map.height(); ++index) {
        const Cell cell{index % map.width(), index / map.width()};
        map.set_opaque(cell, true);
        goes_on = for_wall_choices(map, index + 1, walls - 1, visit);
        map.set_opaque(cell, false);
    }
    return goes_on;
}

} // namespace

void for_small_maps(int most_cells, int most_walls, const std::function<bool(Map)>& visit) {
    for (int cells = 1; cells <= most_cells; ++cells) {
        for (int walls = 0; walls <= most_walls; ++walls) {
            for (int width = 1; width <= cells; ++width) {
                if (Map map(width, cells / width); cells % width == 0 && !for_wall_choices(map, 0, walls, visit)) {
                    return;
                }
            }
        }
    }
}

Scene random_map(Random& random, MapKind map_kind, int max_side, const fov::Query& query) {
    Scene scene = open_map(random, max_side, query);
    const int style = random.between(0, 9);
    if (map_kind == MapKind::closed_rooms) {
        build_room(random, scene);
    } else if (style < 2) {
        draw_walls(random, scene.map);
    } else {
        scatter_walls(random, scene.map, style < 8 ? random.between(4, 20) : random.between(20, 45));
    }
    scene.map.set_opaque(scene.query.origin, false);
    return scene;
}

Scene sparse_map(Random& random, int walls, int max_side, const fov::Query& query) {
    Scene scene = open_map(random, max_side, query);
    // Walls near the origin cast the widest shadows.
    const CellBox nearby = box_around(scene.map, scene.query.origin, random.between(2, 5));
    for (; walls > 0; --walls) {
        scene.map.set_opaque(
            {random.between(nearby.first.x, nearby.last.x), random.between(nearby.first.y, nearby.last.y)}, true);
    }
    scene.map.set_opaque(scene.query.origin, false);
    return scene;
}

std::vector<Cell> walls_of(const Map& map) {
    std::vector<Cell> walls;
    for_each_cell(map, [&](Cell cell) {
        if (map.opaque(cell)) {
            walls.push_back(cell);
        }
    });
    return walls;
}

} // namespace fovscope

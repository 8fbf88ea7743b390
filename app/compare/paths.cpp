#include "compare/paths.hpp"

#include <cassert>

namespace fovscope {

CellBox box_around(const Map& map, Cell centre, int reach) {
    return {{std::max(centre.x - reach, 0), std::max(centre.y - reach, 0)},
            {std::min(centre.x + reach, map.width() - 1), std::min(centre.y + reach, map.height() - 1)}};
}

std::vector<Cell> border_of(CellBox box) {
    assert(box.size().x >= 2 && box.size().y >= 2);
    std::vector<Cell> cells;
    Cell cell = box.first;
    for (const Cell step : {Cell{1, 0}, Cell{0, 1}, Cell{-1, 0}, Cell{0, -1}}) {
        for (; box.contains(cell + step); cell = cell + step) {
            cells.push_back(cell);
        }
    }
    return cells;
}

CellSet outward_walks(const Map& map, const fov::Query& query, Moves moves, const Progress& progress) {
    const Cell origin = query.origin;
    assert(map.contains(origin));
    const CellBox box = box_around(map, origin, reach_of(map, query.radius));
    CellSet reached(map.width(), map.height());
    const auto walk_row = [&](int y, Cell step) {
        bool any = false;
        for (Cell cell{origin.x, y}; box.contains(cell); cell.x += step.x) {
            const bool along = cell.x != origin.x;
            const bool across = cell.y != origin.y;
            const bool entered =
                (along && reached.contains({cell.x - step.x, y})) ||
                (across && reached.contains({cell.x, y - step.y})) ||
                (along && across && moves == Moves::sides_and_corners && reached.contains(cell - step));
            if (cell == origin || (entered && !map.opaque(cell))) {
                reached.insert(cell);
                any = true;
            }
        }
        return any;
    };
    for (const Cell step : {Cell{1, 1}, Cell{-1, 1}, Cell{1, -1}, Cell{-1, -1}}) {
        for (int y = origin.y; walk_row(y, step); y += step.y) {
            progress.check();
        }
    }
    return reached;
}

} // namespace fovscope

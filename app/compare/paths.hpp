// Rectangles, rings and paths on the map.
#pragma once

#include "scene/cells.hpp"
#include "scene/scene.hpp"
#include "support/progress.hpp"

#include <algorithm>
#include <cstdlib>

namespace fovscope {

/// The part of the map within `reach` of `centre` along both axes.
CellBox box_around(const Map& map, Cell centre, int reach);

/// How many king's moves long the offset is.
inline int ring_of(Cell offset) {
    return std::max(std::abs(offset.x), std::abs(offset.y));
}

inline int length_squared(Cell offset) {
    return offset.x * offset.x + offset.y * offset.y;
}

/// The first cell of the box, in reading order, for which `wanted(cell)` is true.
template <class Wanted> std::optional<Cell> find_cell(CellBox box, const Progress& progress, Wanted wanted) {
    for (int y = box.first.y; y <= box.last.y; ++y) {
        progress.check();
        for (int x = box.first.x; x <= box.last.x; ++x) {
            if (wanted(Cell{x, y})) {
                return Cell{x, y};
            }
        }
    }
    return std::nullopt;
}

template <class Visit> void visit_cells(CellBox box, const Progress& progress, Visit visit) {
    find_cell(box, progress, [&](Cell cell) {
        visit(cell);
        return false;
    });
}

/// The cells of the map for which `wanted(cell)` is true.
template <class Wanted> CellSet cells_where(const Map& map, Wanted wanted) {
    CellSet cells(map.width(), map.height());
    for_each_cell(map, [&](Cell cell) { wanted(cell) ? cells.insert(cell) : void(); });
    return cells;
}

/// The outermost cells of the box, clockwise, whether or not they are on the map. The box must be at least 2×2.
std::vector<Cell> border_of(CellBox box);

enum class Moves : std::uint8_t { sides, sides_and_corners };

/// The cells that a walk over floor can get to from the query's origin, within its reach, without ever turning back
/// along either axis. A line of sight is such a walk.
CellSet outward_walks(const Map& map, const fov::Query& query, Moves moves, const Progress& progress);

} // namespace fovscope

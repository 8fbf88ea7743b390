// The whole result: an algorithm's definition under the common rules, sealed diagonals and lighting.
#include "oracles.hpp"

#include <algorithm>
#include <cstdlib>

namespace oracle {
namespace {

Cell signs_of(Cell offset) {
    return {std::clamp(offset.x, -1, 1), std::clamp(offset.y, -1, 1)};
}

fov::Grid plugs_as_walls(const fov::Grid& grid, Cell origin) {
    fov::Grid plugged = grid;
    for (const Cell cell : all_cells(grid)) {
        const Cell back = signs_of(origin - cell);
        if (back.x != 0 && back.y != 0 && grid.opaque(cell + Cell{back.x, 0}) && grid.opaque(cell + Cell{0, back.y})) {
            plugged.set_opaque(cell, true);
        }
    }
    return plugged;
}

/// The cells of one scan, walls and origin included, in reading order.
Cells field_of(const fov::Grid& grid, const fov::Query& query) {
    const Definition& definition = Registration::of(query.algorithm);
    const fov::Grid read = query.sealed ? plugs_as_walls(grid, query.origin) : grid;
    Cells cells = definition.reached(read, query);
    std::erase_if(cells, [&](Cell cell) {
        const Cell offset = cell - query.origin;
        return read.opaque(cell) != grid.opaque(cell) ||
               (!definition.applies_range && !in_range(query.radius, query.shape, offset)) ||
               (!definition.applies_arc && !in_arc(query, Ray{offset.x, offset.y}));
    });
    cells.push_back(query.origin);
    return in_reading_order(std::move(cells));
}

/// The faces that a wall turns to a cell.
Cells faces_towards(const fov::Grid& grid, Cell wall, Cell cell) {
    const Cell offset = cell - wall;
    const Cell sign = signs_of(offset);
    Cells faces{{sign.x, 0}, {0, sign.y}};
    std::erase_if(faces, [&](Cell face) { return grid.opaque(wall + face); });
    if (faces.size() == 2 && grid.opaque(wall + sign)) {
        const int lead = std::abs(offset.x) - std::abs(offset.y);
        std::erase_if(faces, [&](Cell face) { return face.x != 0 ? lead <= 0 : lead >= 0; });
    }
    return faces.empty() ? Cells{sign} : faces;
}

bool shows(const fov::Grid& grid, Cell cell, Cell viewer, Cell light) {
    if (!grid.opaque(cell) || cell == light) {
        return true;
    }
    const Cells lit = faces_towards(grid, cell, light);
    const Cells seen = faces_towards(grid, cell, viewer);
    return std::any_of(seen.begin(), seen.end(), [&](Cell face) { return holds(lit, face); });
}

Cells lit_field_of(const fov::Grid& grid, const fov::Query& query) {
    fov::Query viewer = query;
    viewer.lights.clear();
    const Cells in_view = field_of(grid, viewer);
    Cells cells{query.origin};
    for (const fov::Light& light : query.lights) {
        for (const Cell cell : light_field(grid, query, light)) {
            if (holds(in_view, cell) && shows(grid, cell, query.origin, light.cell)) {
                cells.push_back(cell);
            }
        }
    }
    return in_reading_order(std::move(cells));
}

} // namespace

Cells light_field(const fov::Grid& grid, const fov::Query& query, const fov::Light& light) {
    return field_of(grid, {.origin = light.cell,
                           .algorithm = query.algorithm,
                           .radius = light.radius,
                           .shape = query.shape,
                           .options = query.options,
                           .sealed = query.sealed});
}

Cells visible(const fov::Grid& grid, const fov::Query& query) {
    Cells cells = query.lighting && !query.lights.empty() ? lit_field_of(grid, query) : field_of(grid, query);
    std::erase_if(cells, [&](Cell cell) { return !query.light_walls && grid.opaque(cell) && cell != query.origin; });
    return cells;
}

} // namespace oracle

// Makes a failing case small enough to read.
#pragma once

#include "checks.hpp"

namespace checks {

/// Removes rows and columns from the map's edges, and then walls, for as long as `fails(grid, query)` stays true.
template <class Fails> void shrink(fov::Grid& grid, fov::Query& query, Fails fails) {
    const auto take_if_it_fails = [&](const fov::Grid& smaller, const fov::Query& moved) {
        const auto fits = [&](const fov::Light& light) { return smaller.contains(light.cell); };
        const bool taken = smaller.contains(moved.origin) &&
                           std::all_of(moved.lights.begin(), moved.lights.end(), fits) && fails(smaller, moved);
        if (taken) {
            grid = smaller;
            query = moved;
        }
        return taken;
    };
    const auto crop = [&](fov::Cell side, bool from_start) {
        const fov::Cell corner = from_start ? side : fov::Cell{};
        if (grid.width() == side.x || grid.height() == side.y) {
            return false;
        }
        fov::Grid smaller(grid.width() - side.x, grid.height() - side.y);
        for (const fov::Cell cell : all_cells(smaller)) {
            smaller.set_opaque(cell, grid.opaque(cell + corner));
        }
        fov::Query moved = query;
        moved.origin = moved.origin - corner;
        for (fov::Light& light : moved.lights) {
            light.cell = light.cell - corner;
        }
        return take_if_it_fails(smaller, moved);
    };
    while (crop({1, 0}, false) || crop({0, 1}, false) || crop({1, 0}, true) || crop({0, 1}, true)) {
    }
    for (const fov::Cell cell : all_cells(grid)) {
        if (grid.opaque(cell)) {
            fov::Grid opener = grid;
            opener.set_opaque(cell, false);
            take_if_it_fails(opener, query);
        }
    }
}

/// Whether two ways to a result give the same cells. If not, the message shows a small map on which they differ.
template <class Got, class Wanted>
testing::AssertionResult same_cells(Got got, Wanted wanted, fov::Grid grid, fov::Query query) {
    const auto differ = [&](const fov::Grid& map, const fov::Query& asked) {
        return got(map, asked) != wanted(map, asked);
    };
    if (!differ(grid, query)) {
        return testing::AssertionSuccess();
    }
    for (int pass = 0; pass < 2 && grid.width() * grid.height() <= 2500; ++pass) {
        shrink(grid, query, differ);
    }
    return same(got(grid, query), wanted(grid, query), grid, query);
}

} // namespace checks

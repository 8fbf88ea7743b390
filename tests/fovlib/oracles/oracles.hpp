// What each algorithm should see, from its definition alone. Nothing here shares code with fovlib. An algorithm that is
// defined only by its procedure, as mrpas is, has a second writing of it here, and is held to the original in peers/.
// Each algorithm has a file in this folder, which ends with a Registration.
#pragma once

#include "fovlib/by_algorithm.hpp"
#include "support/maps.hpp"

#include <cstdint>
#include <vector>

namespace oracle {

using fov::Cell;
using Cells = std::vector<Cell>;

/// The whole result, in reading order.
[[nodiscard]] Cells visible(const fov::Grid& grid, const fov::Query& query);

/// Between which cells sight is promised to be the same both ways.
enum class Symmetry : std::uint8_t { none, floors, all_cells };

struct Definition {
    /// The cells that the algorithm reaches before the range, the arc and `light_walls` are applied, in any order and
    /// with repeats.
    Cells (*reached)(const fov::Grid&, const fov::Query&);
    bool applies_arc = false;
    bool applies_range = false;
    Symmetry symmetry = Symmetry::none; ///< with the default settings
    bool treats_axes_alike = true;      ///< a quarter turn of the scene turns the result
};

using Registration = checks::ByAlgorithm<Definition>;

// The common rules

/// A direction on the map.
struct Ray {
    std::int64_t x = 0;
    std::int64_t y = 0;
};

[[nodiscard]] Ray ray_at(double degrees);
[[nodiscard]] bool in_arc(const fov::Query& query, Ray ray);
[[nodiscard]] bool in_range(double radius, fov::Shape shape, Cell offset);
[[nodiscard]] int reach_of(const fov::Grid& grid, double radius);

/// What one of the query's lights reaches when `lighting` is on, in reading order.
[[nodiscard]] Cells light_field(const fov::Grid& grid, const fov::Query& query, const fov::Light& light);

// Cells

[[nodiscard]] Cells all_cells(const fov::Grid& grid);
[[nodiscard]] Cells in_reading_order(Cells cells);
[[nodiscard]] bool holds(const Cells& cells, Cell cell);

/// Makes `Definition::reached` from a definition that judges one cell.
template <bool (*Sees)(const fov::Grid&, const fov::Query&, Cell)>
Cells each_cell(const fov::Grid& grid, const fov::Query& query) {
    Cells cells = all_cells(grid);
    std::erase_if(cells, [&](Cell cell) { return cell == query.origin || !Sees(grid, query, cell); });
    return cells;
}

/// Makes `Definition::reached` from a definition that adds the cells of one octant.
template <void (*Light)(const fov::Grid&, const fov::Query&, int, Cells&)>
Cells each_octant(const fov::Grid& grid, const fov::Query& query) {
    Cells cells;
    for (int octant = 0; octant < 8; ++octant) {
        Light(grid, query, octant, cells);
    }
    return cells;
}

/// The offset on the map of a cell of one of the eight octants. From octant 4 on, `along` is vertical.
[[nodiscard]] constexpr Cell from_octant(int octant, int along, int across) {
    const Cell cell = (octant & 4) != 0 ? Cell{across, along} : Cell{along, across};
    return {(octant & 1) != 0 ? -cell.x : cell.x, (octant & 2) != 0 ? -cell.y : cell.y};
}

// Parts of definitions that other tests use

/// The cells whose centre is less than ½ from the line between two centres, from the one after `from` to `to`.
[[nodiscard]] Cells strict_line(Cell from, Cell to);

/// The cell nearest the line at each step along its longer axis, from the one after `from` to `to`.
[[nodiscard]] Cells bresenham_line(Cell from, Cell to);

struct BucketRay {
    fov::Slope slope;
    Cells squares{}; ///< those whose inside it crosses, as (along, across)
};

/// Steepest first.
[[nodiscard]] const std::vector<BucketRay>& bucket_rays(int reach);

/// The cells that one of a bucket query's lights marks, in reading order.
[[nodiscard]] Cells bucket_light(const fov::Grid& grid, const fov::Query& query, const fov::Light& light);

} // namespace oracle

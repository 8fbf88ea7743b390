// The small maps that a hunt tries.
#pragma once

#include "hunt/properties.hpp"
#include "support/random.hpp"

#include <functional>

namespace fovscope {

/// No side is longer than `max_side`, and the origin is on floor. The rest of the query is kept.
Scene random_map(Random& random, MapKind map_kind, int max_side, const fov::Query& query);

/// An open map with at most that many walls.
Scene sparse_map(Random& random, int walls, int max_side, const fov::Query& query);

/// Calls `visit` with every map of up to that many cells and walls, those with fewer cells first, until it returns
/// false.
void for_small_maps(int most_cells, int most_walls, const std::function<bool(Map)>& visit);

std::vector<Cell> walls_of(const Map& map);

} // namespace fovscope

// The small random maps that a hunt tries.
#pragma once

#include "hunt/properties.hpp"
#include "support/random.hpp"

namespace fovscope {

/// No side is longer than `max_side`, and the origin is on floor. The rest of the query is kept.
Scene random_map(Random& random, MapKind map_kind, int max_side, const fov::Query& query);

/// An open map with at most that many walls.
Scene sparse_map(Random& random, int walls, int max_side, const fov::Query& query);

std::vector<Cell> walls_of(const Map& map);

} // namespace fovscope

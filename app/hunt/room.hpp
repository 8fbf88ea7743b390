#pragma once

#include "compare/paths.hpp"

namespace fovscope {

/// A rectangle of floor with walls or the map's edge all round, but for doorways one cell wide.
struct Room {
    std::vector<Cell> walls{}; ///< those on the map, corners included; never empty
    bool closed = false;       ///< walls alone go all round it
};

/// The origin counts as floor.
std::optional<Room> room_around(const Map& map, Cell origin);

} // namespace fovscope

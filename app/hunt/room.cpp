#include "hunt/room.hpp"

namespace fovscope {
namespace {

/// Pushes out two opposite sides of a rectangle of floor for as long as it stays floor.
CellBox stretched(const Map& map, Cell origin, CellBox box, Cell step) {
    const Cell along{step.y, step.x};
    const auto can_leave = [&](Cell corner, Cell outwards, Cell direction) {
        for (Cell cell = corner; box.contains(cell); cell = cell + direction) {
            if (map.opaque(cell + outwards) && cell + outwards != origin) {
                return false;
            }
        }
        return true;
    };
    while (can_leave(box.first, Cell{} - step, along)) {
        box.first = box.first - step;
    }
    while (can_leave(box.last, step, Cell{} - along)) {
        box.last = box.last + step;
    }
    return box;
}

std::optional<Room> room_of(const Map& map, CellBox floor) {
    const std::vector<Cell> border = border_of(floor.grown(1));
    Room room;
    Cell before = border.back();
    for (const Cell cell : border) {
        if (!map.opaque(cell) && !map.opaque(before)) {
            return std::nullopt;
        }
        if (map.contains(cell) && map.opaque(cell)) {
            room.walls.push_back(cell);
        }
        before = cell;
    }
    room.closed = room.walls.size() == border.size();
    return room.walls.empty() ? std::nullopt : std::optional(room);
}

} // namespace

std::optional<Room> room_around(const Map& map, Cell origin) {
    // The origin's own row may run out through a doorway, and then a row beside it gives the room's width.
    for (const Cell start : {origin, origin + Cell{0, -1}, origin + Cell{0, 1}}) {
        if (start != origin && map.opaque(start)) {
            continue;
        }
        const CellBox floor = stretched(map, origin, stretched(map, origin, {start, start}, {1, 0}), {0, 1});
        if (auto room = floor.contains(origin) ? room_of(map, floor) : std::nullopt) {
            return room;
        }
    }
    return std::nullopt;
}

} // namespace fovscope

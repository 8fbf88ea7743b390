#include "library_scenes.hpp"

#include <algorithm>
#include <random>
#include <stdexcept>

namespace bench {
namespace {

using fov::Cell;

int below(std::mt19937& random, int limit) {
    return static_cast<int>(random() % static_cast<unsigned>(limit));
}

template <class IsWall> fov::Grid grid_where(Cell size, IsWall is_wall) {
    fov::Grid grid(size.x, size.y);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            grid.set_opaque({x, y}, is_wall(Cell{x, y}));
        }
    }
    return grid;
}

fov::Grid scattered(Cell size, int wall_percent) {
    std::mt19937 random(1);
    return grid_where(size, [&](Cell /*cell*/) { return below(random, 100) < wall_percent; });
}

void dig(fov::Grid& grid, Cell from, Cell to) {
    for (int y = std::min(from.y, to.y); y <= std::max(from.y, to.y); ++y) {
        for (int x = std::min(from.x, to.x); x <= std::max(from.x, to.x); ++x) {
            grid.set_opaque({x, y}, false);
        }
    }
}

/// A room of random size in each square of a lattice, with corridors to the rooms west and, at times, north of it.
fov::Grid dungeon(Cell rooms, int pitch) {
    std::mt19937 random(1);
    fov::Grid grid = scattered({rooms.x * pitch, rooms.y * pitch}, 100);
    const auto join = [&grid](Cell a, Cell b) {
        dig(grid, a, {b.x, a.y});
        dig(grid, {b.x, a.y}, b);
    };
    std::vector<Cell> doors;
    for (int room = 0; room < rooms.x * rooms.y; ++room) {
        const Cell place{room % rooms.x, room / rooms.x};
        const Cell size{3 + below(random, pitch - 4), 3 + below(random, pitch - 4)};
        const Cell corner{place.x * pitch + 1 + below(random, pitch - size.x - 1),
                          place.y * pitch + 1 + below(random, pitch - size.y - 1)};
        dig(grid, corner, corner + size - Cell{1, 1});
        const Cell door = corner + Cell{below(random, size.x), below(random, size.y)};
        if (place.x > 0) {
            join(door, doors.back());
        }
        if (place.y > 0 && (place.x == 0 || below(random, 2) == 0)) {
            join(door, doors[static_cast<std::size_t>(room - rooms.x)]);
        }
        doors.push_back(door);
    }
    return grid;
}

/// Noise, smoothed four times: a cell becomes what most of the nine around it are.
fov::Grid cave(Cell size, int wall_percent) {
    fov::Grid grid = scattered(size, wall_percent);
    for (int round = 0; round < 4; ++round) {
        grid = grid_where(size, [&grid](Cell cell) {
            int walls = 0;
            for (int near = 0; near < 9; ++near) {
                walls += grid.opaque(cell + Cell{near % 3 - 1, near / 3 - 1}) ? 1 : 0;
            }
            return walls >= 5;
        });
    }
    return grid;
}

/// Random floor cells, none of which is nearer to the map's edge than `margin`.
std::vector<Cell> floor_cells(const Map& map, int count, int margin = 0) {
    std::vector<Cell> floors;
    for (int y = margin; y < map.grid.height() - margin; ++y) {
        for (int x = margin; x < map.grid.width() - margin; ++x) {
            if (!map.grid.opaque({x, y})) {
                floors.push_back({x, y});
            }
        }
    }
    if (floors.empty()) {
        throw std::runtime_error(map.name + " has no floor to look from");
    }
    std::mt19937 random(1);
    std::vector<Cell> chosen(static_cast<std::size_t>(count));
    std::generate(chosen.begin(), chosen.end(), [&] { return floors[random() % floors.size()]; });
    return chosen;
}

LibraryScene within_radius_8(int side) {
    const Map map{"pillars_" + std::to_string(side), scattered({side, side}, 10)};
    return {map, 8, floor_cells(map, 2048, 8)};
}

template <class IsWall> LibraryScene from_centre(const std::string& name, int side, IsWall is_wall) {
    return {
        {name + "_" + std::to_string(side), grid_where({side, side}, is_wall)}, fov::unlimited, {{side / 2, side / 2}}};
}

} // namespace

std::vector<Map> generated_maps() {
    return {{"dungeon", dungeon({8, 5}, 10)},
            {"halls", dungeon({8, 8}, 25)},
            {"cave", cave({80, 50}, 47)},
            {"cavern", cave({200, 200}, 40)}};
}

std::vector<LibraryScene> game_scenes(const std::vector<Map>& maps) {
    std::vector<LibraryScene> scenes;
    for (const auto& [radius, origins] : {std::pair{8, 1024}, {20, 384}, {60, 128}}) {
        for (const Map& map : maps) {
            scenes.push_back({map, 1.0 * radius, floor_cells(map, origins)});
        }
    }
    return scenes;
}

std::vector<LibraryScene> extreme_scenes() {
    const auto never = [](Cell /*cell*/) { return false; };
    return {within_radius_8(64), within_radius_8(4096), from_centre("empty", 256, never),
            from_centre("empty", 4096, never), from_centre("corridor", 4096, [](Cell cell) { return cell.y != 2048; })};
}

} // namespace bench

#include "hunt/properties.hpp"

#include "compare/one_way.hpp"
#include "compare/paths.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <array>
#include <utility>

namespace fovscope {
namespace {

/// A rectangle of floor with walls or the map's edge all round, but for doorways one cell wide.
struct Room {
    std::vector<Cell> walls{}; ///< those on the map, corners included; never empty
    bool closed = false;       ///< it has no doorway, and does not touch the map's edge
};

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

/// The origin counts as floor.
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

PropertyResult broken_at(Cell cell, std::string sentence) {
    return {PropertyStatus::broken, Violation{std::move(sentence), cell}};
}

PropertyResult not_applicable(std::string reason) {
    return {PropertyStatus::does_not_apply, std::nullopt, std::move(reason)};
}

bool in_view(const fov::Query& query, Cell cell) {
    return fov::in_range(query, cell) && fov::in_arc(query, cell);
}

PropertyResult check_symmetry(const Scene& scene, FovUnderTest& tested, Progress& progress) {
    const Cell origin = scene.query.origin;
    if (scene.map.opaque(origin)) {
        return not_applicable("the origin is in a wall");
    }
    const CellSet seen = tested.compute(scene);
    const OneWay found = find_one_way(scene, seen, tested, Sought::first_ring, progress, tested.work_limit());
    for (const std::vector<Cell>* cells : {&found.cannot_see_back, &found.see_unseen}) {
        if (!cells->empty()) {
            return {PropertyStatus::broken, one_way_violation(origin, cells->front(), seen.contains(cells->front()))};
        }
    }
    return {PropertyStatus::holds, std::nullopt,
            found.complete ? "" : fmt::format("checked only within {} cells of the origin", found.checked_reach)};
}

PropertyResult check_expansive_walls(const Scene& scene, FovUnderTest& tested, Progress& /*progress*/) {
    const Map& map = scene.map;
    const fov::Query& query = scene.query;
    if (!query.light_walls) {
        return not_applicable("walls are not lit");
    }
    std::optional<Room> room = room_around(map, query.origin);
    if (!room) {
        return not_applicable("the origin is not in a rectangular room");
    }
    std::erase_if(room->walls, [&](Cell wall) { return !in_view(scene.query, wall); });
    if (room->walls.empty()) {
        return not_applicable("no wall of the room is within the radius and the arc");
    }
    const CellSet seen = tested.compute(scene);
    for (const Cell wall : room->walls) {
        if (!seen.contains(wall)) {
            return broken_at(wall, fmt::format("{} does not see {}, a wall of its own room", query.origin, wall));
        }
    }
    return {};
}

PropertyResult check_blind_corners(const Scene& scene, FovUnderTest& tested, Progress& /*progress*/) {
    const Map& map = scene.map;
    const fov::Query& query = scene.query;
    bool at_a_corner = false;
    for (const Cell step : {Cell{1, 1}, Cell{-1, 1}, Cell{1, -1}, Cell{-1, -1}}) {
        for (const Cell to_wall : {Cell{step.x, 0}, Cell{0, step.y}}) {
            const Cell wall = query.origin + to_wall;
            const Cell landing = query.origin + step;
            const Cell beyond = landing + to_wall;
            if (!map.opaque(wall) || map.opaque(landing) || map.opaque(landing - to_wall) || map.opaque(beyond) ||
                !in_view(query, beyond)) {
                continue;
            }
            at_a_corner = true;
            if (!tested.sees(map, query, beyond)) {
                return broken_at(beyond, fmt::format("a step from {} round the wall at {} lands on {}, beside {}, "
                                                     "which it did not see",
                                                     query.origin, wall, landing, beyond));
            }
        }
    }
    return at_a_corner ? PropertyResult{} : not_applicable("the origin is not at a corner with floor round it in view");
}

PropertyResult check_diagonal_sight(const Scene& scene, FovUnderTest& tested, Progress& progress) {
    const CellSet seen = tested.compute(scene);
    fov::Query anywhere = scene.query;
    anywhere.radius = fov::unlimited; // Seeing past the radius is a different fault.
    const CellSet walked = outward_walks(scene.map, anywhere, Moves::sides, progress);
    const auto cell = find_cell(CellBox::of(scene.map), progress, [&](Cell at) {
        return seen.contains(at) && !scene.map.opaque(at) && !walked.contains(at);
    });
    if (!cell) {
        return {};
    }
    const bool squeezes = outward_walks(scene.map, anywhere, Moves::sides_and_corners, progress).contains(*cell);
    return broken_at(*cell, fmt::format("{} sees {} {}", scene.query.origin, *cell,
                                        squeezes ? "between walls that touch at a corner" : "through a solid wall"));
}

PropertyResult check_connected(const Scene& scene, FovUnderTest& tested, Progress& progress) {
    const CellSet seen = tested.compute(scene);
    CellSet joined(seen.width(), seen.height());
    joined.insert(scene.query.origin);
    for (std::vector<Cell> front{scene.query.origin}; !front.empty();) {
        progress.check();
        for (const Cell cell : std::exchange(front, {})) {
            for (int neighbour = 0; neighbour < 9; ++neighbour) {
                const Cell next = cell + Cell{neighbour % 3 - 1, neighbour / 3 - 1};
                if (seen.contains(next) && !joined.contains(next)) {
                    joined.insert(next);
                    front.push_back(next);
                }
            }
        }
    }
    const auto island =
        find_cell(CellBox::of(scene.map), progress, [&](Cell at) { return seen.contains(at) && !joined.contains(at); });
    if (!island) {
        return {};
    }
    return broken_at(*island,
                     fmt::format("{} sees {}, but no chain of visible cells joins them", scene.query.origin, *island));
}

/// The three together give every turn and reflection of the map.
struct Reflection {
    std::string_view name;
    double axis; ///< in degrees, as an arc's ends are
    Cell (*of)(Cell cell, Cell last);
};

constexpr std::array reflections{
    Reflection{"left to right", 90, [](Cell cell, Cell last) { return Cell{last.x - cell.x, cell.y}; }},
    Reflection{"top to bottom", 180, [](Cell cell, Cell last) { return Cell{cell.x, last.y - cell.y}; }},
    Reflection{"in its diagonal", 135, [](Cell cell, Cell /*last*/) { return Cell{cell.y, cell.x}; }},
};

Scene reflected(const Scene& scene, const Reflection& reflection) {
    const Cell last = CellBox::of(scene.map).last;
    const Cell span = reflection.of(last, last) - reflection.of({0, 0}, last);
    Scene image{Map(std::abs(span.x) + 1, std::abs(span.y) + 1), scene.query};
    for_each_cell(scene.map, [&](Cell cell) {
        if (scene.map.opaque(cell)) {
            image.map.set_opaque(reflection.of(cell, last), true);
        }
    });
    image.query.origin = reflection.of(scene.query.origin, last);
    if (const auto& arc = scene.query.arc) {
        image.query.arc = fov::Arc{2 * reflection.axis - arc->to, 2 * reflection.axis - arc->from};
    }
    return image;
}

PropertyResult check_mirror(const Scene& scene, FovUnderTest& tested, Progress& progress) {
    const CellSet seen = tested.compute(scene);
    const CellBox map = CellBox::of(scene.map);
    for (const Reflection& reflection : reflections) {
        const Scene image = reflected(scene, reflection);
        const CellSet mirrored = tested.compute(image);
        const auto cell = find_cell(map, progress, [&](Cell at) {
            return seen.contains(at) != mirrored.contains(reflection.of(at, map.last));
        });
        if (cell) {
            const bool visible = seen.contains(*cell);
            return broken_at(*cell, fmt::format("{} {} {}, but {} once the map is mirrored {}", scene.query.origin,
                                                visible ? "sees" : "does not see", *cell, visible ? "does not" : "does",
                                                reflection.name));
        }
    }
    return {};
}

constexpr std::array all_properties{
    Property{"symmetry", "Symmetry", "A floor cell sees another exactly when that one sees it", check_symmetry,
             MapKind::any, true},
    Property{"expansive-walls", "Expansive walls",
             "From inside a rectangular room every wall of it is seen, corners included", check_expansive_walls,
             MapKind::closed_rooms},
    Property{"no-blind-corners", "No blind corners",
             "A diagonal step round a corner never lands beside unseen floor along that wall", check_blind_corners},
    Property{"no-diagonal-sight", "No sight through diagonal walls",
             "No floor is seen between two walls that touch at a corner", check_diagonal_sight},
    Property{"connected", "Connected result",
             "Every visible cell is joined to the origin by visible cells that touch at a side or a corner",
             check_connected},
    Property{"mirror", "Mirror invariance", "Mirroring the map mirrors the result", check_mirror},
};

} // namespace

bool is_in_closed_room(const Scene& scene) {
    return room_around(scene.map, scene.query.origin).value_or(Room{}).closed;
}

std::span<const Property> properties() {
    return all_properties;
}

const Property& property_named(std::string_view name) {
    std::string hyphenated(name);
    std::replace(hyphenated.begin(), hyphenated.end(), '_', '-');
    std::vector<std::string> known;
    for (const Property& property : all_properties) {
        if (property.name == hyphenated) {
            return property;
        }
        known.emplace_back(property.name);
    }
    refuse("unknown property \"{}\": use {}", name, listed(known, "or"));
}

PropertyResult check_property(const Property& property, const Scene& scene, Progress& progress) {
    Scene unlit = scene;
    unlit.query.lights.clear();
    fov::validate(unlit.map.grid(), unlit.query);
    LibraryFov tested;
    return property.check(unlit, tested, progress);
}

Violation one_way_violation(Cell origin, Cell cell, bool origin_sees) {
    const Cell sighted = origin_sees ? origin : cell;
    const Cell blind = origin_sees ? cell : origin;
    return {fmt::format("{0} sees {1}, but {1} does not see {0}", sighted, blind), sighted,
            origin_sees ? std::optional(cell) : std::nullopt};
}

} // namespace fovscope

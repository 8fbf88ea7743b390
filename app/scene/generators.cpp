#include "scene/generators.hpp"

#include "scene/edits.hpp"
#include "support/random.hpp"

#include <algorithm>

namespace fovscope {
namespace {

/// Splits the plot until it is the size of a room, and joins the halves. Returns a floor cell in it.
Cell dig_rooms(Map& map, CellBox plot, Random& random) {
    constexpr int smallest = 6;
    const Cell size = plot.last - plot.first + Cell{1, 1};
    if (std::max(size.x, size.y) <= 2 * smallest + 1) {
        const auto margin = [&random](int side) { return random.between(0, side / 5); };
        const Cell first = plot.first + Cell{margin(size.x), margin(size.y)};
        const Cell last = plot.last - Cell{margin(size.x), margin(size.y)};
        paint_box(map, first, last, Paint::floor);
        return {random.between(first.x, last.x), random.between(first.y, last.y)};
    }
    CellBox before = plot;
    CellBox after = plot;
    int Cell::* const axis = size.x >= size.y ? &Cell::x : &Cell::y;
    const int part = std::max(smallest, size.*axis / 3);
    const int cut = random.between(plot.first.*axis + part, plot.last.*axis - part);
    before.last.*axis = cut - 1;
    after.first.*axis = cut + 1;
    const Cell a = dig_rooms(map, before, random);
    const Cell b = dig_rooms(map, after, random);
    paint_line(map, a, {b.x, a.y}, Paint::floor);
    paint_line(map, {b.x, a.y}, b, Paint::floor);
    return random.percent(50) ? a : b;
}

void scatter_walls(Map& map, int percent, Random& random) {
    for_each_cell(map, [&](Cell cell) { map.set_opaque(cell, random.percent(percent)); });
}

/// Each cell becomes what most of the nine around it are.
void smooth_cave(Map& map) {
    const Map before = map;
    const auto column = [&before](int x, int y) {
        return int{before.opaque({x, y - 1})} + int{before.opaque({x, y})} + int{before.opaque({x, y + 1})};
    };
    for (int y = 0; y < map.height(); ++y) {
        int left = column(-1, y);
        int middle = column(0, y);
        for (int x = 0; x < map.width(); ++x) {
            const int right = column(x + 1, y);
            map.set_opaque({x, y}, left + middle + right >= 5);
            left = middle;
            middle = right;
        }
    }
}

} // namespace

Map generate(Terrain terrain, int width, int height, std::uint64_t seed) {
    check_map_size(width, height);
    Map map(width, height);
    if (terrain == Terrain::empty || width < 3 || height < 3) {
        return map;
    }
    Random random(seed);
    if (terrain == Terrain::rooms) {
        paint_fill(map, {0, 0}, Paint::wall);
        dig_rooms(map, {{1, 1}, {width - 2, height - 2}}, random);
    } else if (terrain == Terrain::cave) {
        scatter_walls(map, 42, random);
        for (int round = 0; round < 3; ++round) {
            smooth_cave(map);
        }
    } else {
        scatter_walls(map, 6, random);
    }
    paint_box(map, {0, 0}, {width - 1, height - 1}, Paint::wall);
    return map;
}

} // namespace fovscope

#include "scene/scene.hpp"

#include "support/problem.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace fovscope {
namespace {

template <class Thing> std::optional<std::size_t> index_on(const std::vector<Thing>& things, Cell cell) {
    const auto index = static_cast<std::size_t>(std::ranges::find(things, cell, &Thing::cell) - things.begin());
    return index < things.size() ? std::optional(index) : std::nullopt;
}

} // namespace

Cell default_origin(const Map& map) {
    Cell best{map.width() / 2, map.height() / 2};
    int best_distance = std::numeric_limits<int>::max();
    for_each_cell(map, [&](Cell cell) {
        // At twice the scale, because the middle of an even side lies between two cells.
        const int dx = 2 * cell.x + 1 - map.width();
        const int dy = 2 * cell.y + 1 - map.height();
        if (const int distance = dx * dx + dy * dy; distance < best_distance && !map.opaque(cell)) {
            best = cell;
            best_distance = distance;
        }
    });
    return best;
}

void check_placement(const Scene& scene) {
    const auto check = [&map = scene.map](Cell cell, std::string_view what) {
        if (!map.contains(cell)) {
            refuse("{} {},{} is off the {}x{} map: x must be 0 to {} and y 0 to {}", what, cell.x, cell.y, map.width(),
                   map.height(), map.width() - 1, map.height() - 1);
        }
    };
    check(scene.query.origin, "origin");
    for (const fov::Light& light : scene.query.lights) {
        check(light.cell, "light");
    }
}

std::uint32_t default_light_colour(std::size_t index) {
    constexpr std::array<std::uint32_t, 6> colours{0xff8c42, 0x4fc3f7, 0xb388ff, 0x4dd6a8, 0xffe066, 0xff7aa8};
    return colours[index % colours.size()];
}

std::optional<std::size_t> light_at(const Scene& scene, Cell cell) {
    return index_on(scene.query.lights, cell);
}

bool Monster::is_letter(std::string_view text) {
    return text.size() == 1 && ((text[0] >= 'a' && text[0] <= 'z') || (text[0] >= 'A' && text[0] <= 'Z'));
}

std::optional<std::size_t> monster_at(const Scene& scene, Cell cell) {
    return index_on(scene.monsters, cell);
}

std::string level_text(const Scene& scene, bool with_origin) {
    std::string text;
    std::vector<std::string_view> row(static_cast<std::size_t>(scene.map.width()));
    for (int y = 0; y < scene.map.height(); ++y) {
        for (int x = 0; x < scene.map.width(); ++x) {
            row[static_cast<std::size_t>(x)] = scene.map.symbol_text({x, y});
        }
        // What stands in a wall is left out, since its symbol would be read as floor.
        for (const Monster& monster : scene.monsters) {
            if (monster.cell.y == y && !scene.map.opaque(monster.cell)) {
                row[static_cast<std::size_t>(monster.cell.x)] = monster.letter;
            }
        }
        if (with_origin && scene.query.origin.y == y) {
            row[static_cast<std::size_t>(scene.query.origin.x)] = "@";
        }
        for (const std::string_view symbol : row) {
            text += symbol;
        }
        text += '\n';
    }
    return text;
}

bool heeds_lights(const fov::Query& query) {
    return query.lighting || fov::info(query.algorithm).uses_lights;
}

} // namespace fovscope

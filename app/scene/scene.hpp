#pragma once

#include "scene/map.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace fovscope {

inline constexpr int max_map_side = 4096;
inline constexpr std::size_t max_lights = 1000;

/// A creature that stands on a cell. It does not block sight.
struct Monster {
    static constexpr std::size_t max_count = 1000;

    Cell cell;
    std::string letter;

    /// Whether the text is one ASCII letter, which is how any roguelike shows a monster.
    static bool is_letter(std::string_view text);

    friend bool operator==(const Monster&, const Monster&) = default;
};

/// The map, what stands on it, and the rules of sight.
struct Scene {
    Map map{1, 1};
    fov::Query query{};
    std::vector<Monster> monsters{};
    const fov::Preset* like = nullptr; ///< the preset chosen last; see `preset_of`

    friend bool operator==(const Scene&, const Scene&) = default;
};

/// The floor cell nearest the middle, the first in reading order; the middle itself if there is no floor.
Cell default_origin(const Map& map);

/// Throws Problem for an origin or a light off the map, used or not.
void check_placement(const Scene& scene);

/// A colour for the scene's light with that index, unlike those of the few before it.
std::uint32_t default_light_colour(std::size_t index);

/// The index of the first light on the cell.
std::optional<std::size_t> light_at(const Scene& scene, Cell cell);

/// The index of the first monster on the cell.
std::optional<std::size_t> monster_at(const Scene& scene, Cell cell);

/// The map as a game would print it, with its symbols, its monsters and, if wanted, @.
std::string level_text(const Scene& scene, bool with_origin);

/// Whether lights would count: by the switch, or by the algorithm's own rule.
bool heeds_lights(const fov::Query& query);

} // namespace fovscope

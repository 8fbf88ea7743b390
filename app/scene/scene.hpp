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

/// Something that stands on a cell: a monster, or a few characters of a note. It has no effect on sight.
struct CellLabel {
    static constexpr std::size_t max_count = 1000;
    static constexpr std::size_t max_bytes = 32;

    Cell cell;
    std::string text;

    /// One letter, as in any roguelike.
    [[nodiscard]] bool is_monster() const;

    friend bool operator==(const CellLabel&, const CellLabel&) = default;
};

/// The map, what stands on it, and the rules of sight.
struct Scene {
    Map map{1, 1};
    fov::Query query{};
    std::vector<CellLabel> labels{};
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

/// The index of the first label on the cell.
std::optional<std::size_t> label_at(const Scene& scene, Cell cell);

/// The map as a game would print it, with its symbols, its monsters and, if wanted, @.
std::string level_text(const Scene& scene, bool with_origin);

/// Whether lights would count: by the switch, or by the algorithm's own rule.
bool heeds_lights(const fov::Query& query);

} // namespace fovscope

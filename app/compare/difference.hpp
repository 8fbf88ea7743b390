// Where two results differ, and what to call the two sides.
#pragma once

#include "scene/document.hpp"

#include <string>
#include <utility>
#include <vector>

namespace fovscope {

/// The cells are in reading order.
struct Difference {
    std::vector<Cell> only_first{};
    std::vector<Cell> only_second{};
    std::size_t both = 0;

    [[nodiscard]] std::size_t count() const { return only_first.size() + only_second.size(); }
};

Difference difference(const fov::Visibility& first, const fov::Visibility& second);
Difference difference(const fov::Visibility& first, const CellSet& second);

/// The same without walls. `first` is the first side's result.
Difference floors_of(Difference found, const Map& map, const fov::Visibility& first);

bool only_walls_differ(const Difference& found, const Map& map);

inline constexpr std::string_view only_walls_sentence = "Only walls differ: both see the same floors.";

/// Whether the second side tells what a shot can hit: it has the first side's range, but follows Bresenham's lines and
/// ignores lights and sealing.
bool is_shots(const fov::Query& second, const fov::Query& first);

inline constexpr std::string_view seen_but_not_hit = "seen but cannot be hit";
inline constexpr std::string_view hit_but_not_seen = "hidden but can be hit";

/// Counts the `floors_of` a difference from such a second side, in the two phrases above.
std::string shots_sentence(const Difference& found);

/// Each algorithm's title, with whatever settings tell the two apart: "Bucket of LOS, skip off".
std::pair<std::string, std::string> side_titles(const fov::Query& a, const fov::Query& b);

/// The same with the command line's names: "bucket, skip off".
std::pair<std::string, std::string> side_names(const fov::Query& a, const fov::Query& b);

} // namespace fovscope

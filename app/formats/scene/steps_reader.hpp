// The steps of a user's own program: JSON Lines with no header, so that one printf a step can write them.
#pragma once

#include "scene/cells.hpp"
#include "scene/map.hpp"
#include "scene/user_steps.hpp"

#include <string_view>

namespace fovscope {

inline constexpr std::size_t max_user_steps = 250'000;
inline constexpr std::size_t max_user_steps_bytes = std::size_t{32} << 20;

/// Whether a line near the start of the text is a step.
bool looks_like_steps(std::string_view text);

/// What is not a step, and any part of a step that makes no sense on this map, is passed over with a note. Throws
/// Problem only past the limits, or if there is no step at all.
SharedSteps read_steps(std::string_view text, const Map& map, std::vector<std::string>& notes);

/// The cells that the steps reveal, and the origin, which a program need not reveal itself.
CellSet result_of_steps(const SharedSteps& steps, const Map& map, fov::Cell origin);

} // namespace fovscope

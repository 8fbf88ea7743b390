// Maps and results as plain text, one line a row.
#pragma once

#include "scene/scene.hpp"

#include <string>

namespace fovscope {

/// `#` wall, `.` floor, `@` the origin if there is one.
std::string map_text(const Map& map, std::optional<Cell> origin);

/// `@` origin, `#` visible wall, `.` visible floor, `-` hidden.
std::string result_text(const Scene& scene, const fov::Visibility& seen);

} // namespace fovscope

// Maps and results as plain text, one line a row.
#pragma once

#include "scene/document.hpp"

#include <string>

namespace fovscope {

/// `#` wall, `.` floor, `@` the origin if there is one.
std::string map_text(const Map& map, std::optional<Cell> origin);

/// Names each thing in the document that `map_text` does not write, such as "2 monsters" or "the radius".
std::vector<std::string> lost_as_text(const Document& document);

/// `@` origin, `#` visible wall, `.` visible floor, `-` hidden.
std::string result_text(const Scene& scene, const fov::Visibility& seen);

} // namespace fovscope

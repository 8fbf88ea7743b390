// Reads another program's result.
#pragma once

#include "scene/document.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace fovscope {

/// Reads any printout of the seen cells: a drawing, a grid of numbers or truth values, or a list of coordinates.
/// Throws Problem, naming the source and the line, unless it is a result of this map from this origin.
/// What was guessed is added to `notes`.
CellSet read_result(std::string_view text, const Scene& scene, std::string_view source_name,
                    std::vector<std::string>* notes = nullptr);

/// Where such a text has its @, if that is on the map.
std::optional<Cell> origin_of_result(std::string_view text, const Map& map);

/// Whether pasted text is a result of this scene rather than a map: it reads as one, hides some cell, and is
/// no mask of two symbols, which may be either.
bool looks_like_result(std::string_view text, const Scene& scene);

} // namespace fovscope

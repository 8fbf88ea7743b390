// Reads another program's result.
#pragma once

#include "compare/result_legend.hpp"
#include "scene/document.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace fovscope {

/// How a program's output was understood, for the user to check.
struct ReadingRemarks {
    std::string form{};               ///< follows "read as": "a drawing, with spaces for hidden cells"
    std::string hidden_note{};        ///< names unusual symbols for hidden cells, for a front that does not show `form`
    std::vector<std::string> notes{}; ///< what was guessed
    std::vector<std::string> warnings{}; ///< guesses that may well be wrong
};

struct PastedResult {
    CellSet seen;
    ReadingRemarks remarks{};
    bool shows_every_wall = false; ///< its walls say nothing of what is seen
    bool may_be_a_map = false;     ///< it hides nothing, or is a mask such as 0 and 1
};

/// Reads any printout of the seen cells: a drawing, a grid of numbers or truth values, or a list of coordinates.
/// Throws Problem, naming the source and the line, unless it is a result of this map from this origin.
PastedResult read_result(std::string_view text, const Scene& scene, std::string_view source_name,
                         Numbers numbers = Numbers::judged);

/// Where such a text has its @, if that is on the map.
std::optional<Cell> origin_of_result(std::string_view text, const Map& map);

/// Whether pasted text is a result on this scene's map rather than a map: it reads as one, from the scene's origin or
/// from its own @, hides some cell, and is no mask of two symbols, which may be either.
bool looks_like_result(std::string_view text, const Scene& scene);

} // namespace fovscope

#pragma once

#include "scene/map_geometry.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {

/// A cell's coordinates in a text: "(3, 4)".
struct CellMention {
    std::size_t start = 0;
    std::size_t length = 0;
    Cell cell;
};

/// Leaves out a pair that follows a word such as "point" or "offset", and one that is a function's arguments.
std::vector<CellMention> cells_mentioned(std::string_view text);

/// A paragraph in which the coordinates of cells of `map` are underlined. Returns the cell that is pointed at.
/// Each is a landmark, such as "mention (3, 4)".
std::optional<Cell> sentence(std::string_view text, const MapGeometry& map, ColourRole role = ColourRole::text,
                             Face face = Face::text, float width = 0);

} // namespace fovscope::ui

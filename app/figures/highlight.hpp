#pragma once

#include "drawing/drawing.hpp"

#include <array>

namespace fovscope {

/// What a lesson's page points at on the map.
struct MapHighlight {
    std::vector<Cell> cells{};
    std::vector<std::pair<std::string, Cell>> names{};
    std::vector<std::array<double, 4>> lines{}; ///< the x and y of each end, where cell (0, 0) spans 0 to 1

    friend bool operator==(const MapHighlight&, const MapHighlight&) = default;
};

/// Leaves out the cells that are off the map, and a name that would cover the origin.
void draw_highlight(const MapHighlight& highlight, Cell origin, Drawing& drawing);

/// The least rectangle that holds `area` and the highlight.
Rect with_highlight(const Rect& area, const MapGeometry& map, const MapHighlight& highlight);

} // namespace fovscope

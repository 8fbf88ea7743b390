// Where spaces are hidden cells, editors and chat programs trim those round the edge. This puts them back.
#pragma once

#include "formats/text/printout.hpp"
#include "scene/scene.hpp"

namespace fovscope {

struct PaddedPrintout {
    Printout printout; ///< exactly as large as the map
    Cell corner;       ///< where its first character went
    bool in_doubt = false;
};

/// Lays the drawing where its @ is on the origin, or else where its walls and floor agree with the map's. Throws
/// Problem if there is no such place.
PaddedPrintout padded_to_map(const Printout& printout, const Scene& scene);

/// Where the drawing has its one @.
std::optional<Cell> viewer_in(const SymbolGrid& grid);

/// Where that @ is on the map: as the drawing stands, or else at the only place where the drawing fits.
std::optional<Cell> viewer_on_map(const SymbolGrid& grid, const Map& map);

} // namespace fovscope

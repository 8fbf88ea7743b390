// Tells which symbols of another program's printout mean "hidden", from where they stand on the map.
#pragma once

#include "formats/symbol_grid.hpp"
#include "scene/cells.hpp"
#include "scene/scene.hpp"

namespace fovscope {

/// By convention a number above 0 is seen. The map may show that a printout means something else.
enum class Numbers : std::uint8_t { judged, by_convention };

struct ResultLegend {
    CellSet seen;
    std::vector<Symbol> hidden{};
    std::vector<Symbol> scenery{}; ///< unusual symbols on floor that were taken for seen
    std::optional<Symbol> doubt{}; ///< a hidden symbol that may well be the seen one
    bool is_mask = false;          ///< it has one symbol for all that is seen, so it does not tell walls from floor
    bool shows_every_wall = false; ///< it draws walls whether they are seen or not
};

/// The printout must be exactly as large as the map. The scene's range and arc count as a hint, and its algorithm does
/// not.
ResultLegend legend_of_result(const SymbolGrid& printout, const Scene& scene, Numbers numbers = Numbers::judged);

} // namespace fovscope

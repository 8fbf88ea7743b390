// The signs that a map was misread, whatever its format.
#pragma once

#include "formats/legend.hpp"

namespace fovscope {

/// One sentence for each sign, which names the likely cause and the option that mends it.
std::vector<std::string> doubts_about(const SymbolGrid& grid, const Legend& legend, const Map& walls,
                                      const ImportOptions& options);

} // namespace fovscope

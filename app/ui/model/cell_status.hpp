#pragma once

#include "ui/model/workbench.hpp"

namespace fovscope::ui {

/// What a cell is and, once that is known, whether it is seen: "(3, 4) wall, visible".
std::string cell_status(const Workbench& bench, Cell cell);

} // namespace fovscope::ui

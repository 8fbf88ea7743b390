#pragma once

#include "session/editor.hpp"

namespace fovscope::ui {

/// What a cell is and, once that is known, whether it is seen: "(3, 4) wall, visible".
std::string cell_status(const Editor& editor, Cell cell);

} // namespace fovscope::ui

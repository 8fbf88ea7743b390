#pragma once

namespace fovscope::ui {

/// Ask each frame: the desktop or the browser may end it too.
bool is_full_screen();
void set_full_screen(bool wanted);

} // namespace fovscope::ui

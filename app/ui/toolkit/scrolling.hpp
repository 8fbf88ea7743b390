#pragma once

namespace fovscope::ui {

/// Moves the contents of the innermost region under the pointer that can move that way. `pixels` is downward.
void drag_hovered_region(float pixels);

} // namespace fovscope::ui

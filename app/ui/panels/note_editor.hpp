#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

/// The field in which an annotation's text is typed, beside it on the map. Nothing while none is being written.
void draw_note_editor(App& app);

} // namespace fovscope::ui

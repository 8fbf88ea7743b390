#pragma once

#include "ui/model/tools.hpp"

namespace fovscope::ui {

/// The field in which an annotation's text is typed, beside it on the map. Nothing while none is being written.
void draw_note_editor(const Editor& editor, const MapView& view, Tools& tools);

} // namespace fovscope::ui

// The theme and the scale that widgets are drawn in. Like ImGui's own style, there is one.
#pragma once

#include "drawing/theme.hpp"
#include "ui/toolkit/imgui_backend.hpp"

namespace fovscope::ui {

/// Call it between frames. `compact` draws rows closer together, for a window of little height.
void apply_skin(const Theme& theme, float scale, bool compact);

/// Converts a length at 100% scale to whole pixels of the screen.
float px(float design_pixels);

/// The height of a row of a list.
float row_height();

ImU32 colour(ColourRole role, double opacity = 1);
ImU32 text_colour_on(ColourRole role);

/// For the text of what is chosen: the accent, where the theme has one that stands out.
ImU32 chosen_text_colour();

inline ImVec2 to_imgui(Point point) {
    return {static_cast<float>(point.x), static_cast<float>(point.y)};
}

inline Point to_point(ImVec2 vector) {
    return {vector.x, vector.y};
}

} // namespace fovscope::ui

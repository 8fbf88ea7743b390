// Where the panels go.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

/// In design pixels: the size that everything fits, and the size that the window opens at.
inline constexpr Point least_size{1280, 720};
inline constexpr Point usual_size{1600, 900};

/// The scale nearest to `wanted` at which the panels fit a window of `size` pixels.
float fitting_scale(const App& app, double wanted, Point size);

/// Returns the area that they leave to the map.
Rect draw_panels(App& app, Point size);

} // namespace fovscope::ui

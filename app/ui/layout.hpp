// Where the panels go.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

/// In design pixels: the least that the layouts work in by folding and scrolling, the size that everything fits,
/// and the size that the window opens at.
inline constexpr Point smallest_size{480, 360};
inline constexpr Point least_size{1280, 720};
inline constexpr Point usual_size{1600, 900};

/// The scale nearest to `wanted` that leaves a window of `size` pixels no less than `smallest_size`.
/// Presenting has a scale of its own.
float fitting_scale(const App& app, double wanted, Point size);

/// Each of these returns the area that it leaves to the map.
Rect draw_panels(App& app, Point size);

/// The two layouts that have no menus, and give the window to the map and its caption. They are in stage.cpp.
Rect draw_presenting(App& app, Point size);
Rect draw_embedded(App& app, Point size);

} // namespace fovscope::ui

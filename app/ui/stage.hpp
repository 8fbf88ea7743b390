// The two layouts that have no menus, and give the window to the map and its caption.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

// Each returns the area that it leaves to the map.
Rect draw_presenting(App& app, Point size);
Rect draw_embedded(App& app, Point size);

} // namespace fovscope::ui

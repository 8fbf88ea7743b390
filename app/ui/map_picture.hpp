#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

/// The map as this frame shows it, with the marks that only the window has.
Picture map_picture(App& app, Point size, float scale);

} // namespace fovscope::ui

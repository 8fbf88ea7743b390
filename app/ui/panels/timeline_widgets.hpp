// The parts of a run's panels that every layout of the window uses.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

/// Back, play and forward, and if asked the first and last step. The next widget goes beside them.
void draw_transport(App& app, bool with_ends);

void draw_scrubber(App& app, float width);
void draw_procedure(App& app);

/// Over the map's edge, an arrow towards a step or a mentioned cell that is out of view. Call it after the panels.
void draw_step_pointer(App& app);

} // namespace fovscope::ui

// The window's panels, each in the file of its name.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

/// Returns its height. `folds` adds the buttons that choose which side panel is shown.
float draw_menu_bar(App& app, bool folds);

void draw_settings_panel(App& app, const Rect& rect);
void draw_tool_section(App& app); ///< of the settings panel
void draw_side_panel(App& app, const Rect& rect);
void draw_timeline_panel(App& app, const Rect& rect);

/// At the top of the map. Returns the area that they leave to it.
Rect draw_notices(App& app, const Rect& map_area);

// The side panel's tabs.
void draw_steps_tab(App& app);
void draw_why_tab(App& app);
void draw_events_tab(App& app);
void draw_compare_tab(App& app);
void draw_checks_tab(App& app);

} // namespace fovscope::ui

// A tile editor's commands. Each acts on the selection, or without one on the whole map.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

void select_all(App& app);
void copy_map(App& app);
void cut_selection(App& app);
void clear_selection(App& app);

/// The chosen annotation, or else what is selected, or else the chosen light.
void remove_chosen(App& app);
void turn_map(App& app, Turn turn);

/// The map becomes that box of it, which may reach past any side.
void reframe(App& app, CellBox box);

/// At the pointer, or else on the selection, or else at the top left. It becomes the selection.
void paste_region(App& app, Region region);

} // namespace fovscope::ui

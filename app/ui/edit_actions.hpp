// A tile editor's commands. Each acts on the selection, or on the whole map if there is none.
#pragma once

#include "scene/regions.hpp"
#include "session/session.hpp"
#include "ui/model/tools.hpp"

namespace fovscope::ui {

void select_all(const Editor& editor, Tools& tools);
void clear_selection(Editor& editor, const Tools& tools);
/// Removes the chosen annotation, or else what is selected, or else the selected light.
void remove_chosen(Editor& editor, Tools& tools);
void turn_map(Session& session, Tools& tools, Turn turn);
/// Says what the map would lose if it became that box of it. Empty if it would lose nothing.
std::string cut_off_sentence(const Document& document, CellBox box);
/// The map becomes that box of it, which may reach past any side.
void reframe(Session& session, Tools& tools, CellBox box);
/// Pastes at the pointer, or else on the selection, or else at the top left. The region becomes the selection.
void paste_region(Editor& editor, Tools& tools, Region region);

// The keys that change the cone and the chosen light.
void change_cone(Editor& editor, double turn_by, double widen_by);
void change_light_radius(Editor& editor, const Tools& tools, double by);

} // namespace fovscope::ui

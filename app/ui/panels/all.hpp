// The window's panels that keep no state of their own. Each is in the file of its name.
#pragma once

#include "session/session.hpp"
#include "ui/command_id.hpp"
#include "ui/model/tools.hpp"
#include "ui/toolkit/sentence.hpp"

namespace fovscope::ui {

void draw_settings_panel(Session& session, const MapView& view, Tools& tools, const RunCommand& run, const Rect& rect);
/// The part of the settings panel that holds the tools.
void draw_tool_section(Editor& editor, Tools& tools);

void draw_timeline_panel(Session& session, const Tools& tools, const RunCommand& run, const Rect& rect);
/// Back, play and forward, and if asked the first and last step. The next widget goes beside them.
void draw_transport(const Session& session, const RunCommand& run, bool with_ends);
void draw_scrubber(Session& session, float width);

/// Over the map's edge, an arrow towards a step or a mentioned cell that is out of view. Call it after the panels.
void draw_step_pointer(const Editor& editor, MapView& view, const Tools& tools);

/// A paragraph about the map. Pointing at a cell's coordinates in it marks that cell.
inline void narrate(MapView& view, std::string_view text, ColourRole role = ColourRole::text, Face face = Face::text,
                    float width = 0) {
    if (const auto cell = sentence(text, view.map(), role, face, width)) {
        view.mention(*cell);
    }
}

} // namespace fovscope::ui

// The widgets of a lesson that is being studied or made.
#pragma once

#include "session/session.hpp"
#include "ui/arrangement.hpp"
#include "ui/clipboard.hpp"
#include "ui/command_id.hpp"
#include "ui/dialogs/dialog.hpp"

namespace fovscope::ui {

/// The lesson's card or the offer of the tour, across the top of the column. Returns what is left for the map.
Rect draw_lesson_band(Session& session, MapView& view, Arrangement& arrangement, const RunCommand& run,
                      const Rect& column);
/// Stands in place of the side panel, whose narration and table would give the answer away.
void draw_lesson_curtain(const Study& study, const Rect& rect);
/// Rings the widgets that the page points at. Call it after the panels.
void draw_lesson_pointers(const Study& study);

/// The draft's band, across the top of the column, while a lesson is being made. Returns what is left for the map.
Rect draw_maker_band(Session& session, Dialogs& dialogs, const Clipboard& clipboard, const RunCommand& run,
                     const Rect& column);

} // namespace fovscope::ui

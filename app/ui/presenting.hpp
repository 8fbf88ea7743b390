// What the keys and buttons of the presenting mode do.
#pragma once

#include "session/session.hpp"
#include "ui/arrangement.hpp"

namespace fovscope::ui {

/// What a clicker's two buttons do in a lesson. Onward is the rest of a long page, then the answer to its question,
/// then the next page. Neither leaves the lesson.
void read_on(Session& session, Arrangement& arrangement);
void read_back(Session& session, Arrangement& arrangement);
bool can_read_on(const Session& session, const Arrangement& arrangement);
bool can_read_back(const Session& session, const Arrangement& arrangement);

/// Call this each frame. Presenting takes the whole screen, and ends when the desktop or the browser takes that back.
void follow_full_screen(Arrangement& arrangement);

} // namespace fovscope::ui

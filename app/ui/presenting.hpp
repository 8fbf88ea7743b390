// What the keys and buttons of the presenting mode do.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

void toggle_presenting(App& app);
void toggle_procedure(App& app);

/// What a clicker's two buttons do in a lesson. Onward is the rest of a long page, then the answer to its question,
/// then the next page. Neither leaves the lesson.
void read_on(App& app);
void read_back(App& app);
bool can_read_on(const App& app);
bool can_read_back(const App& app);

/// Each frame. Presenting takes the whole screen, and ends when the desktop or the browser takes that back.
void follow_full_screen(Arrangement& arrangement);

} // namespace fovscope::ui

// Making a lesson in the window, as the rest of the window sees it.
#pragma once

#include "ui/app.hpp"
#include "ui/commands.hpp"

namespace fovscope::ui {

/// Whether a lesson is being made, and is not hidden by one that is open.
bool is_making_lesson(const App& app);

/// At the start: carries on with a draft that an earlier run left unsaved.
void restore_draft(App& app);

/// Keeps an unsaved draft under the data folder, soon after each change.
void update_maker(App& app);
std::optional<Clock::time_point> maker_due(const App& app);

/// Keeps it now, since there may be no other frame. False if that failed.
bool secure_draft(App& app);

/// Goes on at once, unless an unsaved draft cannot be kept for the next run: then it asks.
void keep_draft_then(App& app, const std::function<void()>& then);

void save_lesson(App& app, const std::function<void()>& then = {});

/// Opens the draft as a lesson, at the chosen page. False if it is unfinished, which the user is told.
bool try_draft(App& app);

/// For the Lessons menu.
std::vector<Command> maker_commands();

/// Across the top of the column, while `is_making_lesson`. Returns what is left for the map.
Rect draw_maker_band(App& app, const Rect& column);

} // namespace fovscope::ui

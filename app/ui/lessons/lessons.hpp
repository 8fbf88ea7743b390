// Lessons, as the rest of the window sees them. But for `open_…`, each does nothing while no lesson is open.
#pragma once

#include "lessons/lesson.hpp"
#include "ui/app.hpp"
#include "ui/commands.hpp"

namespace fovscope::ui {

/// Sets the user's own work aside, with its undo, until `close_lesson`.
void open_lesson(App& app, lessons::Bookmark place);

/// False if it is no lesson. Complains of a faulty one. The text may also be a link, to a lesson or a scene.
bool open_lesson_file(App& app, const std::filesystem::path& path);
bool open_lesson_text(App& app, std::string_view text);

/// The open lesson, else the one that is being made, else null. Throws Problem if that one is unfinished.
std::shared_ptr<const lessons::Lesson> lesson_at_hand(const App& app);
bool has_lesson_at_hand(const App& app);

/// Returns where the learner was.
std::optional<lessons::Bookmark> close_lesson(App& app);

/// The file of the work that is set aside was overwritten, so that work is now stored nowhere.
void keep_parked_work_unsaved(App& app);

void turn_to_page(App& app, std::size_t page);

/// After the workbench's update.
void update_lesson(App& app);

/// A click on the map, or a reply from the card. False if the click is not an answer, and so is the tool's.
bool answer_with_hovered_cell(App& app);
void answer_question(App& app, const std::optional<std::variant<Cell, std::size_t>>& reply);

/// Whether a question is open, so that nothing should tell its answer.
bool lesson_is_asking(const App& app);

CommandGroup lesson_commands();
std::unique_ptr<Dialog> lesson_list_dialog();

/// The lesson's card or the offer of the tour, across the top of the column. Returns what is left for the map.
Rect draw_lesson_band(App& app, const Rect& column);

/// In place of the side panel, whose narration and table would give the answer away.
void draw_lesson_curtain(App& app, const Rect& rect);

/// Rings the widgets that the page points at. After the panels.
void draw_lesson_pointers(const App& app);
void draw_lesson_marks(const App& app, Drawing& drawing);

/// What the page points at, for a figure of it.
MapHighlight lesson_highlight(const App& app);

} // namespace fovscope::ui

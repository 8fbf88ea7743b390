// The window's dialogs.
#pragma once

#include "session/session.hpp"
#include "ui/dialogs/dialog.hpp"
#include "ui/model/exporter.hpp"
#include "ui/model/tools.hpp"

namespace fovscope::ui {

/// Enter gives the first answer, and Esc the last.
std::unique_ptr<Dialog> question_box(std::string title, std::string question, std::vector<Answer> answers);

std::unique_ptr<Dialog> open_dialog(const std::filesystem::path& folder, PathAction chosen);
/// A name that is typed with no ending gets `ending`.
std::unique_ptr<Dialog> save_dialog(std::string title, const std::filesystem::path& suggested, std::string ending,
                                    PathAction chosen);

std::unique_ptr<Dialog> algorithm_dialog(Editor& editor);
std::unique_ptr<Dialog> import_dialog(Session& session, ImportSource source);
std::unique_ptr<Dialog> new_map_dialog(Session& session);
std::unique_ptr<Dialog> resize_dialog(Session& session, Tools& tools);
std::unique_ptr<Dialog> keys_dialog();
std::unique_ptr<Dialog> about_dialog();

/// What an export needs in order to ask for a file and to show its progress.
struct ExportParts {
    Session& session;
    Dialogs& dialogs;
    Exporter& exporter;
};
/// `in_view` is the part of the map that the window shows.
std::unique_ptr<Dialog> export_dialog(ExportParts parts, const Rect& in_view, bool animated);
std::unique_ptr<Dialog> lesson_export_dialog(ExportParts parts, std::shared_ptr<const lessons::Lesson> lesson);

std::unique_ptr<Dialog> lesson_list_dialog(Session& session);
/// These two are about the chosen page of the draft.
std::unique_ptr<Dialog> lesson_question_dialog(LessonMaker& maker);
std::unique_ptr<Dialog> lesson_details_dialog(LessonMaker& maker);

} // namespace fovscope::ui

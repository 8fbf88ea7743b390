// Opening, saving and leaving, with the questions that keep work from being lost.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

inline constexpr std::string_view unsaved_question = "Unsaved changes";

/// Closes any lesson. Then does it at once if nothing is unsaved; else after asking. `purpose` follows "before you".
void guard_unsaved(App& app, std::string_view purpose, const std::function<void()>& then);

/// Replaces the open document without asking. Undo brings it back, unless the new one is another file.
void open_document(App& app, Document document, DocumentFile document_file, const std::vector<std::string>& notes = {});
void after_opening(App& app, const std::vector<std::string>& notes);

void undo(App& app);
void redo(App& app);

/// These read in the background, and then ask whatever needs asking.
void open_file(App& app, const std::filesystem::path& path);
void open_text(App& app, std::string text);
void finish_import(App& app);

/// Compares the scene with another program's result or steps. Throws Problem if it is none for this map.
void open_result(App& app, std::string_view text, std::string_view name);

/// Asks about unsaved work, and opens what was imported.
void adopt(App& app, Imported imported, const ImportSource& source);

/// Where a file of this document with that ending would go.
std::filesystem::path suggested_path(const App& app, std::string_view ending);

/// For a lesson's title: "the-order-of-the-queue".
std::string file_stem_for(std::string_view title);

void choose_file_to_open(App& app);
void save(App& app, const std::function<void()>& then = {});
void save_as(App& app, const std::function<void()>& then = {});
void save_as_text(App& app);
void request_quit(App& app);

/// Offers back what a program that crashed had not saved. A page that was reloaded takes its own back unasked.
void offer_recovery(App& app);

} // namespace fovscope::ui

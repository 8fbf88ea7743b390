// The dialog that exports a lesson, and what it shares with the one for pictures.
#pragma once

#include "ui/app.hpp"

namespace fovscope::ui {

/// For the open lesson, or the one that is being made. Throws Problem if that is unfinished.
std::unique_ptr<Dialog> lesson_export_dialog(const App& app);

/// Stays until the export ends, one way or another.
std::unique_ptr<Dialog> export_progress_dialog();

/// The design pixels that the name of an export's option takes.
inline constexpr float export_name_room = 74;

void draw_theme_choice(const Theme*& theme);

/// Asks for a name, and adds the ending if it lacks it.
void choose_export_file(App& app, const std::filesystem::path& suggested,
                        std::function<void(const std::filesystem::path&)> chosen);

} // namespace fovscope::ui

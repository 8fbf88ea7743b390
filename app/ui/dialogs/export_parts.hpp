// What the dialogs that export a picture and a lesson share.
#pragma once

#include "ui/dialogs/all.hpp"

namespace fovscope::ui {

/// The design pixels that the name of an export's option takes.
inline constexpr float export_name_room = 74;

void draw_theme_choice(const Theme*& theme);

/// What an export writes when it is given that path, and how it is started.
struct ExportTo {
    std::vector<std::filesystem::path> files;
    Action start;
};

/// Asks for a name, and about files that would be replaced. Then it starts the export, and shows its progress.
void run_export(ExportParts parts, const std::filesystem::path& suggested,
                std::function<ExportTo(const std::filesystem::path&)> export_to);

} // namespace fovscope::ui

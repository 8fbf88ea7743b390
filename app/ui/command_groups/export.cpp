#include "ui/command_groups/all.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/dialogs/export_parts.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/share_actions.hpp"

namespace fovscope::ui {

CommandGroup export_commands() {
    const auto idle = [](const App& app) { return !app.exporter.busy(); };
    return {
        "Export",
        true,
        {command("Picture…", {ctrl(SDLK_e)}, [](App& app) { app.dialogs.open(export_dialog(app, false)); }).when(idle),
         command("Animation…", {ctrl_shift(SDLK_e)}, [](App& app) { app.dialogs.open(export_dialog(app, true)); })
             .when(idle),
         command(CommandId::export_lesson, "Lesson…", {},
                 [](App& app) {
                     app.attempt("Exporting the lesson", [&] { app.dialogs.open(lesson_export_dialog(app)); });
                 })
             .when([](const App& app) { return !app.exporter.busy() && has_lesson_at_hand(app); }),
         command("Save the view as PNG", {plain(SDLK_F12)}, save_view)
             .when([](const App& app) { return !app.exporter.busy() && app.editor.ready(); })
             .apart(),
         command("Save the window as PNG", {shift(SDLK_F12)}, [](App& app) {
             app.window_picture = free_picture_path(app);
         }).when(idle)}};
}

} // namespace fovscope::ui

#include "platform/host.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/drafting.hpp"
#include "ui/link_actions.hpp"

namespace fovscope::ui {

CommandGroup file_commands() {
    const auto copy = [](LinkForm form) { return [form](App& app) { copy_link(app, linked_view(app), form); }; };
    return {
        "File",
        true,
        {command("New…", {ctrl(SDLK_n)}, [](App& app) { app.dialogs.open(new_map_dialog(app)); }),
         command(CommandId::open, "Open…", {ctrl(SDLK_o)}, choose_file_to_open),
         command("Walls and layer…", {ctrl(SDLK_i)}, [](App& app) { app.dialogs.open(import_dialog(*app.imported)); })
             .when([](const App& app) { return app.imported.has_value(); }),
         command(
             "Save", {ctrl(SDLK_s)},
             [](App& app) { is_making_lesson(app) && !app.maker->draft.pages.empty() ? save_lesson(app) : save(app); })
             .apart(),
         command("Save as…", {ctrl_shift(SDLK_s)}, [](App& app) { save_as(app); }),
         command("Save as text…", {ctrl_shift(SDLK_t)}, save_as_text),
         command("Copy link", {ctrl(SDLK_u)}, copy(LinkForm::address)).apart(),
         command("Copy embed code", {}, copy(LinkForm::embed_code)),
         command("Address for links…", {}, [](App& app) { choose_link_address(app); })
             .offered_if(platform::host().address().empty()),
         command("Quit", {ctrl(SDLK_q)}, request_quit).apart().offered_if(platform::capabilities().owns_window)}};
}

} // namespace fovscope::ui

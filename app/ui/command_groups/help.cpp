#include "platform/host.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/dialogs/all.hpp"

namespace fovscope::ui {

CommandGroup help_commands() {
    CommandGroup group{"Help",
                       true,
                       {command("Keys", {plain(SDLK_QUESTION), shift(SDLK_SLASH), plain(SDLK_F1)},
                                [](App& app) { app.dialogs.open(keys_dialog()); }),
                        command("About", {shift(SDLK_F1)}, [](App& app) { app.dialogs.open(about_dialog()); })}};
    if (platform::capabilities().has_own_about) {
        group.commands.push_back(
            command("Desktop program and licences", {}, [](App&) { platform::host().show_about(); }));
    }
    return group;
}

} // namespace fovscope::ui

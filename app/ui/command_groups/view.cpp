#include "ui/actions.hpp"
#include "ui/command_groups/all.hpp"

namespace fovscope::ui {

CommandGroup view_commands() {
    CommandGroup group{
        "View",
        true,
        {command("Zoom in", {plain(SDLK_PLUS), plain(SDLK_EQUALS), shift(SDLK_EQUALS), plain(SDLK_KP_PLUS)},
                 [](App& app) { app.view.zoom(1.25, app.tools.pointer()); })
             .repeating(),
         command("Zoom out", {plain(SDLK_MINUS), plain(SDLK_KP_MINUS)},
                 [](App& app) { app.view.zoom(0.8, app.tools.pointer()); })
             .repeating(),
         command("Fit the map", {plain(SDLK_0), plain(SDLK_KP_0)}, [](App& app) { app.view.fit(); }),
         command("Fit what is seen", {plain(SDLK_9), plain(SDLK_KP_5)},
                 [](App& app) { app.view.fit(interest_of(app.bench.prepared())); }),
         command("Side panels", {plain(SDLK_F11)}, [](App& app) { app.side_panels = !app.side_panels; })
             .ticked([](const App& app) { return app.side_panels; }),
         command("Next side tab", {plain(SDLK_TAB)}, [](App& app) {
             app.tab = app.tab == Tab::checks ? Tab::steps : static_cast<Tab>(static_cast<int>(app.tab) + 1);
         })}};
    SDL_Keycode key = SDLK_F2;
    for (const Theme& theme : themes()) {
        group.commands.push_back(command(fmt::format("{} theme", theme.title), {plain(key++)}, [&theme](App& app) {
                                     app.settings.theme = theme.name;
                                     app.export_request.figure.theme = &theme;
                                     app.store_settings();
                                 }).ticked([&theme](const App& app) { return &app.theme() == &theme; }));
        group.commands.back().starts_block = &theme == &themes().front();
    }
    group.commands.push_back(
        command("Larger text", {ctrl(SDLK_PLUS), ctrl(SDLK_EQUALS), ctrl_shift(SDLK_EQUALS)}, [](App& app) {
            change_ui_scale(app, 0.25);
        }).apart());
    group.commands.push_back(
        command("Smaller text", {ctrl(SDLK_MINUS)}, [](App& app) { change_ui_scale(app, -0.25); }));
    group.commands.push_back(
        command("Text to suit the screen", {ctrl(SDLK_0)}, [](App& app) { change_ui_scale(app, 0); }));
    return group;
}

} // namespace fovscope::ui

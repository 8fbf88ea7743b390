#include "ui/actions.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/presenting.hpp"

namespace fovscope::ui {

namespace {

/// These come before the commands that have the same keys at other times.
void add_presenting_commands(CommandGroup& group) {
    const auto presenting = [](const App& app) { return app.arrangement.presenting(); };
    const auto turns_pages = [](const App& app) { return app.lesson && app.arrangement.layout != Layout::full; };
    group.commands.push_back(command(CommandId::present, "Present", {plain(SDLK_F5), shift(SDLK_F5)}, toggle_presenting)
                                 .when([](const App& app) { return app.arrangement.layout != Layout::embedded; })
                                 .apart());
    add_family(group, "Procedure while presenting", "Tab",
               {command(CommandId::show_procedure, "", {plain(SDLK_TAB)}, toggle_procedure).when(presenting)});
    add_family(group, "Pages while presenting", "PgUp  PgDn",
               {command("", {plain(SDLK_PAGEUP)}, read_back).when(turns_pages),
                command("", {plain(SDLK_PAGEDOWN)}, read_on).when(turns_pages)});
    group.commands.push_back(command("", {plain(SDLK_ESCAPE)}, toggle_presenting).when(presenting));
}

void show_next_tab(App& app) {
    app.tab = app.tab == Tab::checks ? Tab::steps : static_cast<Tab>(static_cast<int>(app.tab) + 1);
}

} // namespace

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
                 [](App& app) { app.view.fit(interest_of(app.editor.prepared())); })}};
    add_presenting_commands(group);
    const auto has_panels = [](const App& app) { return app.arrangement.layout == Layout::full; };
    group.commands.push_back(command("Side panels", {plain(SDLK_F11)}, [](App& app) {
                                 app.side_panels = !app.side_panels;
                             }).ticked([](const App& app) {
                                   return app.side_panels;
                               }).when(has_panels));
    group.commands.push_back(command("Next side tab", {plain(SDLK_TAB)}, show_next_tab).when(has_panels));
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

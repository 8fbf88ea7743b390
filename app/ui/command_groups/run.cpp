#include "ui/actions.hpp"
#include "ui/command_groups/all.hpp"

namespace fovscope::ui {
namespace {

bool has_steps(const App& app) {
    return app.editor.last() > 0;
}

std::function<void(App&)> toggled(bool Settings::* setting) {
    return [setting](App& app) {
        app.settings.*setting = !(app.settings.*setting);
        app.store_settings();
    };
}

} // namespace

CommandGroup run_commands() {
    const auto stride = [](Heading heading, std::optional<Stride> by) {
        return [=](App& app) { app.playback.move(app.editor, heading, by.value_or(app.playback.stride)); };
    };
    const auto section = [](Heading heading) {
        return [=](App& app) { go_to_step(app, next_section(app.editor.stepped(), app.editor.step(), heading)); };
    };
    return {
        "Run",
        true,
        {command(CommandId::play, "Play or pause", {plain(SDLK_SPACE)},
                 [](App& app) { app.playback.play_or_pause(app.editor); })
             .when(has_steps),
         command(CommandId::forward, "Forward", {plain(SDLK_RIGHT)}, stride(Heading::forward, {}))
             .repeating()
             .when(has_steps),
         command(CommandId::back, "Back", {plain(SDLK_LEFT)}, stride(Heading::back, {})).repeating().when(has_steps),
         command("Next cell revealed", {shift(SDLK_RIGHT)}, stride(Heading::forward, Stride::cell))
             .repeating()
             .when(has_steps),
         command("Previous cell revealed", {shift(SDLK_LEFT)}, stride(Heading::back, Stride::cell))
             .repeating()
             .when(has_steps),
         command("Next mark", {plain(SDLK_PAGEDOWN)}, section(Heading::forward)).repeating().when(has_steps),
         command("Previous mark", {plain(SDLK_PAGEUP)}, section(Heading::back)).repeating().when(has_steps),
         command(CommandId::first_step, "First step", {plain(SDLK_HOME)}, [](App& app) { go_to_step(app, 0); })
             .when(has_steps),
         command(CommandId::last_step, "Last step", {plain(SDLK_END)},
                 [](App& app) { go_to_step(app, app.editor.last()); })
             .when(has_steps),
         command("Faster", {plain(SDLK_UP)}, [](App& app) { app.playback.change_speed(1); }).repeating().apart(),
         command("Slower", {plain(SDLK_DOWN)}, [](App& app) { app.playback.change_speed(-1); }).repeating(),
         command(
             "Step by cell", {plain(SDLK_j)},
             [](App& app) { app.playback.stride = app.playback.stride == Stride::cell ? Stride::event : Stride::cell; })
             .ticked([](const App& app) { return app.playback.stride == Stride::cell; }),
         command("Follow the step", {shift(SDLK_j)}, toggled(&Settings::follow_step)).ticked([](const App& app) {
             return app.settings.follow_step;
         }),
         command("Animate steps", {}, toggled(&Settings::animate_steps)).ticked([](const App& app) {
             return app.settings.animate_steps;
         }),
         command(CommandId::next_breakpoint, "Next breakpoint", {plain(SDLK_n)},
                 [](App& app) { run_to_breakpoint(app, Heading::forward); })
             .repeating()
             .when(has_steps)
             .apart(),
         command(CommandId::previous_breakpoint, "Previous breakpoint", {shift(SDLK_n)},
                 [](App& app) { run_to_breakpoint(app, Heading::back); })
             .repeating()
             .when(has_steps),
         command("Break at this cell", {plain(SDLK_F9)},
                 on_hovered([](App& app, Cell cell) { toggle(app.editor.view_state().breakpoints, cell); })),
         command("Break at this line", {shift(SDLK_F9)},
                 [](App& app) {
                     toggle(app.editor.view_state().breakpoints,
                            ProcedureLine{app.editor.scene().query.algorithm,
                                          app.editor.story().line_at(app.editor.step())});
                 })
             .when([](const App& app) { return app.editor.step() > 0 && !app.editor.prepared().steps_are_users(); }),
         command("Clear breakpoints", {ctrl(SDLK_F9)}, [](App& app) { app.editor.view_state().breakpoints.clear(); })}};
}

} // namespace fovscope::ui

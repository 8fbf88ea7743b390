// The View, Run and Compare menus.
#include "session/actions.hpp"
#include "session/lessons/making.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/layout.hpp"
#include "ui/presenting.hpp"
#include "ui/toolkit/skin.hpp"

namespace fovscope::ui {
namespace {

void change_ui_scale(App& app, double by) {
    const double before = px(100) / 100;
    const Point size = to_point(ImGui::GetIO().DisplaySize);
    if (app.arrangement.presenting()) {
        double& enlargement = app.arrangement.enlargement;
        enlargement = by == 0 ? 0 : enlargement + by;
        enlargement -= fitting_scale(app, before, size) == before ? by : 0; // at its limit
        return;
    }
    const double wanted = std::clamp(before + by, 1.0, 4.0);
    if (by > 0 && fitting_scale(app, wanted, size) <= before) {
        app.tell(wanted > before ? "Any larger, and no room would be left for the map. Enlarge the window first."
                                 : "That is the largest text.");
        return;
    }
    app.session.settings.ui_scale = by == 0 ? 0 : wanted;
    app.session.store_settings();
}

void toggle_presenting(App& app) {
    const auto toggle = [&app] {
        app.arrangement.layout = app.arrangement.presenting() ? Layout::full : Layout::presenting;
        app.arrangement.caption = {};
        app.notices.passing.reset();
        app.view.fit(app.session.lesson() != nullptr ? app.session.lesson()->page().area : std::nullopt);
    };
    const bool of_draft =
        !app.arrangement.presenting() && is_making_lesson(app.session) && !app.session.maker->draft.pages.empty();
    of_draft ? try_draft(app.session, toggle) : toggle();
}

void toggle_procedure(App& app) {
    app.arrangement.procedure = !app.arrangement.shows_procedure();
    app.arrangement.procedure_for_page = false;
}

/// While presenting, these take keys that other commands have, so they must come first.
void add_presenting_commands(CommandGroup& group) {
    const auto presenting = [](const App& app) { return app.arrangement.presenting(); };
    const auto turns_pages = [](const App& app) {
        return app.session.lesson() != nullptr && app.arrangement.layout != Layout::full;
    };
    group.commands.push_back(command(CommandId::present, "Present", {plain(SDLK_F5), shift(SDLK_F5)}, toggle_presenting)
                                 .when([](const App& app) { return app.arrangement.layout != Layout::embedded; })
                                 .apart());
    add_family(group, "Procedure while presenting", "Tab",
               {command(CommandId::show_procedure, "", {plain(SDLK_TAB)}, toggle_procedure).when(presenting)});
    add_family(
        group, "Pages while presenting", "PgUp  PgDn",
        {command("", {plain(SDLK_PAGEUP)}, [](App& app) { read_back(app.session, app.arrangement); }).when(turns_pages),
         command("", {plain(SDLK_PAGEDOWN)}, [](App& app) {
             read_on(app.session, app.arrangement);
         }).when(turns_pages)});
    group.commands.push_back(command("", {plain(SDLK_ESCAPE)}, toggle_presenting).when(presenting));
}

void show_next_tab(App& app) {
    app.side_panel.tab =
        app.side_panel.tab == Tab::checks ? Tab::steps : static_cast<Tab>(static_cast<int>(app.side_panel.tab) + 1);
}

bool has_steps(const App& app) {
    return app.session.editor.last() > 0;
}

std::function<void(App&)> toggled(bool Settings::* setting) {
    return [setting](App& app) {
        app.session.settings.*setting = !(app.session.settings.*setting);
        app.session.store_settings();
    };
}

template <class Kind> bool comparing_with(const App& app) {
    return std::holds_alternative<Kind>(app.session.editor.view_state().comparison);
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
                 [](App& app) { app.view.fit(interest_of(app.session.editor.prepared())); })}};
    add_presenting_commands(group);
    const auto has_panels = [](const App& app) { return app.arrangement.layout == Layout::full; };
    group.commands.push_back(command("Side panels", {plain(SDLK_F11)}, [](App& app) {
                                 app.arrangement.side_panels = !app.arrangement.side_panels;
                             }).ticked([](const App& app) {
                                   return app.arrangement.side_panels;
                               }).when(has_panels));
    group.commands.push_back(command("Next side tab", {plain(SDLK_TAB)}, show_next_tab).when(has_panels));
    SDL_Keycode key = SDLK_F2;
    for (const Theme& theme : themes()) {
        group.commands.push_back(command(fmt::format("{} theme", theme.title), {plain(key++)}, [&theme](App& app) {
                                     app.session.settings.theme = theme.name;
                                     app.exporter.last_request.figure.theme = &theme;
                                     app.session.store_settings();
                                 }).ticked([&theme](const App& app) { return &app.session.theme() == &theme; }));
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

CommandGroup run_commands() {
    const auto stride = [](Heading heading, std::optional<Stride> by) {
        return [=](App& app) {
            app.session.playback.move(app.session.editor, heading, by.value_or(app.session.playback.stride));
        };
    };
    const auto section = [](Heading heading) {
        return [=](App& app) {
            go_to_step(app.session, next_section(app.session.editor.stepped(), app.session.editor.step(), heading));
        };
    };
    return {
        "Run",
        true,
        {command(CommandId::play, "Play or pause", {plain(SDLK_SPACE)},
                 [](App& app) { app.session.playback.play_or_pause(app.session.editor); })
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
         command(CommandId::first_step, "First step", {plain(SDLK_HOME)}, [](App& app) { go_to_step(app.session, 0); })
             .when(has_steps),
         command(CommandId::last_step, "Last step", {plain(SDLK_END)},
                 [](App& app) { go_to_step(app.session, app.session.editor.last()); })
             .when(has_steps),
         command("Faster", {plain(SDLK_UP)}, [](App& app) { app.session.playback.change_speed(1); })
             .repeating()
             .apart(),
         command("Slower", {plain(SDLK_DOWN)}, [](App& app) { app.session.playback.change_speed(-1); }).repeating(),
         command("Step by cell", {plain(SDLK_j)},
                 [](App& app) {
                     app.session.playback.stride =
                         app.session.playback.stride == Stride::cell ? Stride::event : Stride::cell;
                 })
             .ticked([](const App& app) { return app.session.playback.stride == Stride::cell; }),
         command("Follow the step", {shift(SDLK_j)}, toggled(&Settings::follow_step)).ticked([](const App& app) {
             return app.session.settings.follow_step;
         }),
         command("Animate steps", {}, toggled(&Settings::animate_steps)).ticked([](const App& app) {
             return app.session.settings.animate_steps;
         }),
         command(CommandId::next_breakpoint, "Next breakpoint", {plain(SDLK_n)},
                 [](App& app) { run_to_breakpoint(app.session, Heading::forward); })
             .repeating()
             .when(has_steps)
             .apart(),
         command(CommandId::previous_breakpoint, "Previous breakpoint", {shift(SDLK_n)},
                 [](App& app) { run_to_breakpoint(app.session, Heading::back); })
             .repeating()
             .when(has_steps),
         command("Break at this cell", {plain(SDLK_F9)},
                 on_hovered([](App& app, Cell cell) { toggle(app.session.editor.view_state().breakpoints, cell); })),
         command("Break at this line", {shift(SDLK_F9)},
                 [](App& app) {
                     toggle(app.session.editor.view_state().breakpoints,
                            ProcedureLine{app.session.editor.scene().query.algorithm,
                                          app.session.editor.story().line_at(app.session.editor.step())});
                 })
             .when([](const App& app) {
                 return app.session.editor.step() > 0 && !app.session.editor.prepared().steps_are_users();
             }),
         command("Clear breakpoints", {ctrl(SDLK_F9)},
                 [](App& app) { app.session.editor.view_state().breakpoints.clear(); })}};
}

CommandGroup compare_commands() {
    return {
        "Compare",
        true,
        {command(CommandId::side_by_side, "Side by side", {plain(SDLK_m)}, in_session(toggle_side_by_side))
             .ticked(comparing_with<OtherSettings>),
         command(CommandId::contact_sheet, "All algorithms", {shift(SDLK_m)},
                 [](App& app) {
                     choose_comparison(app.session, comparing_with<ContactSheet>(app) ? Comparison{} : ContactSheet{});
                 })
             .ticked(comparing_with<ContactSheet>),
         command(CommandId::paste_result, "Paste my result", {ctrl_shift(SDLK_v)},
                 [](App& app) { app.clipboard.when_readable([&app] { paste_result(app.session, app.clipboard); }); })
             .ticked(comparing_with<CellSet>),
         command(CommandId::first_wrong_reveal, "First wrong reveal", {shift(SDLK_w)},
                 [](App& app) {
                     go_to_step(app.session, *app.session.editor.prepared().compared->first_wrong_reveal);
                     app.side_panel.tab = Tab::steps;
                 })
             .when([](const App& app) {
                 return app.session.editor.prepared().compared &&
                        app.session.editor.prepared().compared->first_wrong_reveal;
             }),
         command("Seen but cannot be hit", {shift(SDLK_h)}, in_session(toggle_shots)).ticked([](const App& app) {
             return comparing_with_shots(app.session.editor);
         }),
         command("Why this cell?", {plain(SDLK_y)},
                 [](App& app) {
                     if (const auto cell = app.tools.hovered()) {
                         ask_why(app.session, *cell, app.tools.hovered_pane());
                     } else {
                         app.tools.tool = Tool::why;
                         app.tell("Click a cell to ask why it is visible or hidden.");
                     }
                 })
             .apart(),
         command("One-way sight", {plain(SDLK_v)},
                 [](App& app) {
                     toggle_overlay(app.session.editor.view_state().overlays, overlays::one_way);
                     app.side_panel.tab = overlays::one_way.shown(app.session.editor.view_state().overlays)
                                              ? Tab::why
                                              : app.side_panel.tab;
                 })
             .ticked([](const App& app) { return overlays::one_way.shown(app.session.editor.view_state().overlays); }),
         command("Swap the ends", {shift(SDLK_v)}, on_hovered([](App& app, Cell cell) {
                     // Straight after a swap the pointer is on the origin, and the cell asked about is the other
                     // end.
                     app.tools.swap_ends(cell == app.session.editor.scene().query.origin
                                             ? app.session.editor.view_state().explained.value_or(cell)
                                             : cell);
                 })),
         command("Check properties", {ctrl(SDLK_k)}, [](App& app) { app.side_panel.tab = Tab::checks; }).apart(),
         command("Hunt", {ctrl(SDLK_h)}, [](App& app) { app.session.hunter.start_hunt(app.session); })}};
}

} // namespace fovscope::ui

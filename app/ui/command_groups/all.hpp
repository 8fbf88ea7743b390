// The groups of commands, and the helpers that they are written with.
#pragma once

#include "ui/app.hpp"
#include "ui/commands.hpp"

namespace fovscope::ui {

CommandGroup file_commands();
CommandGroup edit_commands();
CommandGroup view_commands();
CommandGroup run_commands();
CommandGroup compare_commands();
CommandGroup export_commands();
CommandGroup help_commands();
CommandGroup sight_commands();
CommandGroup map_commands();
CommandGroup lesson_commands();

/// Draws the menus of these groups, and returns the bar's height. `folds` adds the buttons that choose which side panel
/// is shown.
float draw_menu_bar(App& app, bool folds);

/// For a command that needs nothing but the session.
inline auto in_session(void (*action)(Session&)) {
    return [action](App& app) { action(app.session); };
}

inline Shortcut plain(SDL_Keycode key) {
    return {key};
}

inline Shortcut ctrl(SDL_Keycode key) {
    return {key, true};
}

inline Shortcut shift(SDL_Keycode key) {
    return {key, false, true};
}

inline Shortcut ctrl_shift(SDL_Keycode key) {
    return {key, true, true};
}

inline void add_pair(CommandGroup& group, const std::string& label, const std::string& keys, Shortcut less,
                     Shortcut more, void (*run)(App&, int sign)) {
    add_family(group, label, keys,
               {command("", {less}, [run](App& app) { run(app, -1); }).repeating(),
                command("", {more}, [run](App& app) { run(app, 1); }).repeating()});
}

/// Runs with the cell under the pointer, or else the one asked about, or says that there is none.
template <class Action> auto on_hovered(Action action) {
    return [action](App& app) {
        if (const auto cell = app.tools.hovered() ? app.tools.hovered() : app.session.editor.view_state().explained) {
            action(app, *cell);
        } else {
            app.tell("That acts on the cell under the pointer: point at one, and use the key that the menu shows.");
        }
    };
}

} // namespace fovscope::ui

// Everything that has a key. The menus, the keyboard and the list of keys are all made from this one table.
#pragma once

#include "ui/keyboard.hpp"

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

namespace fovscope::ui {

struct App;

/// The first algorithms have the keys from 1 on.
inline constexpr std::size_t numbered_algorithms = 7;

/// The commands that buttons and hints refer to. A label can then be reworded freely.
enum class CommandId : std::uint8_t {
    none,
    open,
    export_lesson,
    play,
    forward,
    back,
    first_step,
    last_step,
    next_breakpoint,
    previous_breakpoint,
    side_by_side,
    paste_result,
    contact_sheet,
    first_wrong_reveal,
    choose_algorithm,
    cone,
    light_walls,
    sealed,
    present,
    show_procedure,
    tour,
    next_page,
    previous_page,
    show_answer,
    reset_page,
    close_lesson,
    add_page,
    edit_lesson,
};

/// A button that runs a command. Stored lessons point at it by `landmark`, so that never changes.
struct CommandButton {
    CommandId command;
    const char* landmark;
};

struct Command {
    std::string label;
    std::vector<Shortcut> keys; ///< as on a PC's desktop; see `usable`. With none, it is only in its menu
    std::function<void(App&)> run;
    std::function<bool(const App&)> enabled{}; ///< always, if empty
    std::function<bool(const App&)> checked{};
    CommandId id = CommandId::none;
    bool repeats = false;      ///< while its key is held
    bool starts_block = false; ///< a line above it in a menu
    bool offered = true;       ///< whether this host has it at all
    std::string listed_keys{}; ///< what the list of keys shows for a family; the rest of the family has no label

    Command&& when(std::function<bool(const App&)> condition) &&;
    Command&& ticked(std::function<bool(const App&)> condition) &&;
    Command&& repeating() &&;
    Command&& apart() &&;
    Command&& offered_if(bool host_has_it) &&;
};

inline Command command(CommandId id, std::string label, std::vector<Shortcut> keys, std::function<void(App&)> run) {
    return {.label = std::move(label), .keys = std::move(keys), .run = std::move(run), .id = id};
}

inline Command command(std::string label, std::vector<Shortcut> keys, std::function<void(App&)> run) {
    return {std::move(label), std::move(keys), std::move(run)};
}

struct CommandGroup {
    std::string name;
    bool is_menu = true;
    std::vector<Command> commands{};
};

std::span<const CommandGroup> command_groups();

/// Commands that the list of keys shows as one row, and a menu leaves out.
void add_family(CommandGroup& group, const std::string& label, const std::string& keys, std::vector<Command> members);

/// "Ctrl+Shift+S", or whatever does its work on this host. Text for users names keys only through these.
std::string chord_text(Shortcut shortcut);
std::string keys_text(const Command& command);

/// "Undo (Ctrl+Z)"
std::string hint_for(CommandId id);

void run_command(App& app, const Command& command);
void run_command(App& app, CommandId id);

/// Runs the command of the first of these shortcuts that has one. Of commands that share it, the first that is enabled.
void press_key(App& app, std::span<const Shortcut> readings, bool repeated);

} // namespace fovscope::ui

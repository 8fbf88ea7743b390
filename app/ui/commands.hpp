// Everything that has a key. The menus, the keyboard and the list of keys are all made from this one table.
#pragma once

#include "ui/keyboard.hpp"

#include <functional>
#include <span>
#include <string>
#include <vector>

namespace fovscope::ui {

struct App;

/// The first algorithms have the keys from 1 on.
inline constexpr std::size_t numbered_algorithms = 7;

struct Command {
    std::string label;
    std::vector<Shortcut> keys; ///< as on a PC's desktop; see `usable`. With none, it is only in its menu
    std::function<void(App&)> run;
    std::function<bool(const App&)> enabled{}; ///< always, if empty
    std::function<bool(const App&)> checked{};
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
std::string keys_for(std::string_view label);

/// "Undo (Ctrl+Z)", for the command with that label.
std::string hint_for(std::string_view label);

void run_command(App& app, const Command& command);
void run_command(App& app, std::string_view label);

/// Runs the command of the first of these shortcuts that has one. Of commands that share it, the first that is enabled.
void press_key(App& app, std::span<const Shortcut> readings, bool repeated);

} // namespace fovscope::ui

// Everything that has a key. The menus, the keyboard and the list of keys are all made from this one table.
#pragma once

#include "ui/command_id.hpp"

#include <functional>
#include <span>
#include <string>
#include <vector>

namespace fovscope::ui {

class App;

struct Command {
    std::string label;
    std::vector<Shortcut> keys; ///< as on a PC's desktop (see `usable`); with none, it is only in its menu
    std::function<void(App&)> run;
    std::function<bool(const App&)> enabled{}; ///< always, if empty
    std::function<bool(const App&)> checked{};
    CommandId id = CommandId::none;
    bool repeats = false;      ///< it runs again and again while its key is held
    bool starts_block = false; ///< a menu draws a line above it
    bool offered = true;       ///< whether this host has it at all
    std::string listed_keys{}; ///< the keys of a whole family, on its first member; the others have no label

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

std::string keys_text(const Command& command);

void run_command(App& app, const Command& command);
void run_command(App& app, CommandId id);

/// Runs the command of the first of these shortcuts that has one. Of commands that share it, the first that is enabled.
void press_key(App& app, std::span<const Shortcut> readings, bool repeated);

} // namespace fovscope::ui

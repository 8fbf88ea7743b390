#include "ui/commands.hpp"

#include "ui/command_groups/all.hpp"

#include <algorithm>
#include <cassert>

namespace fovscope::ui {
namespace {

std::string key_name(SDL_Keycode key) {
    switch (key) {
    case SDLK_LEFT: return "←";
    case SDLK_RIGHT: return "→";
    case SDLK_UP: return "↑";
    case SDLK_DOWN: return "↓";
    case SDLK_PAGEUP: return "PgUp";
    case SDLK_PAGEDOWN: return "PgDn";
    case SDLK_ESCAPE: return "Esc";
    case SDLK_DELETE: return "Del";
    default: return SDL_GetKeyName(key);
    }
}

template <class Test> const Command* find_command(Test test) {
    for (const CommandGroup& group : command_groups()) {
        if (const auto found = std::find_if(group.commands.begin(), group.commands.end(), test);
            found != group.commands.end()) {
            return &*found;
        }
    }
    return nullptr;
}

const Command& command_of(CommandId id) {
    const Command* found = find_command([id](const Command& each) { return each.id == id; });
    assert(found != nullptr && id != CommandId::none);
    return *found;
}

} // namespace

Command&& Command::when(std::function<bool(const App&)> condition) && {
    enabled = std::move(condition);
    return std::move(*this);
}

Command&& Command::ticked(std::function<bool(const App&)> condition) && {
    checked = std::move(condition);
    return std::move(*this);
}

Command&& Command::repeating() && {
    repeats = true;
    return std::move(*this);
}

Command&& Command::apart() && {
    starts_block = true;
    return std::move(*this);
}

Command&& Command::offered_if(bool host_has_it) && {
    offered = host_has_it;
    return std::move(*this);
}

std::span<const CommandGroup> command_groups() {
    static const std::array groups{file_commands(),   edit_commands(),    view_commands(),   run_commands(),
                                   lesson_commands(), compare_commands(), export_commands(), help_commands(),
                                   sight_commands(),  map_commands()};
    return groups;
}

void add_family(CommandGroup& group, const std::string& label, const std::string& keys, std::vector<Command> members) {
    members.front().label = label;
    members.front().listed_keys = keys;
    group.commands.insert(group.commands.end(), members.begin(), members.end());
}

std::string chord_text(Shortcut shortcut) {
    const Shortcut pressed = usable(shortcut);
    return modifiers_text(pressed) + key_name(key_to_press(pressed));
}

std::string keys_text(const Command& command) {
    if (command.listed_keys.empty()) {
        return command.keys.empty() ? "" : chord_text(command.keys.front());
    }
    std::string_view keys = command.listed_keys;
    if (!keys.starts_with("Ctrl+")) {
        return command.listed_keys;
    }
    for (const std::string_view modifier : {"Ctrl+", "Shift+"}) {
        keys.remove_prefix(keys.starts_with(modifier) ? modifier.size() : 0);
    }
    return modifiers_text(usable(command.keys.front())) + std::string(keys);
}

std::string hint_for(CommandId id) {
    const Command& hinted = command_of(id);
    return hinted.keys.empty() ? hinted.label : fmt::format("{} ({})", hinted.label, keys_text(hinted));
}

void run_command(App& app, const Command& command) {
    if (!command.enabled || command.enabled(app)) {
        app.attempt(command.label, [&] { command.run(app); });
        app.session.editor.commit();
    }
}

void run_command(App& app, CommandId id) {
    run_command(app, command_of(id));
}

void press_key(App& app, std::span<const Shortcut> readings, bool repeated) {
    for (const Shortcut shortcut : readings) {
        const auto has_key = [shortcut](const Command& command) {
            return command.offered && std::any_of(command.keys.begin(), command.keys.end(),
                                                  [shortcut](Shortcut key) { return usable(key) == shortcut; });
        };
        if (find_command(has_key) == nullptr) {
            continue;
        }
        app.session.editor.update(); // keys can come faster than frames, and each must find what the last one left
        const Command* command =
            find_command([&](const Command& each) { return has_key(each) && (!each.enabled || each.enabled(app)); });
        if (command != nullptr && (!repeated || command->repeats)) {
            run_command(app, *command);
        }
        return;
    }
}

} // namespace fovscope::ui

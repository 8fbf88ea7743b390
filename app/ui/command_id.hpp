// How a panel refers to a command, without knowing what the command acts on.
#pragma once

#include "ui/keyboard.hpp"

#include <cstdint>
#include <functional>
#include <string>

namespace fovscope::ui {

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

using RunCommand = std::function<void(CommandId)>;

/// The label and the key, as in "Undo (Ctrl+Z)".
std::string hint_for(CommandId id);

/// "Ctrl+Shift+S", or whatever does its work on this host. Text for users names keys only through these two.
std::string chord_text(Shortcut shortcut);

} // namespace fovscope::ui

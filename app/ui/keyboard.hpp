// From a key on any keyboard layout to the shortcuts that it can mean.
#pragma once

#include <SDL_keyboard.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace fovscope::ui {

/// Named as on a US keyboard.
struct Shortcut {
    SDL_Keycode key = SDLK_UNKNOWN;
    bool ctrl = false; ///< or Cmd
    bool shift = false;
    bool alt = false; ///< set only in a stand-in; see `usable`

    friend bool operator==(Shortcut, Shortcut) = default;
};

/// Where the program runs, as far as its keys care.
struct KeyHost {
    bool browser = false;
    bool mac = false;
};

/// The host that the program runs in. Tests change it.
KeyHost& key_host();

/// Whether the browser or the system acts on the shortcut, so that it is not ours to use.
bool host_keeps(Shortcut shortcut, KeyHost host = key_host());

/// The shortcut itself, or its stand-in if the host keeps it: mostly the same key with Alt for Ctrl.
Shortcut usable(Shortcut shortcut, KeyHost host = key_host());

/// "Ctrl+Shift+", or on a Mac "Cmd+Shift+".
std::string modifiers_text(Shortcut shortcut);

/// What each place on the keyboard is marked with.
using KeyboardLayout = std::function<SDL_Keycode(SDL_Scancode)>;

/// The shortcuts that a key press can mean, the likeliest first. Walking keys and digits go by their place, symbols by
/// what was typed, and letters by their mark. A key with no Latin letter, or with a symbol that means nothing, goes by
/// its place.
std::vector<Shortcut> readings_of(const SDL_Keysym& key, std::string_view typed,
                                  const KeyboardLayout& layout = SDL_GetKeyFromScancode);

/// The key that gives the shortcut on this layout. That is its own, unless a walking key has taken its place.
SDL_Keycode key_to_press(Shortcut shortcut, const KeyboardLayout& layout = SDL_GetKeyFromScancode);

} // namespace fovscope::ui

#include "ui/keyboard.hpp"

#include "platform/host.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace fovscope::ui {
namespace {

constexpr std::string_view walking_letters = "qweasdzxc";

bool is_ascii_key(SDL_Keycode key) {
    return key > ' ' && key < 127;
}

bool is_letter_key(SDL_Keycode key) {
    return key >= SDLK_a && key <= SDLK_z;
}

bool is_walking_key(SDL_Keycode key) {
    return is_letter_key(key) && walking_letters.find(static_cast<char>(key)) != std::string_view::npos;
}

/// What a US keyboard has in that place.
SDL_Keycode us_key_at(SDL_Scancode place) {
    return SDL_GetKeyFromName(SDL_GetScancodeName(place));
}

/// A walking letter that lies outside the walking block stands for the key whose place walking took: Z for Y in German.
SDL_Keycode displaced_by(SDL_Keycode key, const KeyboardLayout& layout) {
    for (std::size_t hops = 0; hops < walking_letters.size() && is_walking_key(key); ++hops) {
        key = layout(static_cast<SDL_Scancode>(SDL_SCANCODE_A + (key - SDLK_a)));
    }
    return key;
}

bool is_among(SDL_Keycode key, std::string_view keys) {
    return is_ascii_key(key) && keys.find(static_cast<char>(key)) != std::string_view::npos;
}

/// Reload, full screen and the developer's tools, with the letters that stand in for them. Alt with the function key
/// itself would be the window manager's.
constexpr std::array<std::pair<SDL_Keycode, SDL_Keycode>, 3> kept_function_keys{
    {{SDLK_F5, SDLK_p}, {SDLK_F11, SDLK_b}, {SDLK_F12, SDLK_s}}};

SDL_Keycode stand_in_letter(SDL_Keycode key) {
    for (const auto& [kept, letter] : kept_function_keys) {
        if (kept == key) {
            return letter;
        }
    }
    return key;
}

bool browser_keeps(Shortcut shortcut, bool mac) {
    if (shortcut.alt) { // chooses a tab under Linux
        return !mac && !shortcut.shift && is_among(shortcut.key, "0123456789");
    }
    if (!shortcut.ctrl) {
        return stand_in_letter(shortcut.key) != shortcut.key;
    }
    return is_among(shortcut.key, shortcut.shift ? "cijnpqrtw+=" : "lnqrtw0123456789+=-");
}

/// Hide, minimise, close, screenshots and the desktop. All the digits go with the screenshots', to stay one family.
bool mac_keeps(Shortcut shortcut) {
    if (!shortcut.ctrl) {
        return shortcut.key == SDLK_F11;
    }
    return is_among(shortcut.key, shortcut.shift ? "123456789" : "hmw");
}

} // namespace

KeyHost& key_host() {
    static KeyHost host{platform::capabilities().browser_keys, platform::capabilities().apple_keyboard};
    return host;
}

bool host_keeps(Shortcut shortcut, KeyHost host) {
    return (host.browser && browser_keeps(shortcut, host.mac)) || (host.mac && mac_keeps(shortcut));
}

Shortcut usable(Shortcut shortcut, KeyHost host) {
    if (!host_keeps(shortcut, host)) {
        return shortcut;
    }
    Shortcut stand_in{stand_in_letter(shortcut.key), false, shortcut.shift, true};
    stand_in.shift = stand_in.shift || host_keeps(stand_in, host);
    return stand_in;
}

std::string modifiers_text(Shortcut shortcut) {
    std::string text;
    if (shortcut.ctrl) {
        text += key_host().mac ? "Cmd+" : "Ctrl+";
    }
    if (shortcut.alt) {
        text += key_host().mac ? "Option+" : "Alt+";
    }
    return shortcut.shift ? text + "Shift+" : text;
}

std::vector<Shortcut> readings_of(const SDL_Keysym& key, std::string_view typed, const KeyboardLayout& layout) {
    const bool ctrl = (key.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
    const bool shift = (key.mod & KMOD_SHIFT) != 0;
    const bool alt = (key.mod & (KMOD_ALT | KMOD_MODE)) != 0; // AltGr among them
    const bool bare = !ctrl && !shift && !alt;
    const SDL_Keycode place = us_key_at(key.scancode);
    std::vector<Shortcut> readings;
    // The right Alt is AltGr on many layouts, where what it types comes first.
    const bool stand_in = !ctrl && (key.mod & KMOD_ALT) != 0;
    const bool by_mark = is_ascii_key(key.sym) && (place < SDLK_0 || place > SDLK_9);
    const Shortcut with_alt{by_mark ? key.sym : place, false, shift, true};
    if (stand_in && (key.mod & KMOD_LALT) != 0) {
        readings.push_back(with_alt);
    }
    if ((bare && is_walking_key(place)) || (!alt && place >= SDLK_0 && place <= SDLK_9)) {
        readings.push_back({place, ctrl, shift});
    }
    if (typed.size() == 1 && std::ispunct(static_cast<unsigned char>(typed.front())) != 0) {
        readings.push_back({typed.front(), ctrl && !alt}); // X11 types a sign even with Ctrl held
    }
    if (stand_in && (key.mod & KMOD_LALT) == 0) {
        readings.push_back(with_alt);
    }
    if (alt) {
        return readings;
    }
    readings.push_back({bare ? displaced_by(key.sym, layout) : key.sym, ctrl, shift});
    if (!is_ascii_key(key.sym) ? is_ascii_key(place) : !is_letter_key(key.sym) && !is_letter_key(place)) {
        readings.push_back({place, ctrl, shift});
    }
    return readings;
}

SDL_Keycode key_to_press(Shortcut shortcut, const KeyboardLayout& layout) {
    for (int index = SDL_SCANCODE_A; index <= SDL_SCANCODE_SLASH && shortcut == Shortcut{shortcut.key}; ++index) {
        const auto place = static_cast<SDL_Scancode>(index);
        if (const SDL_Keycode mark = layout(place);
            is_walking_key(mark) && !is_walking_key(us_key_at(place)) && displaced_by(mark, layout) == shortcut.key) {
            return mark;
        }
    }
    return shortcut.key;
}

} // namespace fovscope::ui

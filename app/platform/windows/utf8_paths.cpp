// Our strings are UTF-8, and libstdc++ 12 gives a path's string() in UTF-8 too. But it makes a path from a string with
// mbrtowc, and MinGW's knows no UTF-8. The linker's --wrap puts this in its place, which mends every such conversion.
// MSVC's library follows the manifest's code page, and needs none of this.
#ifdef __MINGW32__

#include "platform/windows/system.hpp"

#include <algorithm>
#include <array>
#include <cwchar>

// A call gives one UTF-16 unit and must take at least a byte. So a character of two units leaves its last byte for the
// next call, and its second unit in `state`.
extern "C" std::size_t __wrap_mbrtowc(wchar_t* unit, const char* bytes, std::size_t count, std::mbstate_t* state) {
    thread_local std::mbstate_t own_state{};
    std::mbstate_t& held = state != nullptr ? *state : own_state;
    const auto give = [unit](wchar_t value, std::size_t taken) {
        if (unit != nullptr) {
            *unit = value;
        }
        return taken;
    };
    if (bytes == nullptr) {
        held = {};
        return 0;
    }
    if (count == 0) {
        return static_cast<std::size_t>(-2);
    }
    if (held != 0) {
        return give(static_cast<wchar_t>(std::exchange(held, 0)), 1);
    }
    const auto first = static_cast<unsigned char>(*bytes);
    if (first < 0x80) {
        return give(first, first != 0 ? 1 : 0);
    }
    const std::size_t length = std::min<std::size_t>(first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4, count);
    std::array<wchar_t, 2> units{};
    switch (::MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, bytes, static_cast<int>(length), units.data(), 2)) {
    case 1: return give(units[0], length);
    case 2: held = units[1]; return give(units[0], length - 1);
    default: return give(L'\xfffd', 1);
    }
}

#endif

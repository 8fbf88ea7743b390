// Letters that are written as a plain letter and a separate accent, as macOS writes the names of files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fovscope {

/// Whether the character is a mark that is drawn over or under the one before it.
constexpr bool is_accent(char32_t character) {
    return character >= 0x300 && character < 0x370;
}

/// The one character that Unicode has for a Latin, Greek or Cyrillic letter with that accent, if it has one.
std::optional<char32_t> with_accent(char32_t letter, char32_t accent);

/// The text with each letter and its accents as one character, wherever there is one. Other bytes stay as they are.
std::string with_joined_accents(std::string_view text);

} // namespace fovscope

// From bytes in any of the usual encodings to UTF-8, and from UTF-8 to characters.
#pragma once

#include <cassert>
#include <string>
#include <string_view>
#include <vector>

namespace fovscope {

/// The bytes as valid UTF-8 with no byte-order mark: a view of them, or of `converted`.
/// Throws Problem for what is not text. A guessed encoding goes into `notes`.
std::string_view as_utf8(std::string_view bytes, std::string& converted, std::vector<std::string>& notes);

[[noreturn]] void refuse_long_text();

/// The glyph that a PC shows for the byte.
char32_t from_code_page_437(unsigned char byte);

void append_multibyte_character(std::string& text, char32_t character);

inline void append_utf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
    } else {
        append_multibyte_character(text, character);
    }
}

char32_t take_multibyte_character(std::string_view& text);

/// Removes the first character of a text that is not empty. A stray byte gives U+FFFD.
inline char32_t take_character(std::string_view& text) {
    assert(!text.empty());
    const auto first = static_cast<unsigned char>(text.front());
    if (first >= 0x80) {
        return take_multibyte_character(text);
    }
    text.remove_prefix(1);
    return first;
}

std::size_t character_count(std::string_view text);

/// How many bytes come before the first that is not ASCII.
std::size_t ascii_length(std::string_view text);

/// Gives one character for each that a reader sees. An accent joins its letter, the no-break spaces of web pages
/// become plain ones, and what has no width is dropped.
std::string as_it_looks(std::string_view text);

/// `#`, and the box-drawing and block characters.
constexpr bool is_drawn_wall(char32_t character) {
    return character == '#' || (character >= 0x2500 && character <= 0x259f);
}

/// Names the place of a byte, as in "line 3, column 14".
std::string place_in(std::string_view text, std::size_t offset);

/// Makes a user's text fit to stand in a message: short, on one line, and valid UTF-8.
std::string excerpt(std::string_view text);

} // namespace fovscope

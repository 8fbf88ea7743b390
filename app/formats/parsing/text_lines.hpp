// The lines of a text, and small questions about them.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace fovscope {

struct TextLine {
    std::string_view text;
    std::size_t number = 0; ///< from 1
};

using TextLines = std::vector<TextLine>;

/// Split at LF, CRLF or CR. Throws Problem for more lines than any map has.
TextLines lines_of(std::string_view text);

/// From the start of `first` to the end of `last`, which are views of one text.
inline std::string_view text_between(std::string_view first, std::string_view last) {
    const char* start = first.data();
    return {start, static_cast<std::size_t>(last.data() - start) + last.size()};
}

/// Whether the text has nothing but spaces and tabs.
bool is_blank(std::string_view text);

inline bool holds(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

inline bool is_quote(char byte) {
    return byte == '"' || byte == '\'';
}

/// How many bytes come before the first that passes the test.
template <class Test> std::size_t length_until(std::string_view text, Test test) {
    return static_cast<std::size_t>(std::find_if(text.begin(), text.end(), test) - text.begin());
}

/// How many bytes come before the first of `stops`. Over a long text this is many times quicker than `length_until`.
std::size_t length_until_any(std::string_view text, std::string_view stops);

/// The runs of characters between the spaces and tabs of a line.
std::vector<std::string_view> tokens_of(std::string_view line);

/// The column at which the text ends, with a tab stop at every eighth.
std::size_t columns_of(std::string_view text);

/// The column of the first character that is not a space or a tab.
std::size_t indentation_of(std::string_view line);

/// A line is judged by this much of it, so that a long one takes no longer.
inline constexpr std::size_t sampled_bytes = 400;
/// The start of a line by which it is judged, without the white space around it.
std::string_view sample_of(std::string_view line);

} // namespace fovscope

// What one line of a text looks like, judged by its start.
#pragma once

#include <cstdint>
#include <string_view>

namespace fovscope {

/// Code counts as words.
enum class LineKind : std::uint8_t { blank, words, drawn, numbers };

LineKind kind_of_line(std::string_view line);

/// Whether the text is more like words than like a row of a map.
bool is_wordy(std::string_view text);

/// Whether the character is a wall, a floor or the viewer in nearly every drawing.
bool is_usual_cell(char32_t character);

/// Whether the line has only separators, as a spreadsheet writes a row with nothing in it.
bool is_empty_row(std::string_view line);

} // namespace fovscope

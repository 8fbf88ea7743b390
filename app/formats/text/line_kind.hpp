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

/// Whether the text has a run of letters that could be a word, rather than monsters that stand side by side.
bool has_word(std::string_view text);

/// Whether the line names the columns, as `a b c d` does.
bool is_letter_ruler(std::string_view line);

/// Whether the line could be a row of a sketch that leaves its floor blank, such as `      k`. `left` is the column
/// at which the other rows start.
bool is_sketch_row(std::string_view line, std::size_t left);

/// How many of the text's characters pass `is_usual_cell`.
std::size_t usual_cells_in(std::string_view text);

/// Whether the character is a wall, a floor or the viewer in nearly every drawing.
bool is_usual_cell(char32_t character);

/// Whether the line has only separators, as a spreadsheet writes a row with nothing in it.
bool is_empty_row(std::string_view line);

} // namespace fovscope

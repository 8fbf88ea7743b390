// A map that is drawn with one character for each cell.
#pragma once

#include "formats/parsing/text_lines.hpp"
#include "formats/symbol_grid.hpp"

namespace fovscope {

using DrawnRows = std::vector<std::string>;

/// Reads lines as people paste them, which may be indented, spaced out or set in a spreadsheet's columns.
SymbolGrid read_drawn_map(const TextLines& lines, const ImportOptions& options);

/// Reads rows that are known to hold nothing but cells.
SymbolGrid read_drawn_rows(const DrawnRows& rows);

/// The length of the longest row, in characters.
std::size_t width_of(const DrawnRows& rows);

/// Drops the tabs that indent every row, and turns the others into spaces. A tab may be of any width, so there is a
/// warning unless just one width makes the rows equally long.
void expand_tabs(DrawnRows& rows, std::vector<std::string>& notes, std::vector<std::string>& warnings);

/// Drops indentation, trailing spaces, blank rows around the map and spacing between its cells or rows, but only
/// where those spaces cannot be floor: where another symbol is the floor, or walls enclose the map.
void drop_margins(DrawnRows& rows, std::vector<std::string>& notes);

} // namespace fovscope

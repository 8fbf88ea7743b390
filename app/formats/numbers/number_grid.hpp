// Rows of numbers, separated by commas, semicolons, tabs, bars or spaces, or packed one digit a cell.
#pragma once

#include "formats/parsing/text_lines.hpp"
#include "formats/symbol_grid.hpp"

#include <span>

namespace fovscope {

/// Whether most of the row's cells are numbers. `read_number_grid` reports any others with their place.
bool is_number_row(std::string_view row);

/// Counts a row's cells, except the empty one after a last comma. In a lone run of digits, each digit is a cell.
std::size_t number_count(std::string_view row);

/// How many different cells the starts of the rows have.
std::size_t distinct_numbers(std::span<const TextLine> rows);

SymbolGrid read_number_grid(TextLines lines);

} // namespace fovscope

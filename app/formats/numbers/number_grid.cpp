#include "formats/numbers/number_grid.hpp"

#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "scene/edits.hpp"
#include "support/problem.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <set>

namespace fovscope {
namespace {

constexpr std::size_t most_cells = max_map_side + 2; // with a column of labels and a separator at the end
constexpr SymbolId empty_cell = ~SymbolId{0};

char separator_in(std::string_view row) {
    row = row.substr(0, sampled_bytes);
    const std::string_view inner = trimmed(row);
    if (holds(inner.substr(0, inner.size() - 1), ";") ||
        (inner.ends_with(';') && !holds(inner, " ") && !holds(inner, ",") && !holds(inner, "\t"))) {
        return ';';
    }
    if (holds(inner, ",") && (!holds(inner, "\t") || holds(inner, ",\t") || holds(inner, "\n"))) {
        return ',';
    }
    if (holds(inner, "\t") || (holds(row, "\t") && !holds(inner, " "))) {
        return '\t';
    }
    return holds(inner, "|") ? '|' : ' ';
}

/// Removes one cell's text from a row that is not empty. A space stands for any run of white space.
std::string_view take_cell(std::string_view& row, char separator) {
    if (separator != ' ') {
        // A decimal comma in a file of commas is set in quotes.
        const std::size_t close =
            row.starts_with('"') ? row.substr(0, sampled_bytes).find('"', 1) : std::string_view::npos;
        if (close == std::string_view::npos || (close + 1 < row.size() && row[close + 1] != separator)) {
            return take_field(row, separator);
        }
        const std::string_view inner = row.substr(1, close - 1);
        row.remove_prefix(std::min(close + 2, row.size()));
        return inner;
    }
    row.remove_prefix(length_until(row, [](char byte) { return !is_white_space(byte); }));
    const std::string_view cell = row.substr(0, length_until(row, is_white_space));
    row.remove_prefix(cell.size());
    row.remove_prefix(length_until(row, [](char byte) { return !is_white_space(byte); }));
    return cell.substr(0, cell.size() - (cell.ends_with(';') ? 1 : 0));
}

/// The cells of a row that are not empty. It stops a little past the widest map.
std::vector<std::string_view> filled_cells(std::string_view row) {
    std::vector<std::string_view> cells;
    const char separator = separator_in(row);
    for (std::size_t count = 0; !row.empty() && count <= most_cells; ++count) {
        if (const std::string_view cell = take_cell(row, separator); !cell.empty()) {
            cells.push_back(cell);
        }
    }
    if (cells.size() == 1 && std::ranges::all_of(cells[0], is_digit)) {
        const std::string_view digits = cells[0].substr(0, most_cells);
        cells.clear();
        for (std::size_t at = 0; at < digits.size(); ++at) {
            cells.push_back(digits.substr(at, 1));
        }
    }
    return cells;
}

/// Whether each digit is a cell, rather than each row a single number such as 0 or 255.
bool is_packed(const TextLines& rows) {
    constexpr std::size_t longest_number = 3;
    const std::string_view first = trimmed(rows.front().text);
    return std::ranges::all_of(first, is_digit) &&
           (first.size() > longest_number || std::ranges::all_of(rows, [&](const TextLine& row) {
                const std::string_view digits = sample_of(row.text);
                return digits.size() == first.size() || digits.find_first_not_of("01") == std::string_view::npos;
            }));
}

bool is_filled(SymbolId cell) {
    return cell != empty_cell;
}

[[noreturn]] void refuse_cell(const TextLine& line, std::size_t column, std::string_view cell) {
    refuse("line {}, cell {}: \"{}\" is not a number", line.number, column + 1, excerpt(cell));
}

SymbolRow cells_of(const TextLine& line, std::optional<char> separator, SymbolTable& table) {
    SymbolRow row;
    row.reserve(std::min(line.text.size() + 1, most_cells));
    for (std::string_view rest = line.text; !rest.empty();) {
        if (row.size() == most_cells) {
            refuse("line {} has more cells than the limit of {}", line.number, max_map_side);
        }
        if (!separator) {
            const std::string_view from = rest;
            const char32_t digit = take_character(rest);
            if (digit < '0' || digit > '9') {
                refuse_cell(line, row.size(), from.substr(0, from.size() - rest.size()));
            }
            row.push_back(table.id_of(digit - '0'));
        } else if (const std::string_view cell = take_cell(rest, *separator); cell.empty()) {
            row.push_back(empty_cell);
        } else if (const auto number = cell_number(cell)) {
            row.push_back(table.id_of(*number));
        } else {
            refuse_cell(line, row.size(), cell);
        }
    }
    if (separator && separator != ' ' && line.text.ends_with(*separator)) {
        row.push_back(empty_cell);
    }
    return row;
}

/// Whether the first row and column count up from 0 or 1 behind an empty corner, as pandas and R write them.
bool has_index_labels(const SymbolGrid& grid) {
    const auto& rows = grid.rows;
    if (rows.size() < 3 || rows[0].size() < 3 || is_filled(rows[0][0]) || !is_filled(rows[0][1])) {
        return false;
    }
    const Symbol base = grid.table.symbols()[rows[0][1]];
    const auto counts = [&](SymbolId cell, std::size_t index) {
        return is_filled(cell) && grid.table.symbols()[cell] == base + static_cast<Symbol>(index - 1);
    };
    bool labelled = base == 0 || base == 1;
    for (std::size_t x = 1; x < rows[0].size(); ++x) {
        labelled = labelled && counts(rows[0][x], x);
    }
    for (std::size_t y = 1; y < rows.size(); ++y) {
        labelled = labelled && !rows[y].empty() && counts(rows[y][0], y);
    }
    return labelled;
}

/// Whether the first row alone counts the columns from 0, as pandas writes it without an index.
bool has_column_labels(const SymbolGrid& grid) {
    const std::size_t width = grid.rows.size() > 2 ? grid.rows[0].size() : 0;
    bool labelled =
        width > 4 && !grid.rows[1].empty() && is_filled(grid.rows[1][0]) &&
        grid.at(0, 1) != static_cast<Symbol>(width); // Otherwise the numbers are tile ids that go on counting.
    for (std::size_t x = 0; x < width; ++x) {
        labelled = labelled && is_filled(grid.rows[0][x]) && grid.at(x, 0) == static_cast<Symbol>(x);
    }
    return labelled;
}

struct Columns {
    std::size_t first = 0;
    std::size_t end = 0;
};

Columns filled_columns(const SymbolRow& row) {
    return {static_cast<std::size_t>(std::ranges::find_if(row, is_filled) - row.begin()),
            static_cast<std::size_t>(row.rend() - std::find_if(row.rbegin(), row.rend(), is_filled))};
}

/// Refuses by its first two rows a grid that is just past the limit, unless a row and a column of labels may explain
/// it.
void check_size_early(const SymbolGrid& grid, long long height) {
    const SymbolRow& top = grid.rows[0];
    const Columns labels = filled_columns(top);
    if (labels.end == 0) {
        return;
    }
    const Symbol last = grid.table.symbols()[top[labels.end - 1]];
    const bool may_have_labels =
        last > 0 && last + 2 >= static_cast<Symbol>(labels.end) && last <= static_cast<Symbol>(labels.end);
    if (!may_have_labels) {
        check_map_size(static_cast<long long>(labels.end - labels.first), height);
    }
}

/// The columns that the map lies in. Throws Problem for a row that stops short of them.
Columns columns_in_use(const SymbolGrid& grid, const TextLines& lines) {
    Columns used{std::string::npos, 0};
    std::size_t widest = 0;
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        if (const Columns filled = filled_columns(grid.rows[y]); filled.end > 0) {
            widest = filled.end > used.end ? y : widest;
            used = {std::min(used.first, filled.first), std::max(used.end, filled.end)};
        }
    }
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        if (const SymbolRow& row = grid.rows[y]; row.size() < used.end && std::ranges::any_of(row, is_filled)) {
            refuse("line {} has {}, but line {} has {}{}", lines[y].number, counted(row.size(), "cell"),
                   lines[widest].number, used.end, y + 1 == grid.rows.size() ? ": the file may be cut off" : "");
        }
    }
    if (used.end == 0) {
        refuse("it is empty: there is no map in it");
    }
    return used;
}

/// A sheet that leaves its floor empty has rows of floor. In one that does not, empty rows and columns are margin.
void resolve_empty_cells(SymbolGrid& grid, Columns used) {
    const auto is_empty = [](const SymbolRow& row) { return std::ranges::none_of(row, is_filled); };
    const std::size_t width = std::ranges::max(grid.rows, {}, &SymbolRow::size).size();
    const bool only_walls = grid.table.symbols().size() == 1 && grid.table.symbols().front() != 0;
    const bool sparse = (only_walls && (used.first > 0 || std::ranges::any_of(grid.rows, is_empty))) ||
                        std::ranges::any_of(grid.rows, [&](const SymbolRow& row) {
                            return !is_empty(row) && !std::all_of(&row[used.first], &row[used.end - 1] + 1, is_filled);
                        });
    if (sparse) {
        grid.notes.emplace_back("took empty cells for 0");
        const SymbolId zero = grid.table.id_of(0);
        for (SymbolRow& row : grid.rows) {
            row.resize(width, empty_cell);
            std::ranges::replace(row, empty_cell, zero);
        }
        return;
    }
    if (const std::size_t dropped = std::erase_if(grid.rows, is_empty); dropped > 0) {
        grid.notes.push_back("dropped " + counted(dropped, "empty row"));
    }
    if (const std::size_t dropped = width - (used.end - used.first); dropped > 0) {
        grid.notes.push_back("dropped " + counted(dropped, "empty column"));
    }
    for (SymbolRow& row : grid.rows) {
        row.resize(used.end);
        row.erase(row.begin(), row.begin() + static_cast<std::ptrdiff_t>(used.first));
    }
}

} // namespace

bool is_number_row(std::string_view row) {
    const char separator = separator_in(row);
    if (const std::string_view start = sample_of(row);
        start.find_first_not_of("0123456789\"',") == std::string_view::npos) {
        return std::ranges::any_of(start, is_digit);
    }
    std::size_t numbers = 0;
    std::size_t others = 0;
    for (row = sample_of(row); !row.empty();) {
        const std::string_view cell = take_cell(row, separator);
        // To a parser "1." and ".5" are numbers, but alone they are more likely cells of a drawing.
        const bool drawn =
            separator == ' ' && numbers == 0 && row.empty() && (cell.starts_with('.') || cell.ends_with('.'));
        if (!cell.empty()) {
            ++(!drawn && cell_number(cell) ? numbers : others);
        }
    }
    return numbers > others;
}

std::size_t number_count(std::string_view row) {
    const char separator = separator_in(row);
    const bool has_gaps = separator != ' ' && trimmed(row).find(separator) != trimmed(row).size() - 1;
    const std::string_view cells = separator == '\t' ? row : trimmed(row);
    return has_gaps ? static_cast<std::size_t>(std::count(
                          cells.begin(), cells.end() - (separator == ',' && cells.ends_with(',') ? 1 : 0), separator)) +
                          1
                    : filled_cells(row).size();
}

std::size_t distinct_numbers(std::span<const TextLine> rows) {
    std::set<std::string_view> cells;
    for (const TextLine& row : rows) {
        yield_to_window();
        std::ranges::copy(filled_cells(sample_of(row.text)), std::inserter(cells, cells.end()));
    }
    return cells.size();
}

SymbolGrid read_number_grid(TextLines lines) {
    std::erase_if(lines, [](const TextLine& row) { return row.text.find_first_not_of(' ') == std::string_view::npos; });
    const auto is_full = [](const TextLine& row) {
        return row.text.find_first_not_of(" \t,;\"") != std::string_view::npos;
    };
    const auto full_rows = std::ranges::count_if(lines, is_full);
    if (full_rows > max_map_side + 1 || lines.size() > std::size_t{2} * max_map_side) {
        refuse("it has more rows than the limit of {}", max_map_side);
    }
    const auto first = std::ranges::find_if(lines, is_number_row, &TextLine::text);
    const bool packed = first == lines.begin() && !lines.empty() && is_packed(lines);
    const char separator = first == lines.end() ? ',' : separator_in(first->text);
    SymbolGrid grid{Format::number_grid};
    for (const TextLine& line : lines) {
        yield_to_window();
        grid.rows.push_back(packed ? cells_of({trimmed(line.text), line.number}, {}, grid.table)
                                   : cells_of(line, separator, grid.table));
        if (grid.rows.size() == 2) {
            check_size_early(grid, full_rows);
        }
    }
    if (separator == ' ' && grid.rows.size() > 2 && grid.rows[0].size() + 1 == grid.rows[1].size() &&
        sample_of(lines[0].text).starts_with("0 ")) {
        grid.rows[0].insert(grid.rows[0].begin(), empty_cell); // the corner, which pandas prints as spaces
        if (!has_index_labels(grid)) {
            grid.rows[0].erase(grid.rows[0].begin());
        }
    }
    if (const bool indexed = has_index_labels(grid); indexed || has_column_labels(grid)) {
        grid.notes.emplace_back(indexed ? "dropped the first row and column, which number the others"
                                        : "dropped the first row, which numbers the columns");
        grid.rows.erase(grid.rows.begin());
        lines.erase(lines.begin());
        for (SymbolRow& row : grid.rows) {
            row.erase(row.begin(), row.begin() + (indexed ? 1 : 0));
        }
    }
    resolve_empty_cells(grid, columns_in_use(grid, lines));
    return grid;
}

} // namespace fovscope

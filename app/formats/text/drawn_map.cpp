#include "formats/text/drawn_map.hpp"

#include "formats/legend.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/line_kind.hpp"
#include "scene/edits.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <bitset>

namespace fovscope {
namespace {

/// Refuses, before any copy is made, text that is too large to be a map in any layout that we read.
void refuse_oversized(const TextLines& lines) {
    constexpr std::size_t most_bytes_a_cell = 6;
    constexpr std::size_t most_row_bytes = most_bytes_a_cell * max_map_side;
    constexpr std::size_t most_bytes = std::size_t{68} << 20;
    std::size_t bytes = 0;
    std::size_t filled_rows = 0;
    for (const TextLine& line : lines) {
        yield_to_window();
        bytes += line.text.size();
        if (line.text.size() > most_row_bytes) {
            refuse("line {} has {} characters, and the limit for a map is {} columns", line.number,
                   grouped(character_count(line.text)), max_map_side);
        }
        filled_rows += is_blank(line.text) ? 0U : 1U;
    }
    if (filled_rows > max_map_side) {
        refuse("it has {}, and the limit for a map is {}", counted(filled_rows, "row"), max_map_side);
    }
    if (bytes > most_bytes) {
        refuse_long_text();
    }
}

bool is_prose(const DrawnRows& rows) {
    constexpr std::size_t sampled_rows = 200;
    constexpr std::size_t letters_of_a_phrase = 5;
    constexpr std::size_t letters_of_a_page = 16;
    std::bitset<26> alphabet;
    std::size_t letters = 0;
    std::size_t marks = 0;
    std::size_t sentences = 0;
    bool rectangular = rows.size() > 1;
    for (std::size_t y = 0; y < std::min(rows.size(), sampled_rows); ++y) {
        rectangular = rectangular && character_count(rows[y]) == character_count(rows[0]);
        marks += character_count(rows[y]) - static_cast<std::size_t>(std::ranges::count(rows[y], ' '));
        sentences += has_word(sample_of(rows[y])) && holds(sample_of(rows[y]), " ") && !holds(rows[y], "#") ? 1U : 0U;
        for (const char letter : lowered(rows[y])) {
            if (letter >= 'a' && letter <= 'z' && letter != 'x') {
                alphabet.set(static_cast<std::size_t>(letter - 'a'));
                ++letters;
            }
        }
    }
    const bool mostly_words = 2 * letters > marks || 3 * sentences > 2 * std::min(rows.size(), sampled_rows);
    return mostly_words && alphabet.count() >= (rectangular ? letters_of_a_page : letters_of_a_phrase);
}

std::optional<std::string> row_in_columns(std::string_view line, char separator) {
    std::string row;
    for (std::string_view field : split(line, separator)) {
        field = trimmed(field);
        if (field.size() > 1 && field.starts_with('"') && field.ends_with('"')) {
            field = field.substr(1, field.size() - 2);
        }
        if (character_count(field) > 1) {
            return std::nullopt;
        }
        row += field.empty() ? " " : field;
    }
    return row;
}

/// The rows of a spreadsheet with at most one character a cell.
std::optional<DrawnRows> rows_separated_by(const TextLines& lines, char separator) {
    DrawnRows rows;
    std::ptrdiff_t separators = 0;
    // An editor may have trimmed the tabs of the empty cells at the ends of the rows.
    const bool ragged = separator == '\t' && std::ranges::any_of(lines, [](const TextLine& line) {
                            return tokens_of(sample_of(line.text)).size() > 2 && !holds(sample_of(line.text), " ");
                        });
    for (const TextLine& line : lines) {
        yield_to_window();
        if (line.text.empty()) {
            continue;
        }
        const std::ptrdiff_t count = std::ranges::count(line.text, separator);
        if ((!ragged && (count < 2 || (!rows.empty() && count != separators))) || count > max_map_side) {
            return std::nullopt;
        }
        auto row = row_in_columns(line.text, separator);
        if (!row) {
            return std::nullopt;
        }
        rows.push_back(std::move(*row));
        separators = count;
    }
    return rows.size() > 1 && !std::ranges::all_of(rows, is_blank) ? std::optional(std::move(rows)) : std::nullopt;
}

/// A row of spaces may be floor, but not one that is narrower than the map.
bool is_blank_line(const std::string& row, std::size_t map_width) {
    return is_blank(row) && row.size() < map_width;
}

DrawnRows rows_of_drawing(const TextLines& lines, const ImportOptions& options, std::vector<std::string>& notes,
                          std::vector<std::string>& warnings) {
    for (const char separator : {',', ';', '\t'}) {
        if (auto rows = rows_separated_by(lines, separator)) {
            notes.emplace_back("read one cell from each column of a table");
            return std::move(*rows);
        }
    }
    DrawnRows rows;
    std::ranges::transform(lines, std::back_inserter(rows), as_it_looks, &TextLine::text);
    if (std::ranges::all_of(rows, is_blank)) {
        refuse("it is empty: there is no map in it");
    }
    if (!holds(options.walls.value_or(""), "\t")) {
        expand_tabs(rows, notes, warnings);
    }
    const auto has_cells = [width = width_of(rows)](const std::string& row) { return !is_blank_line(row, width); };
    rows.erase(std::find_if(rows.rbegin(), rows.rend(), has_cells).base(), rows.end());
    rows.erase(rows.begin(), std::ranges::find_if(rows, has_cells));
    drop_margins(rows, notes);
    if (const auto blank = std::ranges::find_if(
            rows, [width = width_of(rows)](const std::string& row) { return is_blank_line(row, width); });
        blank != rows.end()) {
        notes.push_back(fmt::format("took a blank line for row {}: if it parts two maps, give one at a time",
                                    blank - rows.begin()));
    }
    return rows;
}

} // namespace

SymbolGrid read_drawn_rows(const DrawnRows& rows) {
    const std::size_t width = width_of(rows);
    check_map_size(static_cast<long long>(width), std::ssize(rows));
    SymbolGrid grid{Format::text, SymbolKind::character};
    for (std::string_view rest : rows) {
        SymbolRow& row = grid.rows.emplace_back();
        row.reserve(width);
        while (!rest.empty()) {
            row.push_back(grid.table.id_of(take_character(rest)));
        }
    }
    return grid;
}

SymbolGrid read_drawn_map(const TextLines& lines, const ImportOptions& options) {
    refuse_oversized(lines);
    std::vector<std::string> notes;
    std::vector<std::string> warnings;
    const DrawnRows rows = rows_of_drawing(lines, options, notes, warnings);
    if (!options.walls && is_prose(rows)) {
        refuse("it looks like words or code, not a map (\"{}\"): if it is a map, draw its walls as #, or name them "
               "with --walls",
               excerpt(trimmed(rows.front())));
    }
    SymbolGrid grid = read_drawn_rows(rows);
    grid.notes.insert(grid.notes.begin(), notes.begin(), notes.end());
    grid.warnings = std::move(warnings);
    return grid;
}

} // namespace fovscope

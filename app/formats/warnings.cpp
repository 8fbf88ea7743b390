// The signs that a map was misread, whatever its format.
#include "formats/legend.hpp"

#include "formats/parsing/text_lines.hpp"
#include "formats/text/line_kind.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace fovscope {
namespace {

using Warning = std::optional<std::string>;

struct WallCounts {
    std::size_t cells = 0;
    std::size_t walls = 0;
    std::size_t border_cells = 0;
    std::size_t border_walls = 0;
    std::size_t thick_walls = 0; ///< those at the top left of a 2x2 block of walls
};

bool has_symbol(const SymbolGrid& grid, char symbol) {
    return std::ranges::count(grid.table.symbols(), symbol) > 0;
}

WallCounts count_walls(const Map& map) {
    WallCounts counts;
    for_each_cell(map, [&](Cell cell) {
        const bool border = cell.x == 0 || cell.y == 0 || cell.x == map.width() - 1 || cell.y == map.height() - 1;
        ++counts.cells;
        counts.border_cells += border ? 1U : 0U;
        if (map.opaque(cell)) {
            ++counts.walls;
            counts.border_walls += border ? 1U : 0U;
            const bool thick = counts.border_walls == 0 && map.opaque({cell.x + 1, cell.y}) &&
                               map.opaque({cell.x, cell.y + 1}) && map.opaque({cell.x + 1, cell.y + 1});
            counts.thick_walls += thick ? 1U : 0U;
        }
    });
    return counts;
}

/// Warns of a map that is all wall or has no wall, or whose walls and floor seem swapped.
Warning check_share_of_walls(const SymbolGrid& grid, const Legend& legend, const Map& map,
                             const ImportOptions& options) {
    const WallCounts counts = count_walls(map);
    const bool guessed = !options.walls && !options.invert && !grid.walls_are_declared && !legend.is_plain();
    const std::string advice = fmt::format("name the walls among {} with --walls{}", legend.commonest_symbols(),
                                           grid.layers.size() > 1 ? ", or choose another --layer" : "");
    if (counts.walls == counts.cells) {
        return "every cell became a wall, so the floor must have a symbol of its own: " + advice;
    }
    if (counts.walls == 0 && !legend.is_plain()) {
        return "no cell became a wall, so the walls must have a symbol of their own: " + advice;
    }
    if (guessed && 20 * counts.walls >= 19 * counts.cells && legend.symbols_meaning(Meaning::wall).size() > 1) {
        return "nearly every cell became a wall, so the floor may have a symbol of its own: " + advice;
    }
    const std::size_t inside = counts.cells - counts.border_cells;
    const bool solid =
        5 * counts.walls >= 3 * inside ||
        (grid.kind == SymbolKind::number && 3 * counts.walls >= inside && 2 * counts.thick_walls >= counts.walls);
    // The viewer stands on floor, and nobody draws walls as dots.
    const bool shows_its_floor = !legend.symbols_meaning(Meaning::viewer).empty() ||
                                 (grid.kind == SymbolKind::character && has_symbol(grid, '.'));
    if (guessed && !shows_its_floor && counts.border_walls == 0 && inside >= 6 && solid) {
        return "the border is all floor and the inside is solid, so the file may mark what is open, not the walls: if "
               "so, use --invert";
    }
    return std::nullopt;
}

Warning check_size_against_file(const SymbolGrid& grid, const Map& map) {
    const auto cells = static_cast<std::size_t>(map.width()) * static_cast<std::size_t>(map.height());
    const bool thin = std::min(map.width(), map.height()) <= 2;
    if (grid.bytes_passed_over < (thin ? 200 + 4 * cells : 2000 + 200 * cells) || (!thin && cells > 30)) {
        return std::nullopt;
    }
    return fmt::format(
        "only {}x{} cells were found in a much larger file, which may hold no map, or hold it in another form: {}",
        map.width(), map.height(), grid.layers.size() > 1 ? "choose another --layer" : "give just the rows of the map");
}

/// The longest straight run of each symbol, across or down.
std::vector<std::size_t> longest_runs(const SymbolGrid& grid) {
    std::vector<std::size_t> longest(grid.table.symbols().size());
    std::vector<std::size_t> down(grid.width());
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        yield_to_window();
        const SymbolRow& row = grid.rows[y];
        for (std::size_t x = 0, across = 0; x < row.size(); ++x) {
            across = x > 0 && row[x - 1] == row[x] ? across + 1 : 1;
            down[x] = y > 0 && x < grid.rows[y - 1].size() && grid.rows[y - 1][x] == row[x] ? down[x] + 1 : 1;
            longest[row[x]] = std::max({longest[row[x]], across, down[x]});
        }
    }
    return longest;
}

Warning check_unknown_lines(const SymbolGrid& grid, const Legend& legend) {
    std::vector<SymbolId> unknown = legend.symbols_meaning(Meaning::unknown);
    if (unknown.empty()) {
        return std::nullopt;
    }
    const std::vector<Symbol>& symbols = grid.table.symbols();
    // The commonest symbol is the floor, if there is no other or it is one that people use for floor.
    std::size_t floor_cells = 0;
    for (const SymbolId id : legend.symbols_meaning(Meaning::floor)) {
        floor_cells += legend.count(id);
    }
    const auto commonest = std::ranges::max_element(
        unknown, [&](SymbolId one, SymbolId other) { return legend.count(one) < legend.count(other); });
    if (floor_cells == 0 || (legend.count(*commonest) > floor_cells && is_among(symbols[*commonest], U"_-0,□⬜"))) {
        unknown.erase(commonest);
    }
    const std::vector<std::size_t> runs = longest_runs(grid);
    const std::size_t long_line = std::clamp<std::size_t>(std::min(grid.width(), grid.rows.size()) - 2, 4, 5);
    std::erase_if(unknown, [&](SymbolId id) { return runs[id] < (is_among(symbols[id], U"|-xX■") ? 2 : long_line); });
    if (unknown.empty()) {
        return std::nullopt;
    }
    const bool like_nethack = std::ranges::any_of(unknown, [&](SymbolId id) { return is_among(symbols[id], U"|-"); });
    return fmt::format(
        "took {} for floor, but {} in lines as walls do: name the walls with --walls, or a game's with --legend{}",
        legend.in_words(unknown), unknown.size() > 1 ? "they stand" : "it stands", like_nethack ? " nethack" : "");
}

/// Warns of hexagons, which are drawn with a space between cells and each row shifted by one against the last.
Warning check_staggered_rows(const SymbolGrid& grid) {
    std::array<std::size_t, 2> marks{}; // the cells that are not spaces, counted by their colour on a chessboard
    bool draws_floor = false;
    for (std::size_t y = 0; y < grid.rows.size() && std::min(marks[0], marks[1]) == 0; ++y) {
        yield_to_window();
        for (std::size_t x = 0; x < grid.rows[y].size(); ++x) {
            if (const Symbol symbol = grid.at(x, y); symbol != ' ') {
                ++marks[(x + y) % 2];
                draws_floor = draws_floor || (symbol != '#' && symbol != '@');
            }
        }
    }
    if (std::min(marks[0], marks[1]) > 0 || !draws_floor || grid.rows.size() < 3 ||
        marks[0] + marks[1] < 2 * grid.rows.size()) {
        return std::nullopt;
    }
    return "the rows are staggered like hexagons, but field of view here needs a square grid: line the rows up, or "
           "take the gaps for walls with --walls";
}

/// Warns of a maze with `+--+--+` on every other row, whose walls lie between its cells.
Warning check_edge_walls(const SymbolGrid& grid) {
    std::size_t step = 2;
    while (step <= 4 && grid.at(step, 0) != '+') {
        ++step;
    }
    bool lattice = step <= 4 && grid.rows.size() >= 5 && grid.width() > 2 * step;
    for (std::size_t y = 0; lattice && y < grid.rows.size(); y += 2) {
        yield_to_window();
        for (std::size_t x = 0; x < grid.width(); x += step) {
            lattice = lattice && grid.at(x, y) == '+';
        }
    }
    // Another way to draw a maze has | for the wall beside a cell and _ for the wall below it.
    lattice = lattice || (grid.rows.size() > 2 && grid.at(1, 0) == '_' && grid.at(0, 1) == '|' &&
                          grid.at(0, grid.rows.size() - 1) == '|');
    return lattice
               ? Warning("it looks like a maze with walls between its cells, but here every character is a cell, so "
                         "its walls are thick: if that is wrong, name the walls with --walls")
               : std::nullopt;
}

/// Whether a word stands in the text with no cells around it.
bool has_word_apart(const std::string& text) {
    return has_word(text) && std::ranges::any_of(tokens_of(text), [](std::string_view token) {
               return has_word(token) && usual_cells_in(token) == 0;
           });
}

/// The columns that have nothing but spaces.
std::vector<bool> blank_columns(const SymbolGrid& grid) {
    std::vector<bool> blank(grid.width(), true);
    for (std::size_t x = 0; x < blank.size(); ++x) {
        for (std::size_t y = 0; y < grid.rows.size() && blank[x]; ++y) {
            blank[x] = grid.at(x, y) == ' ';
        }
    }
    return blank;
}

/// A map that draws its floor as dots has no use for a column of spaces, so such a column sets off something else.
Warning check_blank_columns(const SymbolGrid& grid) {
    if (grid.rows.size() < 3 || !has_symbol(grid, '.') || !has_symbol(grid, ' ')) {
        return std::nullopt;
    }
    const std::vector<bool> blank = blank_columns(grid);
    const auto left = static_cast<std::size_t>(std::find(blank.begin(), blank.end(), true) - blank.begin());
    const auto right = static_cast<std::size_t>(std::find(blank.rbegin(), blank.rend(), true) - blank.rbegin());
    if (left == 1 && right > 1 && std::ranges::all_of(grid.rows, [&](const SymbolRow& row) {
            return !row.empty() && row[0] == grid.rows[0][0];
        })) {
        return "every row starts with the same symbol and a space, which became cells: if that is the mark of a "
               "comment, remove it; if not, name the walls with --walls";
    }
    if (left < blank.size() && left > 2 && left == right) {
        return fmt::format("the column of spaces after column {} may separate two maps that stand side by side: if so, "
                           "give one at a time",
                           left);
    }
    return std::nullopt;
}

/// Warns of words or numbers outside the walls of a walled map, which may be markup, a legend or row numbers.
Warning check_text_outside(const SymbolGrid& grid, const Map& map) {
    std::size_t walled_rows = 0;
    std::optional<int> odd_row;
    std::optional<int> row_with_words;
    for (int y = 0; y < map.height(); ++y) {
        yield_to_window();
        int first = 0;
        int last = map.width() - 1;
        while (first <= last && !map.opaque({first, y})) {
            ++first;
        }
        while (first <= last && !map.opaque({last, y})) {
            --last;
        }
        const auto text_in = [&](int from, int to) {
            std::string outside;
            for (int x = from; x < to; ++x) {
                outside += static_cast<char>(
                    std::min(grid.at(static_cast<std::size_t>(x), static_cast<std::size_t>(y)), 127.0));
            }
            return outside.erase(outside.find_last_not_of(' ') + 1);
        };
        const auto is_text = [](const std::string& outside) {
            return outside.size() > 1 && !holds(outside, ".") &&
                   std::ranges::any_of(outside, [](unsigned char symbol) { return std::isalnum(symbol) != 0; });
        };
        const std::array sides{text_in(0, first), text_in(std::max(last + 1, first), map.width())};
        walled_rows += first == 0 ? 1U : 0U;
        odd_row = !odd_row && first <= last && std::ranges::any_of(sides, is_text) ? y : odd_row;
        row_with_words = !row_with_words && std::ranges::any_of(sides, has_word_apart) ? y : row_with_words;
    }
    if (!odd_row || 5 * walled_rows < 4 * static_cast<std::size_t>(map.height())) {
        odd_row = row_with_words;
    }
    if (!odd_row) {
        return std::nullopt;
    }
    return fmt::format(
        "row {} has text outside its walls, which became cells: if that is markup, a legend or a row's number, "
        "give just the map; if not, name the walls with --walls",
        *odd_row + 1);
}

} // namespace

std::vector<std::string> warnings_about(const SymbolGrid& grid, const Legend& legend, const Map& walls,
                                        const ImportOptions& options) {
    std::vector<std::string> warnings = grid.warnings;
    const auto add = [&](const Warning& warning) {
        if (warning) {
            warnings.push_back(*warning);
        }
        return warning.has_value();
    };
    if (add(check_size_against_file(grid, walls))) {
        return warnings;
    }
    const bool lopsided = add(check_share_of_walls(grid, legend, walls, options));
    if (!options.walls && !lopsided) {
        warnings.insert(warnings.end(), grid.legend_warnings.begin(), grid.legend_warnings.end());
    }
    if (!options.walls && !lopsided && grid.kind == SymbolKind::character) {
        add(check_unknown_lines(grid, legend));
        add(check_staggered_rows(grid));
        add(check_edge_walls(grid));
        add(check_blank_columns(grid));
        add(check_text_outside(grid, walls));
    }
    return warnings;
}

} // namespace fovscope

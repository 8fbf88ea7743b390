// Guesses which symbols are walls, for the formats that do not say.
#include "formats/legend.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>

namespace fovscope {
namespace {

/// Whether some + joins a - beside it to a | above or below it. In a straight wall it is a door.
bool has_plus_corners(const SymbolGrid& grid) {
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        yield_to_window();
        for (std::size_t x = 0; x < grid.rows[y].size(); ++x) {
            if (grid.at(x, y) == '+' && (grid.at(x - 1, y) == '-' || grid.at(x + 1, y) == '-') &&
                (grid.at(x, y - 1) == '|' || grid.at(x, y + 1) == '|')) {
                return true;
            }
        }
    }
    return false;
}

/// Whether the walls are drawn with | and -, and the few # among them are something else, such as a marker.
bool has_walls_of_lines(const SymbolGrid& grid, std::span<const std::size_t> counts) {
    std::size_t bars = 0;
    std::size_t dashes = 0;
    std::size_t blocks = 0;
    for (std::size_t id = 0; id < counts.size(); ++id) {
        const Symbol symbol = grid.table.symbols()[id];
        bars += symbol == '|' ? counts[id] : 0;
        dashes += symbol == '-' ? counts[id] : 0;
        blocks += is_drawn_wall(static_cast<char32_t>(symbol)) ? counts[id] : 0;
    }
    return blocks > 0 && bars > 1 && dashes > 1 && bars + dashes > blocks &&
           (bars + dashes > 2 * blocks || has_plus_corners(grid));
}

void guess_characters(SymbolGrid& grid, const std::vector<Symbol>& present, std::span<const std::size_t> counts) {
    const auto has = [&](std::u32string_view set) {
        return std::ranges::any_of(present, [&](Symbol symbol) { return is_among(symbol, set); });
    };
    const auto is_drawn = [](Symbol symbol) { return is_drawn_wall(static_cast<char32_t>(symbol)); };
    std::u32string_view walls = has(U"xX|-") ? U"xX|-+" : U"■⬛";
    walls.remove_suffix(walls.ends_with('+') && !has_plus_corners(grid) ? 1 : 0);
    walls = std::ranges::all_of(present, [](Symbol symbol) { return is_among(symbol, U"01@"); }) ? U"1" : walls;
    if (has_walls_of_lines(grid, counts)) {
        walls.remove_prefix(walls.find('|'));
        grid.legend_warnings.emplace_back(
            "its walls are drawn with | and -, so its # or blocks, which became walls too, may be corridors or "
            "markers: name the walls with --walls, or a game's with --legend nethack");
    } else if (std::ranges::any_of(present, is_drawn)) {
        walls = U"";
    }
    grid.guess = [is_drawn, walls](Symbol symbol) {
        if (is_drawn(symbol) || is_among(symbol, walls)) {
            return Meaning::wall;
        }
        const Meaning other = is_among(symbol, U". ·") ? Meaning::floor : Meaning::unknown;
        return symbol == '@' ? Meaning::viewer : other;
    };
}

/// Editors write -1 for an empty cell, and 0 is then a tile; other programs write -1 for a wall and 0 for floor.
/// With both in the map, the one that lies more often on the border is the wall.
bool minus_one_is_empty(SymbolGrid& grid) {
    std::array<double, 2> minus_ones{}; // Each pair counts the cells in the whole map and on its border.
    std::array<double, 2> zeros{};
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        yield_to_window();
        for (std::size_t x = 0; x < grid.rows[y].size(); ++x) {
            if (const Symbol number = grid.at(x, y); number == 0 || number == -1) {
                auto& counts = number == 0 ? zeros : minus_ones;
                ++counts[0];
                counts[1] += x == 0 || y == 0 || x + 1 == grid.rows[y].size() || y + 1 == grid.rows.size() ? 1 : 0;
            }
        }
    }
    const bool common = 4 * minus_ones[0] > zeros[0];
    const bool walled_by_minus_one = zeros[1] == 0 && zeros[0] > minus_ones[0] - minus_ones[1];
    const bool walled_by_zero = 2 * zeros[1] > zeros[0] && zeros[1] * minus_ones[0] > zeros[0] * minus_ones[1];
    const bool empty =
        zeros[0] == 0 || (!walled_by_minus_one && (minus_ones[0] > zeros[0] || (common && walled_by_zero)));
    if (!empty && !walled_by_minus_one && common) {
        grid.legend_warnings.emplace_back("took -1 for a wall, but in an editor's export it is an empty cell and 0 is "
                                          "a tile: if so, use --walls=-1 --invert");
    }
    return empty;
}

void guess_numbers(SymbolGrid& grid, const std::vector<Symbol>& present) {
    const bool lowest_is_minus_one = !present.empty() && *std::ranges::min_element(present) == -1;
    const Symbol empty = lowest_is_minus_one && minus_one_is_empty(grid) ? -1 : 0;
    grid.guess = [empty](Symbol number) { return number == empty ? Meaning::floor : Meaning::wall; };
    const auto fraction = std::ranges::find_if(present, [](Symbol number) { return number > 0 && number < 1; });
    if (fraction != present.end()) {
        grid.legend_warnings.push_back(fmt::format(
            "took {:g} for a wall, but it may be a partial opacity or a probability: name the walls with --walls",
            *fraction));
    }
    // No tile set is this large, and the bits with which editors flip a tile are higher still.
    const auto large = std::ranges::find_if(present, [](Symbol number) { return number >= 0x1p16 && number < 0x1p28; });
    if (large != present.end() && present.size() > 2) {
        grid.legend_warnings.push_back(fmt::format(
            "took {} for a wall, but the numbers may be sums of flags, or colours: name the walls with --walls",
            *large));
    }
}

} // namespace

std::span<const GameLegend> game_legends() {
    static constexpr std::array legends = std::to_array<GameLegend>({
        {"NetHack", U" |-+0`T"},
        {"Angband", U" #%*+:"},
        {"Crawl", U" #xXcvbt+=♣"},
    });
    return legends;
}

const GameLegend& game_legend_named(std::string_view name) {
    std::vector<std::string> names;
    for (const GameLegend& legend : game_legends()) {
        if (names.emplace_back(lowered(legend.name)) == lowered(name)) {
            return legend;
        }
    }
    refuse("there is no legend \"{}\": use {}", excerpt(name), listed(names, "or"));
}

void guess_walls(SymbolGrid& grid, std::span<const std::size_t> counts) {
    assert(counts.size() == grid.table.symbols().size());
    std::vector<Symbol> present;
    for (std::size_t id = 0; id < counts.size(); ++id) {
        if (counts[id] > 0) {
            present.push_back(grid.table.symbols()[id]);
        }
    }
    grid.kind == SymbolKind::character ? guess_characters(grid, present, counts) : guess_numbers(grid, present);
}

void use_game_legend(SymbolGrid& grid, const GameLegend& legend) {
    const std::size_t width = grid.width();
    for (SymbolRow& row : grid.rows) {
        row.resize(width, grid.table.id_of(' '));
    }
    grid.guess = [walls = legend.walls](Symbol symbol) {
        if (is_among(symbol, walls) ||
            (symbol >= 0x2500 && symbol < 0x2580)) { // Box-drawing lines are walls, but shaded blocks are corridors.
            return Meaning::wall;
        }
        return symbol == '@' ? Meaning::viewer : Meaning::floor;
    };
    grid.walls_are_declared = true;
}

} // namespace fovscope

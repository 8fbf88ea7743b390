// What every map reader gives: a grid of symbols, and its guess at what each one means.
#pragma once

#include "formats/import.hpp"

#include <functional>
#include <map>
#include <unordered_map>

namespace fovscope {

/// A character's code point, a tile's id, a grey level, or any number of a number grid.
using Symbol = double;
using SymbolId = std::uint32_t;

inline bool is_among(Symbol character, std::u32string_view set) {
    return set.find(static_cast<char32_t>(character)) != std::u32string_view::npos;
}

/// Numbers the symbols from 0, as they first appear.
class SymbolTable {
public:
    /// Throws Problem when there are more symbols than any map has.
    SymbolId id_of(Symbol symbol) {
        if (symbol >= 0 && symbol < common_symbols) {
            const auto whole = static_cast<std::uint32_t>(symbol);
            if (whole == symbol && common_ids_[whole] != unseen) {
                return common_ids_[whole];
            }
        }
        return look_up(symbol);
    }

    [[nodiscard]] const std::vector<Symbol>& symbols() const { return symbols_; }

private:
    static constexpr std::uint32_t common_symbols = 0x2600; ///< up to the last block character
    static constexpr SymbolId unseen = ~SymbolId{0};

    SymbolId look_up(Symbol symbol);

    std::vector<Symbol> symbols_;
    std::vector<SymbolId> common_ids_ = std::vector<SymbolId>(common_symbols, unseen);
    std::unordered_map<Symbol, SymbolId> ids_;
};

enum class SymbolKind : std::uint8_t { character, number };

/// An unknown symbol is floor, and the user is told. A viewer's symbol marks the origin if only one cell has it.
enum class Meaning : std::uint8_t { floor, wall, viewer, unknown };

using SymbolRow = std::vector<SymbolId>;

struct SymbolGrid {
    Format format = Format::text;
    SymbolKind kind = SymbolKind::number;
    SymbolTable table{};
    std::vector<SymbolRow> rows{};          ///< short rows are filled with floor later
    std::function<Meaning(Symbol)> guess{}; ///< if empty, the legend guesses from the symbols
    std::string guess_in_words{};           ///< "dark pixels"; if empty, the note lists the symbols
    bool walls_are_declared = false;        ///< the format or the file says which they are
    std::map<Symbol, std::string> symbol_names{};
    std::vector<std::string> layers{};
    std::vector<std::string> notes{};
    std::vector<std::string> warnings{};
    std::vector<std::string> legend_warnings{}; ///< warnings that are dropped if the user names the walls
    std::size_t bytes_passed_over = 0;          ///< how much of the file was not part of the map
    std::optional<int> cell_size{};
    bool has_thin_objects = false;

    [[nodiscard]] std::size_t width() const;

    /// Gives a space for a place outside the rows.
    [[nodiscard]] Symbol at(std::size_t x, std::size_t y) const {
        return y < rows.size() && x < rows[y].size() ? table.symbols()[rows[y][x]] : ' ';
    }
};

/// Throws Problem, naming the things, if there are more than `most`.
void check_count(std::size_t count, std::size_t most, std::string_view things);

} // namespace fovscope

// The one step from symbols to walls, whatever the format.
#pragma once

#include "formats/symbol_grid.hpp"

#include <set>
#include <span>

namespace fovscope {

/// What each symbol of a grid means, once the user's options are laid over the guess.
class Legend {
public:
    /// Guesses the walls if the grid's reader did not. The grid must outlive the legend.
    Legend(SymbolGrid& grid, const ImportOptions& options);

    [[nodiscard]] Meaning meaning(SymbolId id) const { return meanings_[id]; }
    [[nodiscard]] std::size_t count(SymbolId id) const { return counts_[id]; }
    [[nodiscard]] std::vector<SymbolId> symbols_meaning(Meaning wanted) const;
    [[nodiscard]] std::vector<LegendSymbol> entries() const;

    /// Whether the map has only `#`, `.` and `@`, so that nothing had to be guessed.
    [[nodiscard]] bool is_plain() const;

    /// Lists symbols for a sentence, as in `"#", "+" and space`.
    [[nodiscard]] std::string in_words(std::span<const SymbolId> ids, std::size_t most = 12) const;
    [[nodiscard]] std::string commonest_symbols() const;

    void add_notes(std::vector<std::string>& notes, bool inverted) const;

private:
    [[nodiscard]] Symbol symbol(SymbolId id) const { return grid_->table.symbols()[id]; }
    [[nodiscard]] Meaning decide(SymbolId id) const;
    void note_absent_walls(std::vector<std::string>& notes) const;

    const SymbolGrid* grid_;
    std::vector<std::size_t> counts_;
    std::vector<SymbolId> order_; ///< the symbols that some cell has, sorted by value
    std::optional<std::set<Symbol>> chosen_;
    std::optional<Symbol> origin_;
    std::vector<Meaning> meanings_;
};

/// The symbols that ImportOptions::walls names. Throws Problem for a list that is not of that kind.
std::set<Symbol> symbols_named(std::string_view walls, SymbolKind kind);

/// Turns a reader's symbols into a scene, with notes on what was guessed and warnings about what looks wrong.
Imported apply_legend(SymbolGrid grid, const ImportOptions& options);

/// Sets `grid.guess` from the symbols that the grid holds. `counts` is indexed by symbol id.
void guess_walls(SymbolGrid& grid, std::span<const std::size_t> counts);

/// Sets `grid.guess` from a game's legend, and fills short rows with spaces, which are rock in all those games.
void use_game_legend(SymbolGrid& grid, const GameLegend& legend);

/// One sentence for each sign of a misreading, which names the likely cause and the option that corrects it.
std::vector<std::string> warnings_about(const SymbolGrid& grid, const Legend& legend, const Map& walls,
                                        const ImportOptions& options);

/// As `listed`, but a long list ends in "and 12 more".
std::string listed_briefly(std::vector<std::string> items, std::size_t most = 12);
/// As `listed_briefly`, with each name in quotes.
std::string quoted_list(std::vector<std::string> names, std::size_t most = 40);

} // namespace fovscope

#pragma once

#include <fov/grid.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace fovscope {

/// What one symbol of a level means: a door, glass, a curtain.
struct SymbolRule {
    std::string symbol; ///< one character
    bool blocks_sight = false;
    bool blocks_walking = false;
    std::string toggles_to{}; ///< for a door, the symbol of its other state

    friend bool operator==(const SymbolRule&, const SymbolRule&) = default;
};

/// The symbols on a map, and their legend. Most cells have none, and are plain wall or floor.
class SymbolLayer {
public:
    /// 0 for none, and from 1 a place in the legend.
    using Id = std::uint8_t;
    static constexpr std::size_t max_rules = 255;

    [[nodiscard]] const std::vector<SymbolRule>& legend() const { return legend_; }
    [[nodiscard]] const SymbolRule& rule(Id id) const { return legend_[id - 1U]; }
    SymbolRule& rule(Id id) { return legend_[id - 1U]; }

    [[nodiscard]] Id find(std::string_view symbol) const;

    /// Returns the symbol's id. A symbol that is already in the legend keeps its rule. Throws Problem if the legend is
    /// full.
    Id add(const SymbolRule& rule);

    [[nodiscard]] Id at(fov::Cell cell) const {
        const auto x = static_cast<std::size_t>(cell.x);
        const auto y = static_cast<std::size_t>(cell.y);
        return y < rows_.size() && x < rows_[y].size() ? rows_[y][x] : Id{0};
    }

    void set(fov::Cell cell, Id id);

    [[nodiscard]] bool empty() const { return rows_.empty(); }
    [[nodiscard]] std::size_t bytes() const;

    /// Takes every symbol off the map, and keeps the legend.
    void clear() { rows_.clear(); }

    friend bool operator==(const SymbolLayer&, const SymbolLayer&) = default;

private:
    std::vector<SymbolRule> legend_;
    std::vector<std::vector<Id>> rows_; // with no trailing zeros or empty rows, so that equal layers compare equal
};

/// What roguelikes mean by a symbol that is known to block sight, or not to: + and ' are a door, shut and open.
/// A + that was read as floor toggles to itself, so that one click shuts them all.
SymbolRule usual_rule(std::string symbol, bool blocks_sight);

} // namespace fovscope

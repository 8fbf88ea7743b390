#include "scene/symbol_layer.hpp"

#include "support/problem.hpp"

#include <algorithm>
#include <cassert>

namespace fovscope {

SymbolLayer::Id SymbolLayer::find(std::string_view symbol) const {
    const auto found = std::ranges::find(legend_, symbol, &SymbolRule::symbol);
    return found == legend_.end() ? Id{0} : static_cast<Id>(found - legend_.begin() + 1);
}

SymbolLayer::Id SymbolLayer::add(const SymbolRule& rule) {
    if (const Id known = find(rule.symbol); known != 0) {
        return known;
    }
    if (legend_.size() == max_rules) {
        refuse("a scene can have {} different symbols, and this one has them all", max_rules);
    }
    legend_.push_back(rule);
    return static_cast<Id>(legend_.size());
}

void SymbolLayer::set(fov::Cell cell, Id id) {
    if (at(cell) == id) {
        return;
    }
    assert(cell.x >= 0 && cell.y >= 0 && id <= legend_.size());
    const auto x = static_cast<std::size_t>(cell.x);
    const auto y = static_cast<std::size_t>(cell.y);
    rows_.resize(std::max(rows_.size(), y + 1));
    std::vector<Id>& row = rows_[y];
    row.resize(std::max(row.size(), x + 1));
    row[x] = id;
    while (!row.empty() && row.back() == 0) {
        row.pop_back();
    }
    while (!rows_.empty() && rows_.back().empty()) {
        rows_.pop_back();
    }
}

std::size_t SymbolLayer::bytes() const {
    std::size_t total = 0;
    for (const std::vector<Id>& row : rows_) {
        total += row.size();
    }
    return total;
}

SymbolRule usual_rule(std::string symbol, bool blocks_sight) {
    SymbolRule rule{std::move(symbol), blocks_sight, blocks_sight};
    if (rule.symbol == "+") {
        rule.toggles_to = blocks_sight ? "'" : "+";
    } else if (!blocks_sight && rule.symbol == "'") {
        rule.toggles_to = "+";
    }
    return rule;
}

} // namespace fovscope

#include "compare/hidden_symbol.hpp"

#include <algorithm>
#include <tuple>

namespace fovscope {
namespace {

struct SymbolUse {
    Symbol symbol = 0;
    std::size_t on_walls = 0;
    std::size_t on_floor = 0;
    std::size_t near_origin = 0; ///< on it or next to it, where nearly everything is seen
    std::size_t like_shadow = 0; ///< with the same symbol, or the map's edge, behind it

    [[nodiscard]] std::size_t count() const { return on_walls + on_floor; }
    [[nodiscard]] bool on_both() const { return on_walls > 0 && on_floor > 0; }
};

std::vector<SymbolUse> uses_of_symbols(const SymbolGrid& result, const Scene& scene) {
    std::vector<SymbolUse> uses;
    for (const Symbol symbol : result.table.symbols()) {
        uses.push_back({symbol});
    }
    const auto id_at = [&](Cell cell) {
        return result.rows[static_cast<std::size_t>(cell.y)][static_cast<std::size_t>(cell.x)];
    };
    for_each_cell(scene.map, [&](Cell cell) {
        SymbolUse& use = uses[id_at(cell)];
        const Cell away{cell.x - scene.query.origin.x, cell.y - scene.query.origin.y};
        const auto step = [](int along, int across) {
            return 2 * std::abs(along) < std::abs(across) ? 0 : std::clamp(along, -1, 1);
        };
        const Cell behind{cell.x + step(away.x, away.y), cell.y + step(away.y, away.x)};
        ++(scene.map.opaque(cell) ? use.on_walls : use.on_floor);
        use.near_origin += behind == cell ? 9U : 0U;
        use.near_origin += std::max(std::abs(away.x), std::abs(away.y)) == 1 ? 1U : 0U;
        use.like_shadow += !scene.map.contains(behind) || id_at(behind) == id_at(cell) ? 1U : 0U;
    });
    return uses;
}

} // namespace

ResultLegend legend_of_result(const SymbolGrid& result, const Scene& scene) {
    std::vector<SymbolUse> uses = uses_of_symbols(result, scene);
    const bool has_viewer =
        std::erase_if(uses, [](const SymbolUse& use) { return use.symbol == '@' && use.count() == 1; }) > 0;
    std::erase_if(uses, [](const SymbolUse& use) { return use.count() == 0; });
    const auto any = [&](auto test) { return std::ranges::any_of(uses, test); };
    const auto is_plain_floor = [](const SymbolUse& use) { return is_among(use.symbol, U".·") && use.on_walls == 0; };
    const bool as_compute_prints = has_viewer &&
                                   !any([](const SymbolUse& use) { return !is_among(use.symbol, U"#.-"); }) &&
                                   (uses.size() != 2 || !uses[0].on_both() || !uses[1].on_both() ||
                                    any([](const SymbolUse& use) { return use.symbol == '-'; }));
    if (uses.empty() || as_compute_prints) {
        return {'-'};
    }
    const bool is_mask = uses.size() <= 2;
    // What stands round the origin is the seen floor, unless a cone leaves most of that hidden.
    const Symbol nearest = any(is_plain_floor) ? '.' : std::ranges::max(uses, {}, &SymbolUse::near_origin).symbol;
    const bool has_bars = any([](const SymbolUse& use) { return use.symbol == '|'; });
    const auto is_usual = [](const SymbolUse& use) { return is_among(use.symbol, U" -?%~_░▒▓"); };
    std::erase_if(uses, [&](const SymbolUse& use) {
        const bool is_wall = use.on_floor == 0 && (!is_among(use.symbol, U" -?") || (use.symbol == '-' && has_bars));
        const bool is_thing =
            !use.on_both() && !is_mask && !is_among(use.symbol, U" -?") && 2 * use.like_shadow <= use.count();
        return use.symbol == nearest || is_plain_floor(use) || is_wall || is_thing;
    });
    if (uses.empty()) {
        return {.is_mask = is_mask};
    }
    const auto likelihood = [&](const SymbolUse& use) { return std::tuple(use.on_both(), is_usual(use), use.count()); };
    return {std::ranges::max(uses, {}, likelihood).symbol, is_mask};
}

} // namespace fovscope

#include "formats/map_text.hpp"

#include "formats/legend.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace fovscope {
namespace {

template <class Symbol> std::string rows_of_symbols(const Map& map, Symbol symbol_at) {
    std::string text;
    text.reserve(static_cast<std::size_t>(map.width() + 1) * static_cast<std::size_t>(map.height()));
    for_each_cell(map, [&](Cell cell) {
        text += symbol_at(cell);
        if (cell.x == map.width() - 1) {
            text += '\n';
        }
    });
    return text;
}

char map_symbol(const Map& map, std::optional<Cell> origin, Cell cell) {
    if (cell == origin) {
        return '@';
    }
    return map.opaque(cell) ? '#' : '.';
}

/// Adds the doors on the map, and the other symbols that say more than wall or floor.
void add_lost_symbols(const Map& map, std::vector<std::string>& lost) {
    std::array<std::size_t, SymbolLayer::max_rules + 1> counts{};
    if (!map.symbols().empty()) {
        for_each_cell(map, [&](Cell cell) { ++counts[map.symbols().at(cell)]; });
    }
    std::size_t doors = 0;
    std::vector<std::string> others;
    for (const SymbolRule& rule : map.symbols().legend()) {
        const std::size_t count = counts[map.symbols().find(rule.symbol)];
        if (!rule.toggles_to.empty()) {
            doors += count;
        } else if (count > 0 && rule.symbol != " ") {
            others.push_back(rule.symbol);
        }
    }
    if (doors > 0) {
        lost.push_back(counted(doors, "door"));
    }
    if (!others.empty()) {
        lost.push_back(fmt::format("the symbol{} {}", others.size() > 1 ? "s" : "", quoted_list(others, 6)));
    }
}

} // namespace

std::vector<std::string> lost_as_text(const Document& document) {
    const Scene& scene = document.scene;
    const ViewState& view = document.view_state;
    std::vector<std::string> lost;
    const auto add_count = [&](std::size_t count, std::string_view noun) {
        lost.insert(lost.end(), count > 0 ? 1 : 0, counted(count, noun));
    };
    const auto add_if = [&](bool present, const char* name) { lost.insert(lost.end(), present ? 1 : 0, name); };
    add_count(scene.monsters.size(), "monster");
    add_count(scene.query.lights.size(), "light");
    const auto labels =
        static_cast<std::size_t>(std::ranges::count(view.annotations, Annotation::Kind::label, &Annotation::kind));
    add_count(labels, "label");
    add_count(view.annotations.size() - labels, "annotation");
    add_count(view.breakpoints.size(), "breakpoint");
    fov::Query rules = scene.query;
    rules.lights.clear();
    add_if(rules != fov::Query{rules.origin}, "the algorithm with its settings");
    add_if(!std::holds_alternative<std::monostate>(view.comparison), "the comparison");
    add_if(view.step || view.explained || !view.overlays.empty(), "what was being shown");
    add_lost_symbols(scene.map, lost);
    return lost;
}

std::string map_text(const Map& map, std::optional<Cell> origin) {
    return rows_of_symbols(map, [&](Cell cell) { return map_symbol(map, origin, cell); });
}

std::string result_text(const Scene& scene, const fov::Visibility& seen) {
    return rows_of_symbols(scene.map, [&](Cell cell) {
        return seen.contains(cell) ? map_symbol(scene.map, scene.query.origin, cell) : '-';
    });
}

} // namespace fovscope

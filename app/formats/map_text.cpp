#include "formats/map_text.hpp"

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

} // namespace

std::string map_text(const Map& map, std::optional<Cell> origin) {
    return rows_of_symbols(map, [&](Cell cell) { return map_symbol(map, origin, cell); });
}

std::string result_text(const Scene& scene, const fov::Visibility& seen) {
    return rows_of_symbols(scene.map, [&](Cell cell) {
        return seen.contains(cell) ? map_symbol(scene.map, scene.query.origin, cell) : '-';
    });
}

} // namespace fovscope

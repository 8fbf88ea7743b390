#include "scene/map.hpp"

#include <cassert>

namespace fovscope {

std::vector<Cell> MapGeometry::line(Cell from, Cell to) const {
    const Cell span = to - from;
    const int steps = std::max(std::abs(span.x), std::abs(span.y));
    std::vector<Cell> cells{from};
    for (int step = 1; step <= steps; ++step) {
        cells.push_back(from + rounded_down(glm::round(Point{span.x, span.y} * (1.0 * step) / (1.0 * steps))));
    }
    return cells;
}

void Map::paint(Cell cell, Paint paint) {
    assert(paint.symbol <= symbols_.legend().size());
    if (contains(cell) && at(cell) != paint) {
        set_opaque(cell, paint.opaque);
        symbols_.set(cell, paint.symbol);
    }
}

Paint Map::paint_for(const SymbolRule& rule) {
    const SymbolLayer::Id id = symbols_.add(rule);
    return {symbols_.rule(id).blocks_sight, id};
}

std::string_view Map::symbol_text(Cell cell) const {
    if (const SymbolRule* rule = symbol_at(cell)) {
        return rule->symbol;
    }
    return opaque(cell) ? "#" : ".";
}

bool Map::blocks_walking(Cell cell) const {
    const SymbolRule* rule = symbol_at(cell);
    return rule != nullptr ? rule->blocks_walking : opaque(cell);
}

void run_query(const Map& map, const fov::Query& query, fov::Visibility& seen, const Poll& poll,
               std::optional<fov::EventSink> sink) {
    if (sink) {
        fov::compute(map.grid(), query, seen, *sink);
    } else {
        fov::compute_polling(map.grid(), query, seen, poll);
    }
}

fov::Visibility visible_cells(const Map& map, const fov::Query& query, const Poll& poll) {
    fov::Visibility seen;
    run_query(map, query, seen, poll);
    return seen;
}

} // namespace fovscope

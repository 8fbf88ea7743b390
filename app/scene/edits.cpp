#include "scene/edits.hpp"

#include "support/problem.hpp"

#include <algorithm>
#include <vector>

namespace fovscope {

void paint_line(Map& map, Cell from, Cell to, Paint paint) {
    for (const Cell cell : map.geometry().line(from, to)) {
        map.paint(cell, paint);
    }
}

void paint_box(Map& map, Cell corner, Cell opposite, Paint paint) {
    const auto [left, right] = std::minmax(corner.x, opposite.x);
    const auto [top, bottom] = std::minmax(corner.y, opposite.y);
    for (int y = std::max(top, 0); y <= std::min(bottom, map.height() - 1); ++y) {
        map.paint({left, y}, paint);
        map.paint({right, y}, paint);
        if (paint != Paint::floor && y != top && y != bottom) {
            continue;
        }
        for (int x = std::max(left, 0); x <= std::min(right, map.width() - 1); ++x) {
            map.paint({x, y}, paint);
        }
    }
}

void paint_fill(Map& map, Cell start, Paint paint) {
    const Paint old = map.at(start);
    const MapGeometry geometry = map.geometry();
    // Breadth first, because the front stays short even on the largest map.
    std::vector<Cell> front;
    const auto spread_to = [&](Cell cell) {
        if (old != paint && map.contains(cell) && map.at(cell) == old) {
            map.paint(cell, paint);
            front.push_back(cell);
        }
    };
    for (spread_to(start); !front.empty();) {
        for (const Cell cell : std::exchange(front, {})) {
            for (const Cell neighbour : geometry.neighbours(cell)) {
                spread_to(neighbour);
            }
        }
    }
}

void change_rule(Map& map, const SymbolRule& rule) {
    const SymbolLayer::Id id = map.symbols().find(rule.symbol);
    if (id == 0) {
        return;
    }
    for_each_cell(map, [&](Cell cell) {
        if (map.symbols().at(cell) == id) {
            map.set_opaque(cell, rule.blocks_sight);
        }
    });
    map.symbols().rule(id) = rule;
}

bool is_door(const Map& map, Cell cell) {
    const SymbolRule* rule = map.symbol_at(cell);
    return rule != nullptr && !rule->toggles_to.empty();
}

void toggle_door(Map& map, Cell cell) {
    if (!is_door(map, cell)) {
        return;
    }
    SymbolRule door = *map.symbol_at(cell);
    const bool shut = door.blocks_sight || door.blocks_walking;
    if (shut && door.toggles_to == door.symbol) { // it was read as floor, and the user has since made it block
        door.toggles_to = usual_rule(door.symbol, true).toggles_to;
        change_rule(map, door);
    }
    const SymbolLayer::Id other = map.symbols().add({door.toggles_to, !shut, !shut, door.symbol});
    // The legend may have had that symbol as something that is no door. If it is a door, its rule is the user's.
    if (const SymbolRule& rule = map.symbols().rule(other); rule.toggles_to.empty() || rule.toggles_to == rule.symbol) {
        change_rule(map, usual_rule(door.toggles_to, !shut));
    }
    map.paint(cell, {map.symbols().rule(other).blocks_sight, other});
}

void check_map_size(long long width, long long height) {
    if (width < 1 || height < 1 || width > max_map_side || height > max_map_side) {
        refuse("a map cannot be {}x{}: each side must be 1 to {}", width, height, max_map_side);
    }
}

Cell clamped(const Map& map, Cell cell) {
    return {std::clamp(cell.x, 0, map.width() - 1), std::clamp(cell.y, 0, map.height() - 1)};
}

} // namespace fovscope

#pragma once

#include "scene/map.hpp"

#include <algorithm>

namespace fovscope {

using fov::Cell;

/// The cells from `first` to `last`, both included.
struct CellBox {
    Cell first;
    Cell last;

    /// With those two as opposite corners.
    static CellBox between(Cell a, Cell b) {
        return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
    }
    static CellBox of(const Map& map) { return {{0, 0}, {map.width() - 1, map.height() - 1}}; }

    [[nodiscard]] Cell size() const { return last - first + Cell{1, 1}; }
    [[nodiscard]] bool contains(Cell cell) const {
        return cell.x >= first.x && cell.x <= last.x && cell.y >= first.y && cell.y <= last.y;
    }
    [[nodiscard]] CellBox grown(int margin) const {
        return {first - Cell{margin, margin}, last + Cell{margin, margin}};
    }
    [[nodiscard]] std::size_t area() const {
        return static_cast<std::size_t>(last.x - first.x + 1) * static_cast<std::size_t>(last.y - first.y + 1);
    }

    friend bool operator==(const CellBox&, const CellBox&) = default;
};

} // namespace fovscope

// Groups of cells, by column and row.
#pragma once

#include <algorithm>
#include <fov/grid.hpp>

namespace fovscope {

using fov::Cell;

/// The cells from `first` to `last`, both included.
struct CellBox {
    Cell first;
    Cell last;

    /// The box that has those two cells at opposite corners.
    static CellBox between(Cell a, Cell b) {
        return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
    }
    /// All the cells of a map, or of anything else with a width and a height.
    template <class Sized> static CellBox of(const Sized& map) { return {{0, 0}, {map.width() - 1, map.height() - 1}}; }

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

/// Some of the cells of a map, at one bit a cell.
class CellSet {
public:
    /// Starts empty, for a map of that size.
    CellSet(int width, int height) : bits_(width, height) {}

    [[nodiscard]] int width() const { return bits_.width(); }
    [[nodiscard]] int height() const { return bits_.height(); }

    /// False for any cell off the map.
    [[nodiscard]] bool contains(fov::Cell cell) const { return bits_.contains(cell) && bits_.opaque(cell); }
    void insert(fov::Cell cell) { bits_.set_opaque(cell, true); }

    friend bool operator==(const CellSet&, const CellSet&) = default;

private:
    fov::Grid bits_;
};

} // namespace fovscope

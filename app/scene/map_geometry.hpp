#pragma once

#include "scene/cells.hpp"
#include "support/plane.hpp"

#include <array>

namespace fovscope {

/// The whole numbers at or below a point's coordinates.
inline Cell rounded_down(Point point) {
    const Point whole = glm::floor(glm::clamp(point, -1e8, 1e8));
    return {static_cast<int>(whole.x), static_cast<int>(whole.y)};
}

/// Where a map's cells lie in the plane. Drawing and picking know the shape of a cell only through this class, which
/// `Map::geometry` gives. It also answers for cells and points off the map, as if the cells went on for ever.
///
/// The cells are squares: (x, y) runs from the point (x, y) to (x + 1, y + 1).
class MapGeometry {
public:
    /// `size` is the map's columns and rows.
    explicit MapGeometry(Cell size = {1, 1}) : size_(size) {}

    [[nodiscard]] CellBox cells() const { return {{0, 0}, size_ - Cell{1, 1}}; }

    [[nodiscard]] Point centre(Cell cell) const { return {cell.x + 0.5, cell.y + 0.5}; }

    /// The corners of a convex polygon, clockwise on the screen.
    [[nodiscard]] Points outline(Cell cell) const { return bounds(cell).corners(); }

    /// The cells that share a side with it. Neighbour i lies across the side from corner i of the outline to the next.
    [[nodiscard]] std::array<Cell, 4> neighbours(Cell cell) const {
        return {{{cell.x, cell.y - 1}, {cell.x + 1, cell.y}, {cell.x, cell.y + 1}, {cell.x - 1, cell.y}}};
    }

    /// A point on the border between cells belongs to exactly one of them.
    [[nodiscard]] Cell cell_at(Point point) const { return rounded_down(point); }

    /// The least rectangle that holds the whole map, a box of cells or one cell.
    [[nodiscard]] Rect bounds() const { return bounds(cells()); }
    [[nodiscard]] Rect bounds(CellBox box) const {
        return {{box.first.x, box.first.y}, {box.last.x + 1, box.last.y + 1}};
    }
    [[nodiscard]] Rect bounds(Cell cell) const { return bounds(CellBox{cell, cell}); }

    /// The least box that holds every cell that overlaps the rectangle.
    [[nodiscard]] CellBox cells_in(const Rect& rect) const {
        return {cell_at(rect.min), cell_at(glm::ceil(rect.max) - 1.0)};
    }

    /// The cells of a line one cell wide, with both its ends. Each touches the one before, at least at a corner.
    [[nodiscard]] std::vector<Cell> line(Cell from, Cell to) const;

    friend bool operator==(const MapGeometry&, const MapGeometry&) = default;

private:
    Cell size_;
};

} // namespace fovscope

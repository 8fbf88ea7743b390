// Bresenham's line: the path of a shot in many games, and the line of `bresenham` and `perimeter`.
#pragma once

#include <fov/grid.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>

namespace fov {

/// The cells from one cell to another, both included: `for (Cell cell : BresenhamLine(from, to))`.
/// Each step goes one cell along the longer axis, to the cell nearest the true line. A half rounds towards the start,
/// as in libtcod, so the line back can hold other cells.
class BresenhamLine {
public:
    class Iterator;

    /// The cells may be off any map, if their difference fits an int.
    constexpr BresenhamLine(Cell from, Cell to)
        : from_(from), span_(to - from), steps_((std::max)({span_.x, -span_.x, span_.y, -span_.y})) {}

    /// The number of steps, which is one less than the number of cells.
    [[nodiscard]] constexpr int steps() const { return steps_; }

    /// The cell after that many steps, from 0 to `steps()`. Takes constant time.
    [[nodiscard]] constexpr Cell operator[](int step) const {
        return step == 0 ? from_ : from_ + Cell{part_of(span_.x, step), part_of(span_.y, step)};
    }

    /// The nearest wall between the ends, which themselves never block. Cells off the map are walls.
    [[nodiscard]] std::optional<Cell> first_wall(const Grid& grid) const {
        for (int step = 1; step < steps_; ++step) {
            if (const Cell cell = (*this)[step]; grid.opaque(cell)) {
                return cell;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] constexpr Iterator begin() const;
    [[nodiscard]] constexpr Iterator end() const;

private:
    [[nodiscard]] constexpr int part_of(std::int64_t whole, std::int64_t step) const {
        const std::int64_t sign = whole < 0 ? -1 : 1;
        const std::int64_t steps = steps_;
        return static_cast<int>(sign * ((2 * step * sign * whole + steps - 1) / (2 * steps)));
    }

    Cell from_;
    Cell span_;
    int steps_;
};

/// Holds a copy of its line, and so may outlive it.
class BresenhamLine::Iterator {
public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Cell;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = Cell;

    constexpr Iterator() = default;
    constexpr Cell operator*() const { return line_[static_cast<int>(step_)]; }

    constexpr Iterator& operator++() {
        ++step_;
        return *this;
    }

    constexpr Iterator operator++(int) { return {line_, step_++}; }
    friend constexpr bool operator==(const Iterator& a, const Iterator& b) { return a.step_ == b.step_; }

private:
    friend class BresenhamLine;
    constexpr Iterator(const BresenhamLine& line, std::int64_t step) : line_(line), step_(step) {}

    BresenhamLine line_{{}, {}};
    std::int64_t step_ = 0;
};

constexpr BresenhamLine::Iterator BresenhamLine::begin() const {
    return {*this, 0};
}

constexpr BresenhamLine::Iterator BresenhamLine::end() const {
    return {*this, std::int64_t{steps_} + 1};
}

} // namespace fov

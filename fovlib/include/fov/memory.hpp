#pragma once

#include <fov/grid.hpp>
#include <fov/visibility.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace fov {

enum class Sight : std::uint8_t { unseen, newly_seen, still_seen, no_longer_seen };

/// What a viewer has seen from one position to the next: the redraw states of Pieter Droogendijk's
/// "A Bucket of LOS". It works with the result of any algorithm.
class FOV_API Memory {
public:
    /// Nothing seen yet, on a map the size of `grid`.
    explicit Memory(const Grid& grid);

    /// Moves on to a new result. Its time depends on the reach of this result and the last, not on the size of the map.
    /// Throws Error, and changes nothing, if the result has a cell off the map.
    void update(const Visibility& seen);

    [[nodiscard]] Sight sight(Cell cell) const;

    /// Whether any result so far held the cell.
    [[nodiscard]] bool discovered(Cell cell) const;

    /// The cells to redraw after the last update: the newly seen, then the no longer seen.
    [[nodiscard]] std::span<const Cell> changed() const { return changed_; }

private:
    void require_on_map(const Visibility& seen) const;

    detail::BitWindow discovered_; // over the whole map
    detail::BitWindow now_;
    detail::BitWindow before_;
    std::vector<Cell> changed_;
};

} // namespace fov

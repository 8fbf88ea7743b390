// The lights of "A Bucket of LOS", which its rays consult as they go. lighting.hpp has the rule for any algorithm.
#pragma once

#include "workspace.hpp"

#include <fov/query.hpp>

namespace fov::detail {

/// The cells that a query's lights reach. Each light has a BitWindow of its own in the Visibility.
class BucketLights {
public:
    /// `sight` is the viewer's result, which gives the area to cover. Each light must then be scanned, and passed to
    /// `add`.
    BucketLights(const Query& query, Visibility& seen, const BitWindow& sight);
    void add(std::size_t light);

    /// Whether any light reaches the cell, which must be within the viewer's reach.
    [[nodiscard]] bool reach(Cell cell) const { return lit_cells_.contains(cell); }
    [[nodiscard]] bool one_reaches_both(Cell a, Cell b) const;

private:
    const Query& query_;
    Visibility& seen_;
    BitWindow& lit_cells_;
};

} // namespace fov::detail

// The fast path of rings. It follows the gaps in the shadow, so it never looks at a dark cell.
//
// A ring is cut into straight sides, from an axis to a diagonal or from axis to axis. Side r has the cells 0 to r, and
// cell t spans (2t − 1)/2r to (2t + 1)/2r of it. A cell that two sides share shades both, so each side can be scanned
// alone. What is off the map shades nothing that is on it.
#pragma once

#include "algorithms/straight_row.hpp"

namespace fov::detail::precise {

/// The cell of a ring that is nearest to the origin by any measure of range.
constexpr Cell innermost(int ring, int topology) {
    return topology == 8 ? Cell{ring, 0} : Cell{ring / 2, ring - ring / 2};
}

/// The light between two positions on a side, ends excluded, which has yet to cross `ring`.
struct Gap {
    Slope from;
    Slope to;
    int ring;
};

/// Scans one side of every ring. The side starts on the axis `along`, and runs towards the axis `turn`.
inline void scan_side(Scan& scan, Direction along, Direction turn, std::vector<Gap>& gaps) {
    const bool diamond = scan.options.topology == 4;
    const Index depth = std::min(scan.reach, cells_to_edge(scan.grid, scan.origin, along));
    const Index width = std::min(scan.reach, cells_to_edge(scan.grid, scan.origin, turn));
    StraightRow cells(scan, {along, diamond ? Direction{turn.x - along.x, turn.y - along.y} : turn});
    gaps.assign(1, {{0, 1}, {1, 1}, 1});
    while (!gaps.empty()) {
        auto [from, to, ring] = gaps.back();
        gaps.pop_back();
        for (; from < to && (diamond ? scan.range.contains(innermost(ring, 4)) : ring <= depth); ++ring) {
            const Index twice = 2 * Index{ring};
            const Index first = std::max((twice * from.rise + from.run) / (2 * Index{from.run}), ring - depth);
            const Index last = std::min((twice * to.rise + to.run - 1) / (2 * Index{to.run}), width);
            if (first > last) {
                break;
            }
            cells.move_to(ring);
            for (Index at = cells.light_floors(first, last); at <= last; at = cells.light_floors(at + 1, last)) {
                cells.light(at);
                const int middle = 2 * static_cast<int>(at);
                if (const Slope before{middle - 1, 2 * ring}; from < before) {
                    gaps.push_back({from, before, ring + 1});
                }
                from = {middle + 1, 2 * ring};
            }
        }
    }
}

FOV_HINT(flatten) inline void fast_scan(Scan& scan) {
    auto& gaps = scan.workspace.get<std::vector<Gap>>();
    // Any two gaps have a wall of a cell or more between them.
    gaps.reserve(2 * static_cast<std::size_t>(scan.reach) + 2);
    for (const Axes& axes : octants) {
        if (scan.options.topology == 8 ? scan.needs_octant(axes)
                                       : axes.along.x != 0 && scan.needs_quarter(axes.along, axes.across)) {
            scan_side(scan, axes.along, axes.across, gaps);
        }
    }
    apply_range_arc_and_walls(scan);
}

} // namespace fov::detail::precise

// What every algorithm is given, and the rules that are common to all of them.
#pragma once

#include "algorithms/bucket/lights.hpp"
#include "cone.hpp"
#include "range.hpp"
#include "workspace.hpp"

#include <fov/fov.hpp>

#include <algorithm>
#include <type_traits>

namespace fov::detail {

/// The sink of an untraced run. It compiles to nothing.
struct NoSink {
    template <class AnyEvent> void operator()(const AnyEvent& /*event*/) const {}
    static constexpr bool stopped() { return false; }
};

template <class Sink> inline constexpr bool traced = !std::is_same_v<Sink, NoSink>;

/// Lays an empty window over the cells of the map within `reach` of `centre`.
inline void reset_around(BitWindow& window, const Grid& grid, Cell centre, int reach) {
    // Room for the same reach from any centre, so that a viewer who moves causes no allocation.
    const auto side = [reach](int map_side) { return static_cast<std::size_t>(std::min(2 * reach + 1, map_side)); };
    window.words.reserve((side(grid.width()) + 7 + 63) / 64 * side(grid.height()) + 1);
    window.reset({std::max(centre.x - reach, 0), std::max(centre.y - reach, 0)},
                 {std::min(centre.x + reach, grid.width() - 1), std::min(centre.y + reach, grid.height() - 1)});
}

/// One run of one algorithm, from the viewer or from a light, for a valid query. It starts with an empty result.
struct Scan {
    Scan(const Grid& map, const Query& query, Visibility& seen)
        : grid(map), options(query.options), cells(Access::cells(seen)), workspace(Access::workspace(seen)),
          origin(query.origin), range(query.radius, query.shape), cone(query.arc), reach(fov::reach(map, query.radius)),
          light_walls(query.light_walls) {
        reset_around(cells, grid, origin, reach);
    }

    /// A scan from one of the query's lights. It has no arc, and always lights walls.
    Scan(const Grid& map, const Query& query, Visibility& seen, std::size_t index)
        : grid(map), options(query.options), cells(Access::light(seen, index)), workspace(Access::workspace(seen)),
          origin(query.lights[index].cell), range(query.lights[index].radius, query.shape), cone(std::nullopt),
          reach(fov::reach(map, query.lights[index].radius)), light(static_cast<int>(index)) {
        reset_around(cells, grid, origin, reach);
    }

    /// `try_reveal` for a cell that a ray of bucket enters from `before`. If there are lights, one must reach the cell;
    /// and for a wall, the same light must reach `before` too.
    template <class Sink> void try_reveal_from(Cell before, Cell cell, Sink sink) {
        if (cells.contains(cell)) {
            return;
        }
        if (lights != nullptr && !lights->reach(cell)) {
            sink(event::Unlit{cell, before, false});
        } else if (lights != nullptr && grid.opaque(cell) && !lights->one_reaches_both(cell, before)) {
            sink(event::Unlit{cell, before, true});
        } else {
            try_reveal(cell, sink);
        }
    }

    /// Adds a cell that the algorithm has reached to the result, unless the range, the arc or `light_walls` keeps it
    /// out.
    template <class Sink> void try_reveal(Cell cell, Sink sink) {
        const Cell offset = cell - origin;
        if (!range.contains(offset)) {
            sink(event::Withhold{cell, Rule::range});
        } else if (!cone.contains({offset.x, offset.y})) {
            sink(event::Withhold{cell, Rule::arc});
        } else {
            reveal(cell, sink);
        }
    }

    /// The same for a cell that is known to be within the range and the arc.
    template <class Sink> void reveal(Cell cell, Sink sink) {
        if (!light_walls && cell != origin && grid.opaque(cell)) {
            sink(event::Withhold{cell, Rule::light_walls});
            return;
        }
        if constexpr (traced<Sink>) {
            if (!cells.contains(cell)) {
                light < 0 ? sink(event::Reveal{cell}) : sink(event::LightMark{cell, light});
            }
        }
        cells.insert(cell);
    }

    /// Whether the quarter between two directions must be scanned. It can be skipped if the scan has a `target` outside
    /// it.
    [[nodiscard]] bool needs_quarter(Direction a, Direction b) const {
        if (!target) {
            return true;
        }
        const Direction offset{target->x - origin.x, target->y - origin.y};
        return dot(offset, a) >= 0 && dot(offset, b) >= 0;
    }

    [[nodiscard]] bool needs_octant(const Axes& axes) const {
        const Direction back{axes.along.x - axes.across.x, axes.along.y - axes.across.y};
        return needs_quarter(back, axes.across);
    }

    const Grid& grid;
    const Options& options;
    BitWindow& cells;
    Workspace& workspace;
    Cell origin;
    Range range;
    Cone cone;
    int reach;
    bool light_walls = true;
    int light = -1;                       ///< the index of the light that the scan is from, or −1 for the viewer
    const BucketLights* lights = nullptr; ///< set only for bucket without `lighting`, whose rays test the lights
    /// If set, an untraced run need be right only for this cell, which is on the map and not the origin.
    std::optional<Cell> target{};
};

/// Throws Error that names `what`, the cell and the map's size.
void require_on_map(const Grid& grid, Cell cell, const char* what);

} // namespace fov::detail

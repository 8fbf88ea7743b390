// The shapes that sight is confined to: the range, and the octant or quadrant being scanned.
#pragma once

#include "drawing/squares.hpp"
#include "timeline/timeline.hpp"

namespace fovscope {

/// The curve that the centres of cells in range lie within. `radius` must be finite.
Points range_outline(Point centre, double radius, fov::Shape shape);

/// How far to draw light that nothing stops: the map, cut to just past the range.
Points field_of(const Scene& scene);

/// An octant or a quadrant, as the algorithm announced it.
struct Sector {
    Step step = 0;

    Point along{1, 0};
    Point across{0, -1};

    [[nodiscard]] Point direction(fov::Slope slope) const { return along + across * (1.0 * slope.rise / slope.run); }

    [[nodiscard]] Cell offset(int steps_along, int steps_across) const {
        return cell_at(along * (1.0 * steps_along) + across * (1.0 * steps_across));
    }

    /// The reverse of `offset`: x is the number of steps along, and y the number across.
    [[nodiscard]] Cell steps_to(Cell from_apex) const {
        const Point span{from_apex.x, from_apex.y};
        return cell_at({glm::dot(span, along), glm::dot(span, across)});
    }

    /// The part of a convex polygon between two slopes, as seen from `apex`.
    [[nodiscard]] Points wedge(const Points& polygon, Point apex, fov::Slope low, fov::Slope high) const;

    /// The part of a convex polygon that is at least `depth` along from `apex`.
    [[nodiscard]] Points beyond(const Points& polygon, Point apex, double depth) const;

    /// For an octant: "from east to north-east".
    [[nodiscard]] std::string octant_name() const;
};

/// The sector that is being scanned at that step. Before the first sector, the result has a `step` of 0.
Sector sector_at(const Timeline& timeline, Step step);

/// An octant of the viewer's scan, and where a cell lies in it.
struct OctantPlace {
    Step first = 0; ///< the octant's first and last steps
    Step last = 0;
    int along = 0;
    int across = 0;
};

/// A cell on an axis or a diagonal lies in two octants, and any other cell but the origin in one.
std::vector<OctantPlace> octants_holding(const Timeline& timeline, Cell cell);

/// The octant of the map with the most room around a cell, to lay out a table that belongs to no octant.
Sector roomiest_octant(const Map& map, Cell cell);

} // namespace fovscope

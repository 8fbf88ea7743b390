// Plane geometry for pictures. No decision about visibility is made here, so doubles will do.
#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include <optional>
#include <vector>

namespace fovscope {

/// On a map the unit is the width of a cell, and in a picture it is a pixel. In both, y grows downwards.
using Point = glm::dvec2;
using Points = std::vector<Point>;

struct Rect {
    Point min{0};
    Point max{0};

    [[nodiscard]] Point size() const { return max - min; }
    [[nodiscard]] Point centre() const { return (min + max) / 2.0; }
    [[nodiscard]] bool empty() const { return max.x <= min.x || max.y <= min.y; }
    [[nodiscard]] bool contains(Point p) const { return p.x >= min.x && p.x < max.x && p.y >= min.y && p.y < max.y; }
    [[nodiscard]] Rect grown(double margin) const { return {min - margin, max + margin}; }
    [[nodiscard]] Rect within(const Rect& other) const { return {glm::max(min, other.min), glm::min(max, other.max)}; }
    [[nodiscard]] Rect with(const Rect& other) const { return {glm::min(min, other.min), glm::max(max, other.max)}; }
    [[nodiscard]] Points corners() const { return {min, {max.x, min.y}, max, {min.x, max.y}}; }

    friend bool operator==(const Rect&, const Rect&) = default;
};

struct Segment {
    Point from;
    Point to;
};

/// Positive when `b` lies counter-clockwise on the screen from `a`.
inline double turn(Point a, Point b) {
    return a.y * b.x - a.x * b.y;
}

/// Degrees from 0 up to 360, counter-clockwise on the screen from east, and the unit vector for them.
double degrees_of(Point direction);
Point direction_at(double degrees);

/// The same angle, from 0 up to 360.
double within_turn(double degrees);

/// The part of a convex polygon that is on the left, as seen on the screen, of someone walking from `through`.
Points left_of(const Points& polygon, Point through, Point direction);

/// The part of a convex polygon that lies counter-clockwise from one direction to another, at most half a turn on.
Points between(const Points& polygon, Point apex, Point from, Point to);

Points clipped(Points polygon, const Rect& rect);
std::optional<Segment> clipped(Segment segment, const Rect& rect);

Points circle(Point centre, double radius);
Rect bounds_of(const Points& points);

/// Where a ray from inside a convex polygon leaves it.
Point exit_point(const Points& polygon, Point start, Point direction);

} // namespace fovscope

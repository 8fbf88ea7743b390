#include "support/plane.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>
#include <numbers>

namespace fovscope {

double degrees_of(Point direction) {
    return within_turn(std::atan2(-direction.y, direction.x) * 180 / std::numbers::pi);
}

double within_turn(double degrees) {
    const double rest = std::fmod(degrees, 360.0);
    return rest < 0 ? rest + 360 : std::abs(rest);
}

Point direction_at(double degrees) {
    const double radians = std::fmod(degrees, 360.0) * std::numbers::pi / 180;
    return {std::cos(radians), -std::sin(radians)};
}

Points left_of(const Points& polygon, Point through, Point direction) {
    Points kept;
    kept.reserve(polygon.size() + 1);
    for (std::size_t index = 0; index < polygon.size(); ++index) {
        const Point a = polygon[index];
        const Point b = polygon[(index + 1) % polygon.size()];
        const double side_a = turn(direction, a - through);
        const double side_b = turn(direction, b - through);
        if (side_a >= 0) {
            kept.push_back(a);
        }
        if (side_a * side_b < 0) {
            kept.push_back(glm::mix(a, b, side_a / (side_a - side_b)));
        }
    }
    return kept;
}

Points between(const Points& polygon, Point apex, Point from, Point to) {
    return left_of(left_of(polygon, apex, from), apex, -to);
}

Points clipped(Points polygon, const Rect& rect) {
    if (std::all_of(polygon.begin(), polygon.end(), [&rect](Point point) { return rect.contains(point); })) {
        return polygon;
    }
    polygon = left_of(polygon, rect.min, {0, 1});
    polygon = left_of(polygon, rect.min, {-1, 0});
    polygon = left_of(polygon, rect.max, {0, -1});
    return left_of(polygon, rect.max, {1, 0});
}

std::optional<Segment> clipped(Segment segment, const Rect& rect) {
    const Point span = segment.to - segment.from;
    double enter = 0;
    double leave = 1;
    for (int axis = 0; axis < 2; ++axis) {
        if (span[axis] != 0) {
            const double at_min = (rect.min[axis] - segment.from[axis]) / span[axis];
            const double at_max = (rect.max[axis] - segment.from[axis]) / span[axis];
            enter = std::max(enter, std::min(at_min, at_max));
            leave = std::min(leave, std::max(at_min, at_max));
        } else if (segment.from[axis] < rect.min[axis] || segment.from[axis] > rect.max[axis]) {
            return std::nullopt;
        }
    }
    if (enter >= leave) {
        return std::nullopt;
    }
    return Segment{segment.from + span * enter, segment.from + span * leave};
}

Points circle(Point centre, double radius) {
    assert(radius >= 0 && std::isfinite(radius));
    const int sides = 8 * std::clamp(static_cast<int>(3 * std::sqrt(radius)), 6, 48);
    Points points;
    for (int side = 0; side < sides; ++side) {
        points.push_back(centre + radius * direction_at(360.0 * side / sides));
    }
    return points;
}

Rect bounds_of(const Points& points) {
    Rect bounds{Point(std::numeric_limits<double>::max()), Point(std::numeric_limits<double>::lowest())};
    for (const Point point : points) {
        bounds = {glm::min(bounds.min, point), glm::max(bounds.max, point)};
    }
    return bounds;
}

Point exit_point(const Points& polygon, Point start, Point direction) {
    double furthest = 0;
    for (std::size_t index = 0; index < polygon.size(); ++index) {
        const Point a = polygon[index] - start;
        const Point b = polygon[(index + 1) % polygon.size()] - start;
        const double side_a = turn(direction, a);
        const double side_b = turn(direction, b);
        if (side_a * side_b <= 0 && side_a != side_b) {
            const Point crossing = glm::mix(a, b, side_a / (side_a - side_b));
            furthest = std::max(furthest, glm::dot(crossing, direction) / glm::dot(direction, direction));
        }
    }
    return start + direction * furthest;
}

} // namespace fovscope

#include "stories/rings/turn.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>

namespace fovscope::rings {

std::string share_text(double share) {
    const long percent = std::lround(100 * share);
    return fmt::format("{}%", share > 0 && share < 1 ? std::clamp(percent, 1L, 99L) : percent);
}

Point Turn::direction(double place) const {
    const std::array<Point, 4> corners = topology == 8 ? std::array<Point, 4>{{{-1, 1}, {-1, -1}, {1, -1}, {1, 1}}}
                                                       : std::array<Point, 4>{{{0, 1}, {-1, 0}, {0, -1}, {1, 0}}};
    const double sides = 4 * (place + 1);
    const auto side = static_cast<std::size_t>(sides);
    return glm::mix(corners.at(side % 4), corners.at((side + 1) % 4), sides - std::floor(sides));
}

Arc Turn::arc_of_cell(Cell cell) const {
    const Point span = glm::abs(centre_of(cell) - eye);
    const double ring = topology == 8 ? std::max(span.x, span.y) : span.x + span.y;
    const int cells = topology * static_cast<int>(ring);
    int index = 0;
    while (index < cells && cell_at(point(1.0 * index / cells, ring)) != cell) {
        ++index;
    }
    assert(index < cells);
    return arc_of(index, cells);
}

Points Turn::path(Arc arc, double ring) const {
    Points points{point(value_of(arc.from), ring)};
    for (int corner = 0; corner < 4; ++corner) {
        if (const fov::Slope place{corner, 4}; arc.from < place && place < arc.to) {
            points.push_back(point(value_of(place), ring));
        }
    }
    points.push_back(point(value_of(arc.to), ring));
    return points;
}

std::vector<Points> Turn::beyond(const Points& polygon, Arc arc, double ring) const {
    std::vector<Points> parts;
    const Points unit = path(arc, 1);
    for (std::size_t index = 1; index < unit.size(); ++index) {
        const Point from = unit[index - 1] - eye;
        const Point to = unit[index] - eye;
        parts.push_back(left_of(between(polygon, eye, to, from), eye + from * ring, to - from));
    }
    return parts;
}

} // namespace fovscope::rings

#include "stories/common/sector.hpp"

#include "stories/common/phrases.hpp"

#include <cmath>

namespace fovscope {

Points range_outline(Point centre, double radius, fov::Shape shape) {
    if (shape == fov::Shape::square) {
        return Rect{centre, centre}.grown(radius).corners();
    }
    if (shape == fov::Shape::diamond) {
        return {centre + Point{radius, 0}, centre + Point{0, radius}, centre - Point{radius, 0},
                centre - Point{0, radius}};
    }
    return circle(centre, shape == fov::Shape::wide_circle ? std::floor(radius) + 1 : radius);
}

Points field_of(const Scene& scene) {
    const Rect map = scene.map.bounds();
    if (scene.query.radius > map.max.x + map.max.y) {
        return map.corners();
    }
    const double past = scene.query.shape == fov::Shape::wide_circle ? 0 : 0.5; // that one is past its cells already
    return clipped(range_outline(centre_of(scene.query.origin), scene.query.radius + past, scene.query.shape), map);
}

Points Sector::wedge(const Points& polygon, Point apex, fov::Slope low, fov::Slope high) const {
    return turn(along, across) > 0 ? between(polygon, apex, direction(low), direction(high))
                                   : between(polygon, apex, direction(high), direction(low));
}

Points Sector::beyond(const Points& polygon, Point apex, double depth) const {
    return left_of(polygon, apex + along * depth, {-along.y, along.x});
}

std::string Sector::octant_name() const {
    return fmt::format("from {} to {}", compass_name(along), compass_name(along + across));
}

Sector sector_at(const Timeline& timeline, Step step) {
    const auto from = [](auto moment) {
        return Sector{moment.step, point_of(moment->along), point_of(moment->across)};
    };
    if (const auto octant = timeline.latest<fov::event::Octant>(step)) {
        return from(octant);
    }
    const auto quadrant = timeline.latest<fov::event::Quadrant>(step);
    return quadrant ? from(quadrant) : Sector{};
}

std::vector<OctantPlace> octants_holding(const Timeline& timeline, Cell cell) {
    using namespace fov::event;
    std::vector<OctantPlace> places;
    for (const Step step : timeline.steps<Octant>(timeline.last(), timeline.next<SightPass>(0).step)) {
        const auto [along, across] = sector_at(timeline, step).steps_to(cell - timeline.scene().query.origin);
        if (along > 0 && across >= 0 && across <= along) {
            const auto next = timeline.next<Octant>(step);
            places.push_back({step, next ? next.step - 1 : timeline.last(), along, across});
        }
    }
    return places;
}

Sector roomiest_octant(const Map& map, Cell cell) {
    const int east = map.width() - 1 - cell.x;
    const int south = map.height() - 1 - cell.y;
    const Point sideways{east >= cell.x ? 1 : -1, 0};
    const Point upwards{0, cell.y >= south ? -1 : 1};
    return std::max(east, cell.x) >= std::max(south, cell.y) ? Sector{0, sideways, upwards}
                                                             : Sector{0, upwards, sideways};
}

} // namespace fovscope

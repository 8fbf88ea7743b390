#include "stories/common/rays.hpp"

#include "stories/common/phrases.hpp"

namespace fovscope {

Ray ray_at(const Timeline& timeline, Step step, Cell source) {
    const auto start = timeline.latest<fov::event::RayStart>(step);
    assert(start);
    Ray ray{start, sector_at(timeline, start.step), source, timeline.steps<fov::event::RayStep>(step, start.step), {}};
    const Cell last = ray.steps.empty() ? source : timeline.get<fov::event::RayStep>(ray.steps.back()).cell;
    const double along = glm::dot(centre_of(last) - centre_of(source), ray.sector.along);
    ray.tip = centre_of(source) + ray.sector.direction(start->slope) * along;
    return ray;
}

void draw_ray(const Timeline& timeline, const Ray& ray, Drawing& drawing) {
    static constexpr Style ahead{.meaning = "", .stroke = 0.55, .dashed = true};
    static constexpr Style entered{.meaning = "the ray's cells", .glyph = Glyph::box, .fill = 0.2, .stroke = 0.8};
    const Point source = centre_of(ray.source);
    drawing.line(ahead, ray.tip, exit_point(drawing.map().corners(), source, ray.sector.direction(ray.start->slope)));
    for (const Step step : ray.steps) {
        drawing.flag(entered, timeline.get<fov::event::RayStep>(step).cell);
    }
    drawing.line(styles::this_line.named("the ray"), source, ray.tip);
}

void draw_earlier_rays(const Timeline& timeline, Step first, Step step, Cell source, Drawing& drawing) {
    constexpr std::size_t most_rays = 1000;
    const auto ends = timeline.steps<fov::event::RayEnd>(step, first);
    Style style = styles::earlier_line.named("earlier rays");
    style.stroke = ends.size() > 200 ? 0.22 : 0.4;
    for (std::size_t index = 0; index < ends.size(); index += ends.size() / most_rays + 1) {
        drawing.line(style, centre_of(source), ray_at(timeline, ends[index], source).tip);
    }
}

std::string tell_ray_end(const Timeline& timeline, Step step) {
    const auto& end = timeline.get<fov::event::RayEnd>(step);
    if (end.ending == fov::Ending::wall) {
        return fmt::format("Ray {} ends on the wall at {}.", end.ray, timeline.latest<fov::event::RayStep>(step)->cell);
    }
    return fmt::format("Ray {} ends: its next cell would be {}.", end.ray,
                       end.ending == fov::Ending::map_edge ? "off the map" : "out of range");
}

} // namespace fovscope

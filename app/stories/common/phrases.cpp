#include "stories/common/phrases.hpp"

#include "scene/names.hpp"

#include <array>
#include <cmath>
#include <numeric>

std::string fmt::formatter<fov::Slope>::text_of(fov::Slope slope) {
    const int common = std::gcd(slope.rise, slope.run);
    const std::string rise = fovscope::signed_text(slope.rise / common);
    return slope.run == common ? rise : fmt::format("{}/{}", rise, slope.run / common);
}

namespace fovscope {
namespace {

std::string distance_text(const fov::Query& query, Cell cell) {
    const Point span = glm::abs(centre_of(cell) - centre_of(query.origin));
    if (query.shape != fov::Shape::square && query.shape != fov::Shape::diamond) {
        return fmt::format("{:.5g} cells away", std::ceil(glm::length(span) * 100) / 100);
    }
    return fmt::format("{} cells away by the {}'s measure",
                       query.shape == fov::Shape::square ? std::max(span.x, span.y) : span.x + span.y,
                       name_of(query.shape));
}

} // namespace

std::string named(const Scene& scene, Cell cell) {
    return fmt::format("{}{}", scene.map.opaque(cell) ? "The wall at " : "", cell);
}

std::string walls_phrase(std::span<const Cell> walls) {
    return fmt::format("the wall{} at {}", walls.size() == 1 ? "" : "s", listed(walls));
}

std::string angle_text(Point direction) {
    return fmt::format("{:.1f}°", degrees_of(direction));
}

std::string compass_name(Point direction) {
    constexpr std::array<const char*, 8> names{"east", "north-east", "north", "north-west",
                                               "west", "south-west", "south", "south-east"};
    return names.at(static_cast<std::size_t>(std::lround(degrees_of(direction) / 45)) % names.size());
}

std::string rule_phrase(const fov::Query& query, Cell cell, fov::Rule rule) {
    if (rule == fov::Rule::range && query.shape == fov::Shape::open_circle) {
        return fmt::format("it is {}, and an open circle holds only what is nearer than {}", distance_text(query, cell),
                           radius_text(query.radius));
    }
    if (rule == fov::Rule::range && query.shape == fov::Shape::wide_circle) {
        return fmt::format("it is {}, and a wide circle of radius {} holds only what is nearer than {}",
                           distance_text(query, cell), radius_text(query.radius),
                           radius_text(std::floor(query.radius) + 1));
    }
    if (rule == fov::Rule::range) {
        return fmt::format("it is {}, beyond the radius of {}", distance_text(query, cell), radius_text(query.radius));
    }
    if (rule == fov::Rule::arc && query.arc) {
        return fmt::format("it lies at {}, outside the cone from {:g}° to {:g}°",
                           angle_text(centre_of(cell) - centre_of(query.origin)), query.arc->from, query.arc->to);
    }
    return "light walls is off, which leaves every wall out of the result";
}

std::vector<std::size_t> lights_on(const Timeline& timeline, Cell cell) {
    std::vector<std::size_t> found;
    for (std::size_t light = 0; light < timeline.scene().query.lights.size(); ++light) {
        if (timeline.result().lit_by(cell, light)) {
            found.push_back(light);
        }
    }
    return found;
}

std::string lights_phrase(std::span<const std::size_t> lights) {
    constexpr std::size_t most_named = 6;
    if (lights.empty()) {
        return "no light";
    }
    std::vector<std::string> numbers;
    for (const std::size_t light : lights.first(std::min(lights.size(), most_named))) {
        numbers.push_back(std::to_string(light + 1));
    }
    if (lights.size() > most_named) {
        numbers.push_back(fmt::format("{} more", lights.size() - most_named));
    }
    return (lights.size() == 1 ? "light " : "lights ") + listed(numbers);
}

} // namespace fovscope

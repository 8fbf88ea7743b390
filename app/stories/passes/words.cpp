#include "stories/passes/words.hpp"

#include "stories/common/phrases.hpp"

namespace fovscope {
std::string sealed_phrase(const SealedGap& gap, Cell cell) {
    const std::string sealed = fmt::format("the gap between {} is sealed",
                                           walls_phrase(std::array{gap.walls.row_wall, gap.walls.column_wall}));
    return cell == gap.sealed_cell
               ? sealed + ", and it is the plug: the floor right behind that gap, which is never reported"
               : fmt::format("{}, so {} behind it counts as a wall", sealed, gap.sealed_cell);
}

std::string faces_phrase(const fov::Faces& faces) {
    std::vector<std::string> names;
    for (const fov::Direction face : faces) {
        names.push_back(compass_name(point_of(face)));
    }
    const bool corner = faces.steps[0].x != 0 && faces.steps[0].y != 0;
    return fmt::format("{} {}{}", listed(names), corner ? "corner" : "face", faces.count > 1 ? "s" : "");
}

std::optional<std::size_t> light_that_shows(const Timeline& timeline, Cell cell) {
    const Scene& scene = timeline.scene();
    for (const std::size_t light : lights_on(timeline, cell)) {
        const Cell lamp = scene.query.lights[light].cell;
        if (!scene.map.opaque(cell) || lamp == cell ||
            fov::shared_face(scene.map.grid(), cell, scene.query.origin, lamp)) {
            return light;
        }
    }
    return std::nullopt;
}

std::string lit_phrase(const Timeline& timeline, Cell cell) {
    const Scene& scene = timeline.scene();
    const auto light = light_that_shows(timeline, cell);
    if (!light || !scene.query.lighting || !scene.map.opaque(cell)) {
        return "it is lit by " + lights_phrase(lights_on(timeline, cell));
    }
    const auto face = fov::shared_face(scene.map.grid(), cell, scene.query.origin, scene.query.lights[*light].cell);
    return face ? fmt::format("light {} shines on its {}", *light + 1, faces_phrase({{*face}, 1}))
                : fmt::format("light {} is in its own cell", *light + 1);
}

std::string dark_phrase(const Timeline& timeline, Cell cell) {
    const Scene& scene = timeline.scene();
    const std::vector<std::size_t> lights = lights_on(timeline, cell);
    if (lights.empty()) {
        return "it is in sight, but no light reaches it";
    }
    const std::string in_view = faces_phrase(fov::faces(scene.map.grid(), cell, scene.query.origin));
    if (lights.size() > 1) {
        return fmt::format("the viewer sees its {}, but {} shine only on other faces", in_view, lights_phrase(lights));
    }
    return fmt::format("the viewer sees its {}, but {} shines on its {}", in_view, lights_phrase(lights),
                       faces_phrase(fov::faces(scene.map.grid(), cell, scene.query.lights[lights.front()].cell)));
}

std::string unlit_sentence(const Timeline& timeline, const fov::event::Unlit& unlit) {
    if (!unlit.from_behind) {
        return fmt::format("The ray enters {}, but no light marked it, so it stays dark.", unlit.cell);
    }
    return fmt::format("The wall at {} is marked by {}, but {} before it on the ray by {}. They share none, so the "
                       "wall is lit from behind and stays dark.",
                       unlit.cell, lights_phrase(lights_on(timeline, unlit.cell)), unlit.before,
                       lights_phrase(lights_on(timeline, unlit.before)));
}

} // namespace fovscope

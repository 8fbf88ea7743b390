#pragma once

#include "scene/document.hpp"
#include "support/maps.hpp"

namespace fixtures {

/// '#' is a wall and '@' the origin.
inline fovscope::Document document_of(std::string_view picture, fov::Algorithm algorithm = fov::Algorithm::spiral) {
    return {{grid_of(picture), {cell_of(picture, '@'), algorithm}}};
}

inline constexpr std::string_view pillared_room = "############/#..........#/#..........#/#.....#....#/#..@.......#/"
                                                  "#..........#/#....#.....#/#..........#/############";

inline fovscope::Scene random_scene(std::mt19937& random, fov::Algorithm algorithm, int max_side) {
    fovscope::Scene scene{random_grid(random, max_side)};
    scene.query = random_query(random, scene.map.grid(), algorithm);
    for (int lights = between(random, -3, 3); lights > 0; --lights) {
        scene.query.lights.push_back({random_cell(random, scene.map.grid()), between(random, 0, 9) / 2.0});
    }
    return scene;
}

} // namespace fixtures

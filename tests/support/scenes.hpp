#pragma once

#include "scene/scene.hpp"
#include "support/maps.hpp"

namespace fixtures {

/// The origin is the picture's @.
inline fovscope::Scene scene_of(std::string_view picture, fov::Algorithm algorithm) {
    return {grid_of(picture), {cell_of(picture, '@'), algorithm}};
}

/// Calls `test(scene, random)` on that many random scenes for each algorithm.
template <class Test> void for_random_scenes(int count, int max_side, Test test) {
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        std::mt19937 random(7);
        for (int index = 0; index < count; ++index) {
            fovscope::Scene scene{random_grid(random, max_side)};
            scene.query = random_query(random, scene.map.grid(), algorithm.algorithm);
            test(scene, random);
        }
    }
}

inline fov::Visibility result_of(const fovscope::Scene& scene) {
    return fovscope::visible_cells(scene.map, scene.query);
}

} // namespace fixtures

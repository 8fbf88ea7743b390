// Who sees whom, between the origin and each monster.
#pragma once

#include "scene/scene.hpp"
#include "support/progress.hpp"

namespace fovscope {

struct MonsterSight {
    Monster monster;
    bool seen = false;             ///< the origin sees the monster
    bool sees = false;             ///< the monster sees the origin
    bool one_way_by_walls = false; ///< sight is one-way because of walls, not because of the cone or the lights
};

/// `seen` is the scene's result. Monsters with one-way sight come first, then those in sight, each nearest first. A
/// monster looks by the scene's rules, but all round.
std::vector<MonsterSight> monster_sight(const Scene& scene, const fov::Visibility& seen, const Progress& progress);

} // namespace fovscope

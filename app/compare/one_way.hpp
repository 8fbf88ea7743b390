// Floor cells between which sight goes one way only.
#pragma once

#include "compare/fov_under_test.hpp"
#include "support/progress.hpp"

#include <vector>

namespace fovscope {

/// Each list has the cells nearest the origin first.
struct OneWay {
    std::vector<Cell> cannot_see_back{}; ///< the origin sees these, but they do not see it
    std::vector<Cell> see_unseen{};      ///< they see the origin, which does not see them
    int checked_reach = 0;               ///< every cell this many king's moves from the origin, or fewer, was checked
    bool complete = true;                ///< false if the budget ran out before the radius or the map did
};

/// `seen` is the scene's result. The scene's arc and lights are ignored, since they make sight one-way by design.
OneWay one_way_sight(const Scene& scene, const fov::Visibility& seen, Progress& progress,
                     std::uint64_t budget = one_way_budget);

/// The query of someone on `cell` who faces the origin: any arc is turned half a turn.
fov::Query looking_back(fov::Query query, Cell cell);

enum class Sought : std::uint8_t { first_ring, all };

/// Searches ring by ring in any field of view, whose result on the scene is `seen`.
OneWay find_one_way(const Scene& scene, const CellSet& seen, FovUnderTest& tested, Sought sought, Progress& progress,
                    std::uint64_t budget);

} // namespace fovscope

// Why a cell is or is not in a result, found by asking the algorithm about changed scenes.
// It needs no events, so it works for cells that were never visited and for runs too long to record.
#pragma once

#include "scene/settings.hpp"
#include "stories/passes/words.hpp"
#include "support/progress.hpp"

#include <cstdint>
#include <vector>

namespace fovscope {

enum class Cause : std::uint8_t {
    origin,
    visible,
    out_of_range,
    outside_arc,
    walls_unlit,     ///< a wall that sight reaches, with light walls off
    sealed_cell,     ///< a floor behind two `walls` that touch at a corner, with sealed diagonals
    never_reached,   ///< hidden even on a map with no other wall
    shaded,          ///< `walls` alone hide it
    lost_to_option,  ///< `walls` alone hide it, but only because of a shortcut that `remedy` switches off
    unlit,           ///< sight reaches it, and no light does
    lit_from_behind, ///< a wall that sight reaches, lit only by lights on its far side
};

struct Verdict {
    Cause cause = Cause::visible;
    std::vector<Cell> walls{}; ///< Together they hide the cell, and none can be spared. The nearest is first.
    /// One change that would show a hidden cell, or a copied fault without which a visible one would be hidden.
    std::optional<SettingValue> remedy{};
    std::optional<SealedGap> gap{}; ///< the gap whose sealing hides the cell
};

/// The scene with no lights, and with no walls but these, the cell and the origin. Walls count as seen in it.
Scene with_only_walls(const Scene& scene, std::span<const Cell> walls, Cell cell);

/// `seen` is the scene's result. If some of `walls_met` are enough to hide the cell, no other wall is blamed.
/// Throws Problem for a cell off the map.
Verdict judge(const Scene& scene, const fov::Visibility& seen, Cell cell, const Progress& progress,
              std::span<const Cell> walls_met = {});

} // namespace fovscope

// Sealed gaps, the fields of lights and the faces of walls, on the map.
#pragma once

#include "stories/passes/words.hpp"
#include "stories/story.hpp"

namespace fovscope {

inline constexpr Overlay light_marks{"light-marks", "Light marks", true,
                                     "A dot in each cell for each light that reaches it"};

/// A dot for each LightMark up to a step.
void draw_light_marks(const Timeline& timeline, Step step, Drawing& drawing);

/// A bar that joins the two walls, and a mark on the sealed cell.
void draw_sealed_gap(const SealedGap& gap, Drawing& drawing);

/// With lighting: the way from the light that decides a cell, and for a wall the faces that it turns to that light and
/// to the viewer. Nothing if no light reaches the cell.
void draw_light_on(const Timeline& timeline, Cell cell, Drawing& drawing);

} // namespace fovscope

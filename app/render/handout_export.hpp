// The old name of what it includes, until its last users have moved.
#pragma once

#include "handout/export.hpp"

namespace fovscope {
inline Rect with_highlight(const Rect& area, const MapHighlight& highlight) {
    return with_highlight(area, MapGeometry(), highlight);
}
} // namespace fovscope

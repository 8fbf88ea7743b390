// The old name of what it includes, until its last users have moved.
#pragma once

#include "drawing/squares.hpp"

namespace fovscope {

inline Rect box_of(const Map& map) {
    return map.bounds();
}

} // namespace fovscope

// Shorthand for the stories of algorithms that work only on square cells. All else asks the map's MapGeometry.
#pragma once

#include "scene/map.hpp"

namespace fovscope {

inline Point centre_of(Cell cell) {
    return {cell.x + 0.5, cell.y + 0.5};
}

inline Rect box_of(Cell cell) {
    return {{cell.x, cell.y}, {cell.x + 1, cell.y + 1}};
}

inline Point point_of(fov::Corner corner) {
    return {corner.x, corner.y};
}

inline Point point_of(fov::Direction direction) {
    return {direction.x, direction.y};
}

inline Cell cell_at(Point point) {
    return rounded_down(point);
}

} // namespace fovscope

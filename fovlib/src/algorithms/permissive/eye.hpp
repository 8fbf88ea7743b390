#pragma once

#include <fov/events/fields.hpp>

namespace fov::detail {

inline constexpr int sixteenths = 16;

/// The square that sight starts in, given by the two corners that bound a quadrant's views. They are in sixteenths of a
/// cell, where the origin's cell spans (0, 0) to (16, 16).
struct Eye {
    constexpr explicit Eye(int permissiveness)
        : top_left{8 - permissiveness, 8 + permissiveness}, bottom_right{8 + permissiveness, 8 - permissiveness} {}

    [[nodiscard]] constexpr bool whole() const { return top_left.x == 0; }

    Corner top_left;
    Corner bottom_right;
};

} // namespace fov::detail

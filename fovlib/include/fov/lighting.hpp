// The faces of a wall. With `Query::lighting`, a wall is seen only if it turns one face to both the viewer and a light.
#pragma once

#include <fov/events/fields.hpp>
#include <fov/query.hpp>

#include <array>
#include <optional>

namespace fov {

/// Whether the query has lights, and they decide what it sees.
[[nodiscard]] FOV_API bool uses_lights(const Query& query);

/// At most two faces, each as the step from the wall out through it. A diagonal step stands for a corner.
struct Faces {
    std::array<Direction, 2> steps{};
    int count = 0;

    [[nodiscard]] const Direction* begin() const { return steps.data(); }
    [[nodiscard]] const Direction* end() const { return steps.data() + count; }
};

/// The faces that a wall turns to a cell: its sides that look that way and have a floor before them. In a diagonal
/// wall it is only the one that looks more squarely at the cell. With no such side it is the corner that points at the
/// cell, and for the wall's own cell there is none.
[[nodiscard]] FOV_API Faces faces(const Grid& grid, Cell wall, Cell towards);

/// A face that the wall turns to both cells, if there is one.
[[nodiscard]] FOV_API std::optional<Direction> shared_face(const Grid& grid, Cell wall, Cell a, Cell b);

} // namespace fov

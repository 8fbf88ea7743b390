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

/// The faces that a wall turns to a cell: those of its sides that point that way and have a floor in front. If the wall
/// is part of a diagonal line of walls, only the side that points more directly at the cell counts. With no such side,
/// the face is the corner that points at the cell. There is none if the two cells are the same.
[[nodiscard]] FOV_API Faces faces(const Grid& grid, Cell wall, Cell towards);

/// A face that the wall turns to both cells, if there is one.
[[nodiscard]] FOV_API std::optional<Direction> shared_face(const Grid& grid, Cell wall, Cell a, Cell b);

} // namespace fov

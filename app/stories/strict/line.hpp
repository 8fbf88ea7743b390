#pragma once

#include "drawing/drawing.hpp"
#include "drawing/squares.hpp"

namespace fovscope {

/// A strict line, as far as it has been followed.
struct StrictLine {
    Cell from;
    Cell target;
    std::vector<Cell> cells{};
    std::optional<Cell> blocker{};

    /// Takes in one of the line's events.
    void follow(const fov::Event& event);

    /// The line, its band, its cells, and the wall that stopped it.
    void draw(Drawing& drawing) const;
};

} // namespace fovscope

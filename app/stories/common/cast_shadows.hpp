// The shadows that the walls of a shadowcaster's run cast, as shapes on the map.
#pragma once

#include "drawing/drawing.hpp"
#include "stories/common/sector.hpp"

namespace fovscope {

/// A square casts its shadow from two opposite corners, and a diamond from the two tips that lie in its row.
enum class WallShape : std::uint8_t { square, diamond };

/// The corner or tip that a cell's side passes through. Events do not reduce fractions, so that `side` is that point
/// at twice the scale.
inline Point casting_point(Point eye, const Sector& sector, fov::Slope side) {
    return eye + sector.direction(side) * (side.run / 2.0);
}

class CastShadows {
public:
    CastShadows(const Timeline& timeline, WallShape walls);

    /// Draws the shadows that have been cast by that step. Each starts at its wall, and has a line wherever it borders
    /// on light.
    void draw(Step step, Drawing& drawing) const;

private:
    /// The light that one wall took.
    struct Shadow {
        std::uint32_t step;
        int depth;
        int across;
        fov::Slope low;
        fov::Slope high;
    };

    /// A ray that grazes one wall, as far as the wall that it ends on.
    struct Edge {
        std::uint32_t step;
        fov::Slope side;
        std::uint32_t end_step = 0; ///< the step at which it ends on a wall, or 0 if it never does
        double end = 0;             ///< the depth of that end
    };

    struct SectorShadows {
        Sector sector;
        std::vector<Shadow> shadows{};
        std::vector<Edge> edges{};
    };

    class Fold;

    void draw_shadows(const SectorShadows& part, Step step, Drawing& drawing) const;
    void draw_edges(const SectorShadows& part, Step step, Drawing& drawing) const;

    WallShape walls_;
    Point eye_;
    Points field_;
    std::vector<SectorShadows> sectors_;
};

} // namespace fovscope

// Which wall each cell of a run of diamond_rays remembers, and how that is drawn.
#pragma once

#include "drawing/drawing.hpp"
#include "timeline/timeline.hpp"

#include <map>

namespace fovscope::diamond_rays {

/// A cell's memory of a wall.
struct Shade {
    Step step = 0; ///< the step at which the cell takes the wall
    Cell wall;
    Cell parent; ///< the cell that handed the wall on; for a wall, the wall itself
    int drift = 0;
    bool shaded = true;
};

class Shades {
public:
    explicit Shades(const Timeline& timeline);

    [[nodiscard]] std::optional<Shade> of(Cell cell, Step step) const;

    /// (|dx|, |dy|) from the origin.
    [[nodiscard]] Cell folded(Cell cell) const;

    /// The x-parent and the y-parent; on an axis, only one.
    [[nodiscard]] std::vector<Cell> parents(Cell cell) const;

    /// The drifts that a wall shades: "between −3 and 2".
    [[nodiscard]] std::string band_phrase(Cell wall) const;

    /// The wall, its line, and the band of the drifts that it shades.
    void draw_band(Cell wall, Drawing& drawing) const;
    void draw_drifts(Step step, Drawing& drawing) const;
    void draw_handed_on(Step step, Drawing& drawing) const;

    /// Across the side that two cells share, clear of their labels.
    static void draw_arrow(const Style& style, Cell parent, Cell child, Drawing& drawing);

private:
    /// Calls `visit(cell, shade)` for each floor in view that remembers a wall by that step.
    template <class Visit> void for_each_floor(Step step, const Drawing& drawing, Visit visit) const;

    Cell origin_;
    std::map<std::pair<int, int>, Shade> by_row_and_column_;
};

} // namespace fovscope::diamond_rays

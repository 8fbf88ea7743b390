// The ring cut at 0 and laid out straight along one side of the view, with the shadow under it.
#pragma once

#include "drawing/drawing.hpp"
#include "stories/rings/turn.hpp"

#include <span>

namespace fovscope::rings {

class Strip {
public:
    /// Nothing where the view is too small. It keeps away from the eye, and off the current cell.
    static std::optional<Strip> placed(const Drawing& drawing, Point eye, std::optional<Cell> current);

    [[nodiscard]] bool hides(Cell cell) const { return !box_of(cell).grown(-0.25).within(plate_).empty(); }

    /// The plate, its captions, and the ring with no cell decided.
    void draw_frame(const Turn& turn, int ring, Drawing& drawing) const;

    /// `roles` has a tile for each cell of the ring up to the current one.
    void draw_cells(std::span<const ColourRole> roles, int cells, Drawing& drawing) const;

    void draw_shadow(Arc arc, Drawing& drawing) const;
    void draw_open(Arc arc, Drawing& drawing) const;

    /// A box round the arc, through both the ring and the shadow.
    void draw_cursor(Arc arc, Drawing& drawing) const;

private:
    Strip(const Rect& plate, double pixel) : plate_(plate), pixel_(pixel) {}

    /// `down` is in pixels from the plate's top.
    [[nodiscard]] Point at(double place, double down) const;

    void fill(ColourRole role, Arc arc, double top, double bottom, Drawing& drawing) const;

    /// An arc that wraps round 0 has a box at each end.
    [[nodiscard]] std::vector<Rect> boxes(Arc arc, double top, double bottom) const;

    Rect plate_;
    double pixel_; // in cells
};

} // namespace fovscope::rings

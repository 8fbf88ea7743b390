// The steps of digital. A view is the sight between a left and a right line, about to cross one row of a quadrant.
// Views wait in a queue: each DigitalView is taken by one DigitalRow, in the same order.
//
// Lines pass through the tips of diamonds, which are the middles of cells' sides. So their points are in half cells:
// cell (x, y) has its centre at (2x + 1, 2y + 1). A place in a row is in cells from the quadrant's axis, to the right.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// A view joins the queue. It is either a quadrant's first view, for row 1, or the sight past a run of floors, for the
/// next row. It inherits the bumps of the view being scanned, as changed by the events since the last DigitalView.
struct DigitalView {
    static constexpr std::string_view kind = "digital_view";
    Line left;
    Line right;
    void fields(auto&& f) const { f("left", left), f("right", right); }
};

/// The oldest view is taken from the queue. Its lines cross its row at the places `left` and `right`. The cells
/// between them that are on the map and in range are `first` to `last`; there are none if `first` is the greater.
struct DigitalRow {
    static constexpr std::string_view kind = "digital_row";
    int row = 0;
    Slope left;
    Slope right;
    int first = 0;
    int last = 0;
    void fields(auto&& f) const {
        f("row", row), f("left", left), f("right", right), f("first", first), f("last", last);
    }
};

/// A cell is visited, and so is lit.
struct DigitalCell {
    static constexpr std::string_view kind = "digital_cell";
    Cell cell;
    bool wall = false;
    void fields(auto&& f) const { f("cell", cell), f("wall", wall); }
};

/// The wall beside a run of floors narrows the run's view. The bump is the wall's tip that points at the run.
struct TipBump {
    static constexpr std::string_view kind = "tip_bump";
    Cell cell;
    bool left = false;
    Corner tip;
    void fields(auto&& f) const { f("cell", cell), f("left", left), f("tip", tip); }
};

/// A line is tried from `tip`, a bump of the other side that belongs to `cell`, through the new bump. It would cross
/// the next row at `place`. `best` is true if it narrows the view more than the newer bumps that were tried before it.
struct PivotTried {
    static constexpr std::string_view kind = "pivot_tried";
    Cell cell;
    Corner tip;
    Slope place;
    bool best = false;
    void fields(auto&& f) const { f("cell", cell), f("tip", tip), f("place", place), f("best", best); }
};

/// The bump at `tip`, which belongs to `cell`, is dropped: the new bump has put it on or inside its side's convex hull.
struct BumpDropped {
    static constexpr std::string_view kind = "bump_dropped";
    Cell cell;
    Corner tip;
    void fields(auto&& f) const { f("cell", cell), f("tip", tip); }
};

/// The view ends: none of its sight goes on to the next row.
struct DigitalEnd {
    static constexpr std::string_view kind = "digital_end";
    Ending ending{};
    void fields(auto&& f) const { f("ending", ending); }
};

using DigitalKinds = Kinds<DigitalView, DigitalRow, DigitalCell, TipBump, PivotTried, BumpDropped, DigitalEnd>;

} // namespace fov::event

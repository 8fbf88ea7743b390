// The steps of perimeter, and of the touch-up pass that diamond_rays shares with it. A ray has the same events as a
// line of bresenham, but can also end with a LineOutOfRange.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The box runs from the cell `first` to the cell `last`. A ray goes to each cell of its edge, the origin aside.
struct RayBox {
    static constexpr std::string_view kind = "ray_box";
    Cell first;
    Cell last;
    void fields(auto&& f) const { f("first", first), f("last", last); }
};

/// The ray's next cell, `cell`, is out of range. The ray ends without entering it.
struct LineOutOfRange {
    static constexpr std::string_view kind = "line_out_of_range";
    Cell cell;
    Cell target;
    void fields(auto&& f) const { f("cell", cell), f("target", target); }
};

/// The quarter of the box between the origin and `corner` is touched up next. `outward` is its diagonal step.
struct TouchUpQuarter {
    static constexpr std::string_view kind = "touch_up_quarter";
    Direction outward;
    Cell corner;
    void fields(auto&& f) const { f("outward", outward), f("corner", corner); }
};

/// The dark wall at `cell` lies one step outward from `from`, a lit floor or the origin, and so is lit.
struct WallTouchedUp {
    static constexpr std::string_view kind = "wall_touched_up";
    Cell cell;
    Cell from;
    void fields(auto&& f) const { f("cell", cell), f("from", from); }
};

/// The fault `touchup_past_range`: the wall that was just touched up is out of range, and stays lit all the same.
struct TouchUpPastRange {
    static constexpr std::string_view kind = "touchup_past_range";
    static constexpr std::string_view fault = "touchup_past_range";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// The fault `no_touchup_from_wall`: only the origin could have touched up the wall at `cell`, and it is a wall itself.
struct NoTouchUpFromWall {
    static constexpr std::string_view kind = "no_touchup_from_wall";
    static constexpr std::string_view fault = "no_touchup_from_wall";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

using PerimeterKinds =
    Kinds<RayBox, LineOutOfRange, TouchUpQuarter, WallTouchedUp, TouchUpPastRange, NoTouchUpFromWall>;

} // namespace fov::event

// libtcod's touch-up pass, which ends perimeter and diamond_rays: a lit floor lights the walls one step further out.
#pragma once

#include "bit_rows/sweep.hpp"
#include "definition.hpp"

namespace fov::detail {

inline constexpr std::array touch_up_settings{
    copied_fault(&Options::touchup_past_range, "touchup_past_range", "Touch-up past the range",
                 "As in libtcod, a wall that the touch-up lights stays lit even if it is out of range."),
    copied_fault(&Options::no_touchup_from_wall, "no_touchup_from_wall", "No touch-up from a wall",
                 "As in libtcod, an origin that is a wall, such as a door, touches up no wall beside it.")};

/// The cells of the map within a scan's reach along both axes.
inline event::RayBox box_around(const Scan& scan) {
    const Cell origin = scan.origin;
    return {{std::max(origin.x - scan.reach, 0), std::max(origin.y - scan.reach, 0)},
            {std::min(origin.x + scan.reach, scan.grid.width() - 1),
             std::min(origin.y + scan.reach, scan.grid.height() - 1)}};
}

/// What a traced procedure has lit. That can be more than the result: a floor outside the arc still touches up a wall.
class LitCells {
public:
    LitCells(Scan& scan, EventSink sink);

    /// Marks the cell as lit, and tries to reveal it if it was not lit before.
    void light(Cell cell);

    void touch_up();

private:
    [[nodiscard]] bool dark_wall(Cell cell) const;
    void touch_up_quarter(Direction outward, bool from_origin);
    void touch_up_wall(Cell wall, Cell from);
    void report_missed_walls();

    Scan& scan_;
    EventSink sink_;
    event::RayBox box_;
    BitWindow lit_;
};

/// The same pass for an untraced run. The result must not have been clipped to the arc yet.
void touch_up_rows(Scan& scan);

/// `sweep_quarters`, with the touch-up before the arc is applied.
template <template <int> class Method> void sweep_and_touch_up(Scan& scan) {
    sweep_quarters<Method>(scan, false);
    if (scan.light_walls) {
        touch_up_rows(scan);
    }
    if (!scan.cone.full()) {
        clip_to_arc(scan);
    }
}

} // namespace fov::detail

// Rays to the perimeter, libtcod's FOV_BASIC: a Bresenham line to each cell on the edge of a box, and a touch-up.
#include "algorithms/bresenham/rounded_step.hpp"
#include "fast.hpp"

namespace fov::detail {
namespace perimeter_rays {
namespace {

class Procedure {
public:
    Procedure(Scan& scan, EventSink sink) : scan_(scan), sink_(sink), lit_(scan, sink) {}

    /// Casts the rays clockwise from the top left. A box of one row or one column is walked only once.
    void run() {
        const event::RayBox box = box_around(scan_);
        sink_(box);
        const auto [first, last] = box;
        for (int x = first.x; x <= last.x; ++x) {
            cast({x, first.y});
        }
        for (int y = first.y + 1; y <= last.y; ++y) {
            cast({last.x, y});
        }
        if (first.x < last.x && first.y < last.y) {
            for (int x = last.x - 1; x >= first.x; --x) {
                cast({x, last.y});
            }
            for (int y = last.y - 1; y > first.y; --y) {
                cast({first.x, y});
            }
        }
        lit_.touch_up();
    }

private:
    void cast(Cell target) {
        if (target == scan_.origin || sink_.stopped()) {
            return;
        }
        sink_(event::LineStart{target});
        for (int count = 1;; ++count) {
            const event::RoundedStep step = rounded_step(scan_.origin, target, count);
            if (!scan_.range.contains(step.cell - scan_.origin)) {
                sink_(event::LineOutOfRange{step.cell, target});
                return;
            }
            sink_(step);
            lit_.light(step.cell);
            if (step.cell == target) {
                sink_(event::LineClear{target});
                return;
            }
            if (scan_.grid.opaque(step.cell)) {
                sink_(event::LineBlocked{step.cell, target});
                return;
            }
        }
    }

    Scan& scan_;
    EventSink sink_;
    LitCells lit_;
};

} // namespace
} // namespace perimeter_rays

extern constexpr Definition perimeter{{.algorithm = Algorithm::perimeter,
                                       .name = "perimeter",
                                       .title = "Rays to the perimeter",
                                       .author = "libtcod",
                                       .max_reach = 4096,
                                       .settings = touch_up_settings,
                                       .depends_on_extent = true},
                                      sweep_and_touch_up<perimeter_rays::FastQuarter>,
                                      [](Scan& scan, EventSink sink) { perimeter_rays::Procedure(scan, sink).run(); }};

} // namespace fov::detail

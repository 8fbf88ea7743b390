// A line to every cell, by Jack Bresenham's rule. A cell is visible when no wall is on its line before it.
#include "definition.hpp"
#include "fast.hpp"
#include "rounded_step.hpp"

namespace fov::detail {
namespace bresenham_lines {
namespace {

void follow_line(Scan& scan, Cell target, EventSink sink) {
    sink(event::LineStart{target});
    for (int count = 1;; ++count) {
        const event::RoundedStep step = rounded_step(scan.origin, target, count);
        sink(step);
        if (step.cell == target) {
            sink(event::LineClear{target});
            scan.try_reveal(target, sink);
            return;
        }
        if (scan.grid.opaque(step.cell)) {
            sink(event::LineBlocked{step.cell, target});
            return;
        }
    }
}

void follow_lines(Scan& scan, EventSink sink) {
    const BitWindow& window = scan.cells;
    for (int y = 0; y < window.height; ++y) {
        for (int x = 0; x < window.width && !sink.stopped(); ++x) {
            const Cell target = window.corner + Cell{x, y};
            if (target != scan.origin && scan.range.contains(target - scan.origin)) {
                follow_line(scan, target, sink);
            }
        }
    }
}

} // namespace
} // namespace bresenham_lines

extern constexpr Definition bresenham{{.algorithm = Algorithm::bresenham,
                                       .name = "bresenham",
                                       .title = "A line to every cell",
                                       .author = "Jack Bresenham",
                                       .max_reach = bresenham_lines::max_reach},
                                      bresenham_lines::run_fast,
                                      bresenham_lines::follow_lines};

} // namespace fov::detail

// Line of sight by the strict definition, by BBQsauce: one line to each cell, through the cells within ½ of it.
#include "definition.hpp"
#include "fast.hpp"
#include "stopping.hpp"

#include <cstdlib>

namespace fov::detail {
namespace {

/// The target if the line is clear, or else the first wall on it.
template <class Sink> Cell follow_line(const Grid& grid, Cell from, Cell target, Sink sink) {
    sink(event::LineStart{target});
    const int width = std::abs(target.x - from.x);
    const int height = std::abs(target.y - from.y);
    const Cell x_step{from.x < target.x ? 1 : -1, 0};
    const Cell y_step{0, from.y < target.y ? 1 : -1};
    const std::int64_t length_squared = std::int64_t{width} * width + std::int64_t{height} * height;
    const auto within_half = [length_squared](std::int64_t error) { return 4 * error * error < length_squared; };

    int error = 0; // the signed distance from the line, times the line's length
    for (Cell cell = from; cell != target;) {
        const Cell before = cell;
        const int x_error = error + height;
        const int y_error = error - width;
        if (within_half(x_error)) {
            cell = cell + x_step;
            error = x_error;
        } else if (within_half(y_error)) {
            cell = cell + y_step;
            error = y_error;
        } else {
            cell = cell + x_step + y_step;
            error = x_error - width;
        }
        sink(event::LineStep{cell, before, std::abs(x_error), std::abs(y_error)});
        if (cell != target && grid.opaque(cell)) {
            sink(event::LineBlocked{cell, target});
            return cell;
        }
    }
    sink(event::LineClear{target});
    return target;
}

class Strict {
public:
    Strict(Scan& scan, EventSink sink) : scan_(scan), sink_(sink) {}

    void run() {
        const BitWindow& window = scan_.cells;
        for (int y = 0; y < window.height; ++y) {
            for (int x = 0; x < window.width && !sink_.stopped(); ++x) {
                const Cell target = window.corner + Cell{x, y};
                if (target != scan_.origin && scan_.range.contains(target - scan_.origin)) {
                    scan_.try_reveal(follow_line(scan_.grid, scan_.origin, target, sink_), sink_);
                }
            }
        }
    }

private:
    Scan& scan_;
    EventSink sink_;
};

template <class Sink> bool is_clear(const Grid& grid, Cell from, Cell to, Sink sink) {
    require_on_map(grid, from, "cell");
    require_on_map(grid, to, "cell");
    return follow_line(grid, from, to, sink) == to;
}

void untraced_strict(Scan& scan) {
    // Only its own line can light a floor, but a wall can also end the line to any cell behind it.
    if (!scan.target || scan.grid.opaque(*scan.target)) {
        strict_lines::run_fast(scan);
    } else if (follow_line(scan.grid, scan.origin, *scan.target, NoSink{}) == *scan.target) {
        scan.try_reveal(*scan.target, NoSink{});
    }
}

} // namespace

// A traced run's time grows with the cube of the reach.
extern constexpr Definition strict{{.algorithm = Algorithm::strict,
                                    .name = "strict",
                                    .title = "Strict line of sight",
                                    .author = "BBQsauce",
                                    .max_reach = 1024,
                                    .depends_on_extent = true},
                                   untraced_strict,
                                   [](Scan& scan, EventSink sink) { Strict(scan, sink).run(); }};

} // namespace fov::detail

bool fov::line_of_sight(const Grid& grid, Cell from, Cell to) {
    return detail::is_clear(grid, from, to, detail::NoSink{});
}

bool fov::line_of_sight(const Grid& grid, Cell from, Cell to, EventSink sink) {
    bool clear = false;
    detail::StopControl::run_until_stopped(
        sink, [&](EventSink stoppable) { clear = detail::is_clear(grid, from, to, stoppable); },
        [](const Event& /*sent*/) {});
    return clear;
}

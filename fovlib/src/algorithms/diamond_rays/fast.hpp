// The fast path of diamond_rays.
//
// A cell depends on its two parents alone, so the map can be scanned row by row instead of diamond by diamond. Only the
// cells along the edge of a shadow remember a wall. A row is therefore kept as a list of spans: one for each of those
// cells, one for each run of clear cells between them, and none for cells that light does not reach.
#pragma once

#include "algorithms/touch_up.hpp"
#include "rules.hpp"

namespace fov::detail::diamonds {

struct Span {
    int first = 0;
    int last = 0;
    State state;
};

struct SpanRows {
    std::vector<Span> spans;
};

inline constexpr Span end_of_row{Grid::max_side, Grid::max_side, {}};

template <int Sign> class FastQuarter {
public:
    FOV_HINT(flatten) static void sweep(Scan& scan, int down) {
        const Quarter<Sign> quarter(scan, down);
        // Each row has room for one span a column, and for a sentinel at either end.
        const auto stride = static_cast<std::size_t>(scan.reach) + 3;
        std::vector<Span>& spans = scan.workspace.get<SpanRows>().spans;
        spans.resize(std::max(spans.size(), 2 * stride));
        Span* above = &spans[1];
        Span* below = &spans[stride + 1];
        above[-1] = below[-1] = {};

        // The origin counts as a clear cell that remembers no wall, and as the left neighbour of its row's first cell.
        above[0] = end_of_row;
        below[0] = {0, 0, {{}, true}};
        for (Index row = 0; row <= quarter.last_row() && cross_row(quarter, row, above, below); ++row) {
            std::swap(above, below);
        }
    }

private:
    /// Fills `below` with the spans of a row, given those of the row `above`. Returns false if light reaches none of
    /// its cells.
    static bool cross_row(const Quarter<Sign>& quarter, Index row, const Span* above, Span* below) {
        const auto limit = static_cast<int>(quarter.limit(row));
        const Row cells = quarter.row(row);
        Span* next = row == 0 ? below + 1 : below;
        State left{{}, row == 0};
        for (int column = row == 0 ? 1 : above->first; column <= limit;) {
            above += above->last < column ? 1 : 0;
            const bool in_span = above->first <= column;
            const State up = in_span ? above->state : State{};
            const int until = std::min(in_span ? above->last : above->first - 1, limit);
            if (!left.clear && !up.clear) {
                left = {};
                column = until + 1;
                continue;
            }
            const Index bit = cells.origin_in_walls + Index{Sign} * column;
            const bool opaque = (cells.walls[bit >> 6] >> (bit & 63) & 1U) != 0;
            left.wall = opaque ? Remembered{column, static_cast<int>(row), 0} : inherited(left.wall, up.wall);
            left.clear = !left.wall.shades();
            int last = column;
            if (!left.wall.any()) {
                last = light_to_wall(cells, column, until);
            } else if (left.clear) {
                quarter.light(column, row);
            }
            if (Span& before = next[-1];
                !left.wall.any() && before.state.clear && !before.state.wall.any() && before.last + 1 == column) {
                before.last = last;
            } else {
                *next++ = {column, last, left};
            }
            column = last + 1;
        }
        *next = end_of_row;
        return next != below;
    }

    /// Lights the floors from `first` until a wall or until `last`, and returns the last of them.
    static int light_to_wall(Row cells, Index first, Index last) {
        const auto along = [first, last](const auto& strip) {
            const Index end = strip.clear() ? last : strip.walls().first - 1;
            strip.light(first, end);
            return static_cast<int>(end);
        };
        return WordCursor<Sign>::fits(first, last) ? along(NarrowStrip<Sign>({cells, first}, first, last))
                                                   : along(WideStrip<Sign>(cells, first, last));
    }
};

} // namespace fov::detail::diamonds

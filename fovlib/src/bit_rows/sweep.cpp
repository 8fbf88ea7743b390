#include "sweep.hpp"

#include "windows.hpp"

namespace fov::detail {

void SweepTables::prepare(const Scan& scan) {
    const auto rows = static_cast<std::size_t>(scan.reach) + 1;
    if (range == scan.range && widths.size() == rows) {
        return;
    }
    range.reset();
    for (std::size_t next = reciprocals.size(); next < 2 * rows + 2; ++next) {
        reciprocals.push_back(reciprocal(std::max<Index>(static_cast<Index>(next), 1)));
    }
    limits.resize(rows + 1);
    widths.resize(rows);
    Cell edge{scan.reach, 0};
    for (std::int16_t& width : widths) {
        while (edge.x >= 0 && !scan.range.contains(edge)) {
            --edge.x;
        }
        width = static_cast<std::int16_t>(edge.x);
        ++edge.y;
    }
    range = scan.range;
}

// Along a row, whether a cell is in the arc can change only where the row crosses the line of one of the arc's ends.
void clip_to_arc(Scan& scan) {
    BitWindow& cells = scan.cells;
    const Index origin = scan.origin.x - cells.corner.x;
    for (int y = cells.corner.y; y < cells.corner.y + cells.height; ++y) {
        const int down = y - scan.origin.y;
        const auto crossing = [down, origin](Direction end) {
            const Index sign = end.y < 0 ? -1 : 1;
            return origin + (end.y == 0 ? 0 : floor_div(sign * down * end.x, sign * end.y));
        };
        const Index from = crossing(scan.cone.from());
        const Index to = crossing(scan.cone.to());
        const auto [left, right] = std::minmax(from, to);
        Index begin = 0;
        for (const Index cut : {left, left + 1, right, right + 1, Index{cells.width}}) {
            const Index end = std::clamp<Index>(cut, begin, cells.width);
            if (begin < end && !scan.cone.contains({static_cast<int>(begin - origin), down})) {
                clear_bits(cells.row(y), begin, end);
            }
            begin = end;
        }
    }
}

void drop_walls(Scan& scan) {
    for_each_word(scan.cells, [&scan](Word& lit, Cell first) { lit &= ~walls_from(scan.grid, first); });
    scan.cells.insert(scan.origin);
}

} // namespace fov::detail

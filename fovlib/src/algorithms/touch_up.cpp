#include "touch_up.hpp"

namespace fov::detail {
namespace touch_up_pass {
namespace {

bool origin_touches_up(const Scan& scan) {
    return !scan.options.no_touchup_from_wall || !scan.grid.opaque(scan.origin);
}

/// The bits of one word of a row that lie before the row's bit `end`.
Word bits_before(Index end, Index word) {
    return bit_masks<1>.before[static_cast<std::size_t>(std::clamp<Index>(end - 64 * word, 0, 64))];
}

/// The touch-up on rows of bits. It takes one column of words at a time, outwards from the origin's row.
class Rows {
public:
    explicit Rows(Scan& scan)
        : scan_(scan), cells_(scan.cells), widths_(scan.workspace.get<SweepTables>().widths),
          origin_(scan.origin.x - cells_.corner.x), from_origin_(origin_touches_up(scan)) {}

    void run() const {
        for (Index word = 0; word < static_cast<Index>(cells_.row_words); ++word) {
            run_column(word, -1);
            run_column(word, 1);
        }
    }

private:
    void run_column(Index word, int down) const {
        const Word east = ~bits_before(origin_, word);
        const Word west = bits_before(origin_ + 1, word);
        const int last = std::min(scan_.reach, cells_to_edge(scan_.grid, scan_.origin, {0, down}));
        const int shift = cells_.corner.x & 63;
        Word from_row_before = 0;
        for (int row = 0; row <= last; ++row) {
            const int y = scan_.origin.y + down * row;
            const Word* map = Access::row(scan_.grid, y) + (cells_.corner.x >> 6) + word;
            const Word walls = map[0] >> shift | map[1] << 1U << (63 - shift);
            Word& lit = cells_.row(y)[word];
            const Word floors = (lit & ~walls) | (row == 0 && from_origin_ ? east & west : 0);
            const Word beside = (floors & east) << 1U | (floors & west) >> 1U | from_next_words(word, y);
            if (const Word found = (beside | from_row_before) & walls & ~lit; found != 0) {
                const Index width =
                    scan_.options.touchup_past_range ? scan_.reach : widths_[static_cast<std::size_t>(row)];
                const Index end = std::min<Index>(origin_ + width + 1, cells_.width);
                lit |= found & bits_before(end, word) & ~bits_before(origin_ - width, word);
            }
            from_row_before = floors | beside;
        }
    }

    /// The bits at either end of the word that are touched up from a cell in the neighbouring word, nearer the origin.
    [[nodiscard]] Word from_next_words(Index word, int y) const {
        const auto gives = [&](Index bit) {
            const Cell cell{cells_.corner.x + static_cast<int>(bit), y};
            return Word{cells_.contains(cell) && (cell == scan_.origin ? from_origin_ : !scan_.grid.opaque(cell))};
        };
        const Index before = 64 * word - 1;
        const Index after = 64 * word + 64;
        return (before >= origin_ ? gives(before) : 0) | (after <= origin_ ? gives(after) << 63U : 0);
    }

    const Scan& scan_;
    BitWindow& cells_;
    std::span<const std::int16_t> widths_;
    Index origin_; // the origin's bit in a row of the result
    bool from_origin_;
};

} // namespace
} // namespace touch_up_pass

void touch_up_rows(Scan& scan) {
    touch_up_pass::Rows(scan).run();
}

LitCells::LitCells(Scan& scan, EventSink sink) : scan_(scan), sink_(sink), box_(box_around(scan)) {
    lit_.reset(box_.first, box_.last);
    lit_.insert(scan.origin);
}

void LitCells::light(Cell cell) {
    if (!lit_.contains(cell)) {
        lit_.insert(cell);
        scan_.try_reveal(cell, sink_);
    }
}

void LitCells::touch_up() {
    const bool from_origin = touch_up_pass::origin_touches_up(scan_);
    for (const Direction outward : {Direction{1, -1}, Direction{-1, -1}, Direction{-1, 1}, Direction{1, 1}}) {
        touch_up_quarter(outward, from_origin);
    }
    if (!from_origin) {
        report_missed_walls();
    }
}

bool LitCells::dark_wall(Cell cell) const {
    return cell.x >= box_.first.x && cell.x <= box_.last.x && cell.y >= box_.first.y && cell.y <= box_.last.y &&
           scan_.grid.opaque(cell) && !lit_.contains(cell);
}

void LitCells::touch_up_quarter(Direction outward, bool from_origin) {
    const Cell corner{(outward.x > 0 ? box_.last : box_.first).x, (outward.y > 0 ? box_.last : box_.first).y};
    sink_(event::TouchUpQuarter{outward, corner});
    for (int y = scan_.origin.y; y != corner.y + outward.y && !sink_.stopped(); y += outward.y) {
        for (int x = scan_.origin.x; x != corner.x + outward.x; x += outward.x) {
            const Cell from{x, y};
            if (from == scan_.origin ? from_origin : lit_.contains(from) && !scan_.grid.opaque(from)) {
                touch_up_wall({x + outward.x, y}, from);
                touch_up_wall({x, y + outward.y}, from);
                touch_up_wall({x + outward.x, y + outward.y}, from);
            }
        }
    }
}

void LitCells::touch_up_wall(Cell wall, Cell from) {
    if (!dark_wall(wall)) {
        return;
    }
    sink_(event::WallTouchedUp{wall, from});
    const Cell offset = wall - scan_.origin;
    if (!scan_.options.touchup_past_range || scan_.range.contains(offset)) {
        light(wall);
        return;
    }
    sink_(event::TouchUpPastRange{wall});
    lit_.insert(wall);
    if (scan_.cone.contains({offset.x, offset.y})) {
        scan_.reveal(wall, sink_);
    } else {
        sink_(event::Withhold{wall, Rule::arc});
    }
}

// Reports the walls that `no_touchup_from_wall` has left dark. It comes last, because a floor may yet touch them up.
void LitCells::report_missed_walls() {
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            const Cell wall = scan_.origin + Cell{x, y};
            if (dark_wall(wall) && (scan_.options.touchup_past_range || scan_.range.contains({x, y}))) {
                sink_(event::NoTouchUpFromWall{wall});
            }
        }
    }
}

} // namespace fov::detail

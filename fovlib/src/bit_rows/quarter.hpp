#pragma once

#include "scan.hpp"
#include "strips.hpp"

#include <cassert>
#include <optional>
#include <vector>

namespace fov::detail {

/// The look-up tables that the four quarters of a scan share. They are kept from one query to the next.
struct SweepTables {
    /// Fills the tables for a scan's range and reach, unless they already fit.
    void prepare(const Scan& scan);

    /// Fills `limits` for a map that ends so many rows and columns from the origin.
    void cut_to(Index last_row, int last_column) {
        const auto columns = static_cast<std::int16_t>(last_column);
        std::transform(widths.data(), widths.data() + last_row + 1, limits.data(),
                       [columns](auto width) { return std::min(width, columns); });
        limits[static_cast<std::size_t>(last_row) + 1] = -1;
    }

    std::vector<std::int64_t> reciprocals;
    std::vector<std::int16_t> widths; // for each row, the last column in range; −1 where an open circle leaves none
    std::vector<std::int16_t> limits; // the same, cut to the map in the current quarter
    std::optional<Range> range;       // the range that `widths` was made for
};

/// A quarter of the map, with both its axes, as rows and columns that count away from the origin.
template <int Sign> class Quarter {
public:
    /// `down` is 1 for south and −1 for north. It writes the tables' limits, so use only one quarter at a time.
    Quarter(Scan& scan, int down) : Quarter(scan, down, scan.workspace.get<SweepTables>()) {}

    Quarter(Scan& scan, int down, SweepTables& tables)
        : origin_(scan.origin), down_(down), skipped_bytes_(scan.cells.corner.x / 8),
          wall_stride_(down * static_cast<Index>(Access::row_words(scan.grid))),
          lit_stride_(down * static_cast<Index>(scan.cells.row_words)), walls_(Access::row(scan.grid, origin_.y)),
          lit_(scan.cells.row(origin_.y)), limits_(tables.limits.data()), reciprocals_(tables.reciprocals),
          last_row_(std::min(scan.reach, cells_to_edge(scan.grid, origin_, {0, down}))) {
        assert(tables.range == scan.range && tables.widths.size() == static_cast<std::size_t>(scan.reach) + 1);
        tables.cut_to(last_row_, cells_to_edge(scan.grid, origin_, {Sign, 0}));
    }

    [[nodiscard]] Index last_row() const { return last_row_; }

    /// The row's last column that is on the map and in range; −1 for the row after the last.
    [[nodiscard]] Index limit(Index row) const {
        assert(row >= 0 && row <= last_row_ + 1);
        return limits_[row];
    }

    [[nodiscard]] Row row(Index index) const {
        assert(index >= 0 && index <= last_row_);
        return {walls_ + index * wall_stride_, lit_ + index * lit_stride_, origin_.x, skipped_bytes_, lit_stride_};
    }

    /// Moves a cursor to a later row, which must be on the map and within reach.
    void advance(WordCursor<Sign>& cursor, Index rows = 1) const {
        cursor.walls += 8 * wall_stride_ * rows;
        cursor.lit += 8 * lit_stride_ * rows;
    }

    [[nodiscard]] Cell cell(Index column, Index row) const {
        return origin_ + Cell{Sign * static_cast<int>(column), down_ * static_cast<int>(row)};
    }

    /// Lights one cell, which must be on the map and in range.
    void light(Index column, Index row) const {
        assert(column >= 0 && column <= limit(row));
        const Index bit = origin_.x + Sign * column - 8 * skipped_bytes_;
        lit_[row * lit_stride_ + (bit >> 6)] |= Word{1} << (bit & 63);
    }

    /// Lights the origin's row up to `last` or to a wall. Returns that wall's column, or the one after `last`.
    [[nodiscard]] Index light_axis(Index last) const {
        const auto along = [last](const auto& strip) {
            const Index wall = strip.clear() ? last + 1 : strip.walls().first;
            strip.light(1, std::min(wall, last));
            return wall;
        };
        return WordCursor<Sign>::fits(0, last) ? along(NarrowStrip<Sign>({row(0), 0}, 1, last))
                                               : along(WideStrip<Sign>(row(0), 1, last));
    }

    /// The slope columns/rows, as the sweep keeps slopes: in columns for each half row. Neither number may be more than
    /// 2 × reach + 3.
    [[nodiscard]] Fixed slope(Index columns, Index rows) const {
        assert(rows > 0 && rows < static_cast<Index>(reciprocals_.size()));
        return slope_by(columns, reciprocals_[static_cast<std::size_t>(rows)]);
    }

private:
    Cell origin_;
    int down_;
    Index skipped_bytes_;
    Index wall_stride_;
    Index lit_stride_;
    const Word* walls_;
    Word* lit_;
    const std::int16_t* limits_;
    std::span<const std::int64_t> reciprocals_;
    Index last_row_;
};

} // namespace fov::detail

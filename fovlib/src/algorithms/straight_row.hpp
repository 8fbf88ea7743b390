// Reading and lighting the cells of an octant's row, which may run in any direction on the map. The fast paths that use
// it ignore the range, the arc and `light_walls` as they go, and apply them afterwards.
#pragma once

#include "bit_rows/sweep.hpp"

namespace fov::detail {

/// One row of an octant, in the map and in the result. Every cell that is used must be within the scan's reach.
class StraightRow {
public:
    /// Starts as row 0.
    StraightRow(Scan& scan, Axes axes)
        : walls_(Access::row(scan.grid, scan.cells.corner.y)), lit_(scan.cells.words.data()),
          wall_(scan.origin - Cell{0, scan.cells.corner.y}, axes, Access::row_words(scan.grid)),
          light_(scan.origin - scan.cells.corner, axes, scan.cells.row_words) {}

    void move_to(Index along) {
        wall_.row = wall_.origin + along * wall_.along;
        light_.row = light_.origin + along * light_.along;
    }

    [[nodiscard]] bool wall(Index across) const { return test(walls_, wall_.at(across)); }
    [[nodiscard]] bool lit(Index across) const { return test(lit_, light_.at(across)); }
    void light(Index across) const { set(light_.at(across)); }

    /// Lights the floors from `first` on. Returns the wall that stops it, or the cell after `last`.
    [[nodiscard]] Index light_floors(Index first, Index last) const {
        if (last - first >= least_run_for_words && wall_.across == 1) {
            const Index stop = lowest_bit(walls_, wall_.at(first), wall_.at(last) + 1, 0) - wall_.row;
            set_bits(lit_, light_.row + first, light_.row + stop);
            return stop;
        }
        if (last - first >= least_run_for_words && wall_.across == -1) {
            const Index stop = wall_.row - highest_bit(walls_, wall_.at(last), wall_.at(first) + 1, 0);
            set_bits(lit_, light_.row - stop + 1, light_.row - first + 1);
            return stop;
        }
        // These local copies spare the compiler from reloading the members after each write to the result.
        const Bits wall = wall_;
        const Bits light = light_;
        for (; first <= last && !test(walls_, wall.at(first)); ++first) {
            set(light.at(first));
        }
        return first;
    }

private:
    static constexpr Index least_run_for_words = 2;

    /// Turns (along, across) into the index of a bit, in the map or in the result.
    struct Bits {
        Bits(Cell start, Axes axes, std::size_t row_words)
            : origin(bit_of({start.x, start.y}, row_words)), along(bit_of(axes.along, row_words)),
              across(bit_of(axes.across, row_words)), row(origin) {}

        static Index bit_of(Direction step, std::size_t row_words) {
            return step.x + 64 * static_cast<Index>(row_words) * step.y;
        }
        [[nodiscard]] Index at(Index steps) const { return row + steps * across; }

        Index origin;
        Index along;
        Index across;
        Index row;
    };

    static bool test(const Word* plane, Index bit) { return (plane[bit >> 6] >> (bit & 63) & 1U) != 0; }
    void set(Index bit) const { lit_[bit >> 6] |= Word{1} << (bit & 63); }

    const Word* walls_;
    Word* lit_;
    Bits wall_;
    Bits light_;
};

/// Removes from the result the cells that are out of range or outside the arc, and the walls if they are not lit.
inline void apply_range_arc_and_walls(Scan& scan) {
    BitWindow& cells = scan.cells;
    if (!scan.range.contains({scan.reach, scan.reach})) {
        const Index centre = scan.origin.x - cells.corner.x;
        int width = scan.reach;
        for (int down = 0; down <= scan.reach; ++down) {
            while (width >= 0 && !scan.range.contains({width, down})) {
                --width;
            }
            for (const int y : {scan.origin.y - down, scan.origin.y + down}) {
                if (y >= cells.corner.y && y < cells.corner.y + cells.height) {
                    clear_bits(cells.row(y), 0, centre - width);
                    clear_bits(cells.row(y), centre + width + 1, cells.width);
                }
            }
        }
    }
    apply_arc_and_walls(scan);
}

} // namespace fov::detail

// Fixed-point numbers that round exactly as the fractions they stand for.
//
// The edge of a view has a slope of columns/rows. The sweep multiplies that slope by a number of half rows to find
// where the edge crosses a row, and rounds the position to a cell. It does so in units of 2⁻³², with no division. The
// cell is still the one that exact fractions would give, for three reasons.
//
// 1. The error is small, and has one sign. A stored slope is rounded down, by less than 1.25 units, and is multiplied
//    by fewer than 2¹⁴ half rows. So a position is never too high, and is too low by less than 2¹⁵ units, which is
//    the *tolerance*.
// 2. A true position cannot be almost on a boundary. It is a whole number divided by 2 × rows, and rows is less than
//    2¹⁵. The sides and the centres of cells are multiples of ½. So a position is either exactly on one of them, or
//    more than 2¹⁶ units away, which is twice the tolerance.
// 3. Rounding can therefore undo the error. `round_down` first adds the tolerance. That lifts a position that belongs
//    on a boundary back onto it, and is too little to lift any other position across one. `round_up` needs no
//    correction, because an error below the tolerance cannot pull a position down to the boundary beneath it.
#pragma once

#include <cassert>
#include <cstdint>

namespace fov::detail {

/// A row or a column, counted from the origin.
using Index = std::int64_t;

/// In units of 2⁻³² of a column.
using Fixed = std::int64_t;

/// The greatest reach at which 2 × reach + 3, the most half rows and the largest part of a slope, is less than 2¹⁴.
inline constexpr int max_sweep_reach = 8190;

inline constexpr Fixed fixed_one = Fixed{1} << 32;
inline constexpr Fixed fixed_half = fixed_one / 2;
inline constexpr Fixed fixed_tolerance = Fixed{1} << 15;

constexpr Index round_down(Fixed position) {
    return (position + fixed_tolerance) >> 32;
}

constexpr Index round_up(Fixed position) {
    return (position + fixed_one - 1) >> 32;
}

/// The slope columns/rows in columns for each half row, worked out by a division.
constexpr Fixed exact_slope(Index columns, Index rows) {
    assert(columns >= 0 && rows > 0 && rows < fixed_tolerance);
    return columns * fixed_half / rows;
}

/// 1/rows, for `slope_by`. It has 16 more bits than a slope, so that multiplying it by the columns adds less than ¼
/// unit of error.
constexpr std::int64_t reciprocal(Index rows) {
    return (fixed_half << 16) / rows;
}

/// The same as `exact_slope`, but with a multiplication in place of the division.
constexpr Fixed slope_by(Index columns, std::int64_t reciprocal_of_rows) {
    assert(columns >= -1 && columns <= 2 * max_sweep_reach + 3); // −1 only in a view that `push_if` then drops
    return columns * reciprocal_of_rows >> 16;
}

} // namespace fov::detail

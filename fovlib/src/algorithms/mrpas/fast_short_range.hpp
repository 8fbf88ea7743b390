// The fast path of mrpas where a row of an octant fits in a word.
//
// One shift gives all the cells that have a lit floor before them, and each shadow takes its floors out of those with
// one mask. Only the walls are tested as the procedure says, and the few floors whose fate a copied fault may change.
#pragma once

#include "algorithms/straight_row.hpp"
#include "bit_rows/windows.hpp"
#include "shadow_list.hpp"

namespace fov::detail::restrictive {

/// This reach leaves one bit of the word spare, for the ends of shadows that lie past the row.
inline constexpr int short_reach = 62;

/// A quarter of the map, with the origin in bit 0 of word 0.
using Square = std::array<Word, 64>;

/// Swaps rows and columns among the first `side` of each, a power of two. All other bits must be 0.
template <std::size_t Half = 1> void transpose(Square& square, std::size_t side) {
    if constexpr (Half < 64) {
        if (Half < side) {
            constexpr Word low_halves = all_bits / ((Word{1} << Half) + 1);
            for (std::size_t boards = 0; boards < side; boards += 2 * Half) {
                for (std::size_t row = 0; row < Half; ++row) {
                    const Word differing = (square[boards + row] >> Half ^ square[boards + row + Half]) & low_halves;
                    square[boards + row] ^= differing << Half;
                    square[boards + row + Half] ^= differing;
                }
            }
            transpose<2 * Half>(square, side);
        }
    }
}

constexpr Word mirror(Word word) {
    word = word << 32U | word >> 32U;
    word = (word & 0x0000ffff0000ffffU) << 16U | (word >> 16U & 0x0000ffff0000ffffU);
    return mirror_bytes((word & 0x00ff00ff00ff00ffU) << 8U | (word >> 8U & 0x00ff00ff00ff00ffU));
}

/// A mask of the bits below `bit`. It never includes bit 63.
constexpr Word below(Index bit) {
    return (Word{1} << std::min<Index>(bit, 63)) - 1;
}

/// Exact angles as fixed-point numbers, rounded down. Within `short_reach`, different fractions are thousands of units
/// apart, so they compare as the fractions do.
struct FixedRow {
    using Angle = Fixed;

    explicit FixedRow(int along) : half(halves[static_cast<std::size_t>(along)]) {}

    // `half` is rounded up by less than 1, and has 16 extra bits. So no product is high enough to round to the next
    // unit.
    [[nodiscard]] Angles<Fixed> angles(int across) const {
        const std::int64_t centre = half * 2 * across;
        return {(centre - half) >> 16, centre >> 16, (centre + half) >> 16};
    }

    /// Half a cell of each row, with 16 more bits than an angle.
    static constexpr auto halves = [] {
        std::array<std::int64_t, short_reach + 1> all{};
        for (Index along = 1; along <= short_reach; ++along) {
            all[static_cast<std::size_t>(along)] = reciprocal(along) + 1;
        }
        return all;
    }();

    std::int64_t half;
};

inline Fixed fixed_of(Fixed angle) {
    return angle;
}

inline Fixed fixed_of(double angle) {
    return static_cast<Fixed>(angle * static_cast<double>(fixed_one));
}

template <class Angle> struct ShortRangeLists {
    std::vector<Shadow<Angle>> shadows;
    std::vector<Shadow<Fixed>> fixed; // the shadows in fixed point; used only where `Angle` is a double
};

template <class Row> class ShortRangeScan {
public:
    using Angle = typename Row::Angle;

    explicit ShortRangeScan(Scan& scan) : scan_(scan), lists_(scan.workspace.get<ShortRangeLists<Angle>>()) {
        lists_.shadows.reserve(most_shadows(scan));
        lists_.fixed.reserve(most_shadows(scan));
    }

    void scan_quarter(int right, int down) {
        const Cell origin = scan_.origin;
        const int columns = std::min(scan_.reach, cells_to_edge(scan_.grid, origin, {right, 0}));
        const int rows = std::min(scan_.reach, cells_to_edge(scan_.grid, origin, {0, down}));
        const std::size_t side = std::bit_ceil(static_cast<std::size_t>(std::max(rows, columns)) + 1);
        Square walls;
        Square vertical;
        Square horizontal;
        for (std::size_t row = 0; row < side; ++row) {
            walls[row] = vertical[row] = horizontal[row] = 0;
        }
        for (int row = 0; row <= rows; ++row) {
            walls[static_cast<std::size_t>(row)] = read(origin.y + down * row, right) & below(columns + 1);
        }
        const int vertical_rows = scan_octant<false>(walls, rows, columns, vertical);

        // Seed the horizontal octant with the cells of the diagonal that have a lit floor before them in the vertical
        // one.
        for (std::size_t row = 1; row <= static_cast<std::size_t>(vertical_rows); ++row) {
            horizontal[row] = (vertical[row] & ~walls[row]) << 1U & Word{1} << row;
        }
        transpose(walls, side);
        const int horizontal_rows = scan_octant<true>(walls, columns, rows, horizontal);
        const std::size_t lit_side = std::bit_ceil(static_cast<std::size_t>(horizontal_rows) + 1);
        std::fill(horizontal.begin() + horizontal_rows + 1,
                  horizontal.begin() + std::max(horizontal_rows, vertical_rows) + 1, 0);
        transpose(horizontal, lit_side);
        for (int row = 0; row <= std::max(vertical_rows, std::min(horizontal_rows, rows)); ++row) {
            const auto index = static_cast<std::size_t>(row);
            write(origin.y + down * row, right, vertical[index] | horizontal[index]);
        }
    }

private:
    [[nodiscard]] Word read(int y, int right) const {
        const int x = scan_.origin.x;
        if (right > 0) {
            return walls_from(scan_.grid, {x, y});
        }
        return mirror(walls_from(scan_.grid, {std::max(x - 63, 0), y}) << std::max(63 - x, 0));
    }

    void write(int y, int right, Word lit) const {
        int x = scan_.origin.x - scan_.cells.corner.x;
        if (right < 0) {
            lit = mirror(lit) >> std::max(63 - x, 0);
            x = std::max(x - 63, 0);
        }
        Word* word = scan_.cells.row(y) + (x >> 6);
        word[0] |= lit << (x & 63);
        word[1] |= lit >> 1U >> (63 - (x & 63));
    }

    /// On entry, `lit` holds the cells that have a lit parent in another octant. Returns the last row that it has
    /// written.
    template <bool Horizontal> int scan_octant(const Square& walls, int rows, int columns, Square& lit) {
        ShadowList<Angle> list(lists_.shadows, Horizontal && scan_.options.skipped_shadow);
        lists_.fixed.clear();
        const Word on_map = below(columns + 1);
        Word parents = 1;
        for (int along = 1; along <= rows; ++along) {
            const auto index = static_cast<std::size_t>(along);
            const Index first = first_column(list.edge(), along);
            const Word visited = (parents | parents << 1U | lit[index]) & on_map & ~below(first);
            lit[index] = scan_row(along, list, visited & ~walls[index], visited & walls[index]);
            if (lit[index] == 0) {
                return along;
            }
            parents = lit[index] & ~walls[index];
        }
        return rows;
    }

    Word scan_row(int along, ShadowList<Angle>& list, Word floors, Word walls) {
        Word near_shadow = 0;
        Word dark = 0;
        Word passed_over = 0; // cells that may meet the previous shadow, and so skip this one
        for (const auto& [low, high] : fixed_shadows()) {
            const Word inside = below(round_up(high * along)) & ~below(round_down(low * along) + 1);
            near_shadow |= rounds ? below(round_down(high * along) + 1) & ~below(round_up(low * along)) : inside;
            dark |= inside & ~passed_over;
            passed_over = list.skips() ? inside >> 1U | inside | inside << 1U : 0;
        }
        if (list.skips()) {
            dark &= ~(walls << 1U); // a wall may widen a shadow until it touches the next cell
        }
        Word lit = floors & ~near_shadow;
        Word untested = walls | (floors & near_shadow & ~dark);
        if (untested == 0) {
            return lit;
        }
        const auto grew = [&]([[maybe_unused]] std::size_t index, [[maybe_unused]] const Shadow<Angle>& shadow) {
            if constexpr (rounds) {
                lists_.fixed.resize(lists_.shadows.size());
                lists_.fixed[index] = {fixed_of(shadow.low), fixed_of(shadow.high)};
            }
        };
        const Row row(along);
        for (list.begin_row(); untested != 0; untested &= untested - 1) {
            const int across = std::countr_zero(untested);
            const Angles<Angle> angles = row.angles(across);
            const bool wall = (walls >> across & 1U) != 0;
            lit |= Word{wall ? list.lights_wall(angles, grew) : list.lights_floor(angles)} << across;
        }
        return lit;
    }

    static constexpr bool rounds = std::is_floating_point_v<Angle>;

    [[nodiscard]] const std::vector<Shadow<Fixed>>& fixed_shadows() const {
        if constexpr (rounds) {
            return lists_.fixed;
        } else {
            return lists_.shadows;
        }
    }

    static Index first_column(Angle edge, int along) {
        const Fixed start = fixed_of(edge) * along + fixed_half;
        if constexpr (rounds) {
            if (round_up(start) == round_down(start)) {
                return Row(along).first(edge);
            }
        }
        return round_down(start);
    }

    Scan& scan_;
    ShortRangeLists<Angle>& lists_;
};

template <class Row> void short_range_scan(Scan& scan) {
    ShortRangeScan<Row> sight(scan);
    for (const int down : {-1, 1}) {
        for (const int right : {-1, 1}) {
            if (scan.needs_quarter({right, 0}, {0, down})) {
                sight.scan_quarter(right, down);
            }
        }
    }
}

} // namespace fov::detail::restrictive

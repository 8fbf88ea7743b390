// Converts between the map's rows and the bitboards of the eight octants. It goes by way of the four quarters without
// their axes. Each of those is 8×8 cells, and so is one word with a byte for each row.
#include "bitboard.hpp"

namespace fov::detail {
namespace {

using Quarters = std::array<Word, 4>;

constexpr Word low_of_bytes = 0x0101010101010101U;
constexpr Word off_axis_in_square = 0xff7f3f1f0f070301U;

constexpr Word transposed(Word square) {
    const auto swap = [&square](Word mask, unsigned distance) {
        const Word differing = (square ^ square >> distance) & mask;
        square ^= differing | differing << distance;
    };
    swap(0x00aa00aa00aa00aaU, 7);
    swap(0x0000cccc0000ccccU, 14);
    swap(0x00000000f0f0f0f0U, 28);
    return square;
}

/// Packs an 8×8 quarter and its axis into an octant's bitboard. `axis` has one cell in the lowest bit of each byte.
constexpr Word octant_of(Word square, Word axis) {
    return (square & (off_axis_in_square - 1)) | (square & 1U) << 1U | axis >> 1U | (axis & 1U);
}

constexpr Word square_of(Word octant) {
    return (octant & (off_axis_in_square - 1)) | (octant >> 1U & 1U);
}

constexpr Word axis_of(Word octant) {
    return (octant << 1U & low_of_bytes) | (octant & 1U);
}

/// For each number of steps, the cells that are no further along than that, and those that are no further across.
constexpr auto no_further = [] {
    std::array<std::array<Word, 2>, bitboard_reach + 1> masks{};
    for (int steps = 0; steps <= bitboard_reach; ++steps) {
        masks[static_cast<std::size_t>(steps)] = {
            cells_where([steps](int along, int /*across*/) { return along <= steps; }),
            cells_where([steps](int /*along*/, int across) { return across <= steps; })};
    }
    return masks;
}();

struct CachedRangeMask {
    std::optional<Range> range;
    Word cells = 0;
};

Word cells_in_range(Scan& scan) {
    auto& last = scan.workspace.get<CachedRangeMask>();
    if (last.range != scan.range) {
        last = {scan.range,
                cells_where([&scan](int along, int across) { return scan.range.contains({along, across}); })};
    }
    return last.cells;
}

/// How many rows are on the map and within reach on one side of the origin.
Index rows_beyond(const Scan& scan, int down) {
    return std::min(scan.reach, cells_to_edge(scan.grid, scan.origin, {0, down}));
}

// Each row is shifted so that the origin's column is bit 8. To avoid a branch, a row past the map or the reach reads
// the last valid row again.
Bitboards gather_bitboards(Scan& scan) {
    assert(fits_bitboards(scan));
    const auto* middle =
        reinterpret_cast<const std::byte*>(Access::row(scan.grid, scan.origin.y)) + (scan.cells.corner.x >> 3);
    const int shift = scan.origin.x - scan.cells.corner.x;
    const auto read_row = [middle, shift](Index offset) { return load_word(middle + offset) << 8U >> shift; };

    Quarters squares{};
    Octants axes{};
    for (const std::size_t east : {0U, 2U}) {
        const int down = east == 0 ? -1 : 1;
        const Index stride = 8 * static_cast<Index>(Access::row_words(scan.grid)) * down;
        const Index rows = rows_beyond(scan, down);
        Word to_east = 0;
        Word to_west = 0;
        Word column = 0;
        for (Index row = bitboard_reach; row > 0; --row) {
            const Word cells = read_row(std::min(row, rows) * stride);
            to_west = to_west << 8U | (cells & 0xffU);
            column = column << 8U | (cells >> 8U & 1U);
            to_east = to_east << 8U | (cells >> 9U & 0xffU);
        }
        squares[east] = to_east;
        squares[east + 1] = mirror_bytes(to_west);
        axes[east] = axes[east + 1] = column;
    }
    const Word own_row = read_row(0);
    const Word beside = transposed((own_row >> 9U & 0xffU) | mirror_bytes(own_row & 0xffU) << 8U);
    axes[4] = axes[6] = beside & low_of_bytes;
    axes[5] = axes[7] = beside >> 1U & low_of_bytes;

    const Word in_range = cells_in_range(scan);
    const auto up_to_edge = [&scan](Direction step) {
        return no_further[static_cast<std::size_t>(
            std::min(cells_to_edge(scan.grid, scan.origin, step), bitboard_reach))];
    };
    const std::array columns{up_to_edge({1, 0}), up_to_edge({-1, 0})};
    const std::array rows{up_to_edge({0, -1}), up_to_edge({0, 1})};
    Bitboards boards;
    for (std::size_t quarter = 0; quarter < 4; ++quarter) {
        const Word steep = in_range & rows[quarter / 2][0] & columns[quarter % 2][1];
        const Word shallow = in_range & rows[quarter / 2][1] & columns[quarter % 2][0];
        boards.limits[quarter] = steep;
        boards.limits[quarter + 4] = shallow;
        boards.walls[quarter] = octant_of(squares[quarter], axes[quarter]) | ~steep;
        boards.walls[quarter + 4] = octant_of(transposed(squares[quarter]), axes[quarter + 4]) | ~shallow;
    }
    return boards;
}

// To avoid a branch, a row past the map or the reach is written to the last valid row. Rows go from the outside in, so
// that row's own bits are written last.
void scatter_bitboards(Scan& scan, const Bitboards& boards, const Octants& lit) {
    assert(scan.cells.row_words == 1);
    Word* middle = scan.cells.row(scan.origin.y);
    const int shift = scan.origin.x - scan.cells.corner.x;
    const auto write_row = [middle, shift](Index offset, Word cells) { middle[offset] = cells << shift >> 8U; };

    Octants seen;
    Quarters squares;
    for (std::size_t quarter = 0; quarter < 4; ++quarter) {
        seen[quarter] = lit[quarter] & boards.limits[quarter];
        seen[quarter + 4] = lit[quarter + 4] & boards.limits[quarter + 4];
        squares[quarter] = square_of(seen[quarter]) | transposed(square_of(seen[quarter + 4]));
    }
    for (const std::size_t east : {0U, 2U}) {
        const int down = east == 0 ? -1 : 1;
        const Index rows = rows_beyond(scan, down);
        Word to_east = squares[east];
        Word to_west = mirror_bytes(squares[east + 1]);
        Word column = axis_of(seen[east] | seen[east + 1]);
        for (Index row = bitboard_reach; row > 0; --row, to_east <<= 8U, to_west <<= 8U, column <<= 8U) {
            write_row(down * std::min(row, rows), to_west >> 56U | (column >> 56U) << 8U | (to_east >> 56U) << 9U);
        }
    }
    const Word beside = transposed(axis_of(seen[4] | seen[6]) | axis_of(seen[5] | seen[7]) << 1U);
    write_row(0, mirror_bytes(beside >> 8U) | 1U << 8U | (beside & 0xffU) << 9U);
}

} // namespace

Bitboards read_bitboards(Scan& scan) {
    return run_for_this_cpu<gather_bitboards>(scan);
}

void write_bitboards(Scan& scan, const Bitboards& boards, const Octants& lit) {
    run_for_this_cpu<scatter_bitboards>(scan, boards, lit);
}

} // namespace fov::detail

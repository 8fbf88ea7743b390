#include "sealing.hpp"

#include "bit_rows/windows.hpp"

namespace fov {
namespace detail {
namespace {

struct SealingMemory {
    Grid plugged{1, 1};
    BitWindow shown;
};

/// The bits of a row's word that stand for the columns from `column` on.
Word columns_from(int column, int word) {
    const int bit = column - 64 * word;
    if (bit >= 64) {
        return 0;
    }
    return all_bits << std::max(bit, 0);
}

/// Copies the words that hold the cells from `first` to `last`, with a wall on each plug.
void copy_with_plugs(const Grid& real, Cell origin, Cell first, Cell last, Grid& copy) {
    for (int y = first.y; y <= last.y; ++y) {
        const Word* row = Access::row(real, y);
        const Word* nearer_row = y == origin.y ? nullptr : Access::row(real, y < origin.y ? y + 1 : y - 1);
        Word* out = Access::row_to_change(copy, y);
        for (int word = first.x >> 6; word <= last.x >> 6; ++word) {
            const Word wall_to_west = row[word] << 1U | (word > 0 ? row[word - 1] >> 63U : 0);
            const Word wall_to_east = row[word] >> 1U | row[word + 1] << 63U;
            const Word nearer_in_row =
                (wall_to_west & columns_from(origin.x + 1, word)) | (wall_to_east & ~columns_from(origin.x, word));
            out[word] = row[word] | (nearer_row != nullptr ? nearer_in_row & nearer_row[word] : 0);
        }
    }
}

/// The cell that an event adds to the result or keeps out of it. Other events give nothing.
std::optional<Cell> reported_cell(const Event& step) {
    return std::visit(
        []<class Kind>(const Kind& some) -> std::optional<Cell> {
            if constexpr (std::is_same_v<Kind, event::Reveal> || std::is_same_v<Kind, event::Withhold> ||
                          std::is_same_v<Kind, event::LightMark> || std::is_same_v<Kind, event::Unlit>) {
                return some.cell;
            } else {
                return std::nullopt;
            }
        },
        step);
}

} // namespace

Sealing::Sealing(const Grid& real, Workspace& workspace)
    : real_(real), plugged_(workspace.get<SealingMemory>().plugged), shown_(workspace.get<SealingMemory>().shown) {
    Access::resize_to_part(plugged_, real, {}, 0);
}

// A wall's shape can depend on its neighbours, so a scan reads up to two cells past its reach. A traced scan can read
// twice as far, because spiral and permissive visit whole diamonds, out to the corners of a square range.
void Sealing::begin(const Scan& scan, bool traced) {
    origin_ = scan.origin;
    extent_ = (traced ? 2 * scan.reach : scan.reach) + 2;
    const auto [first, last] = Access::resize_to_part(plugged_, real_, origin_, extent_);
    copy_with_plugs(real_, origin_, first, last, plugged_);
    if (traced) {
        reset_around(shown_, real_, origin_, extent_);
    }
}

void Sealing::filter_event(const Event& event, EventSink sink) {
    const auto show_cells = [&]<class Value>(std::string_view /*name*/, [[maybe_unused]] const Value& value) {
        if constexpr (std::is_same_v<Value, Cell>) {
            show_once(value, sink);
        }
    };
    std::visit([&show_cells](const auto& some) { some.fields(show_cells); }, event);
    if (const auto cell = reported_cell(event); !cell || !gap_before(real_, origin_, *cell)) {
        sink(event);
    }
}

void Sealing::show_once(Cell cell, EventSink sink) {
    const auto gap = gap_before(real_, origin_, cell);
    if (gap && Range(extent_, Shape::square).contains(cell - origin_) && !shown_.contains(cell)) {
        shown_.insert(cell);
        sink(event::Seal{cell, gap->row_wall, gap->column_wall});
    }
}

void Sealing::drop_plugs(BitWindow& cells) const {
    for_each_word(
        cells, [this](Word& word, Cell first) { word &= ~(walls_from(plugged_, first) ^ walls_from(real_, first)); });
}

} // namespace detail

std::optional<Gap> gap_before(const Grid& grid, Cell origin, Cell cell) {
    if (grid.opaque(cell) || cell.x == origin.x || cell.y == origin.y) {
        return std::nullopt;
    }
    const Gap gap{cell + Cell{cell.x < origin.x ? 1 : -1, 0}, cell + Cell{0, cell.y < origin.y ? 1 : -1}};
    return grid.opaque(gap.row_wall) && grid.opaque(gap.column_wall) ? std::optional(gap) : std::nullopt;
}

Grid with_plugs(const Grid& grid, Cell origin) {
    detail::require_on_map(grid, origin, "origin");
    Grid copy(grid.width(), grid.height());
    detail::copy_with_plugs(grid, origin, {0, 0}, {grid.width() - 1, grid.height() - 1}, copy);
    return copy;
}

} // namespace fov

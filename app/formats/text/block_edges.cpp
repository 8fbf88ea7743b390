// Where a run of lines starts and stops being a map.
#include "formats/numbers/number_grid.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/blocks.hpp"
#include "formats/text/line_kind.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cassert>
#include <set>

namespace fovscope {
namespace edges {
namespace {

enum class End : std::uint8_t { top, bottom };

/// Judges lines by the symbols in the middle of a block.
class RowModel {
public:
    RowModel(const TextBlock& block, std::string_view walls)
        : numbers_(block.numbers), width_(character_count(block.rows[block.rows.size() / 2].text)),
          left_(left_edge_of(block.rows)) {
        const std::size_t margin = block.rows.size() > 2 ? std::max<std::size_t>(block.rows.size() / 4, 1) : 0;
        const std::size_t end = margin > 0 ? std::min(block.rows.size() - margin, margin + 50) : 1;
        for (std::size_t y = margin; y < end; ++y) {
            std::string_view row =
                numbers_ || kind_of_line(block.rows[y].text) != LineKind::numbers ? sample_of(block.rows[y].text) : "";
            while (!row.empty()) {
                symbols_.insert(take_character(row));
            }
        }
        while (!numbers_ && !walls.empty()) {
            symbols_.insert(take_character(walls));
        }
        if (symbols_.contains('|')) {
            symbols_.insert({'-', '+'});
        }
    }

    /// Whether a first or last line is a row of the map. `inner` is the row next to it.
    [[nodiscard]] bool is_row(std::string_view line, std::string_view inner) const {
        const std::string_view text = sample_of(line);
        if (numbers_) { // A damaged row is kept, so that the refusal can name its line.
            return is_empty_row(text) || is_number_row(line) ||
                   (is_digit(text[0]) && !is_wordy(text) && !holds(text, "x"));
        }
        const bool same_width = character_count(line) == character_count(inner);
        if (kind_of_line(line) == LineKind::numbers) {
            return character_count(line) == width_ && !holds(text, "1234") && (!holds(text, " ") || holds(inner, " "));
        }
        if (const bool ruler = is_letter_ruler(line); ruler || is_sketch_row(line, left_)) {
            return !ruler;
        }
        if (is_wordy(text) && !is_wordy(inner)) {
            return same_width && known_share(text) > 0.5;
        }
        return known_share(text) > 0.5 || (same_width && !holds(text, " =") && !text.starts_with("; "));
    }

    /// The row that stands after the opening, or before the closing, of a string or a list.
    [[nodiscard]] std::optional<std::string_view> row_in_code(std::string_view line, std::string_view inner,
                                                              End end) const {
        const std::size_t at = end == End::top ? line.find_last_of("\"'`[({])}") : line.find_first_of("\"'`\\[({])}");
        if (at == std::string_view::npos || symbols_.contains(static_cast<char32_t>(line[at])) ||
            holds(end == End::top ? "])}" : "[({", line.substr(at, 1)) ||
            (character_count(line) == character_count(inner) && kind_of_line(line) == LineKind::drawn &&
             !holds(line, " = "))) {
            return std::nullopt;
        }
        const std::string_view row = end == End::top ? line.substr(at + 1) : line.substr(0, at);
        if (numbers_) {
            return is_number_row(row) && number_count(row) == number_count(inner) ? std::optional(row) : std::nullopt;
        }
        const bool fits =
            holds("\"'`", line.substr(at, 1)) || character_count(trimmed(row)) == character_count(trimmed(inner));
        return fits && trimmed(row).size() > 1 && !is_wordy(row) && known_share(sample_of(row)) > 0.7
                   ? std::optional(row)
                   : std::nullopt;
    }

private:
    [[nodiscard]] double known_share(std::string_view text) const {
        double known = 0;
        double marks = 0;
        while (!text.empty()) {
            if (const char32_t character = take_character(text); character != ' ') {
                known += is_usual_cell(character) || symbols_.contains(character) ? 1 : 0;
                ++marks;
            }
        }
        return marks > 0 ? known / marks : 1;
    }

    bool numbers_;
    std::size_t width_;
    std::size_t left_;
    std::set<char32_t> symbols_;
};

/// Trims the end of `rows`, which the caller reverses to trim the top. Tells whether a row was cut out of code.
bool trim_end(TextLines& rows, TextLine outside, End end, const RowModel& model, std::size_t fewest_rows) {
    if (const auto row = model.row_in_code(outside.text, rows.back().text, end)) {
        rows.push_back({*row, outside.number});
        return true;
    }
    for (; rows.size() > 1; rows.pop_back()) {
        const std::string_view inner = rows[rows.size() - 2].text;
        if (const auto row = model.row_in_code(rows.back().text, inner, end)) {
            rows.back().text = *row;
            return true;
        }
        if (rows.size() <= fewest_rows || model.is_row(rows.back().text, inner)) {
            break;
        }
    }
    return false;
}

/// Drops the short lines above a number grid if they give its width or its height.
void drop_size_header(TextLines& rows) {
    constexpr std::size_t most_numbers = 4;
    const std::size_t width = number_count(rows[rows.size() / 2].text);
    const auto body = std::find_if(
        rows.begin(), rows.begin() + std::min<std::ptrdiff_t>(std::ssize(rows) / 2, 4),
        [&](const TextLine& row) { return number_count(row.text) > most_numbers || number_count(row.text) == width; });
    const auto names_a_side = [&](const TextLine& row) {
        std::string text = fmt::format(" {} ", sample_of(row.text));
        std::ranges::replace_if(text, std::not_fn(is_digit), ' ');
        return width > 1 &&
               (holds(text, fmt::format(" {} ", width)) || holds(text, fmt::format(" {} ", rows.end() - body)));
    };
    if (std::any_of(rows.begin(), body, names_a_side)) {
        rows.erase(rows.begin(), body);
    }
}

} // namespace
} // namespace edges

std::size_t left_edge_of(std::span<const TextLine> rows) {
    std::size_t left = std::string_view::npos;
    for (const TextLine& row : rows) {
        left = is_blank(row.text) ? left : std::min(left, indentation_of(row.text));
    }
    return left;
}

void trim_block(TextBlock& block, TextLine above, TextLine below, std::string_view walls, RowStore& store) {
    assert(!block.rows.empty());
    const edges::RowModel model(block, walls);
    TextLines& rows = block.rows;
    const std::size_t fewest_rows = block.numbers ? 1 : 2;
    trim_end(rows, below, edges::End::bottom, model, fewest_rows);
    std::ranges::reverse(rows);
    const bool cut_free = trim_end(rows, above, edges::End::top, model, fewest_rows);
    std::ranges::reverse(rows);
    if (block.numbers) {
        edges::drop_size_header(rows);
    } else if (cut_free) { // The first row gets the indentation that the others have.
        std::size_t indentation = std::string_view::npos;
        for (std::size_t y = 1; y < rows.size(); ++y) {
            indentation = std::min(indentation, rows[y].text.find_first_not_of(" \t"));
        }
        if (indentation != std::string_view::npos) {
            rows[0].text = store.emplace_back(rows[1].text.substr(0, indentation)).append(rows[0].text);
        }
    }
}

} // namespace fovscope

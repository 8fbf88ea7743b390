#include "formats/text/blocks.hpp"

#include "formats/numbers/number_grid.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/line_kind.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace fovscope {
namespace blocks {
namespace {

using Rows = std::span<const TextLine>;

/// Enough rows to judge a block by.
Rows first_rows(Rows rows) {
    return rows.first(std::min<std::size_t>(rows.size(), 100));
}

std::size_t width_of(Rows rows) {
    std::size_t width = 0;
    for (const TextLine& row : rows) {
        width = std::max(width, character_count(row.text));
    }
    return width;
}

bool has_character(std::string_view row, bool (*test)(char32_t)) {
    for (row = sample_of(row); !row.empty();) {
        if (test(take_character(row))) {
            return true;
        }
    }
    return false;
}

bool has_character(Rows rows, bool (*test)(char32_t)) {
    return std::ranges::any_of(first_rows(rows), [&](const TextLine& row) { return has_character(row.text, test); });
}

bool has_floor_symbol(Rows rows) {
    return has_character(rows, [](char32_t character) { return character == '.' || character == U'·'; });
}

bool are_numbers(Rows rows) {
    std::size_t numbers = 0;
    std::size_t others = 0;
    for (const TextLine& row : first_rows(rows)) {
        if (!is_empty_row(row.text)) {
            ++(kind_of_line(row.text) == LineKind::numbers ? numbers : others);
        }
    }
    // Lines of sizes and positions may outnumber the rows of a small drawing.
    const auto is_sign_of_drawing = [](char32_t character) { return character == '@' || is_drawn_wall(character); };
    return numbers > 0 && numbers >= others && std::ranges::none_of(first_rows(rows), [&](const TextLine& row) {
               return has_character(row.text, is_sign_of_drawing) && !is_wordy(row.text);
           });
}

/// Letters are cells where walls stand at both ends of their line, or where three lines of one width share symbols.
bool is_row_of_letters(Rows lines, std::size_t at) {
    const std::string_view text = trimmed(lines[at].text);
    const auto is_wall = [](std::string_view rest) {
        return rest.starts_with('|') || is_drawn_wall(take_character(rest));
    };
    if (is_wall(text) &&
        is_wall(text.substr(text.size() - (text.size() > 2 && text[text.size() - 3] == '\xe2' ? 3 : 1)))) {
        return true;
    }
    const auto alike = [&](std::size_t other) {
        return other < lines.size() && lines[other].text.size() == lines[at].text.size();
    };
    const bool lined_up = (alike(at - 1) && (alike(at - 2) || alike(at + 1))) || (alike(at + 1) && alike(at + 2));
    const auto shares_symbols = [&](std::size_t other) {
        return alike(other) && sample_of(lines[other].text).find_first_of(sample_of(text)) != std::string_view::npos;
    };
    return lined_up && !text.ends_with(':') && is_wordy(text) && (shares_symbols(at - 1) || shares_symbols(at + 1));
}

/// Whether a line that has letters side by side is still a row of the sketch above or below it.
bool continues_a_sketch(Rows lines, std::size_t at) {
    return std::ranges::any_of(std::array{at - 1, at + 1}, [&](std::size_t other) {
        return other < lines.size() && is_sketch_row(lines[at].text, indentation_of(lines[other].text)) &&
               kind_of_line(lines[other].text) == LineKind::drawn;
    });
}

/// Whether a line of numbers gives the size, or numbers the columns, of the drawing below it.
bool heads_a_drawing(Rows lines, std::size_t at) {
    const std::string_view below = at + 1 < lines.size() ? lines[at + 1].text : "";
    return has_character(below, is_drawn_wall) && !is_wordy(below) &&
           (holds(trimmed(lines[at].text), " ") || holds(lines[at].text, "123")) && !holds(below, " 0 ");
}

/// Removes what source code has after a row: `\n\` within a string, or a comment after numbers.
std::string_view without_line_end(std::string_view line) {
    if (line.ends_with("\\n\\")) {
        return line.substr(0, line.size() - 3);
    }
    const std::size_t tail = line.size() - std::min(line.size(), sampled_bytes);
    const std::string_view code =
        line.substr(0, std::min({line.find("//", tail), line.find(" # ", tail), line.find(" -- ", tail)}));
    return code.size() < line.size() && holds(code, ",") && is_number_row(code) ? code : line;
}

/// Whether some cells of the row have no space between them.
bool are_packed(std::string_view cells) {
    return std::ranges::any_of(tokens_of(cells), [](std::string_view part) { return character_count(part) > 1; });
}

/// Whether a `#` and a space before every row make them a comment, rather than being a wall and floor. They do if the
/// rows have a left wall of their own, or if words in a comment stand next to them.
bool is_hash_comment(const TextBlock& block, std::size_t gutter, TextLine above, TextLine below) {
    return sample_of(above.text).starts_with("# ") || sample_of(below.text).starts_with("# ") ||
           std::ranges::all_of(
               block.rows, [&](const TextLine& row) { return row.text.size() <= gutter || row.text[gutter] == '#'; });
}

/// Removes the `[1,]` that R prints before a row of a matrix.
std::string_view without_row_label(std::string_view line) {
    const std::size_t close = line.substr(0, 12).find(",] ");
    const bool labelled =
        close != std::string_view::npos && sample_of(line).starts_with('[') && is_number_row(line.substr(close + 2));
    return labelled ? line.substr(close + 2) : line;
}

/// The start of `model` that every row shares. In a drawn map, any digit or space matches any other.
std::string_view start_of_every_row(const TextBlock& block, std::string_view model) {
    const auto same = [&](char one, char other) {
        return one == other || (!block.numbers && (is_digit(one) || one == ' ') && (is_digit(other) || other == ' '));
    };
    std::string_view common = block.numbers ? model.substr(0, length_until(model, is_digit)) : model;
    for (const TextLine& row : block.rows) {
        const auto [in_common, in_row] = std::ranges::mismatch(common, row.text, same);
        common =
            in_row == row.text.end() ? common : common.substr(0, static_cast<std::size_t>(in_common - common.begin()));
    }
    return common;
}

/// The length of what stands before every row: a comment mark, a quotation's ">", a line number or a log's time.
std::size_t gutter_of(const TextBlock& block, TextLine above, TextLine below, std::string_view walls) {
    const std::string_view model = block.rows[block.rows.size() / 2].text.substr(0, 120);
    const std::string_view common = start_of_every_row(block, model);
    const std::string_view gutter = common.substr(0, common.find_last_of(" \t:/") + 1);
    const std::string_view mark = trimmed(gutter);
    if (block.rows.size() < 3 || mark.empty() || mark == "/" || mark == ":" || gutter.size() == model.size() ||
        std::ranges::any_of(block.rows,
                            [&](const TextLine& row) { return is_blank(row.text.substr(0, gutter.size())); })) {
        return 0;
    }
    if (block.numbers) {
        return cell_number(mark.substr(0, mark.find_first_of(" \t,;"))) || is_empty_row(mark) ? 0 : gutter.size();
    }
    std::string_view first = mark;
    const bool starts_with_cell = is_usual_cell(take_character(first)) || holds("xX-+", mark.substr(0, 1));
    const bool has_letters = std::ranges::any_of(mark, [](unsigned char byte) { return std::isalnum(byte) != 0; });
    if (is_digit(mark[0]) || holds(mark, "//") || (holds(mark, ":") && has_letters)) {
        return starts_with_cell ? 0 : gutter.size();
    }
    // Any other mark may as well be the left wall, or the first cell of a map with spaces between its cells.
    const auto has_cells_that = [&](bool (*test)(std::string_view)) {
        return std::ranges::any_of(first_rows(block.rows), [&](const TextLine& row) {
            return test(sample_of(row.text.substr(std::min(gutter.size(), row.text.size()))));
        });
    };
    if (holds(gutter, "\t") || !has_cells_that(are_packed)) {
        return 0;
    }
    if (mark == "#") {
        const bool dotted =
            has_cells_that([](std::string_view cells) { return !holds(cells, " ") && holds(cells, "."); });
        return dotted && is_hash_comment(block, gutter.size(), above, below) ? gutter.size() : 0;
    }
    const bool is_comment = mark == "--" || mark.find_first_not_of(">*;%!/'\" ") == std::string_view::npos;
    return (is_comment && mark.find_first_of(walls) == std::string_view::npos) || (is_wordy(mark) && !starts_with_cell)
               ? gutter.size()
               : 0;
}

/// Whether blank lines separate two maps, rather than being rows of floor or spacing within one.
bool separates_maps(const TextBlock& above, Rows gap, const TextBlock& below) {
    const std::string_view last = above.rows.back().text;
    const std::string_view first = below.rows.front().text;
    const bool both_tall = above.rows.size() > 1 && below.rows.size() > 1;
    if (above.numbers || below.numbers) {
        const auto is_uniform = [](std::string_view row) { return distinct_numbers({{TextLine{row}}}) == 1; };
        return (above.numbers != below.numbers && !is_empty_row(last) && !is_empty_row(first)) ||
               number_count(last) != number_count(first) ||
               (both_tall && !holds(gap[0].text, "\t") &&
                ((is_uniform(last) && is_uniform(first)) ||
                 (above.rows.size() == below.rows.size() && above.rows.size() > 2)));
    }
    if (gap[0].text.size() >= std::max(width_of(above.rows), width_of(below.rows))) {
        return false;
    }
    const bool same_width = character_count(last) == character_count(first);
    const auto is_whole = [&](const TextBlock& block) {
        const auto is_solid = [](const TextLine& row) {
            return std::ranges::any_of(split(sample_of(row.text), ' '),
                                       [](std::string_view part) { return character_count(part) > 2; });
        };
        return block.rows.size() > (both_tall ? 1U : 2U) &&
               (has_floor_symbol(block.rows) || (is_solid(block.rows.front()) && is_solid(block.rows.back())));
    };
    const auto is_label = [&](const TextBlock& block, const TextBlock& other) {
        const std::string_view row = block.rows[0].text;
        const std::size_t left = left_edge_of(other.rows);
        const bool in_sketch = is_sketch_row(row, left) && (indentation_of(row) > left || !is_whole(other));
        return block.rows.size() == 1 && !same_width && !in_sketch &&
               (std::ranges::any_of(sample_of(row), is_digit) || !has_character(block.rows, is_usual_cell));
    };
    const auto stands_alone = [&](const TextBlock& block) {
        return is_whole(block) && has_floor_symbol(block.rows) && !same_width;
    };
    return (is_whole(above) && is_whole(below)) || is_label(above, below) || is_label(below, above) ||
           stands_alone(above) || stands_alone(below);
}

/// Finds the blocks whose rows have no quotes or brackets around them. The lines must have consecutive numbers.
class BareBlocks {
public:
    BareBlocks(TextLines lines, std::string_view walls, RowStore& store)
        : lines_(std::move(lines)), walls_(walls), store_(&store) {
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            lines_[at].text = without_row_label(without_line_end(lines_[at].text));
            const LineKind kind = kind_of_line(lines_[at].text);
            kinds_.push_back(kind == LineKind::words &&
                                     (is_row_of_letters(lines_, at) || continues_a_sketch(lines_, at))
                                 ? LineKind::drawn
                                 : kind);
            if (kind == LineKind::numbers && heads_a_drawing(lines_, at)) {
                kinds_.back() = LineKind::words;
            }
        }
    }

    /// Sets aside the lines of a wrapped block, unless its quotes or brackets are rather cells of a drawing.
    bool claim(const TextBlock& block) {
        const std::size_t first = index_of(block.rows.front());
        const std::size_t last = index_of(block.rows.back());
        const auto continues = [&](std::size_t outer, std::size_t inner) {
            return outer < lines_.size() && kinds_[outer] == LineKind::drawn &&
                   lines_[outer].text.size() == lines_[inner].text.size() &&
                   lines_[outer].text.find_first_of("[{(,") == std::string_view::npos;
        };
        if (continues(first - 1, first) || continues(last + 1, last)) {
            return false;
        }
        for (std::size_t at = first; at <= last; ++at) {
            kinds_[at] = LineKind::words;
        }
        return true;
    }

    std::vector<TextBlock> find(bool may_have_gutters) {
        const auto is_row = [&](std::size_t at) { return at < kinds_.size() && kinds_[at] >= LineKind::drawn; };
        for (std::size_t first = 0, end = 0; first < lines_.size(); first = end + 1) {
            for (end = first; is_row(end);) {
                ++end;
            }
            if (end > first) {
                add_run(first, end, may_have_gutters);
            }
        }
        std::ranges::for_each(blocks_, [&](TextBlock& block) { add_blank_rows(block); });
        return std::move(blocks_);
    }

private:
    [[nodiscard]] std::size_t index_of(const TextLine& line) const { return line.number - lines_.front().number; }

    void add_run(std::size_t first, std::size_t end, bool may_have_gutters) {
        const Rows run = Rows(lines_).subspan(first, end - first);
        TextBlock block{{run.begin(), run.end()}, are_numbers(run)};
        const auto words_at = [&](std::size_t at) {
            return at < lines_.size() && kinds_[at] == LineKind::words ? lines_[at] : TextLine{};
        };
        if (const std::size_t gutter =
                may_have_gutters ? gutter_of(block, words_at(first - 1), words_at(end), walls_) : 0;
            gutter > 0) {
            const std::string dropped =
                fmt::format("the \"{}\"", excerpt(trimmed(run[run.size() / 2].text.substr(0, gutter))));
            for (TextLine& row : block.rows) {
                row.text.remove_prefix(std::min(gutter, row.text.size()));
            }
            for (TextBlock& inner : BareBlocks(block.rows, walls_, *store_).find(false)) {
                blocks_.emplace_back(std::move(inner)).dropped = dropped;
            }
            paragraph_ = {};
            return;
        }
        trim_block(block, words_at(first - 1), words_at(end), walls_, *store_);
        const std::size_t top = index_of(block.rows.front());
        const std::size_t gap_start =
            paragraph_.rows.empty() ? top : std::min(index_of(paragraph_.rows.back()) + 1, top);
        const Rows gap = Rows(lines_).subspan(gap_start, top - gap_start);
        if (!gap.empty() && std::ranges::all_of(gap, is_blank, &TextLine::text) &&
            !separates_maps(paragraph_, gap, block)) {
            TextBlock& joined = blocks_.back();
            joined.rows.insert(joined.rows.end(), gap.begin(), gap.end());
            joined.rows.insert(joined.rows.end(), block.rows.begin(), block.rows.end());
            joined.numbers = joined.numbers || block.numbers;
        } else {
            blocks_.push_back(block);
        }
        paragraph_ = std::move(block);
    }

    /// A row of spaces that is as wide as the map may be floor, and a row of tabs is one of empty cells.
    void add_blank_rows(TextBlock& block) const {
        const std::size_t width = width_of(block.rows);
        const auto is_row = [&](std::size_t at) {
            return at < lines_.size() && kinds_[at] == LineKind::blank &&
                   (block.numbers ? holds(lines_[at].text, "\t") : lines_[at].text.size() >= width);
        };
        std::size_t top = index_of(block.rows.front());
        const auto old_top = lines_.begin() + static_cast<std::ptrdiff_t>(top);
        while (is_row(top - 1)) {
            --top;
        }
        block.rows.insert(block.rows.begin(), lines_.begin() + static_cast<std::ptrdiff_t>(top), old_top);
        for (std::size_t at = index_of(block.rows.back()) + 1; is_row(at); ++at) {
            block.rows.push_back(lines_[at]);
        }
    }

    TextLines lines_;
    std::string_view walls_;
    RowStore* store_;
    std::vector<LineKind> kinds_;
    std::vector<TextBlock> blocks_;
    TextBlock paragraph_; ///< the last run of lines, which may be only the end of its block
};

/// Scores a block by its number of cells. Words, a table with words in its rows, and numbers that seldom repeat
/// such as coordinates, score far less.
double weight_of(const TextBlock& block) {
    const Rows sample = first_rows(block.rows);
    const std::size_t width = block.numbers ? number_count(block.rows[block.rows.size() / 2].text) : width_of(sample);
    bool unlikely = false;
    if (block.numbers) {
        const std::size_t kinds = distinct_numbers(sample);
        const auto labelled = std::ranges::count_if(sample, [](const TextLine& row) {
            const std::string start = lowered(sample_of(row.text));
            return has_word(start) && !holds(start, "true") && !holds(start, "false") && !holds(start, "0x");
        });
        unlikely = (kinds > 4 && 4 * kinds > width * sample.size()) || 2 * labelled > std::ssize(sample);
    } else {
        const auto wordy = std::ranges::count_if(sample, is_wordy, &TextLine::text);
        unlikely = 3 * wordy >= std::ssize(sample) ||
                   !has_character(sample, [](char32_t cell) { return is_usual_cell(cell) || (cell | 0x20) == 'x'; });
    }
    return static_cast<double>(width * block.rows.size()) / (unlikely || block.rows.size() == 1 ? 100 : 1);
}

/// Keeps the block with the best score, and those that are enough like it to be other levels.
std::vector<TextBlock> likely_maps(std::vector<TextBlock> found) {
    std::ranges::sort(found, {}, [](const TextBlock& block) { return block.rows.front().number; });
    std::vector<double> weights;
    std::ranges::transform(found, std::back_inserter(weights), weight_of);
    const auto best = static_cast<std::size_t>(std::ranges::max_element(weights) - weights.begin());
    std::vector<TextBlock> maps;
    for (std::size_t at = 0; at < found.size(); ++at) {
        const TextBlock& block = found[at];
        const bool alike = block.numbers == found[best].numbers && block.dropped == found[best].dropped;
        const bool sizeable =
            block.rows.size() > 2 && weights[at] >= 9 && (!block.numbers || number_count(block.rows[1].text) > 4);
        if (at == best ||
            (block.rows.size() > 1 && ((alike && sizeable) || (alike ? 3 : 1.5) * weights[at] >= weights[best]))) {
            maps.push_back(block);
        }
    }
    return maps;
}

} // namespace
} // namespace blocks

std::vector<TextBlock> find_maps(const TextLines& lines, std::string_view walls, RowStore& store) {
    if (lines.empty()) {
        return {};
    }
    const bool one_line = std::ranges::count_if(lines, std::not_fn(is_blank), &TextLine::text) == 1;
    TextLines bare_lines = lines;
    const std::vector<std::size_t> noted = cut_side_notes(bare_lines);
    blocks::BareBlocks bare(std::move(bare_lines), walls, store);
    std::vector<TextBlock> found;
    for (TextBlock& block : wrapped_blocks(lines, store)) {
        if (block.rows.size() > 1 && !block.numbers) {
            block.numbers = blocks::are_numbers(block.rows);
            trim_block(block, {}, {}, walls, store);
        }
        const auto is_sentence = [&](const TextLine& row) {
            return is_wordy(row.text) && row.text.size() != block.rows[block.rows.size() / 2].text.size();
        };
        const bool tall =
            block.rows.size() > 1 &&
            (block.numbers || 4 * std::ranges::count_if(block.rows, is_sentence) < std::ssize(block.rows));
        if ((tall || (one_line && block.rows.size() == 1 && (block.numbers || !is_wordy(block.rows[0].text)))) &&
            bare.claim(block)) {
            found.push_back(std::move(block));
        }
    }
    for (TextBlock& block : bare.find(true)) {
        const auto first_noted = std::ranges::lower_bound(noted, block.rows.front().number);
        block.had_side_notes = first_noted != noted.end() && *first_noted <= block.rows.back().number;
        found.push_back(std::move(block));
    }
    return found.empty() ? found : blocks::likely_maps(std::move(found));
}

} // namespace fovscope

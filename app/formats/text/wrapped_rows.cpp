// The rows of a map as a program holds or prints them: "#..#", {1, 0, 0, 1} or ['#' '.' '.' '#'].
#include "formats/numbers/number_grid.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/blocks.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cassert>

namespace fovscope {
namespace wrapped {
namespace {

constexpr std::size_t most_rows = 200'000;
constexpr std::size_t most_marks = 400'000; ///< quotes and brackets; the rest of such a text is not searched
constexpr std::size_t longest_gap = 400;
constexpr std::string_view ellipsis = "...";

bool is_opener(char byte) {
    return byte == '[' || byte == '{' || byte == '(';
}

bool is_closer(char byte) {
    return byte == ']' || byte == '}' || byte == ')';
}

std::string_view after_commas(std::string_view text) {
    return text.substr(length_until(text, [](char byte) { return byte != ',' && !is_white_space(byte); }));
}

/// A string or a list, and the rows that it holds.
struct Piece {
    enum class Kind : std::uint8_t { string, numbers, characters };

    Kind kind;
    std::string_view source;
    std::string_view rows; ///< a string may hold several, separated by line feeds
    bool cut_short = false;
    std::string lead{}; ///< the code before it on its line, without spaces and digits
    std::size_t line = 0;
};

/// Removes the string literal that `code` starts with, and gives its text, or nothing if it is never closed.
std::optional<std::string> take_string(std::string_view& code) {
    std::string text;
    for (std::size_t at = 1; at < code.size(); ++at) {
        if (const std::size_t plain =
                code.size() > 64 ? length_until_any(code.substr(at, code.size() - at - 1), "\"'\\") : 0) {
            text += code.substr(at, plain);
            at += plain;
        }
        if (code[at] == code[0]) {
            code.remove_prefix(at + 1);
            return text;
        }
        const char escaped = code[at] == '\\' && at + 2 < code.size() ? code[at + 1] : '\0';
        if (escaped == 'n' || escaped == '\\' || is_quote(escaped)) {
            text += code[++at] == 'n' ? '\n' : escaped;
        } else if (escaped == 'r' && code[at + 2] == '\\') {
            ++at;
        } else {
            text += code[at];
        }
    }
    return std::nullopt;
}

/// One cell of a list of characters: `'#'`, numpy's `b'#'`, or a bare `#` before a comma or the bracket.
std::optional<std::string> take_listed_character(std::string_view& code) {
    constexpr std::size_t longest_cell = 6;
    code.remove_prefix(code.size() > 1 && is_quote(code[1]) && holds("buL", code.substr(0, 1)) ? 1 : 0);
    std::string_view rest = code.substr(0, longest_cell);
    const std::size_t before = rest.size();
    std::optional<std::string> cell;
    if (is_quote(rest[0])) {
        cell = take_string(rest);
    } else if (const char32_t character = take_character(rest);
               !is_opener(code[0]) && !rest.empty() && (rest[0] == ',' || is_closer(rest[0]))) {
        append_utf8(cell.emplace(), character);
    }
    if (!cell || character_count(*cell) != 1 || *cell == "\n") {
        return std::nullopt;
    }
    code.remove_prefix(before - rest.size());
    return cell;
}

/// Whether the text in brackets is `1,` or `,1`, with which R labels the rows and columns of a matrix.
bool is_index_label(std::string_view inside) {
    return inside.size() < 7 && std::ranges::count(inside, ',') == 1 &&
           (inside.starts_with(',') || inside.ends_with(','));
}

/// Whether a `#` starts one of Lisp's arrays, such as `#2A(` or `#(`, and not a comment.
bool starts_lisp_array(std::string_view code) {
    const std::size_t open = code.substr(0, 5).find_first_not_of("0123456789Aau", 1);
    return open != std::string_view::npos && code[open] == '(';
}

/// Removes a value that is written with its type, and gives the value: `np.int64(1)`, `np.str_('#')`, `np.True_` or
/// `<Tile.WALL: 1>`. It also takes Lisp's `T`, `NIL`, `#t`, `#f` and `#\.`, and gives a character in quotes.
std::optional<std::string> take_typed_value(std::string_view& code) {
    const std::string_view start = code.substr(0, 80);
    const std::size_t escape = start.starts_with('#') ? 1 : 0;
    if (start.size() > escape + 2 && start[escape] == '\\') {
        const bool space = lowered(start.substr(escape + 1, 5)) == "space";
        code.remove_prefix(escape + (space ? 6 : 1));
        std::string quoted = "'";
        append_utf8(quoted, space ? U' ' : take_character(code));
        return quoted + '\'';
    }
    const std::string_view name =
        start.substr(0, length_until(start, [](char byte) {
                         return byte == ',' || is_white_space(byte) || is_opener(byte) || is_closer(byte);
                     }));
    if (const bool is_enum = name.starts_with('<') && name.ends_with(':');
        !name.empty() && (is_enum || start.substr(name.size()).starts_with('('))) {
        // The search starts after the value's first two bytes if those may be a quote and the closing bracket itself.
        const std::size_t first = name.size() + 1;
        const bool quoted = start.size() > first && is_quote(start[first]);
        const std::size_t close = start.find(is_enum ? '>' : ')', first + (quoted ? 2 : 0));
        if (close == std::string_view::npos) {
            return std::nullopt;
        }
        code.remove_prefix(close + 1);
        return std::string(start.substr(first, close - first));
    }
    const std::string word = ' ' + lowered(name) + ' ';
    const bool truth = holds(" np.true_ t #t ", word);
    if (!truth && !holds(" np.false_ nil #f ", word) && !cell_number(name)) {
        return std::nullopt;
    }
    code.remove_prefix(name.size());
    return cell_number(name) ? std::string(name) : std::string(truth ? "1" : "0");
}

class PieceFinder {
public:
    PieceFinder(const TextLines& lines, RowStore& store)
        : text_(text_between(lines.front().text, lines.back().text)), store_(&store) {
        for (const TextLine& line : lines) {
            scan(line);
        }
    }

    [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }

    /// All that follows a part of the text.
    [[nodiscard]] std::string_view after(std::string_view part) const {
        return text_.substr(offset_of(part) + part.size());
    }

private:
    [[nodiscard]] std::size_t offset_of(std::string_view part) const {
        return static_cast<std::size_t>(part.data() - text_.data());
    }

    void scan(const TextLine& line) {
        const std::size_t end = offset_of(line.text) + line.text.size();
        std::size_t lead = at_ = std::max(at_, offset_of(line.text));
        if (is_drawing_or_spreadsheet(line.text)) {
            return;
        }
        for (std::string unclosed; at_ < end && marks_ < most_marks; ++marks_) {
            at_ += length_until_any(text_.substr(at_, end - at_), "#\"'[{(/");
            const std::string_view code = text_.substr(at_, end - at_);
            if (code.empty() || (code[0] == '#' && !starts_lisp_array(code)) || code.starts_with("//")) {
                return;
            }
            const std::size_t start = at_++;
            std::optional<Piece> piece;
            if (is_opener(code[0])) {
                piece = take_list(text_.substr(start));
            } else if (is_quote(code[0]) && !holds(unclosed, code.substr(0, 1))) {
                piece = take_row_string(code, unclosed);
            }
            if (piece) {
                std::string_view before = text_.substr(lead, std::min(start - lead, longest_gap));
                // In `array([1, 0], dtype=int8), array([0, 1])`, what closes the call belongs to the row before.
                before.remove_prefix(holds(before, "),") ? before.rfind("),") + 1 : 0);
                for (const char byte : after_commas(before)) {
                    piece->lead.append(is_white_space(byte) || is_digit(byte) ? 0 : 1, byte);
                }
                piece->line = line.number;
                pieces_.push_back(std::move(*piece));
                lead = at_;
            }
        }
    }

    static bool is_drawing_or_spreadsheet(std::string_view line) {
        const std::string_view start = sample_of(line);
        return start.starts_with("..") && !start.starts_with("... ")
                   ? true
                   : start.starts_with('|') || (start.starts_with('"') && std::ranges::count(start, '"') > 2 &&
                                                is_number_row(start) && std::ranges::none_of(start, is_closer));
    }

    std::optional<Piece> take_row_string(std::string_view code, std::string& unclosed) {
        const std::string_view from = code;
        std::optional<std::string> text = take_string(code);
        if (!text) {
            unclosed += code[0];
            return std::nullopt;
        }
        at_ = offset_of(code);
        if (character_count(*text) < 2) {
            return std::nullopt;
        }
        return Piece{Piece::Kind::string, from.substr(0, from.size() - code.size()),
                     store_->emplace_back(std::move(*text))};
    }

    std::optional<Piece> take_list(std::string_view code) {
        std::string_view inside = code.substr(1, length_until_any(code.substr(1), "]})[{(\"'"));
        const std::string_view source = code.substr(0, inside.size() + 2);
        inside.remove_prefix(inside.starts_with("list ") || inside.starts_with("vector ") ? inside.find(' ') : 0);
        std::optional<Piece> piece;
        if (is_closer(source.back()) && is_number_row(inside) && !is_index_label(inside) &&
            trimmed(inside).substr(0, longest_gap).find_first_of(", ;\n") != std::string_view::npos) {
            piece = Piece{Piece::Kind::numbers, source, trimmed(inside),
                          holds(inside.substr(0, 10 * sampled_bytes), ellipsis)};
        } else {
            piece = take_characters(code);
            piece = piece ? piece : take_typed_values(code);
        }
        // A list that runs over several lines is a wrapped row if it has a sibling. If not, its lines are the rows.
        if (!piece || (holds(piece->source, "\n") && !after_commas(after(piece->source)).starts_with(code[0]) &&
                       (pieces_.empty() || after_commas(after(pieces_.back().source)).data() != code.data()))) {
            return std::nullopt;
        }
        at_ = offset_of(piece->source) + piece->source.size();
        return piece;
    }

    std::optional<Piece> take_characters(std::string_view code) {
        std::string row;
        bool cut_short = false;
        std::string_view rest = code.substr(1);
        for (std::size_t cells = 0; offset_of(code) >= tried_up_to_; ++cells) {
            // This is the usual form, `, '#'`, of which a large map has millions.
            for (; cells > 0 && rest.size() > 5 && rest.starts_with(", ") && is_quote(rest[2]) && rest[4] == rest[2] &&
                   rest[3] >= ' ' && rest[3] != '\\' && !is_quote(rest[3]);
                 rest.remove_prefix(5), ++cells) {
                row += rest[3];
            }
            const std::string_view next = after_commas(rest);
            if (std::ranges::count(rest.substr(0, rest.size() - next.size()), ',') >
                (cells > 0 ? 1 : 0)) { // Java prints a cell that is a space without quotes.
                row += ' ';
            }
            rest = next;
            if (!rest.empty() && is_closer(rest[0]) && cells > 1) {
                return Piece{Piece::Kind::characters, code.substr(0, code.size() - rest.size() + 1),
                             store_->emplace_back(std::move(row)), cut_short};
            }
            if (rest.starts_with(ellipsis) && cells > 0) {
                rest.remove_prefix(ellipsis.size());
                cut_short = true;
            } else if (const auto cell = rest.empty() ? std::nullopt : take_listed_character(rest)) {
                row += *cell;
            } else {
                tried_up_to_ = std::max(offset_of(rest), offset_of(code) + 1);
            }
        }
        return std::nullopt;
    }

    std::optional<Piece> take_typed_values(std::string_view code) {
        std::string numbers;
        std::string characters;
        std::size_t cells = 0;
        std::string_view rest = after_commas(code.substr(1));
        if (rest.empty() || (!holds(rest.substr(0, 60), "(") && (is_digit(rest[0]) || rest[0] == '-'))) {
            return std::nullopt;
        }
        for (; !rest.empty() && !is_closer(rest[0]); rest = after_commas(rest)) {
            const std::optional<std::string> value = take_typed_value(rest);
            std::string_view text = value ? std::string_view(*value) : "";
            if (const bool quoted = text.ends_with('\'') || text.ends_with('"');
                !quoted && cell_number(text) && !holds(text, ",")) {
                numbers.append(numbers.empty() ? "" : ",").append(text);
            } else if (const auto cell = quoted ? take_listed_character(text) : std::nullopt) {
                characters += *cell;
            } else {
                return std::nullopt;
            }
            if (++cells > max_map_side) {
                refuse("it has a list with more cells than the limit of {} for a row", max_map_side);
            }
        }
        if (rest.empty() || cells < 2 || numbers.empty() == characters.empty()) {
            return std::nullopt;
        }
        if (cells > sampled_bytes) {
            check_count(++long_typed_rows_, max_map_side, "rows");
        }
        return Piece{numbers.empty() ? Piece::Kind::characters : Piece::Kind::numbers,
                     code.substr(0, code.size() - rest.size() + 1), store_->emplace_back(numbers + characters)};
    }

    std::string_view text_;
    RowStore* store_;
    std::vector<Piece> pieces_;
    std::size_t at_ = 0;
    std::size_t marks_ = 0;
    std::size_t long_typed_rows_ = 0;
    std::size_t tried_up_to_ = 0; ///< so that no text is read as a list of characters twice
};

std::string_view gap_between(const Piece& one, const Piece& next) {
    const std::string_view both = text_between(one.source, next.source);
    return both.substr(one.source.size(), both.size() - one.source.size() - next.source.size());
}

/// Two rows of one map have only punctuation and comments between them, or follow the same code on their lines.
bool follows(const Piece& one, const Piece& next) {
    std::string_view gap = gap_between(one, next);
    if (one.kind != next.kind || gap.size() > 4 * longest_gap) {
        return false;
    }
    const bool ends_a_list = std::ranges::count_if(gap, is_closer) > std::ranges::count_if(gap, is_opener);
    if (std::ranges::count(gap, '\n') <= 1 && !ends_a_list && one.lead.ends_with(next.lead) && !holds(one.rows, "\n")) {
        return true;
    }
    while (!(gap = gap.substr(length_until(gap, [](char byte) {
                return !holds(",;+&.\\ \t\r\n", {&byte, 1});
            }))).empty()) {
        const bool comment =
            gap.starts_with("//") || gap.starts_with('#') || gap.starts_with("--") || gap.starts_with("/*");
        if (!comment) {
            return false;
        }
        take_field(gap, '\n');
    }
    return true;
}

void add_rows(const Piece& piece, TextBlock& block) {
    if (piece.kind != Piece::Kind::string) {
        block.rows.push_back({piece.rows, piece.line});
        return;
    }
    for (std::string_view rest = piece.rows.substr(piece.rows.starts_with('\n') ? 1 : 0); !rest.empty();) {
        const std::string_view row = rest.substr(0, rest.find('\n'));
        block.rows.push_back({row, piece.line});
        check_count(block.rows.size(), most_rows, "rows");
        rest.remove_prefix(std::min(row.size() + 1, rest.size()));
    }
}

/// Whether the text ends within one more row like `last`.
bool ends_in_a_row(const Piece& last, std::string_view rest) {
    rest = after_commas(rest);
    return rest.starts_with(last.source.front()) && rest.find(last.source.back(), 1) == std::string_view::npos;
}

} // namespace
} // namespace wrapped

std::vector<TextBlock> wrapped_blocks(const TextLines& lines, RowStore& store) {
    assert(!lines.empty());
    using wrapped::Piece;
    const wrapped::PieceFinder finder(lines, store);
    std::vector<TextBlock> blocks;
    const Piece* previous = nullptr;
    for (const Piece& piece : finder.pieces()) {
        bool cut_short = piece.cut_short;
        if (previous == nullptr || !follows(*previous, piece)) {
            blocks.push_back({{},
                              piece.kind == Piece::Kind::numbers,
                              piece.kind == Piece::Kind::string ? "the quotes" : "the brackets"});
        } else { // Dots at the very start of a line are Python's prompt, and do not cut the print short.
            cut_short = cut_short || holds(gap_between(*previous, piece), " ...");
        }
        add_rows(piece, blocks.back());
        if (cut_short && blocks.back().fault.empty()) {
            blocks.back().fault =
                fmt::format("line {}: the print was cut short by \"...\": save the whole array with numpy.save, or "
                            "print it after numpy.set_printoptions(threshold=sys.maxsize)",
                            piece.line);
        }
        previous = &piece;
    }
    if (previous != nullptr && ends_in_a_row(*previous, finder.after(previous->source))) {
        blocks.back().fault =
            fmt::format("line {}: a {} is never closed, so the rows may be cut off", lines.back().number,
                        previous->kind == Piece::Kind::string ? "quote" : "bracket");
    }
    return blocks;
}

} // namespace fovscope

// The words that people write to the right of a map's rows: a legend, or a remark about one row.
#include "formats/numbers/number_grid.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/blocks.hpp"
#include "formats/text/line_kind.hpp"
#include "support/text.hpp"

#include <cctype>

namespace fovscope {
namespace side_notes {
namespace {

bool is_one_of(std::string_view token, std::string_view choices) {
    return holds(choices, fmt::format(" {} ", token));
}

bool points_left(std::string_view token) {
    return token.starts_with("<-") || token.starts_with("<=") || token.starts_with("←") || token.starts_with("//");
}

/// Whether the token is a symbol as a legend writes it: bare, in quotes or in brackets.
bool is_key(std::string_view token) {
    return character_count(token) == 1 || (character_count(token) == 3 && holds("'\"`([", token.substr(0, 1)));
}

/// Whether the token starts with a key and its sign, as `@:` and `#=wall` do.
bool starts_with_key(std::string_view token) {
    take_character(token);
    return token.starts_with('=') || token.starts_with(':');
}

/// The index of the first token that cannot be cells: a word, an arrow, `y=0`, or what follows an `=`.
std::size_t first_word_among(const std::vector<std::string_view>& tokens) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const std::string_view token = tokens[at];
        const bool is_named = std::isalnum(static_cast<unsigned char>(token.back())) != 0;
        if (points_left(token) || (starts_with_key(token) && (is_named || has_word(token)))) {
            return at;
        }
        if ((has_word(token) || (is_named && at > 0 && tokens[at - 1] == "=")) &&
            usual_cells_in(token) <= (holds(token, ".") ? 1U : 0U)) {
            return at;
        }
    }
    return tokens.size();
}

/// One line, split where a note may start.
class NotedLine {
public:
    /// `map_width` is the column at which the widest of the nearby rows without words ends.
    NotedLine(std::string_view line, std::size_t map_width)
        : line_(line), tokens_(tokens_of(line)), map_width_(map_width) {
        first_ = first_word_among(tokens_);
        if (first_ < tokens_.size()) {
            extend_leftwards();
            is_note_ = follows_a_row() && !ends_in_a_wall();
        }
    }

    [[nodiscard]] bool has_note() const { return is_note_; }
    [[nodiscard]] std::size_t column() const { return column_of(first_); }
    [[nodiscard]] std::string_view row() const { return text_between(line_, tokens_[first_ - 1]); }

private:
    [[nodiscard]] std::size_t column_of(std::size_t token) const {
        return columns_of(line_.substr(0, static_cast<std::size_t>(tokens_[token].data() - line_.data())));
    }

    /// The width of the white space before a token that is not the first.
    [[nodiscard]] std::size_t gap_before(std::size_t token) const {
        return column_of(token) - column_of(token - 1) - character_count(tokens_[token - 1]);
    }

    /// From the first word, takes in what leads up to it: `is the`, an arrow, or a key with or without `=`.
    void extend_leftwards() {
        const auto before = [&](std::size_t count) { return first_ >= count ? tokens_[first_ - count] : "none"; };
        while (is_one_of(lowered(before(1)), " a an i is my of in on to me ") && gap_before(first_) == 1 &&
               column_of(first_ - 1) > map_width_) {
            --first_;
        }
        has_key_ = starts_with_key(tokens_[first_]) && !points_left(tokens_[first_]);
        if (has_key_ || points_left(tokens_[first_])) {
            return;
        }
        if (is_one_of(before(1), " = : - – — -> => → ")) {
            has_key_ = is_key(before(2)) && (before(1) != "-" || column_of(first_ - 2) > map_width_);
            first_ -= has_key_ ? 2U : 1U;
        } else if ((character_count(before(1)) == 2 && starts_with_key(before(1))) || is_one_of(before(1), " -- ") ||
                   (is_key(before(1)) && first_ > 1 && gap_before(first_ - 1) > 1 &&
                    gap_before(first_ - 1) >= gap_before(first_) && column_of(first_ - 1) > map_width_)) {
            has_key_ = true;
            --first_;
        }
    }

    [[nodiscard]] bool follows_a_row() const {
        if (first_ == 0) {
            return false;
        }
        const std::string_view cells = trimmed(row());
        const bool is_row =
            is_number_row(cells)
                ? number_count(cells) > 2
                : kind_of_line(cells) == LineKind::drawn && std::ranges::none_of(cells, is_quote) &&
                      (usual_cells_in(cells) > (is_digit(cells[0]) ? 1U : 0U) || is_sketch_row(row(), 0));
        if (!is_row || points_left(tokens_[first_])) {
            return is_row;
        }
        // A single symbol before words is a key to the map, and some # before them are a heading.
        const bool is_heading = cells.find_first_not_of('#') == std::string_view::npos;
        const bool set_off =
            gap_before(first_) > 1 || (first_ == 1 && cells.size() > 2 && (!is_heading || cells.size() == map_width_));
        return column() >= map_width_ && (has_key_ || (character_count(cells) > 1 && set_off));
    }

    /// Words with a wall after them are the name of a room, unless they explain it as `wall = #` does.
    [[nodiscard]] bool ends_in_a_wall() const {
        std::string_view last = tokens_.back();
        const std::string_view before = tokens_[tokens_.size() - 2];
        char32_t character = 0;
        while (!last.empty()) {
            character = take_character(last);
        }
        return (is_drawn_wall(character) || character == '|') && !before.ends_with('=') && !before.ends_with(':') &&
               !points_left(tokens_[first_]);
    }

    std::string_view line_;
    std::vector<std::string_view> tokens_;
    std::size_t map_width_;
    std::size_t first_ = 0; ///< the token that starts the note
    bool has_key_ = false;
    bool is_note_ = false;
};

bool may_have_note(std::string_view line) {
    const std::vector<std::string_view> tokens = tokens_of(line);
    return tokens.size() > 1 && first_word_among(tokens) < tokens.size();
}

void cut_from_paragraph(std::span<TextLine> lines, std::vector<std::size_t>& cut) {
    std::size_t map_width = 0;
    for (const TextLine& line : lines) {
        if (line.text.size() > sampled_bytes) {
            return;
        }
        if (!may_have_note(line.text) && kind_of_line(line.text) >= LineKind::drawn) {
            map_width = std::max(map_width, columns_of(line.text.substr(0, line.text.find_last_not_of(" \t") + 1)));
        }
    }
    std::size_t note_column = std::string_view::npos;
    for (TextLine& line : lines) {
        if (const NotedLine noted(may_have_note(line.text) ? line.text : "", map_width); noted.has_note()) {
            note_column = std::min(note_column, noted.column());
            line.text = noted.row();
            cut.push_back(line.number);
        }
    }
    // The legend goes on where the map has a blank row, or has ended.
    for (TextLine& line : lines) {
        if (indentation_of(line.text) >= std::max(note_column, map_width)) {
            line.text = line.text.substr(0, 0);
        }
    }
}

} // namespace
} // namespace side_notes

std::vector<std::size_t> cut_side_notes(TextLines& lines) {
    constexpr std::size_t most_lines = 5000; // Nobody writes a legend by hand beside more.
    std::vector<std::size_t> cut;
    for (std::size_t first = 0, end = 0; first < lines.size() && lines.size() <= most_lines; first = end + 1) {
        for (end = first; end < lines.size() && !is_blank(lines[end].text);) {
            ++end;
        }
        side_notes::cut_from_paragraph(std::span(lines).subspan(first, end - first), cut);
    }
    return cut;
}

} // namespace fovscope

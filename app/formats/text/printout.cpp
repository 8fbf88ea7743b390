#include "formats/text/printout.hpp"

#include "formats/parsing/number_text.hpp"
#include "formats/readers.hpp"
#include "formats/text/drawn_map.hpp"
#include "support/text.hpp"

#include <array>
#include <cmath>

namespace fovscope {
namespace {

Printout printout_of(const TextLines& lines, bool keep_spaces) {
    DrawnRows rows;
    Printout printout;
    for (const TextLine& line : lines) {
        const std::string_view bare = trimmed(line.text);
        const bool tilde_fence = bare.starts_with("~~~") && !keep_spaces && bare.find_first_not_of('~', 3) == 3;
        if ((keep_spaces || !bare.empty()) && !bare.starts_with("```") && !tilde_fence) {
            rows.emplace_back(keep_spaces ? line.text : bare);
            printout.lines.push_back(line.number);
        }
    }
    while (!rows.empty() && is_blank(rows.back())) {
        rows.pop_back();
    }
    if (!rows.empty() && rows.size() <= max_map_side && width_of(rows) <= max_map_side) {
        printout.grid = read_drawn_rows(rows);
    }
    return printout;
}

/// Collects numbers, and takes them for a cell when a bracket or a line ends after exactly two.
class PairCollector {
public:
    void add(std::string_view number) {
        constexpr long long farthest = 1'000'000;
        const double value = parse_real(number).value_or(0.5);
        const bool whole = std::abs(value) < farthest && value == std::floor(value);
        pending_.at(std::min<std::size_t>(count_, 1)) = whole ? static_cast<int>(value) : 0;
        count_ += whole ? 1 : 3;
    }

    /// If `keep_lone`, a single number waits for its partner, since `np.int64(3)` closes a bracket too.
    void end_group(bool keep_lone) {
        if (count_ == 2) {
            cells_.push_back({pending_[0], pending_[1]});
            just_ended_ = true;
            check_count(cells_.size(), std::size_t{max_map_side} * max_map_side, "cells");
        } else if (count_ == 1 && keep_lone) {
            return;
        }
        strays_ += count_ != 0 && count_ != 2 ? 1 : 0;
        count_ = 0;
    }

    /// Forgets the pair that has just ended, if there is one.
    void drop_last() {
        if (std::exchange(just_ended_, false)) {
            cells_.pop_back();
        }
    }

    std::vector<Cell> take() {
        return strays_ <= 2 && 4 * strays_ < cells_.size() ? std::move(cells_) : std::vector<Cell>{};
    }

private:
    std::array<int, 2> pending_{};
    std::size_t count_ = 0;
    std::size_t strays_ = 0;
    bool just_ended_ = false;
    std::vector<Cell> cells_;
};

bool is_name_byte(char byte) {
    return byte == '_' || is_digit(byte) || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

} // namespace

Printout bare_printout(const TextLines& lines) {
    return printout_of(lines, false);
}

Printout spaced_printout(const TextLines& lines) {
    return printout_of(lines, true);
}

std::vector<Printout> printouts_in(std::string_view bytes) {
    constexpr std::size_t most_grids = 4;
    std::vector<Printout> printouts;
    for (std::size_t level = 0, levels = 1; level < std::min(levels, most_grids); ++level) {
        // Naming walls, whichever, lets a printout in letters pass that would be refused as prose.
        Input input(bytes, {},
                    {.walls = "1", .level = level > 0 ? std::optional(std::to_string(level + 1)) : std::nullopt});
        ReadResult result = read_any(input);
        if (!std::holds_alternative<SymbolGrid>(result)) {
            refuse("it is a scene, not a result");
        }
        printouts.push_back({std::get<SymbolGrid>(std::move(result))});
        levels = input.levels.size();
    }
    return printouts;
}

std::vector<Cell> listed_cells(std::string_view text, std::string_view key) {
    const std::size_t member = text.find(fmt::format("\"{}\"", key));
    const bool keyed =
        member != std::string_view::npos && trimmed(text.substr(member + key.size() + 2, 20)).starts_with(':');
    text.remove_prefix(keyed ? member : 0);
    PairCollector pairs;
    for (int depth = 0; !text.empty();) {
        const char byte = text[0];
        std::size_t length = 1;
        if (is_digit(byte) || (byte == '-' && text.size() > 1 && is_digit(text[1]))) {
            length += length_until(text.substr(1), [](char next) { return !is_digit(next) && next != '.'; });
            pairs.add(text.substr(0, length));
            if (text.substr(length).starts_with('"')) { // the "3,4" of a set of keys
                pairs.end_group(true);
            }
        } else if (is_name_byte(byte)) { // the 2 of Vector2i is no number
            length = length_until(text, std::not_fn(is_name_byte));
            if (lowered(text.substr(0, length)) == "false") { // a dictionary lists the hidden cells too
                pairs.drop_last();
            }
        } else if (holds("([{", {&byte, 1})) {
            pairs.end_group(depth++ > 0);
        } else if (holds(")]}", {&byte, 1})) {
            pairs.end_group(true);
            length = --depth == 0 && keyed ? text.size() : 1;
        } else if (byte == '\n' || byte == ';') {
            pairs.end_group(depth > 0);
        }
        text.remove_prefix(length);
    }
    pairs.end_group(false);
    return pairs.take();
}

} // namespace fovscope

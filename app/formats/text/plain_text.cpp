// Text with no marks of a format: a drawing or a grid of numbers, and whatever stands around it.
#include "formats/numbers/number_grid.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/readers.hpp"
#include "formats/text/blocks.hpp"
#include "formats/text/drawn_map.hpp"
#include "formats/text/line_kind.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace fovscope {
namespace {

bool is_fence(const TextLine& line) {
    return sample_of(line.text).starts_with("```");
}

std::string lines_in_words(const TextBlock& block) {
    const std::size_t first = block.rows.front().number;
    const std::size_t last = block.rows.back().number;
    return first == last ? fmt::format("line {}", first) : fmt::format("lines {} to {}", first, last);
}

/// The bytes of the lines that hold no row of any of the blocks.
std::size_t bytes_around(const std::vector<TextBlock>& blocks, const TextLines& lines) {
    std::size_t bytes = 0;
    auto block = blocks.begin();
    for (const TextLine& line : lines) {
        yield_to_window();
        while (block != blocks.end() && block->rows.back().number < line.number) {
            ++block;
        }
        bytes += block == blocks.end() || line.number < block->rows.front().number ? trimmed(line.text).size() : 0;
    }
    return bytes;
}

/// Whether a line that was passed over, next to a map of numbers, holds a list that is as long as the map's rows.
bool holds_a_number_row(std::string_view line, const TextBlock& map) {
    const std::size_t open = line.find_last_of("[{(");
    const std::string_view list =
        open == std::string_view::npos ? "" : line.substr(open + 1, line.find_first_of("]})", open) - open - 1);
    return !list.empty() && is_number_row(list) && number_count(list) > 2 &&
           number_count(list) == number_count(map.rows.front().text);
}

/// Whether a line that was passed over, above or below a drawing, looks as if it belongs to it.
bool resembles_a_row(std::string_view line, const TextBlock& map, bool touches) {
    const std::string_view text = sample_of(line);
    const std::size_t left = left_edge_of(map.rows);
    if (has_word(text) ||
        holds(text, " = ")) { // It may be a row with words beside it that could not be told from its cells.
        std::string cells;
        for (const std::string_view token : tokens_of(text)) {
            if (has_word(token) || token == "=") {
                break;
            }
            cells += token;
        }
        const bool heading = text.starts_with(cells + ' ') && cells.find_first_not_of('#') == std::string::npos;
        const std::string_view last = tokens_of(text).back();
        const bool ends_in_cells = !has_word(last) && usual_cells_in(last) > 2 && last != "..." && last != cells;
        return touches && (ends_in_cells || (!heading && usual_cells_in(cells) > 1)) &&
               std::ranges::none_of(text, is_quote);
    }
    const bool has_markers = indentation_of(line) > left && !text.starts_with('0') && !holds(text, "12") &&
                             !holds(text, "1 2") && text.find_first_not_of("0123456789 ") == std::string_view::npos;
    return has_markers || is_sketch_row(line, left) ||
           (usual_cells_in(text) > 1 && text.find_first_of("=\"'`") == std::string_view::npos && !is_number_row(text));
}

/// Warns of the nearest line above and below the map that is not blank, if it may be a row that was lost.
void warn_of_lost_rows(const TextLines& lines, const std::vector<TextBlock>& maps, const TextBlock& map,
                       SymbolGrid& grid) {
    for (const bool above : {true, false}) {
        const std::size_t step = above ? std::size_t{0} - 1 : 1;
        const std::size_t next = (above ? map.rows.front() : map.rows.back()).number - lines.front().number + step;
        std::size_t at = next;
        while (at < lines.size() && is_blank(lines[at].text)) {
            at += step;
        }
        if (at >= lines.size() || std::ranges::any_of(maps, [&](const TextBlock& other) {
                return other.rows.front().number <= lines[at].number && lines[at].number <= other.rows.back().number;
            })) {
            continue;
        }
        if (map.numbers ? at == next && holds_a_number_row(lines[at].text, map)
                        : map.dropped.empty() && resembles_a_row(lines[at].text, map, at == next)) {
            grid.warnings.push_back(fmt::format("passed over line {} (\"{}\"), which may be a row of the map: if so, "
                                                "write it as the other rows are, with \".\" for floor",
                                                lines[at].number, excerpt(trimmed(lines[at].text))));
        }
    }
}

/// The file that a roguelike writes when a game ends, which may show the last screen among pages of words.
struct Morgue {
    std::string_view mark;
    std::string_view name;
    const char* legend = nullptr; ///< for a game whose walls are not #
};

constexpr auto morgues = std::to_array<Morgue>({
    {"Dungeon Crawl Stone Soup version", "a morgue file of Dungeon Crawl"},
    {"NetHack Version", "a morgue file (dumplog) of NetHack", "nethack"},
    {"Character Dump]", "a morgue file (character dump) of Angband"},
});

bool is_screen_row(const TextLine& line) {
    const std::string_view text = sample_of(line.text);
    return !is_wordy(text) || (!holds(text, ": ") && 3 * usual_cells_in(text) >= character_count(text));
}

/// The row with the viewer scores highest. A screen may lack the viewer, and is then known by its walls and floor.
std::size_t screen_score(const TextLine& line) {
    const std::string_view text = sample_of(line.text);
    if (!is_screen_row(line)) {
        return 0;
    }
    const bool in_table = holds(text, ":") || holds(text, "|");
    const std::size_t cells = in_table ? 0 : usual_cells_in(text);
    return holds(text, "@") ? sampled_bytes : cells;
}

} // namespace

ReadResult read_morgue(Input& input) {
    const auto* const morgue = std::ranges::find_if(
        morgues, [&](const Morgue& each) { return holds(input.text().substr(0, 200), each.mark); });
    if (morgue == morgues.end()) {
        return {};
    }
    const TextLines& lines = input.lines();
    const auto anchor = std::ranges::max_element(lines, {}, screen_score);
    if (screen_score(*anchor) < 5) {
        refuse("it is {}, and shows no map", morgue->name);
    }
    const auto first = std::find_if_not(std::make_reverse_iterator(anchor), lines.rend(), is_screen_row).base();
    const auto end = std::find_if_not(anchor, lines.end(), is_screen_row);
    input.notes.push_back(
        fmt::format("it is {}, so only the map around line {} was read", morgue->name, anchor->number));
    if (morgue->legend != nullptr && !input.options.legend) {
        input.options.legend = morgue->legend;
    }
    return read_drawn_map({first, end}, input.options);
}

ReadResult read_fenced(Input& input) {
    const TextLines& lines = input.lines();

    const auto opening = std::ranges::find_if(lines, is_fence);
    if (opening == lines.end() || opening + 1 == lines.end() || std::exchange(input.unfenced, true)) {
        return {};
    }
    const std::string start = lowered(sample_of(opening[1].text));
    const auto starts_with = [&](const char* mark) { return start.starts_with(mark); };
    if (start != "{" &&
        std::ranges::none_of(std::array{"{\"", "{ \"", "<?xml", "<map", "[gd_", "[node ", "type octile", "height "},
                             starts_with)) {
        return {};
    }
    input.notes.push_back(fmt::format("read only the code block that opens on line {}", opening->number));
    input.narrow_to({opening + 1, std::find_if(opening + 1, lines.end(), is_fence)});
    return read_any(input);
}

ReadResult read_plain_text(Input& input) {
    const TextLines& lines = input.lines();
    RowStore store;
    const std::vector<TextBlock> maps = find_maps(lines, input.options.walls.value_or(""), store);
    const std::size_t bytes_passed_over = bytes_around(maps, lines);
    // One line of cells among many of words is not a map, but the whole text may be one that is drawn in letters.
    const auto is_stray = [&](std::string_view row) {
        return bytes_passed_over > (has_word(row) && !is_number_row(row) ? 0 : 20 + 2 * row.size());
    };
    if (maps.empty() || (maps[0].rows.size() == 1 && is_stray(maps[0].rows[0].text))) {
        TextLines unfenced = lines;
        std::erase_if(unfenced, is_fence);
        return read_drawn_map(unfenced, input.options);
    }
    std::vector<std::string> names;
    std::ranges::transform(maps, std::back_inserter(names), lines_in_words);
    const TextBlock& map = maps[maps.size() > 1 ? input.choose_level(names) : 0];
    if (!map.fault.empty()) {
        refuse("{}", map.fault);
    }
    SymbolGrid grid = map.numbers ? read_number_grid(map.rows) : read_drawn_map(map.rows, input.options);
    grid.bytes_passed_over = bytes_passed_over;
    if (bytes_passed_over > 0) {
        input.notes.push_back(
            fmt::format("found the map on {}, and passed over the text around it", lines_in_words(map)));
    }
    if (map.had_side_notes) {
        input.notes.emplace_back("dropped the words to the right of the rows");
    }
    warn_of_lost_rows(lines, maps, map, grid);
    if (!map.dropped.empty()) {
        input.notes.push_back(fmt::format("dropped {} on each row", map.dropped));
    }
    if (maps.size() > 1 && !input.options.level) {
        grid.warnings.push_back(
            fmt::format("it holds {} maps, and the first was read, on {}: choose another by its number with --level",
                        grouped(maps.size()), names[0]));
    }
    return grid;
}

} // namespace fovscope

// Text with no marks of a format: a drawing or a grid of numbers, and whatever stands around it.
#include "formats/numbers/number_grid.hpp"
#include "formats/readers.hpp"
#include "formats/text/blocks.hpp"
#include "formats/text/drawn_map.hpp"
#include "formats/text/line_kind.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>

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

} // namespace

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
    const std::vector<TextBlock> maps = find_maps(lines, store);
    const std::size_t bytes_passed_over = bytes_around(maps, lines);
    // One line of cells among many of words is not a map, but the whole text may be one that is drawn in letters.
    if (maps.empty() || (maps[0].rows.size() == 1 && bytes_passed_over > 20 + 2 * maps[0].rows[0].text.size())) {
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

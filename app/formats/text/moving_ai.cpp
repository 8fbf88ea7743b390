// The maps of Nathan Sturtevant's Moving AI benchmarks.
#include "formats/parsing/text_encoding.hpp"
#include "formats/readers.hpp"
#include "formats/text/drawn_map.hpp"
#include "scene/edits.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

/// Its first word and the rest, in lower case.
std::pair<std::string, std::string> header_field(const TextLines& lines, std::size_t at) {
    const std::string text = lowered(at < lines.size() ? sample_of(lines[at].text) : "");
    const std::size_t gap = std::min(text.find_first_of(" \t"), text.size());
    return {text.substr(0, gap), std::string(trimmed(std::string_view(text).substr(gap)))};
}

bool is_moving_ai(const TextLines& lines) {
    const auto is_side = [&](std::size_t at) {
        return header_field(lines, at).first == "height" || header_field(lines, at).first == "width";
    };
    const auto [key, value] = header_field(lines, 0);
    return key == "type" ? value.starts_with("octile") || is_side(1)
                         : is_side(0) && is_side(1) && header_field(lines, 2).first == "map";
}

/// Removes the header, and gives the width and the height.
std::pair<long long, long long> take_moving_ai_header(TextLines& lines) {
    std::optional<long long> width;
    std::optional<long long> height;
    for (std::size_t at = 0; at < lines.size(); ++at) {
        const auto [key, value] = header_field(lines, at);
        if (key == "map" && width && height) {
            check_map_size(*width, *height);
            lines.erase(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(at) + 1);
            return {*width, *height};
        }
        if (key == "type" && value != "octile") {
            refuse("line {}: Moving AI maps of type \"{}\" are not supported, only \"octile\"", lines[at].number,
                   excerpt(value));
        }
        if ((key == "width" || key == "height") && parse_integer(value)) {
            (key == "width" ? width : height) = parse_integer(value);
        } else if (key != "type") {
            refuse("line {}: a Moving AI header has \"height N\", \"width N\" and then \"map\", not \"{}\"",
                   lines[at].number, excerpt(lines[at].text));
        }
    }
    refuse("it is cut off in its Moving AI header");
}

} // namespace

ReadResult read_moving_ai(Input& input) {
    TextLines lines = input.lines();
    std::erase_if(lines, [](const TextLine& line) { return is_blank(line.text); });
    if (!is_moving_ai(lines)) {
        return {};
    }
    const auto [width, height] = take_moving_ai_header(lines);
    DrawnRows rows;
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        const std::string_view row = trimmed(line->text);
        if (std::ssize(rows) == height) {
            refuse("line {}: there are more rows than the header's height of {}", line->number, height);
        }
        if (const std::size_t cells = character_count(row); std::cmp_not_equal(cells, width)) {
            refuse("line {} has {}, but the header's width is {}{}", line->number, counted(cells, "cell"), width,
                   line + 1 == lines.end() && std::cmp_less(cells, width) ? ": the file is cut off" : "");
        }
        rows.emplace_back(row);
    }
    if (std::ssize(rows) < height) {
        refuse("it is cut off: it has {}, but the header's height is {}", counted(rows.size(), "row"), height);
    }
    SymbolGrid grid = read_drawn_rows(rows);
    grid.format = Format::moving_ai;
    // Other programs borrow the header for maps that are drawn with #.
    if (std::ranges::count(grid.table.symbols(), '#') == 0) {
        grid.guess = [](Symbol symbol) {
            const Meaning open = is_among(symbol, U".GgSsWw") ? Meaning::floor : Meaning::unknown;
            return is_among(symbol, U"@OoTt") ? Meaning::wall : open;
        };
        grid.walls_are_declared = true;
    }
    return grid;
}

} // namespace fovscope

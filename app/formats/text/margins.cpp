// The spaces around and within a drawing that are layout rather than floor.
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/drawn_map.hpp"
#include "scene/edits.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <queue>
#include <set>

namespace fovscope {
namespace {

/// Floods with "~" from `start`, over the cells that are among `passable`.
void flood(std::string& cells, std::size_t stride, std::size_t start, std::string_view passable) {
    cells[start] = '~';
    for (std::queue<std::size_t> front({start}); !front.empty(); front.pop()) {
        for (const std::size_t next :
             {front.front() - 1, front.front() + 1, front.front() - stride, front.front() + stride}) {
            if (next < cells.size() && cells[next] != '~' && holds(passable, {&cells[next], 1})) {
                cells[next] = '~';
                front.push(next);
            }
        }
    }
}

/// Whether all that is not a space forms one connected outline with gaps inside it, and the viewer, if any, is inside
/// too.
bool is_enclosure(const DrawnRows& rows) {
    const std::size_t stride = width_of(rows) + 2; // An added border lets one flood reach all of the outside.
    std::string cells(stride * (rows.size() + 2), ' ');
    for (std::size_t y = 0; y < rows.size(); ++y) {
        std::size_t at = (y + 1) * stride + 1;
        for (std::string_view rest = rows[y]; !rest.empty(); ++at) {
            const char32_t character = take_character(rest);
            cells[at] = is_among(character, U" @") ? static_cast<char>(character) : '#';
        }
    }
    const std::size_t viewer = cells.rfind('@');
    flood(cells, stride, 0, " @");
    const std::size_t inside = cells.find_first_of(" @");
    if (inside == std::string::npos || (viewer != std::string::npos && cells[viewer] == '~')) {
        return false;
    }
    flood(cells, stride, inside, " @#");
    return !holds(cells, "#");
}

bool has_floor_symbol(const DrawnRows& rows) {
    return std::ranges::any_of(
        rows, [](const std::string& row) { return holds(row, ".") || holds(row, "·") || holds(row, "0"); });
}

void trim_edges(DrawnRows& rows, std::vector<std::string>& dropped) {
    const std::size_t height = rows.size();
    const std::size_t width = width_of(rows);
    rows.erase(std::find_if_not(rows.rbegin(), rows.rend(), is_blank).base(), rows.end());
    rows.erase(rows.begin(), std::ranges::find_if_not(rows, is_blank));
    std::size_t indentation = std::string::npos;
    for (std::string& row : rows) {
        row.erase(row.find_last_not_of(" \t") + 1);
        indentation = std::min(indentation, row.find_first_not_of(" \t"));
    }
    const bool narrower = width_of(rows) < width;
    for (std::string& row : rows) {
        row.erase(0, indentation);
    }
    if (indentation > 0) {
        dropped.push_back(counted(indentation, "column") + " of indentation");
    }
    if (narrower) {
        dropped.emplace_back("the spaces at the ends of the rows");
    }
    if (rows.size() < height) {
        dropped.push_back(counted(height - rows.size(), "blank row") + " around the map");
    }
}

bool drop_row_spacing(DrawnRows& rows) {
    for (std::size_t y = 0; y < rows.size(); ++y) {
        if (rows[y].empty() != (y % 2 == 1)) {
            return false;
        }
    }
    constexpr std::size_t fewest_rows = 5; // A single blank row is not a pattern.
    return rows.size() >= fewest_rows && std::erase(rows, "") > 0;
}

bool drop_cell_spacing(DrawnRows& rows) {
    DrawnRows packed;
    bool any_spacing = false;
    for (const std::string& row : rows) {
        std::string& cells = packed.emplace_back();
        for (std::string_view rest = row; !rest.empty();) {
            append_utf8(cells, take_character(rest));
            if (!rest.empty() && take_character(rest) != ' ') {
                return false;
            }
        }
        any_spacing = any_spacing || cells.size() < row.size();
    }
    rows = std::move(packed);
    return any_spacing;
}

DrawnRows with_tab_stops(const DrawnRows& rows, std::size_t stop) {
    DrawnRows expanded;
    for (const std::string& row : rows) {
        std::string& text = expanded.emplace_back();
        std::size_t column = 0;
        for (const char byte : row) {
            const std::size_t count = byte == '\t' ? stop - column % stop : 1;
            text.append(count, byte == '\t' ? ' ' : byte);
            column += (byte & 0xc0) == 0x80 ? 0 : count;
        }
        check_count(column, std::size_t{2} * max_map_side, "columns");
    }
    return expanded;
}

bool end_in_one_column(const DrawnRows& rows) {
    std::set<std::size_t> ends;
    for (const std::string_view row : rows) {
        ends.insert(character_count(row.substr(0, row.find_last_not_of(' ') + 1)));
    }
    ends.erase(0);
    return ends.size() == 1;
}

} // namespace

void expand_tabs(DrawnRows& rows, std::vector<std::string>& notes, std::vector<std::string>& warnings) {
    const auto has_tab = [](const std::string& row) { return holds(row, "\t"); };
    if (std::ranges::none_of(rows, has_tab)) {
        return;
    }
    std::size_t indentation = std::string::npos;
    for (std::string& row : rows) {
        row.erase(std::min(row.find('\t', row.find_last_not_of(" \t") + 1), row.size()));
        indentation = is_blank(row) ? indentation : std::min(indentation, row.find_first_not_of('\t'));
    }
    for (std::string& row : rows) {
        row.erase(0, indentation);
    }
    if (indentation > 0) {
        notes.push_back(fmt::format("dropped {} of indentation", counted(indentation, "tab")));
    }
    const auto first_tab = std::ranges::find_if(rows, has_tab);
    if (first_tab == rows.end()) {
        return;
    }
    const auto row_number = first_tab - rows.begin() + 1;
    std::optional<std::size_t> fitting;
    DrawnRows best = with_tab_stops(rows, 8);
    bool certain = false;
    for (const std::size_t stop : {8U, 4U, 2U, 3U}) {
        if (DrawnRows expanded = with_tab_stops(rows, stop); end_in_one_column(expanded)) {
            certain = !fitting || (certain && expanded == best);
            best = fitting ? best : std::move(expanded);
            fitting = fitting.value_or(stop);
        }
    }
    rows = std::move(best);
    if (certain && fitting) {
        notes.push_back(
            fmt::format("took a tab stop at every {} columns, which makes the rows equally long", *fitting));
    } else {
        warnings.push_back(fmt::format("row {} has a tab, which may be of any width, and a stop at every {} columns "
                                       "was taken: replace the tabs with spaces",
                                       row_number, fitting.value_or(8)));
    }
}

std::size_t width_of(const DrawnRows& rows) {
    std::size_t width = 0;
    for (const std::string& row : rows) {
        width = std::max(width, character_count(row));
    }
    return width;
}

void drop_margins(DrawnRows& rows, std::vector<std::string>& notes) {
    DrawnRows bare = rows;
    std::vector<std::string> dropped;
    trim_edges(bare, dropped);
    if (drop_row_spacing(bare)) {
        dropped.emplace_back("the blank line between rows");
    }
    if (drop_cell_spacing(bare)) {
        dropped.emplace_back("the space between cells");
    }
    if (dropped.empty()) {
        return;
    }
    check_map_size(static_cast<long long>(width_of(bare)), std::ssize(bare));
    if (has_floor_symbol(bare) || is_enclosure(bare)) {
        rows = std::move(bare);
        notes.push_back("dropped " + listed(dropped));
    }
}

} // namespace fovscope

#include "ui/toolkit/sentence.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace fovscope::ui {
namespace {

/// Takes digits and then that ending from the front of the text.
std::optional<int> take_coordinate(std::string_view& text, char ending) {
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    const std::size_t digits = text.find_first_not_of("0123456789");
    const char* start = text.data();
    int number = 0;
    if (digits == std::string_view::npos || text[digits] != ending ||
        std::from_chars(start, start + digits, number).ec != std::errc{}) {
        return std::nullopt;
    }
    text.remove_prefix(digits + 1);
    return number;
}

/// Whether a pair that comes after this text is something other than a cell.
bool introduces_other_pair(std::string_view before) {
    constexpr std::array<std::string_view, 6> words{"point", "corner", "offset", "direction", "vector", "slope"};
    constexpr std::size_t longest = 16;
    const std::string end = lowered(before.substr(before.size() - std::min(before.size(), longest)));
    if (!end.empty() && end.back() >= 'a' && end.back() <= 'z') {
        return true;
    }
    return std::ranges::any_of(words, [&end](std::string_view word) {
        return end.ends_with(fmt::format("{} ", word)) || end.ends_with(fmt::format("{}s ", word));
    });
}

bool continues_list(std::string_view between) {
    return between == ", " || between == " and " || between == " or " || between == " to ";
}

/// Underlines a mention in the line that was just drawn. Returns whether the pointer is on it.
bool underline_mention(std::string_view line, const CellMention& mention, std::size_t start, ColourRole role,
                       Face face) {
    const Rect row{to_point(ImGui::GetItemRectMin()), to_point(ImGui::GetItemRectMax())};
    const Rect rect{{row.min.x + text_width(line.substr(0, start), face), row.min.y},
                    {row.min.x + text_width(line.substr(0, start + mention.length), face), row.max.y}};
    const bool pointed = ImGui::IsWindowHovered() &&
                         ImGui::IsMouseHoveringRect(to_imgui(rect.grown(px(1)).min), to_imgui(rect.grown(px(1)).max));
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    if (pointed) {
        canvas.AddRectFilled(to_imgui(rect.grown(px(1)).min), to_imgui(rect.grown(px(1)).max),
                             colour(ColourRole::text, 0.18), px(3));
    } else {
        const double thickness = std::max(1.0, std::floor(rect.size().y / 16));
        canvas.AddRectFilled(to_imgui({rect.min.x + px(3), rect.max.y}),
                             to_imgui({rect.max.x - px(3), rect.max.y + thickness}), colour(role, 0.3));
    }
    if (ImGui::IsItemVisible()) {
        add_landmark(fmt::format("mention {}", mention.cell), rect);
    }
    return pointed;
}

} // namespace

std::vector<CellMention> cells_mentioned(std::string_view text) {
    std::vector<CellMention> found;
    // Where the last pair that was not a cell ended. Pairs that follow it in a list are not cells either.
    std::optional<std::size_t> other_end;
    for (std::size_t start = text.find('('); start != std::string_view::npos; start = text.find('(', start + 1)) {
        std::string_view rest = text.substr(start + 1);
        const std::optional<int> x = take_coordinate(rest, ',');
        const std::optional<int> y = x ? take_coordinate(rest, ')') : std::nullopt;
        if (!x || !y) {
            continue;
        }
        const std::size_t end = text.size() - rest.size();
        if (introduces_other_pair(text.substr(0, start)) ||
            (other_end && continues_list(text.substr(*other_end, start - *other_end)))) {
            other_end = end;
        } else {
            found.push_back({start, end - start, {*x, *y}});
        }
    }
    return found;
}

std::optional<Cell> sentence(std::string_view text, const MapGeometry& map, ColourRole role, Face face, float width) {
    const std::vector<CellMention> cells = cells_mentioned(text);
    std::optional<Cell> pointed;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{0, px(2)});
    ImGui::BeginGroup();
    std::size_t start = 0;
    for (const std::string& line : paragraph_lines(text, face, width > 0 ? width : room_across())) {
        label(line, role, face);
        start = std::min(text.find(line, start), text.size());
        for (const CellMention& mention : cells) {
            if (mention.start >= start && mention.start + mention.length <= start + line.size() &&
                map.cells().contains(mention.cell) &&
                underline_mention(line, mention, mention.start - start, role, face)) {
                pointed = mention.cell;
            }
        }
        start += line.size();
    }
    ImGui::PopStyleVar();
    ImGui::EndGroup();
    return pointed;
}

} // namespace fovscope::ui

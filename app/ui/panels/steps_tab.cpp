#include "ui/panels/all.hpp"
#include "ui/panels/side_panel.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

float code_line_height() {
    return std::max(px(17), row_height() - px(4));
}

/// A full-width strip that can be clicked, tinted if it is the current one or hovered.
bool strip(const char* id, bool current, Rect& rect) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{0, 0});
    const bool clicked = ImGui::InvisibleButton(id, {std::max(room_across(), 1.0F), code_line_height()});
    ImGui::PopStyleVar();
    rect = {to_point(ImGui::GetItemRectMin()), to_point(ImGui::GetItemRectMax())};
    if (current || ImGui::IsItemHovered()) {
        ImGui::GetWindowDrawList()->AddRectFilled(
            to_imgui(rect.min), to_imgui(rect.max),
            current ? colour(ColourRole::step, 0.22) : colour(ColourRole::control), px(4));
    }
    return clicked;
}

/// The left edge of each column: each as wide as it needs to be in these rows, and the rest shared out.
std::vector<float> column_places(const std::vector<std::vector<std::string>>& rows, const SideTable& table,
                                 float width) {
    std::vector<float> widths;
    widths.reserve(table.columns.size());
    for (const std::string_view column : table.columns) {
        widths.push_back(text_width(column, Face::mono));
    }
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < std::min(row.size(), widths.size()); ++column) {
            widths[column] = std::max(widths[column], text_width(row[column], Face::mono));
        }
    }
    float spare = width;
    for (const float needed : widths) {
        spare -= needed;
    }
    std::vector<float> places;
    float left = px(6);
    for (const float needed : widths) {
        places.push_back(left);
        left += needed + std::clamp(spare / static_cast<float>(widths.size()), px(7), px(34));
    }
    return places;
}

/// Brings the current row into view when it changes, and otherwise leaves the scrolling to the user.
void follow_current_row(std::optional<TableScroll>& table_scroll, const SideTable& table, float line) {
    const std::optional<TableScroll> before = std::exchange(table_scroll, TableScroll{table.current});
    if (table.current && (!before || before->followed_row != table.current)) {
        const float top = static_cast<float>(*table.current) * line;
        const float least = top + line - ImGui::GetWindowHeight();
        ImGui::SetScrollY(std::max(0.0F, std::min(std::max(before ? ImGui::GetScrollY() : 0, least), top)));
    } else if (!before) {
        ImGui::SetScrollY(0);
    }
}

void draw_rows(Editor& editor, MapView& view, std::optional<TableScroll>& table_scroll, const SideTable& table) {
    const float line = code_line_height();
    const ImVec2 header = ImGui::GetCursorScreenPos();
    ImGui::Dummy({0, line - ImGui::GetStyle().ItemSpacing.y});
    begin_region("rows", {0, std::max(ImGui::GetContentRegionAvail().y, 3 * line)});
    const float height = ImGui::GetWindowHeight();
    follow_current_row(table_scroll, table, line);
    const std::size_t first = std::min(static_cast<std::size_t>(ImGui::GetScrollY() / line), table.rows);
    std::vector<std::vector<std::string>> rows;
    for (std::size_t index = first; index < std::min(table.rows, first + static_cast<std::size_t>(height / line) + 2);
         ++index) {
        rows.push_back(table.row(index));
    }
    const std::vector<float> places = column_places(rows, table, room_across() - px(6));
    ImGui::SetCursorPosY(static_cast<float>(first) * line);
    for (std::size_t index = first; index < first + rows.size(); ++index) {
        Rect rect;
        const std::string id = fmt::format("row {}", index);
        strip(id.c_str(), index == table.current, rect);
        add_landmark(id);
        if (ImGui::IsItemHovered()) {
            view.pointed_at = [story = editor.prepared().stepped(), mark = table.point_at, index](Drawing& drawing) {
                mark(index, drawing);
            };
        }
        for (std::size_t column = 0; column < places.size(); ++column) {
            put_text(to_imgui({rect.min.x + places[column], rect.centre().y}), rows[index - first].at(column),
                     colour(ColourRole::text), Face::mono);
        }
    }
    ImGui::SetCursorPosY(static_cast<float>(table.rows) * line);
    ImGui::Dummy({0, 0});
    ImGui::EndChild();
    add_landmark("Side table", {to_point(header), to_point(ImGui::GetItemRectMax())});
    for (std::size_t column = 0; column < places.size(); ++column) {
        put_text({header.x + places[column], header.y + line / 2}, table.columns[column], colour(ColourRole::dim_text),
                 Face::mono);
    }
}

} // namespace

void draw_procedure(Editor& editor) {
    const fov::Algorithm algorithm = editor.scene().query.algorithm;
    const bool running =
        editor.step() > 0 && editor.step() < editor.last() && editor.story().scene().query.algorithm == algorithm;
    const int current = running ? editor.story().line_at(editor.step()) : -1;
    const Point top = to_point(ImGui::GetCursorScreenPos());
    Rect rect;
    int line = 0;
    for (const std::string_view text : story_info(algorithm).procedure) {
        const ProcedureLine breakpoint{algorithm, line};
        const std::string id = fmt::format("line {}", line);
        if (strip(id.c_str(), line == current, rect)) {
            toggle(editor.view_state().breakpoints, breakpoint);
        }
        add_landmark(id);
        if (has_breakpoint(editor, breakpoint) || ImGui::IsItemHovered()) {
            draw_breakpoint_dot({rect.min.x + px(8), rect.centre().y}, has_breakpoint(editor, breakpoint));
        }
        put_text(to_imgui({rect.min.x + px(17), rect.centre().y}), text,
                 colour(line == current ? ColourRole::text : ColourRole::dim_text), Face::mono);
        ++line;
    }
    add_landmark("Procedure", {top, rect.max});
}

void draw_steps_tab(Editor& editor, MapView& view, std::optional<TableScroll>& table_scroll) {
    if (!editor.prepared().steps_are_users()) {
        draw_procedure(editor);
    }
    if (editor.last() == 0) {
        return;
    }
    const SideTable table = editor.stepped().table(editor.step());
    gap(2);
    heading(table.title);
    if (table.footnote) {
        label(shortened(*table.footnote, room_across(), Face::fine), ColourRole::text, Face::fine);
    }
    if (table.rows > 0) {
        draw_rows(editor, view, table_scroll, table);
    } else {
        paragraph("Empty at this step.", ColourRole::dim_text, Face::fine);
    }
}

} // namespace fovscope::ui

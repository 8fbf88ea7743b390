#include "ui/panels/event_row.hpp"

#include "timeline/event_text.hpp"
#include "ui/actions.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {

bool has_breakpoint(const App& app, const Breakpoint& breakpoint) {
    const std::vector<Breakpoint>& all = app.editor.view_state().breakpoints;
    return std::find(all.begin(), all.end(), breakpoint) != all.end();
}

void draw_breakpoint_dot(Point centre, bool set) {
    ImGui::GetWindowDrawList()->AddCircleFilled(to_imgui(centre), px(4), colour(ColourRole::loss, set ? 1 : 0.35), 16);
}

void draw_event_row(App& app, Step step) {
    const Story& story = app.editor.stepped();
    const fov::Event& event = story.timeline().at(step);
    const EventKind kind{std::string(story.kind_at(step))};
    const std::optional<Cell> cell = cell_of(event);
    const std::string id = fmt::format("event {}", step);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{0, 0});
    const bool clicked = ImGui::InvisibleButton(id.c_str(), {std::max(room_across(), 1.0F), row_height()});
    ImGui::PopStyleVar();
    add_landmark(id);
    const Rect rect{to_point(ImGui::GetItemRectMin()), to_point(ImGui::GetItemRectMax())};
    const bool hovered = ImGui::IsItemHovered();
    const bool on_dot = hovered && ImGui::GetIO().MousePos.x < rect.min.x + px(17);
    if (hovered || step == app.editor.step()) {
        ImGui::GetWindowDrawList()->AddRectFilled(
            to_imgui(rect.min), to_imgui(rect.max),
            step == app.editor.step() ? colour(ColourRole::step, 0.22) : colour(ColourRole::control), px(4));
    }
    if (hovered || has_breakpoint(app, kind)) {
        draw_breakpoint_dot({rect.min.x + px(8), rect.centre().y}, has_breakpoint(app, kind));
    }
    const float number_room = text_width(std::to_string(app.editor.last()), Face::mono);
    const auto put = [&rect](double x, const std::string& text, ColourRole role) {
        put_text(to_imgui({x, rect.centre().y}), text, colour(role), Face::mono);
    };
    const std::string where = cell ? fmt::format("{},{}", cell->x, cell->y) : "";
    put(rect.min.x + px(18) + number_room - text_width(std::to_string(step), Face::mono), std::to_string(step),
        ColourRole::dim_text);
    put(rect.min.x + px(28) + number_room, kind.name, ColourRole::text);
    put(rect.max.x - px(4) - text_width(where, Face::mono), where, ColourRole::dim_text);
    if (hovered) {
        tooltip(on_dot ? "Break on every " + kind.name : story.event_sentence(step));
        app.pointed_at = [cell](Drawing& drawing) { cell ? drawing.mark_cell(styles::pointed_cell, *cell) : void(); };
    }
    if (clicked) {
        on_dot ? toggle(app.editor.view_state().breakpoints, kind) : go_to_step(app, step);
    }
}

} // namespace fovscope::ui

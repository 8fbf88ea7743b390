#include "ui/panels/side_panel.hpp"

#include "session/actions.hpp"
#include "timeline/event_text.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {

bool has_breakpoint(const Editor& editor, const Breakpoint& breakpoint) {
    const std::vector<Breakpoint>& all = editor.view_state().breakpoints;
    return std::find(all.begin(), all.end(), breakpoint) != all.end();
}

void draw_breakpoint_dot(Point centre, bool set) {
    ImGui::GetWindowDrawList()->AddCircleFilled(to_imgui(centre), px(4), colour(ColourRole::loss, set ? 1 : 0.35), 16);
}

void draw_event_row(Session& session, MapView& view, Step step) {
    if (draw_event_row(session, view, session.editor.stepped(), step, std::nullopt)) {
        go_to_step(session, step);
    }
}

bool draw_event_row(Session& session, MapView& view, const Story& story, Step step, std::optional<Cell> about) {
    const bool current = &story == &session.editor.stepped() && step == session.editor.step();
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
    if (hovered || current) {
        ImGui::GetWindowDrawList()->AddRectFilled(
            to_imgui(rect.min), to_imgui(rect.max),
            current ? colour(ColourRole::step, 0.22) : colour(ColourRole::control), px(4));
    }
    if (hovered || has_breakpoint(session.editor, kind)) {
        draw_breakpoint_dot({rect.min.x + px(8), rect.centre().y}, has_breakpoint(session.editor, kind));
    }
    const float number_room = text_width(std::to_string(story.timeline().last()), Face::mono);
    const auto put = [&rect](double x, const std::string& text, ColourRole role) {
        put_text(to_imgui({x, rect.centre().y}), text, colour(role), Face::mono);
    };
    const std::string where = cell ? fmt::format("{},{}", cell->x, cell->y) : "";
    put(rect.min.x + px(18) + number_room - text_width(std::to_string(step), Face::mono), std::to_string(step),
        ColourRole::dim_text);
    put(rect.min.x + px(28) + number_room, kind.name, ColourRole::text);
    if (const std::string owner = about ? story.whose(*about, step) : ""; !owner.empty()) {
        put_text(to_imgui({rect.max.x - px(4) - text_width(owner, Face::fine), rect.centre().y}), owner,
                 colour(ColourRole::dim_text), Face::fine);
    } else {
        put(rect.max.x - px(4) - text_width(where, Face::mono), where, ColourRole::dim_text);
    }
    if (hovered) {
        const std::string sentence = about ? story.sentence_about(*about, step) : story.event_sentence(step);
        tooltip(on_dot ? "Break on every " + kind.name : sentence);
        cell ? view.point_at(*cell) : void();
    }
    if (clicked && on_dot) {
        toggle(session.editor.view_state().breakpoints, kind);
    }
    return clicked && !on_dot;
}

} // namespace fovscope::ui

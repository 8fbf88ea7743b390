#include "ui/panels/notices.hpp"
#include "scene/names.hpp"
#include "support/text.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

/// Draws one notice with its top at `top`, and moves `top` below it. Returns whether its button was clicked.
bool draw_notice(const char* id, const std::string& text, std::string_view action, const Rect& area, float& top) {
    const float action_room = action.empty() ? 0 : text_width(action) + px(36);
    const float width =
        std::min(text_width(text) + px(6), std::min(static_cast<float>(area.size().x) - px(60), px(720)) - action_room);
    ImGui::SetNextWindowPos({static_cast<float>(area.centre().x), top}, ImGuiCond_Always, {0.5F, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, px(6));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1.0F);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{px(12), px(7)});
    ImGui::PushStyleColor(ImGuiCol_Border, colour(ColourRole::light, 0.7));
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoNav |
                     (action.empty() ? ImGuiWindowFlags_NoInputs : 0));
    if (!action.empty()) {
        ImGui::AlignTextToFramePadding();
    }
    paragraph(text, ColourRole::text, Face::text, width);
    bool clicked = false;
    if (!action.empty()) {
        ImGui::SameLine(0, px(12));
        clicked = button(action, Emphasis::primary);
    }
    top += ImGui::GetWindowHeight() + px(6);
    add_landmark(id,
                 {to_point(ImGui::GetWindowPos()), to_point(ImGui::GetWindowPos()) + to_point(ImGui::GetWindowSize())});
    ImGui::End();
    ImGui::PopStyleColor();
    ImGui::PopStyleVar(3);
    return clicked;
}

/// Says why there is no result or no steps, and offers a radius that mends it.
void draw_limit(Editor& editor, MapView& view, const Rect& area, float& top) {
    const Timeline& timeline = editor.story().timeline();
    const fov::Query& query = editor.scene().query;
    if (editor.prepared().stale || timeline.notice().empty()) {
        return;
    }
    const bool refused = timeline.recording() == Recording::refused;
    const int reach = reach_of(editor.scene().map, query.radius);
    const double radius = refused ? std::min(fov::info(query.algorithm).max_reach, reach) : std::min(30, reach / 2);
    if (draw_notice("limit", refused ? editor.story().narration(0) : capitalised(timeline.notice()) + ".",
                    fmt::format("Use radius {}", radius), area, top)) {
        fov::Query& edited = editor.edit().query;
        edited.radius = std::min(edited.radius, radius);
        const Point eye = editor.scene().map.geometry().centre(edited.origin);
        view.fit(Rect{eye, eye}.grown(radius + 2).within(editor.scene().map.bounds()));
        for (fov::Light& light : edited.lights) {
            light.radius = std::min(light.radius, radius);
        }
    }
}

void draw_unused_lights(Editor& editor, const Rect& area, float& top) {
    const fov::Query& query = editor.scene().query;
    if (query.lights.empty() || heeds_lights(query)) {
        return;
    }
    if (draw_notice("lights", "Lights are kept, but lighting is off.", "Switch it on", area, top)) {
        editor.edit().query.lighting = true;
    }
}

void draw_failure(const Editor& editor, const Rect& area, float& top) {
    if (const std::string failure = editor.failure(); !failure.empty()) {
        draw_notice("failure", failure, {}, area, top);
    }
}

/// Where passing notices go: on the first map, clear of the rulers along its top and left.
Rect clear_of_rulers(const Editor& editor, const MapView& view, const Rect& map_area) {
    if (view.panes().empty() || view.panes().size() > 2) {
        return map_area;
    }
    const Projection& pane = view.panes().front();
    const Rect shown = pane.to_pixels(editor.scene().map.bounds()).within(pane.frame);
    if (shown.min.y - pane.frame.min.y > px(70) && view.panes().size() == 1) {
        return map_area; // there is room above it
    }
    return {shown.min, {std::min(std::max(shown.max.x, shown.min.x + px(480)), pane.frame.max.x), shown.max.y}};
}

} // namespace

Rect draw_notices(Session& session, MapView& view, const Tools& tools, Notices& notices, const Rect& map_area) {
    float top = static_cast<float>(map_area.min.y) + px(8);
    draw_limit(session.editor, view, map_area, top);
    draw_unused_lights(session.editor, map_area, top);
    draw_failure(session.editor, map_area, top);
    // Those notices stay, so the map makes room for them. It must not move in mid-stroke, or before a result is in.
    if ((session.editor.ready() || !session.editor.failure().empty()) && !tools.dragging()) {
        notices.lasting_height = top - map_area.min.y - px(8);
    }
    const Rect area = clear_of_rulers(session.editor, view, map_area);
    top = std::max(top, static_cast<float>(area.min.y) + px(8));
    if (session.editor.sees_too_much_to_remember()) {
        draw_notice(
            "memory",
            fmt::format("Sight of more than {} cells is not remembered.", grouped(Editor::max_remembered_cells)), {},
            area, top);
    }
    if (session.importing.source) {
        draw_notice("importing", fmt::format("Reading {}…", session.importing.source->file.name), {}, area, top);
    }
    if (notices.passing) {
        draw_notice("notice", notices.passing->text, {}, area, top);
    }
    return {map_area.min + Point{0, notices.lasting_height}, map_area.max};
}

} // namespace fovscope::ui

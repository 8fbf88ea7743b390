#include "scene/names.hpp"
#include "support/text.hpp"
#include "ui/panels/all.hpp"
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
void draw_limit(App& app, const Rect& area, float& top) {
    const Timeline& timeline = app.editor.story().timeline();
    const fov::Query& query = app.editor.scene().query;
    if (app.editor.prepared().stale || timeline.notice().empty()) {
        return;
    }
    const bool refused = timeline.recording() == Recording::refused;
    const int reach = reach_of(app.editor.scene().map, query.radius);
    const double radius = refused ? std::min(fov::info(query.algorithm).max_reach, reach) : std::min(30, reach / 2);
    if (draw_notice("limit", refused ? app.editor.story().narration(0) : capitalised(timeline.notice()) + ".",
                    fmt::format("Use radius {}", radius), area, top)) {
        fov::Query& edited = app.editor.edit().query;
        edited.radius = std::min(edited.radius, radius);
        const Point eye = app.editor.scene().map.geometry().centre(edited.origin);
        app.view.fit(Rect{eye, eye}.grown(radius + 2).within(app.editor.scene().map.bounds()));
        for (fov::Light& light : edited.lights) {
            light.radius = std::min(light.radius, radius);
        }
    }
}

void draw_unused_lights(App& app, const Rect& area, float& top) {
    const fov::Query& query = app.editor.scene().query;
    if (query.lights.empty() || heeds_lights(query)) {
        return;
    }
    if (draw_notice("lights", "Lights are kept, but lighting is off.", "Switch it on", area, top)) {
        app.editor.edit().query.lighting = true;
    }
}

void draw_failure(const App& app, const Rect& area, float& top) {
    if (const std::string failure = app.editor.failure(); !failure.empty()) {
        draw_notice("failure", failure, {}, area, top);
    }
}

/// Where passing notices go: on the first map, clear of the rulers along its top and left.
Rect clear_of_rulers(const App& app, const Rect& map_area) {
    if (app.view.panes().empty() || app.view.panes().size() > 2) {
        return map_area;
    }
    const Projection& pane = app.view.panes().front();
    const Rect shown = pane.to_pixels(app.editor.scene().map.bounds()).within(pane.frame);
    if (shown.min.y - pane.frame.min.y > px(70) && app.view.panes().size() == 1) {
        return map_area; // there is room above it
    }
    return {shown.min, {std::min(std::max(shown.max.x, shown.min.x + px(480)), pane.frame.max.x), shown.max.y}};
}

} // namespace

Rect draw_notices(App& app, const Rect& map_area) {
    float top = static_cast<float>(map_area.min.y) + px(8);
    draw_limit(app, map_area, top);
    draw_unused_lights(app, map_area, top);
    draw_failure(app, map_area, top);
    // Those stay, so the map makes room for them; but never in mid-stroke, or between an edit and its result.
    if ((app.editor.ready() || !app.editor.failure().empty()) && !app.tools.dragging()) {
        app.notice_room = top - map_area.min.y - px(8);
    }
    const Rect area = clear_of_rulers(app, map_area);
    top = std::max(top, static_cast<float>(area.min.y) + px(8));
    if (app.editor.sees_too_much_to_remember()) {
        draw_notice(
            "memory",
            fmt::format("Sight of more than {} cells is not remembered.", grouped(Editor::max_remembered_cells)), {},
            area, top);
    }
    if (app.importing) {
        draw_notice("importing", fmt::format("Reading {}…", app.importing->document_file.name), {}, area, top);
    }
    if (app.notice) {
        draw_notice("notice", app.notice->text, {}, area, top);
    }
    return {map_area.min + Point{0, app.notice_room}, map_area.max};
}

} // namespace fovscope::ui

#include "scene/settings.hpp"
#include "session/actions.hpp"
#include "stories/story_table.hpp"
#include "support/text.hpp"
#include "ui/command_id.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/rule_widgets.hpp"
#include "ui/toolkit/widgets.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

bool algorithm_row(std::string_view title, bool chosen, std::size_t key) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() - px(7));
    return list_row(title, chosen, key > 0 ? std::to_string(key) : "", room_across() + px(7));
}

/// Lists the five classic algorithms and the one in use. The last row opens a dialog with the rest.
void draw_algorithms(Editor& editor, const RunCommand& run) {
    const fov::Preset* preset = preset_of(editor.scene());
    const fov::Algorithm current = editor.scene().query.algorithm;
    heading("Algorithm");
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        const bool chosen = info.algorithm == current && preset == nullptr;
        if (chosen || family_of(info.algorithm) == Family::articles) {
            const auto number = static_cast<std::size_t>(info.algorithm) + 1;
            if (algorithm_row(info.title, chosen, number <= numbered_algorithms ? number : 0)) {
                choose_algorithm(editor.edit(), info.algorithm);
            }
            tooltip(good_for(info.algorithm));
        }
    }
    if (preset != nullptr) {
        algorithm_row(fmt::format("Like {}", preset->name), true, 0);
        tooltip(fmt::format("{}, as {}'s {} runs it", fov::info(current).title, preset->program, preset->mode));
    }
    if (algorithm_row("More, libtcod and rot.js…", false, numbered_algorithms + 1)) {
        run(CommandId::choose_algorithm);
    }
    gap(0);
}

void draw_cone(Session& session) {
    std::optional<fov::Arc> arc = session.editor.scene().query.arc;
    if (bool on = arc.has_value(); checkbox("Cone", on)) {
        toggle_cone(session);
    }
    tooltip(hint_for(CommandId::cone));
    if (!arc) {
        return;
    }
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                        ImVec2{px(6), (ImGui::GetItemRectSize().y - ImGui::GetFontSize()) / 2});
    ImGui::SameLine(0, px(14));
    bool changed = real_field("Cone from", arc->from, -720, 720, px(52));
    ImGui::SameLine();
    field_name("to", 19);
    changed = real_field("Cone to", arc->to, -720, 720, px(52)) || changed;
    ImGui::PopStyleVar();
    if (changed) {
        session.editor.edit().query.arc = arc;
    }
}

void draw_sight(Session& session) {
    fov::Query query = session.editor.scene().query;
    heading("Sight");
    field_name("Radius", 52);
    if (const auto radius = radius_row("Radius", query.radius, longest_radius(session.editor.scene().map), true)) {
        set_radius(session.editor, *radius);
    }
    if (shape_widget(query.shape)) {
        session.editor.edit().query.shape = query.shape;
    }
    draw_cone(session);
    if (checkbox("Light walls", query.light_walls)) {
        session.editor.edit().query.light_walls = query.light_walls;
    }
    tooltip(hint_for(CommandId::light_walls));
    ImGui::SameLine(0, px(14));
    if (checkbox("Sealed", query.sealed)) {
        session.editor.edit().query.sealed = query.sealed;
    }
    tooltip("No sight between two walls that touch at a corner. " + hint_for(CommandId::sealed));
    if (!query.lights.empty()) {
        if (checkbox("Lighting", query.lighting)) {
            session.editor.edit().query.lighting = query.lighting;
        }
        tooltip(fov::info(query.algorithm).uses_lights
                    ? "On, a wall shows only on a side that is lit. Off, this algorithm's own rule for lights holds."
                    : "Only what a light reaches is seen, and a wall only on a side that is lit.");
    }
    if (setting_widgets(query.algorithm, query.options, session.editor.scene().like != nullptr)) {
        session.editor.edit().query.options = query.options;
    }
}

void draw_overlays(Editor& editor, const MapView& view) {
    heading("Show");
    const float left = ImGui::GetCursorPosX();
    const float half = room_across() / 2 + px(8);
    const PreparedView& prepared = editor.prepared();
    const bool calm = !view.panes().empty() && holds_back_detail(prepared, view.panes().front().in_view());
    bool room_beside = false;
    std::size_t number = 0;
    const std::size_t own = story_info(editor.scene().query.algorithm).overlays.size();
    for (const Overlay& overlay : overlays::of(editor.scene().query.algorithm, editor.scene().query.lighting)) {
        // Two to a line where they fit, so that the panel fits the lowest window.
        const float width = text_width(overlay.title) + px(26);
        const bool beside = room_beside && width <= half - px(6);
        if (beside) {
            ImGui::SameLine(left + half);
        }
        room_beside = !beside && width <= half;
        const bool is_own = ++number <= own && !prepared.stale;
        const bool set_aside = is_own && shows_result_alone(prepared);
        const bool held_back =
            is_own && calm && overlay.on_by_default && !prepared.view_state.overlays.contains(overlay.name);
        ImGui::PushStyleVar(ImGuiStyleVar_Alpha, set_aside || held_back ? 0.5F : 1.0F);
        if (bool shown = overlay.shown(editor.view_state().overlays); checkbox(overlay.title, shown)) {
            editor.view_state().overlays[std::string(overlay.name)] = shown || held_back;
        }
        ImGui::PopStyleVar();
        const std::string_view later = held_back ? ". It shows once you step, zoom in or click here." : "";
        tooltip(fmt::format("{} (Shift+{}){}", overlay.about, number,
                            set_aside ? ". For now it shows only in mid-run, to leave the other marks clear." : later));
    }
}

} // namespace

void draw_settings_panel(Session& session, const MapView& view, Tools& tools, const RunCommand& run, const Rect& rect) {
    const Panel panel("Settings", rect);
    draw_algorithms(session.editor, run);
    draw_sight(session);
    draw_tool_section(session.editor, tools);
    draw_overlays(session.editor, view);
}

} // namespace fovscope::ui

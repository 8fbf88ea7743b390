#include "ui/panels/side_panel.hpp"

#include "ui/panels/all.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

void draw_narration(Editor& editor, MapView& view) {
    const bool finished = editor.step() == editor.last();
    heading(finished ? "Result" : "This step");
    // Room for the longest sentences, so that what is below stays still during playback.
    const float lines = ImGui::GetWindowHeight() < px(420) ? 3 : 5;
    begin_region("narration", {0, lines * (ImGui::GetFontSize() + px(2))});
    if (editor.prepared().stale) {
        paragraph("Working it out…", ColourRole::dim_text);
    } else {
        narrate(view, editor.stepped().narration(finished ? editor.stepped().timeline().last() : editor.step()));
    }
    if (finished && editor.last() > 0 && lines > 3) {
        paragraph("Press Space to watch it run, or ← to step back from the end.", ColourRole::dim_text);
    }
    ImGui::EndChild();
}

void draw_tabs(Tab& current) {
    constexpr std::array<std::string_view, 5> names{"Steps", "Why", "Events", "Compare", "Checks"};
    float spare = room_across();
    for (const std::string_view name : names) {
        spare -= text_width(name);
    }
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    for (std::size_t index = 0; index < names.size(); ++index) {
        const auto tab = static_cast<Tab>(index);
        const std::string id = fmt::format("{} tab", names.at(index));
        if (ImGui::InvisibleButton(
                id.c_str(), {std::floor(text_width(names.at(index)) + spare / names.size()), row_height() + px(4)})) {
            current = tab;
        }
        add_landmark(id);
        const ImVec2 min = ImGui::GetItemRectMin();
        const ImVec2 max = ImGui::GetItemRectMax();
        const bool chosen = tab == current;
        put_text({(min.x + max.x - text_width(names.at(index))) / 2, (min.y + max.y) / 2 - px(2)}, names.at(index),
                 colour(chosen || ImGui::IsItemHovered() ? ColourRole::text : ColourRole::dim_text));
        canvas.AddRectFilled({min.x, max.y - px(chosen ? 2 : 1)}, max,
                             colour(chosen ? ColourRole::light : ColourRole::control));
        if (index + 1 < names.size()) {
            ImGui::SameLine(0, 0);
        }
    }
}

} // namespace

void draw_side_panel(Session& session, MapView& view, Tools& tools, const RunCommand& run, SidePanel& side_panel,
                     const Rect& rect) {
    const Panel panel("Side panel", rect, fixed_panel);
    draw_narration(session.editor, view);
    draw_tabs(side_panel.tab);
    ImGui::PushID(static_cast<int>(side_panel.tab));
    begin_region("tab", {0, 0});
    gap(0);
    switch (side_panel.tab) {
    case Tab::steps: draw_steps_tab(session.editor, view, side_panel.table_scroll); break;
    case Tab::why: draw_why_tab(session, view, tools); break;
    case Tab::events: draw_events_tab(session, view, run, side_panel.events); break;
    case Tab::compare: draw_compare_tab(session, view, run); break;
    case Tab::checks: draw_checks_tab(session, view); break;
    }
    ImGui::EndChild();
    ImGui::PopID();
}

} // namespace fovscope::ui

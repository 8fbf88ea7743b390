#include "ui/panels/slim_timeline.hpp"

#include "support/text.hpp"
#include "ui/panels/all.hpp"

namespace fovscope::ui {
namespace {

/// Where room is short, the buttons for the first and last step and the count are left out, and the scrubber stays.
void draw_slim_steps(Session& session, const RunCommand& run, float width) {
    const Editor& editor = session.editor;
    const EnabledIf has_steps(editor.last() > 0 || !editor.ready());
    const float right = ImGui::GetCursorScreenPos().x + width;
    draw_transport(session, run, width > px(460));
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const std::string total = grouped(editor.last());
    float count_room = text_width(fmt::format("{0} / {0}", total), Face::fine) + px(12);
    count_room = right - start.x - count_room >= px(90) ? count_room : 0;
    draw_scrubber(session, right - start.x - count_room);
    if (count_room > 0) {
        const std::string count = fmt::format("{} / {}", grouped(editor.step()), total);
        put_text({right - text_width(count, Face::fine), start.y + px(14)}, count, colour(ColourRole::dim_text),
                 Face::fine);
    }
}

bool draw_bar_button(const BarButton& each, ImVec2 corner) {
    if (!each.action) {
        put_text({corner.x + (px(each.width) - text_width(each.text, Face::fine)) / 2, corner.y + px(14)}, each.text,
                 colour(ColourRole::text), Face::fine);
        return false;
    }
    ImGui::SetCursorScreenPos(corner);
    const EnabledIf enabled(each.enabled);
    const bool clicked = button(each.text, each.emphasis, px(each.width));
    tooltip(each.hint);
    return clicked;
}

} // namespace

double slim_timeline_height() {
    return px(28) + 2 * px(6);
}

void draw_slim_timeline(Session& session, const RunCommand& run, const Rect& rect, std::span<const BarButton> buttons) {
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{px(10), px(6)});
    const Panel panel("Timeline", rect, fixed_panel);
    ImGui::PopStyleVar();
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(rect.min), to_imgui({rect.max.x, rect.min.y + 1}),
                                              colour(ColourRole::control));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{px(8), (px(28) - ImGui::GetFontSize()) / 2});
    ImVec2 corner = ImGui::GetCursorScreenPos();
    float width = room_across() - (buttons.empty() ? 0 : px(8));
    for (const BarButton& each : buttons) {
        width -= px(each.width) + px(4);
    }
    draw_slim_steps(session, run, width);
    corner.x += width + px(12);
    const BarButton* clicked = nullptr;
    for (const BarButton& each : buttons) {
        clicked = draw_bar_button(each, corner) ? &each : clicked;
        corner.x += px(each.width) + px(4);
    }
    ImGui::PopStyleVar();
    if (clicked != nullptr) {
        session.front.attempt(clicked->text, clicked->action);
    }
}

} // namespace fovscope::ui

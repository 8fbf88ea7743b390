#include "ui/panels/note_editor.hpp"

#include "render/export.hpp"
#include "support/text.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

/// Puts the editor under the text, or over it where there is no room.
void place_note_editor(const Editor& editor, const MapView& view, const Annotation& text, float width) {
    const AnnotatedPane pane{view.panes().front(), editor.scene().map.geometry(), px(100) / 100};
    const Point middle = pane.projection.to_pixels(text.from);
    const auto plate = plate_of(text, pane);
    const Rect clear = (plate ? plate->rect : Rect{middle, middle}).grown(px(8));
    const Point screen = to_point(ImGui::GetIO().DisplaySize);
    const double height = px(130);
    const bool below = clear.max.y + height <= screen.y;
    const double left = std::max(std::min(middle.x - width / 2, screen.x - width), 0.0);
    ImGui::SetNextWindowPos(to_imgui({left, below ? std::max(clear.max.y, 0.0)
                                                  : std::clamp(clear.min.y, height, std::max(screen.y, height))}),
                            ImGuiCond_Always, {0, below ? 0.0F : 1.0F});
    ImGui::SetNextWindowSize({width, 0});
}

} // namespace

void draw_note_editor(const Editor& editor, const MapView& view, Tools& tools) {
    Annotator& annotator = tools.annotator;
    if (tools.tool != Tool::note) {
        annotator.let_go();
    }
    const Annotation* draft = annotator.writing();
    if (draft == nullptr) {
        return;
    }
    place_note_editor(editor, view, *draft, px(320));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, px(6));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{px(8), px(8)});
    ImGui::Begin("Note editor", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar(3);
    if (!ImGui::IsAnyItemActive()) {
        focus_next_item();
    }
    std::string buffer = draft->text;
    const std::size_t limit = draft->byte_limit();
    buffer.resize(limit + 1); // the field takes no more than fits
    const ImGuiInputTextFlags enter = ImGui::GetIO().KeyShift ? 0 : ImGuiInputTextFlags_CtrlEnterForNewLine;
    ImGui::InputTextMultiline("##text", buffer.data(), buffer.size(),
                              {room_across(), 2 * ImGui::GetTextLineHeight() + ImGui::GetFrameHeight()}, enter);
    const bool finished = ImGui::IsItemDeactivated();
    add_landmark("Note text");
    buffer.resize(buffer.find('\0'));
    if (const auto missing = undrawable_note(buffer)) {
        paragraph(capitalised(*missing) + ".", ColourRole::loss, Face::fine);
    } else if (buffer.size() + 4 > limit) {
        paragraph(fmt::format("The limit is {} bytes.", grouped(limit)), ColourRole::loss, Face::fine);
    }
    label("Enter ends · Shift+Enter breaks the line", ColourRole::dim_text, Face::fine);
    ImGui::End();
    annotator.write(std::move(buffer));
    if (finished) {
        annotator.let_go();
    }
}

} // namespace fovscope::ui

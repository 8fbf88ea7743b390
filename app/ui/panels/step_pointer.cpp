#include "support/text.hpp"
#include "ui/panels/all.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

/// Draws an arrow where the line from the pane's middle to the target leaves the pane. Returns whether it was clicked.
bool edge_pointer(const char* name, const std::string& text, ColourRole role, const Projection& pane, Point target) {
    const Point size{text_width(text, Face::fine) + px(40), px(26)};
    const Point room = glm::max((pane.frame.size() - size) / 2.0 - double{px(6)}, 0.0);
    const Point away = pane.to_pixels(target) - pane.frame.centre();
    const Point reach = room / glm::max(glm::abs(away), 1e-9);
    const Point corner = glm::round(pane.frame.centre() + away * std::min(reach.x, reach.y) - size / 2.0);
    const Rect rect{corner, corner + size};

    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, ImVec2{1, 1});
    const Panel panel(name, rect, ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar);
    ImGui::PopStyleVar(2);
    const bool clicked = ImGui::InvisibleButton(name, to_imgui(size));
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(to_imgui(rect.min), to_imgui(rect.max), colour(role), px(13));

    const Point along = glm::normalize(pane.to_pixels(target) - rect.centre()) * double{px(8)};
    const Point side = Point{-along.y, along.x} * 0.7;
    const bool at_left = along.x < 0;
    const Point middle{at_left ? rect.min.x + px(15) : rect.max.x - px(15), rect.centre().y};
    canvas.AddLine(to_imgui(middle - along - 0.5), to_imgui(middle - 0.5), text_colour_on(role), px(2));
    canvas.AddTriangleFilled(to_imgui(middle + along), to_imgui(middle + side), to_imgui(middle - side),
                             text_colour_on(role));
    put_text(to_imgui({rect.min.x + px(at_left ? 29 : 11), middle.y}), text, text_colour_on(role), Face::fine);
    return clicked;
}

} // namespace

void draw_step_pointer(const Editor& editor, MapView& view, const Tools& tools) {
    if (view.panes().empty()) {
        return;
    }
    const Projection& pane = view.panes().front();
    if (const auto cell = view.mentioned();
        cell && !pane.in_view().contains(editor.scene().map.geometry().centre(*cell))) {
        edge_pointer("Cell pointer", fmt::format("{}", *cell), ColourRole::text, pane,
                     editor.scene().map.geometry().centre(*cell));
    } else if (const auto lost = view.follower.out_of_view(); lost && !tools.dragging()) {
        const Projection& stepped = view.panes().at(editor.prepared().steps_are_users() ? view.panes().size() - 1 : 0);
        if (edge_pointer("Step pointer", "this step", ColourRole::step, stepped, *lost)) {
            view.follower.fetch();
        }
    }
}

} // namespace fovscope::ui

#include "ui/toolkit/scrolling.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>

namespace fovscope::ui {

void drag_hovered_region(float pixels) {
    for (ImGuiWindow* window = ImGui::GetCurrentContext()->HoveredWindow; window != nullptr;
         window = (window->Flags & ImGuiWindowFlags_ChildWindow) != 0 ? window->ParentWindow : nullptr) {
        const float top = std::clamp(window->Scroll.y - pixels, 0.0F, window->ScrollMax.y);
        if (top != window->Scroll.y && (window->Flags & ImGuiWindowFlags_NoScrollWithMouse) == 0) {
            ImGui::SetScrollY(window, top);
            return;
        }
    }
}

} // namespace fovscope::ui

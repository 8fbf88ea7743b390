#include "ui/toolkit/skin.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

struct Skin {
    const Theme* theme = &themes().front();
    float scale = 0;
    bool compact = false;
};

Skin current_skin;

ImU32 packed(Colour value) {
    return IM_COL32(value.red, value.green, value.blue, value.alpha);
}

void set_colours(ImGuiStyle& style) {
    const auto set = [&style](std::initializer_list<ImGuiCol> places, ColourRole role, double opacity = 1) {
        for (const ImGuiCol place : places) {
            style.Colors[place] = ImGui::ColorConvertU32ToFloat4(colour(role, opacity));
        }
    };
    set({ImGuiCol_Text}, ColourRole::text);
    set({ImGuiCol_TextDisabled}, ColourRole::dim_text);
    set({ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_MenuBarBg}, ColourRole::panel);
    set({ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow, ImGuiCol_TableHeaderBg}, ColourRole::panel, 0);
    set({ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Separator, ImGuiCol_HeaderHovered}, ColourRole::control);
    set({ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_Header}, ColourRole::selected, 0.7);
    set({ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_Border, ImGuiCol_ScrollbarGrab},
        ColourRole::selected);
    set({ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive}, ColourRole::dim_text);
    set({ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_PlotHistogram},
        ColourRole::light);
    set({ImGuiCol_TextSelectedBg}, ColourRole::pending, 0.35);
    set({ImGuiCol_ModalWindowDimBg}, ColourRole::shadow, 0.55);
}

} // namespace

void apply_skin(const Theme& theme, float scale, bool compact) {
    if (ImGui::GetIO().Fonts->Fonts.empty() || scale != current_skin.scale) {
        ImGuiBackend::load_fonts(scale);
    }
    current_skin = {&theme, scale, compact};
    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = {px(14), px(compact ? 8 : 12)};
    style.FramePadding = {px(8), px(compact ? 3 : 5)};
    style.ItemSpacing = {px(6), px(compact ? 4 : 6)};
    style.ItemInnerSpacing = {px(6), px(4)};
    style.CellPadding = {px(4), px(1)};
    style.WindowBorderSize = 0;
    style.PopupBorderSize = 1;
    style.WindowRounding = 0;
    style.FrameRounding = style.GrabRounding = style.ScrollbarRounding = px(4);
    style.PopupRounding = px(6);
    style.ScrollbarSize = px(10);
    style.GrabMinSize = px(16);
    style.WindowMinSize = {1, 1};
    set_colours(style);
}

float px(float design_pixels) {
    return std::round(design_pixels * current_skin.scale);
}

float row_height() {
    return px(current_skin.compact ? 21 : 26);
}

ImU32 colour(ColourRole role, double opacity) {
    return packed((*current_skin.theme)[role].faded(opacity * ImGui::GetStyle().Alpha));
}

ImU32 chosen_text_colour() {
    return colour(current_skin.theme->greyscale ? ColourRole::text : ColourRole::light);
}

ImU32 text_colour_on(ColourRole role) {
    return packed(current_skin.theme->text_on(role).faded(ImGui::GetStyle().Alpha));
}

} // namespace fovscope::ui

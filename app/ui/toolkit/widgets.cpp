#include "ui/toolkit/widgets.hpp"

#include "drawing/fonts.hpp"
#include "support/accents.hpp"
#include "support/text.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cassert>
#include <cmath>

namespace fovscope::ui {
namespace {

/// Gives a widget an id that is safe whatever its name holds, such as "##", and then records it as a landmark.
class NamedItem {
public:
    explicit NamedItem(std::string_view name) : name_(name) {
        ImGui::PushID(static_cast<int>(std::hash<std::string_view>{}(name)));
    }
    NamedItem(const NamedItem&) = delete;
    NamedItem& operator=(const NamedItem&) = delete;
    ~NamedItem() {
        add_landmark(name_);
        ImGui::PopID();
    }

private:
    std::string_view name_;
};

/// An invisible button, over which a widget draws itself.
struct Hit {
    bool clicked;
    bool hovered;
    ImVec2 min;
    ImVec2 max;

    [[nodiscard]] float middle() const { return (min.y + max.y) / 2; }
};

Hit hit_area(float width, float height) {
    const bool clicked = ImGui::InvisibleButton("##area", {std::max(width, 1.0F), height});
    return {clicked, ImGui::IsItemHovered(), ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
}

int resize_text(ImGuiInputTextCallbackData* data) {
    auto& text = *static_cast<std::string*>(data->UserData);
    text.resize(static_cast<std::size_t>(data->BufTextLen));
    data->Buf = text.data();
    return 0;
}

bool edit_line(std::string_view name, std::string& text, std::string_view hint, float width) {
    const NamedItem item(name);
    ImGui::SetNextItemWidth(width > 0 ? width : room_across());
    return ImGui::InputTextWithHint("##field", std::string(hint).c_str(), text.data(), text.capacity() + 1,
                                    ImGuiInputTextFlags_CallbackResize | ImGuiInputTextFlags_AutoSelectAll, resize_text,
                                    &text);
}

} // namespace

Panel::Panel(const char* name, const Rect& rect, ImGuiWindowFlags flags) {
    // Tab moves from one field to the next, but outside a field it is a shortcut.
    const ImGuiWindowFlags no_tabbing = editing_text() ? 0 : ImGuiWindowFlags_NoNavInputs;
    ImGui::SetNextWindowPos(to_imgui(rect.min));
    ImGui::SetNextWindowSize(to_imgui(rect.size()));
    ImGui::Begin(name, nullptr,
                 flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing |
                     ImGuiWindowFlags_NoNavFocus | no_tabbing);
    add_landmark(name, rect);
}

Panel::~Panel() {
    ImGui::End();
}

float room_across() {
    return ImGui::GetContentRegionAvail().x;
}

float text_width(std::string_view text, Face face) {
    if (text.empty()) {
        return 0;
    }
    push_face(face);
    const float width = ImGui::CalcTextSize(with_joined_accents(text).c_str()).x;
    ImGui::PopFont();
    return width;
}

float face_height(Face face) {
    push_face(face);
    const float height = ImGui::GetFontSize();
    ImGui::PopFont();
    return height;
}

void gap(float design_pixels) {
    ImGui::Dummy({0, px(design_pixels)});
}

void put_text(ImVec2 position, std::string_view text, ImU32 text_colour, Face face) {
    if (text.empty()) {
        return;
    }
    push_face(face);
    ImGui::GetWindowDrawList()->AddText({std::round(position.x), std::round(position.y - ImGui::GetFontSize() / 2)},
                                        text_colour, with_joined_accents(text).c_str());
    ImGui::PopFont();
}

std::string shortened(std::string_view text, float width, Face face) {
    if (text_width(text, face) <= width) {
        return std::string(text);
    }
    constexpr std::size_t longest_line = 400;
    text = text.substr(0, longest_line);
    while (!text.empty() && text_width(text, face) + text_width("…", face) > width) {
        std::size_t start = text.size() - 1;
        while (start > 0 && (text[start] & 0xc0) == 0x80) {
            --start;
        }
        text = text.substr(0, start);
    }
    return std::string(text) + "…";
}

void label(std::string_view text, ColourRole role, Face face) {
    push_face(face);
    ImGui::PushStyleColor(ImGuiCol_Text, colour(role) | IM_COL32_A_MASK);
    ImGui::TextUnformatted(with_joined_accents(text).c_str());
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

// ImGui's own wrapping would break a cell's coordinates at the comma.
std::vector<std::string> paragraph_lines(std::string_view text, Face face, float width, float zoom) {
    constexpr std::string_view sample = "the quick brown fox (12, 34)";
    const double em = text_width(sample, face) / width_of(sample, Font::sans, 1);
    return wrapped(text, Font::sans, em * zoom, width - px(2));
}

void paragraph(std::string_view text, ColourRole role, Face face, float width) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{0, px(2)});
    ImGui::BeginGroup();
    for (const std::string& line : paragraph_lines(text, face, width > 0 ? width : room_across())) {
        label(line, role, face);
    }
    ImGui::PopStyleVar();
    ImGui::EndGroup();
}

void heading(std::string_view text) {
    std::string capitals(text);
    std::transform(capitals.begin(), capitals.end(), capitals.begin(),
                   [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; });
    if (ImGui::GetCursorPosY() > ImGui::GetStyle().WindowPadding.y) {
        ImGui::Dummy({0, 2 * (row_height() - px(20))});
    }
    label(capitals, ColourRole::dim_text, Face::heading);
    add_landmark(text);
}

void field_name(std::string_view text, float indent) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    put_text({start.x, start.y + ImGui::GetFrameHeight() / 2}, text, colour(ColourRole::text));
    ImGui::Dummy({px(indent), ImGui::GetFrameHeight()});
    ImGui::SameLine(0, 0);
}

void tooltip(std::string_view text) {
    if (!text.empty() && ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) && !ImGui::IsItemActive()) {
        ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{px(9), px(6)});
        ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1.0F);
        ImGui::BeginTooltip();
        paragraph(text, ColourRole::text, Face::fine, px(320));
        ImGui::EndTooltip();
        ImGui::PopStyleVar(2);
    }
}

bool button(std::string_view text, Emphasis emphasis, float width) {
    const NamedItem item(text);
    const Face face = width > 0 && text_width(text) + px(8) > width ? Face::fine : Face::text;
    const Hit hit = hit_area(width > 0 ? width : text_width(text) + px(24), ImGui::GetFrameHeight());
    const ColourRole background = emphasis == Emphasis::primary
                                      ? ColourRole::light
                                      : (emphasis == Emphasis::chosen ? ColourRole::selected : ColourRole::control);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(hit.min, hit.max, colour(background), px(4));
    if (hit.hovered) {
        canvas.AddRectFilled(hit.min, hit.max, colour(ColourRole::text, 0.1), px(4));
    }
    put_text({(hit.min.x + hit.max.x - text_width(text, face)) / 2, hit.middle()}, text, text_colour_on(background),
             face);
    return hit.clicked;
}

bool checkbox(std::string_view text, bool& value) {
    const NamedItem item(text);
    const float side = px(15);
    const Hit hit =
        hit_area(side + px(7) + text_width(text), std::max(row_height() - ImGui::GetStyle().ItemSpacing.y, px(17)));
    value = value != hit.clicked;
    const ImVec2 corner{hit.min.x, std::round(hit.middle() - side / 2)};
    const auto at = [&](float x, float y) { return ImVec2{corner.x + x * side, corner.y + y * side}; };
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(corner, at(1, 1),
                         colour(value ? ColourRole::light : (hit.hovered ? ColourRole::selected : ColourRole::control)),
                         px(4));
    if (value) {
        const std::array tick{at(0.22F, 0.52F), at(0.42F, 0.72F), at(0.78F, 0.28F)};
        canvas.AddPolyline(tick.data(), tick.size(), text_colour_on(ColourRole::light), ImDrawFlags_None, px(2));
    } else {
        canvas.AddRect(corner, at(1, 1), colour(ColourRole::dim_text, 0.4), px(4));
    }
    put_text({corner.x + side + px(7), hit.middle()}, text, colour(ColourRole::text));
    return hit.clicked;
}

std::optional<std::size_t> segmented(std::span<const std::string_view> choices, std::optional<std::size_t> chosen,
                                     float width) {
    const auto count = static_cast<float>(choices.size());
    float spare = (width > 0 ? width : room_across()) - px(4) * (count - 1);
    for (const std::string_view choice : choices) {
        spare -= text_width(choice);
    }
    std::optional<std::size_t> clicked;
    for (std::size_t index = 0; index < choices.size(); ++index) {
        if (index > 0) {
            ImGui::SameLine(0, px(4));
        }
        if (button(choices[index], index == chosen ? Emphasis::chosen : Emphasis::plain,
                   std::floor(text_width(choices[index]) + spare / count))) {
            clicked = index;
        }
    }
    return clicked;
}

std::optional<std::size_t> drop_down(std::string_view name, std::span<const std::string> choices, std::size_t chosen,
                                     float width) {
    const NamedItem item(name);
    const Hit hit = hit_area(width > 0 ? width : room_across(), ImGui::GetFrameHeight());
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(hit.min, hit.max, colour(hit.hovered ? ColourRole::selected : ColourRole::control), px(4));
    const ImVec2 tip{hit.max.x - px(13), hit.middle() + px(3)};
    canvas.AddTriangleFilled({tip.x - px(4), tip.y - px(5)}, {tip.x + px(4), tip.y - px(5)}, tip,
                             colour(ColourRole::dim_text));
    if (chosen < choices.size()) {
        put_text({hit.min.x + px(8), hit.middle()}, shortened(choices[chosen], hit.max.x - hit.min.x - px(30)),
                 colour(ColourRole::text));
    }
    if (hit.clicked) {
        ImGui::OpenPopup("choices");
    }
    const float height = std::min(row_height() * static_cast<float>(choices.size()), px(330)) + px(12);
    ImGui::SetNextWindowPos({hit.min.x, std::min(hit.max.y + px(2), ImGui::GetIO().DisplaySize.y - height)});
    ImGui::SetNextWindowSize({std::max(hit.max.x - hit.min.x, px(140)), height});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{px(9), px(5)});
    std::optional<std::size_t> clicked;
    if (ImGui::BeginPopup("choices", ImGuiWindowFlags_NoMove)) {
        for (std::size_t index = 0; index < choices.size(); ++index) {
            ImGui::PushID(static_cast<int>(index));
            if (list_row(choices[index], index == chosen)) {
                clicked = index;
                ImGui::CloseCurrentPopup();
            }
            ImGui::PopID();
        }
        ImGui::EndPopup();
    }
    ImGui::PopStyleVar();
    return clicked;
}

bool list_row(std::string_view text, bool chosen, std::string_view at_right, float width) {
    const NamedItem item(text);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{px(6), 0});
    const Hit hit = hit_area(width > 0 ? width : room_across(), row_height());
    ImGui::PopStyleVar();
    if (chosen || hit.hovered) {
        ImGui::GetWindowDrawList()->AddRectFilled(
            hit.min, hit.max, colour(chosen ? ColourRole::selected : ColourRole::control, chosen ? 0.65 : 1), px(4));
    }
    const float right_width = text_width(at_right, Face::fine);
    put_text({hit.min.x + px(7), hit.middle()}, shortened(text, hit.max.x - hit.min.x - right_width - px(18)),
             chosen ? chosen_text_colour() : colour(ColourRole::text));
    put_text({hit.max.x - px(7) - right_width, hit.middle()}, at_right, colour(ColourRole::dim_text), Face::fine);
    return hit.clicked;
}

RowClick action_row(std::string_view text, bool chosen, std::string_view at_right, std::string_view action,
                    std::string_view hint) {
    const float action_width = action.empty() ? 0 : text_width(action) + px(14);
    RowClick click{list_row(text, chosen, at_right, room_across() - action_width)};
    click.hovered = ImGui::IsItemHovered();
    tooltip(hint);
    if (!action.empty()) {
        const std::string name = std::string(action) + ' ' + std::string(text);
        const NamedItem item(name);
        ImGui::SameLine(0, 0);
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{px(6), 0});
        const Hit hit = hit_area(action_width, row_height());
        ImGui::PopStyleVar();
        ImGui::GetWindowDrawList()->AddRectFilled({hit.min.x + px(3), hit.min.y + 1}, {hit.max.x, hit.max.y - 1},
                                                  colour(hit.hovered ? ColourRole::selected : ColourRole::control),
                                                  px(4));
        put_text({(hit.min.x + px(3) + hit.max.x - text_width(action, Face::fine)) / 2, hit.middle()}, action,
                 colour(ColourRole::text), Face::fine);
        click.action = hit.clicked;
    }
    return click;
}

bool slider(std::string_view name, double& fraction, float width) {
    const NamedItem item(name);
    const Hit hit = hit_area(width, ImGui::GetFrameHeight());
    const float radius = px(7);
    const float left = hit.min.x + radius;
    const float right = std::max(hit.max.x - radius, left + 1);
    const bool held =
        ImGui::IsItemActive() || ImGui::IsItemDeactivated(); // the frame of the release moves the knob too
    if (held) {
        fraction = (ImGui::GetIO().MousePos.x - left) / (right - left);
    }
    fraction = std::clamp(fraction, 0.0, 1.0);
    const float knob = left + static_cast<float>(fraction) * (right - left);
    const float top = std::round(hit.middle()) - px(2);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled({left, top}, {right, top + px(4)}, colour(ColourRole::selected), px(2));
    canvas.AddRectFilled({left, top}, {knob, top + px(4)}, colour(ColourRole::light), px(2));
    canvas.AddCircleFilled({knob, top + px(2)}, held || hit.hovered ? radius + 1 : radius, colour(ColourRole::text),
                           24);
    return held;
}

bool integer_field(std::string_view name, int& value, int least, int most, float width) {
    double real = value;
    const bool changed = real_field(name, real, least, most, width, Digits::whole);
    value = static_cast<int>(std::lround(real));
    return changed;
}

bool real_field(std::string_view name, double& value, double least, double most, float width, Digits digits) {
    assert(least <= most);
    const std::string shown =
        std::isinf(value) ? "∞" : (digits == Digits::whole ? fmt::format("{:.0f}", value) : fmt::format("{:g}", value));
    std::string typed = shown;
    if (!edit_line(name, typed, "", width) || typed == shown) {
        return false;
    }
    // A comma is the decimal point in much of the world. In a whole number it can only group thousands.
    digits == Digits::whole ? void(std::erase(typed, ',')) : std::replace(typed.begin(), typed.end(), ',', '.');
    const std::optional<double> number = parse_real(typed);
    value = number ? std::clamp(*number, least, most) : value;
    return number.has_value();
}

bool text_field(std::string_view name, std::string& text, std::string_view hint, float width) {
    // On Esc, ImGui puts back the text that the field had when it was entered. Here Esc only leaves the field.
    std::string typed = text;
    return edit_line(name, typed, hint, width) && !escape_pressed() && std::exchange(text, typed) != typed;
}

void progress_bar(float fraction, float width) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float top = corner.y + std::round(ImGui::GetFrameHeight() / 2) - px(3);
    ImGui::Dummy({width, ImGui::GetFrameHeight()});
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled({corner.x, top}, {corner.x + width, top + px(6)}, colour(ColourRole::selected), px(3));
    canvas.AddRectFilled({corner.x, top}, {corner.x + width * std::clamp(fraction, 0.02F, 1.0F), top + px(6)},
                         colour(ColourRole::light), px(3));
}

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

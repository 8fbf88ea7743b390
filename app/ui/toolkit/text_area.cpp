// ImGui's field does not wrap. So it is given the text with some spaces turned into line breaks, which moves no
// character, and each edit that it makes is repeated on the true text.
#include "ui/toolkit/text_area.hpp"

#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

std::string with_soft_breaks(std::string text, float width) {
    std::size_t line = 0;
    std::size_t space = std::string::npos;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (at < text.size() && text[at] != ' ' && text[at] != '\n') {
            continue;
        }
        if (space != std::string::npos && ImGui::CalcTextSize(text.data() + line, text.data() + at).x > width) {
            text[space] = '\n';
            line = space + 1;
        }
        space = at;
        if (text[at] == '\n') {
            line = at + 1;
            space = std::string::npos;
        }
    }
    return text;
}

/// What the one field that has the keyboard remembers between frames.
struct Typing {
    std::string shown;
    std::string cut_as_shown; ///< the text last removed, with its soft breaks, which undo or paste may bring back
    std::string cut;          ///< the same text without them
};

struct WrappedField {
    std::string& text;
    Typing& typing;
    float width;
};

/// Finds what changed in the field, and makes the same change to the true text. Beside an equal character the place
/// of an edit is ambiguous, so it is taken to end at the cursor.
void repeat_edit(WrappedField& field, std::string_view now, std::size_t cursor) {
    Typing& typing = field.typing;
    const std::string_view before = typing.shown;
    const std::size_t shorter = std::min(before.size(), now.size());
    std::size_t tail = 0;
    while (tail < std::min(shorter, now.size() - cursor) &&
           before[before.size() - 1 - tail] == now[now.size() - 1 - tail]) {
        ++tail;
    }
    std::size_t head = 0;
    while (head + tail < shorter && before[head] == now[head]) {
        ++head;
    }
    const std::size_t removed = before.size() - head - tail;
    std::string added(now.substr(head, now.size() - head - tail));
    if (added.size() > 1 && added == typing.cut_as_shown) {
        added = typing.cut;
    }
    if (removed > 0) {
        typing.cut_as_shown = before.substr(head, removed);
        typing.cut = field.text.substr(head, removed);
    }
    field.text.replace(head, removed, added);
}

int wrap_while_typing(ImGuiInputTextCallbackData* data) {
    // On Esc, ImGui puts back the field's first text, and newer versions report that as an edit. We keep the text.
    if (escape_pressed()) {
        return 0;
    }
    auto& field = *static_cast<WrappedField*>(data->UserData);
    const std::string_view now(data->Buf, static_cast<std::size_t>(data->BufTextLen));
    if (now != field.typing.shown) {
        repeat_edit(field, now, std::min(static_cast<std::size_t>(data->CursorPos), now.size()));
    }
    field.typing.shown = with_soft_breaks(field.text, field.width);
    if (now != field.typing.shown) {
        field.typing.shown.copy(data->Buf, now.size());
        data->BufDirty = true;
    }
    return 0;
}

} // namespace

bool text_area(std::string_view name, std::string& text, std::string_view hint, ImVec2 size) {
    constexpr std::size_t room_to_type = 8192;
    static Typing active;
    static ImGuiID active_id = 0;

    const ImGuiStyle& style = ImGui::GetStyle();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float width = size.x - 2 * style.FramePadding.x - style.ScrollbarSize;
    ImGui::PushID(static_cast<int>(std::hash<std::string_view>{}(name)));
    const ImGuiID id = ImGui::GetID("##area");
    Typing typing =
        id == active_id && active.shown.size() == text.size() ? active : Typing{with_soft_breaks(text, width), "", ""};
    std::string buffer = typing.shown;
    buffer.resize(std::max(text.size() + 1, room_to_type));
    std::string edited = text;
    WrappedField field{edited, typing, width};
    // The field is a window of its own, whose background would cover the hint.
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(corner, {corner.x + size.x, corner.y + size.y}, ImGui::GetColorU32(ImGuiCol_FrameBg),
                         style.FrameRounding);
    if (text.empty()) {
        put_text({corner.x + style.FramePadding.x, corner.y + ImGui::GetFrameHeight() / 2}, hint,
                 ImGui::GetColorU32(ImGuiCol_TextDisabled));
    }
    ImGui::PushStyleColor(ImGuiCol_FrameBg, IM_COL32_BLACK_TRANS);
    ImGui::InputTextMultiline("##area", buffer.data(), buffer.size(), size,
                              ImGuiInputTextFlags_CallbackAlways | ImGuiInputTextFlags_NoHorizontalScroll,
                              wrap_while_typing, &field);
    ImGui::PopStyleColor();
    if (ImGui::IsItemActive()) {
        active = std::move(typing);
        active_id = id;
    } else if (active_id == id) {
        active_id = 0;
    }
    ImGui::PopID();
    add_landmark(name, {to_point(corner), to_point(corner) + to_point(size)});
    return std::exchange(text, edited) != edited;
}

} // namespace fovscope::ui

// The window's widgets. Text given to them is shown as it is: neither % nor ## means anything. Each is recorded as a
// landmark under its label.
#pragma once

#include "ui/toolkit/landmarks.hpp"
#include "ui/toolkit/skin.hpp"

#include <span>
#include <string>
#include <vector>

namespace fovscope::ui {

/// For a panel or a region that never scrolls.
inline constexpr ImGuiWindowFlags fixed_panel = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

/// A fixed panel of the window. Widgets go into it while this object lives.
class Panel {
public:
    Panel(const char* name, const Rect& rect, ImGuiWindowFlags flags = 0);
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;
    ~Panel();
};

/// Widgets are greyed and ignore input while one of these with `enabled` false lives.
class EnabledIf {
public:
    explicit EnabledIf(bool enabled) { ImGui::BeginDisabled(!enabled); }
    EnabledIf(const EnabledIf&) = delete;
    EnabledIf& operator=(const EnabledIf&) = delete;
    ~EnabledIf() { ImGui::EndDisabled(); }
};

float room_across();
float text_width(std::string_view text, Face face = Face::text);
float face_height(Face face);
void gap(float design_pixels);

/// Draws at a place, and takes no room in the layout. `position.y` is the middle of the line.
void put_text(ImVec2 position, std::string_view text, ImU32 text_colour, Face face = Face::text);

/// The text, cut with an ellipsis if it is wider than `width`.
std::string shortened(std::string_view text, float width, Face face = Face::text);

void label(std::string_view text, ColourRole role = ColourRole::text, Face face = Face::text);
void paragraph(std::string_view text, ColourRole role = ColourRole::text, Face face = Face::text, float width = 0);

/// The lines that `paragraph` would draw, were its text `zoom` times as large.
std::vector<std::string> paragraph_lines(std::string_view text, Face face, float width, float zoom = 1);

void heading(std::string_view text);

/// A name at the left, with the next widget starting `indent` design pixels in.
void field_name(std::string_view text, float indent);

/// Gives a tooltip to the widget that was just drawn.
void tooltip(std::string_view text);

enum class Emphasis : std::uint8_t { plain, chosen, primary };

bool button(std::string_view text, Emphasis emphasis = Emphasis::plain, float width = 0);
bool checkbox(std::string_view text, bool& value);

/// A row of buttons, of which one is chosen. Returns the one clicked.
std::optional<std::size_t> segmented(std::span<const std::string_view> choices, std::optional<std::size_t> chosen,
                                     float width = 0);

template <class Enum, std::size_t Count>
bool choose(const std::array<std::string_view, Count>& names, Enum& value, float width = 0) {
    const auto clicked = segmented(names, static_cast<std::size_t>(value), width);
    value = clicked ? static_cast<Enum>(*clicked) : value;
    return clicked.has_value();
}

/// A drop-down list. Returns the entry clicked.
std::optional<std::size_t> drop_down(std::string_view name, std::span<const std::string> choices, std::size_t chosen,
                                     float width = 0);

/// A row of a list, with something dim at its right. Returns whether it was clicked.
bool list_row(std::string_view text, bool chosen, std::string_view at_right = {}, float width = 0);

struct RowClick {
    bool row = false;
    bool action = false;
    bool hovered = false;
};

/// A list's row with a button at its right end, if `action` is not empty.
RowClick action_row(std::string_view text, bool chosen, std::string_view at_right, std::string_view action,
                    std::string_view hint = {});

/// A thin track with a knob, from 0 to 1. Returns whether the user holds it.
bool slider(std::string_view name, double& fraction, float width);

bool integer_field(std::string_view name, int& value, int least, int most, float width);
enum class Digits : std::uint8_t { any, whole };
/// An infinite value is shown as ∞, and any number can be typed over it.
bool real_field(std::string_view name, double& value, double least, double most, float width,
                Digits digits = Digits::any);
bool text_field(std::string_view name, std::string& text, std::string_view hint, float width);

void progress_bar(float fraction, float width);

/// Scrolls the innermost region under the pointer that can move that way. Its contents go down by `pixels`.
void drag_hovered_region(float pixels);

} // namespace fovscope::ui

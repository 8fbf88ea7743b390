// Dear ImGui on SDL and OpenGL. Everything that differs between its versions is behind this header.
#pragma once

#include "render/context.hpp"
#include "render/gl.hpp"
#include "support/plane.hpp"

#include <imgui.h>

#include <array>

namespace fovscope::ui {

enum class Face : std::uint8_t { text, fine, heading, title, mono, large };

/// Only one may exist at a time. ImGui works in the pixels of the framebuffer, whatever the desktop's own scale.
class ImGuiBackend {
public:
    explicit ImGuiBackend(const GlWindow& window);
    ImGuiBackend(const ImGuiBackend&) = delete;
    ImGuiBackend& operator=(const ImGuiBackend&) = delete;
    ~ImGuiBackend();

    /// Call this only between frames.
    static void load_fonts(float scale);

    void take(const SDL_Event& event);
    void point_at(Point pixel) { pointer_ = pixel; }

    void begin_frame(Point size);
    static void draw_frame();

private:
    Point pointer_{-1e4};
    std::array<bool, 3> buttons_{};
    unsigned context_ = 0; // the one that the renderer's objects are in; see Host::renew_context
};

/// The face applies until ImGui::PopFont.
void push_face(Face face);

/// A scrolling region. Always follow it with ImGui::EndChild.
void begin_region(const char* id, ImVec2 size, ImGuiWindowFlags flags = 0);

bool escape_pressed();

/// Whether a text field has the keyboard, as of the frame that is being built.
bool editing_text();

/// Gives the keyboard to the next widget.
void focus_next_item();

void close_popups();

/// The texture is kept until the frame is drawn, which may be after its dialog has closed.
ImTextureID texture_id(const std::shared_ptr<GlObject>& texture);

} // namespace fovscope::ui

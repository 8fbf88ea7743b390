#pragma once

#include "render/painter.hpp"
#include "ui/input.hpp"

namespace fovscope::ui {

/// The program's window. Throws Problem if there is no display or no OpenGL 3.3.
class Window {
public:
    explicit Window(Launch launch);

    /// Draws when something has changed and sleeps when nothing has, until the user quits.
    void run();

    /// One turn of `run`, for a host that owns the loop. Returns when the next is due if no event comes first.
    std::optional<Clock::time_point> advance();

    /// Whether the last events have had all the frames that they need.
    [[nodiscard]] bool settled() const { return frames_owed_ == 0; }

    /// Asks for those frames after a change that did not come as an event.
    void request_frames() { frames_owed_ = frames_to_settle; }

    /// Takes what events are waiting, and draws one frame. Returns whether there were any.
    bool frame();

    /// Draws a frame, and returns its pixels.
    Image capture();

    [[nodiscard]] App& app() { return app_; }
    [[nodiscard]] SDL_Window* sdl_window() const { return window_.window(); }

private:
    static constexpr int frames_to_settle = 3; // ImGui lays a new popup out over two frames

    [[nodiscard]] Point pixel_size() const;
    [[nodiscard]] double density() const;
    [[nodiscard]] float ui_scale() const;
    void draw();
    void save_window_picture();

    Video video_{Display::required};
    double forced_scale_;
    double desktop_scale_;
    GlWindow window_;
    ImGuiBackend backend_{window_};
    Painter painter_;
    App app_;
    Input input_{app_, backend_};
    std::string title_;
    int frames_owed_ = frames_to_settle;
};

} // namespace fovscope::ui

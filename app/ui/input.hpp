#pragma once

#include "ui/app.hpp"
#include "ui/toolkit/imgui_backend.hpp"
#include "ui/touch.hpp"

#include <deque>

namespace fovscope::ui {

/// Takes SDL's events to ImGui, the tools and the commands. Shortcuts and strokes come from the events themselves, so
/// that nothing is lost to a slow frame.
class Input {
public:
    Input(App& app, ImGuiBackend& backend) : app_(app), backend_(backend) {}

    /// Takes waiting events up to the first that ImGui needs a frame to see. `density` is pixels to a window unit.
    /// Returns whether there were any.
    bool take_events(double density);

    /// After a frame is built, when ImGui knows what the pointer is over.
    void after_frame();

private:
    [[nodiscard]] bool keys_go_to_widgets() const;
    [[nodiscard]] bool over_map() const;

    /// False if a frame must come before the next event.
    bool take(const SDL_Event& event, double density);
    void press_button(const SDL_MouseButtonEvent& button);
    void press_tool(Press press, bool by_finger);
    void take_finger(const SDL_TouchFingerEvent& event);
    bool take_touch_steps();
    bool take(const TouchStep& step);
    void hold_left_button(bool down);
    void take_back_touch();
    void finish_scrolling();
    void point_at(Point place);
    bool press(const SDL_KeyboardEvent& key);
    void drop(const SDL_DropEvent& dropped);

    App& app_;
    ImGuiBackend& backend_;
    Point pointer_{-1e4};
    Touch touch_;
    std::deque<TouchStep> touch_steps_; // waiting for their frames
    double touch_scroll_ = 0;           // pixels, since the last frame
    std::optional<Cell> explained_before_touch_;
    bool popup_open_ = false;
    bool widget_active_ = false;
    bool typing_ = false;
};

} // namespace fovscope::ui

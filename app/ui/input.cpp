#include "ui/input.hpp"

#include "session/files/opening.hpp"
#include "ui/commands.hpp"
#include "ui/toolkit/landmarks.hpp"
#include "ui/toolkit/skin.hpp"
#include "ui/toolkit/widgets.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

/// The text that a key typed arrives as the next event.
std::string take_typed_text() {
    SDL_Event next;
    if (SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) <= 0 || next.type != SDL_TEXTINPUT) {
        return {};
    }
    SDL_PeepEvents(&next, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT);
    return std::begin(next.text.text);
}

/// While a field of a panel has the keyboard, only the keys that save and present are still shortcuts.
std::vector<Shortcut> readings_while_typing(const SDL_Keysym& key) {
    std::vector<Shortcut> readings = readings_of(key, {});
    std::erase_if(readings, [](Shortcut each) { return each != usable({SDLK_s, true}) && each != usable({SDLK_F5}); });
    return readings;
}

/// Returns false if the click is no answer to a lesson's question, and so belongs to the tool.
bool answer_with_hovered_cell(Session& session, const Tools& tools) {
    const std::optional<Cell> cell = tools.hovered();
    if (session.lesson() == nullptr || !session.lesson()->wants_cell() || !cell ||
        cell == session.editor.scene().query.origin) {
        return false;
    }
    session.answer_question(*cell);
    return true;
}

constexpr Point off_the_window{-1e4};

/// SDL reports the first finger a second time, as a mouse.
bool is_echo_of_finger(const SDL_Event& event) {
    const bool button = event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP;
    return (button && event.button.which == SDL_TOUCH_MOUSEID) ||
           (event.type == SDL_MOUSEMOTION && event.motion.which == SDL_TOUCH_MOUSEID);
}

/// SDL also reports fingers on a trackpad, which are nowhere in the window.
bool is_on_screen(const SDL_TouchFingerEvent& finger) {
    const SDL_TouchDeviceType device = SDL_GetTouchDeviceType(finger.touchId);
    return finger.touchId != SDL_MOUSE_TOUCHID && device != SDL_TOUCH_DEVICE_INDIRECT_ABSOLUTE &&
           device != SDL_TOUCH_DEVICE_INDIRECT_RELATIVE;
}

} // namespace

bool Input::keys_go_to_widgets() const {
    return !app_.dialogs.empty() || typing_ || app_.tools.annotator.writing() != nullptr;
}

bool Input::over_map() const {
    return app_.dialogs.empty() && !ImGui::GetIO().WantCaptureMouse && app_.view.area().contains(pointer_);
}

bool Input::take_events(double density) {
    SDL_PumpEvents();
    bool any = !touch_steps_.empty();
    if (!take_touch_steps()) {
        return true;
    }
    bool moved = false;
    for (SDL_Event event; SDL_PeepEvents(&event, 1, SDL_PEEKEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) > 0; any = true) {
        if (is_echo_of_finger(event)) {
            SDL_PeepEvents(&event, 1, SDL_GETEVENT, event.type, event.type);
            continue;
        }
        // Whether ImGui or the map gets a press, a key or the wheel depends on what is under the pointer, and ImGui
        // needs a frame to find that out.
        if (event.type == SDL_MOUSEBUTTONDOWN) {
            const Point place = Point{event.button.x, event.button.y} * density;
            if (std::exchange(pointer_, place) != place || moved) {
                backend_.point_at(pointer_);
                return true;
            }
        } else if (moved && (event.type == SDL_MOUSEWHEEL || (event.type == SDL_KEYDOWN && !app_.tools.dragging()))) {
            return true;
        }
        SDL_PeepEvents(&event, 1, SDL_GETEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT);
        moved = moved || event.type == SDL_MOUSEMOTION;
        if (!take(event, density)) {
            return true;
        }
    }
    return any;
}

void Input::point_at(Point place) {
    backend_.point_at(pointer_ = place);
    app_.tools.move(pointer_, over_map());
}

bool Input::take(const SDL_Event& event, double density) {
    backend_.take(event);
    switch (event.type) {
    case SDL_MOUSEMOTION: point_at(Point{event.motion.x, event.motion.y} * density); return true;
    case SDL_MOUSEBUTTONDOWN: press_button(event.button); return false;
    case SDL_MOUSEBUTTONUP:
        point_at(Point{event.button.x, event.button.y} * density);
        app_.tools.release();
        return false;
    case SDL_MOUSEWHEEL:
        if (over_map()) {
            app_.view.zoom(std::pow(1.2, std::clamp<double>(event.wheel.preciseY, -8, 8)), pointer_);
        }
        return true;
    case SDL_FINGERDOWN:
    case SDL_FINGERMOTION:
    case SDL_FINGERUP: take_finger(event.tfinger); return take_touch_steps();
    case SDL_KEYDOWN: return press(event.key);
    case SDL_KEYUP: return !keys_go_to_widgets();
    case SDL_TEXTINPUT:
        // A dead key or an input method types a symbol with no press of its own.
        if (!keys_go_to_widgets() && !app_.tools.dragging()) {
            press_key(app_, readings_of({}, std::begin(event.text.text)), false);
        }
        return true;
    case SDL_DROPFILE:
    case SDL_DROPTEXT: drop(event.drop); return false;
    case SDL_WINDOWEVENT:
        if (event.window.event == SDL_WINDOWEVENT_LEAVE && !app_.tools.dragging() && !widget_active_) {
            point_at(off_the_window);
        }
        // SDL_QUIT comes only when the last window closes, and the exporter has a hidden one.
        if (event.window.event != SDL_WINDOWEVENT_CLOSE) {
            return true;
        }
        [[fallthrough]];
    case SDL_QUIT: app_.request_quit(); return false;
    default: return true;
    }
}

void Input::press_button(const SDL_MouseButtonEvent& button) {
    const SDL_Keymod held = SDL_GetModState();
    Press press = Press::primary;
    if (button.button == SDL_BUTTON_MIDDLE || (held & (KMOD_CTRL | KMOD_GUI)) != 0) {
        press = Press::pan;
    } else if (button.button == SDL_BUTTON_RIGHT || (held & KMOD_SHIFT) != 0) {
        press = Press::secondary;
    } else if (button.button != SDL_BUTTON_LEFT) {
        return;
    }
    press_tool(press, false);
}

void Input::press_tool(Press press, bool by_finger) {
    const std::optional<Cell> asked = app_.session.editor.view_state().explained;
    app_.tools.move(pointer_, over_map() && !popup_open_);
    // An answer cannot be taken back, so a finger gives one only by a tap.
    if (press == Press::primary && !touch_.dragging() && answer_with_hovered_cell(app_.session, app_.tools)) {
        return;
    }
    app_.tools.walls_toggle = by_finger || app_.arrangement.layout == Layout::embedded;
    app_.attempt("Painting", [&] { app_.tools.press(press, px(100) / 100); });
    if (app_.session.editor.view_state().explained && (app_.session.editor.view_state().explained != asked ||
                                                       (app_.tools.tool == Tool::why && app_.tools.dragging()))) {
        app_.side_panel.tab = Tab::why;
    }
}

void Input::take_finger(const SDL_TouchFingerEvent& event) {
    if (!is_on_screen(event)) {
        return;
    }
    const Finger finger{event.fingerId, Point{event.x, event.y} * to_point(ImGui::GetIO().DisplaySize)};
    Touch::Steps steps;
    if (event.type == SDL_FINGERDOWN) {
        steps = touch_.down(finger, over_map() || app_.tools.dragging());
    } else {
        steps = event.type == SDL_FINGERUP ? touch_.up(finger) : touch_.move(finger, over_map(), px(8));
    }
    touch_steps_.insert(touch_steps_.end(), steps.begin(), steps.end());
}

bool Input::take_touch_steps() {
    while (!touch_steps_.empty()) {
        const TouchStep step = touch_steps_.front();
        touch_steps_.pop_front();
        if (!take(step)) {
            return false;
        }
    }
    return true;
}

void Input::hold_left_button(bool down) {
    SDL_Event event{};
    event.type = down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP;
    event.button.button = SDL_BUTTON_LEFT;
    backend_.take(event);
}

void Input::take_back_touch() {
    if (app_.tools.dragging()) {
        app_.tools.abandon();
    } else {
        app_.session.editor.edit() =
            app_.session.editor.history().committed(); // a fill or a door, which is done at the press
    }
    app_.session.editor.view_state().explained = explained_before_touch_;
}

void Input::finish_scrolling() {
    if (touch_scroll_ != 0) {
        drag_hovered_region(static_cast<float>(std::exchange(touch_scroll_, 0)));
    }
}

bool Input::take(const TouchStep& step) {
    using Kind = TouchStep::Kind;
    switch (step.kind) {
    case Kind::land:
        // With a menu open, pointing at the next one would open it and the tap would close it again.
        if (popup_open_ && app_.dialogs.empty() && find_landmark("Menu bar").value_or(Rect{}).contains(step.place)) {
            close_popups();
        }
        point_at(step.place);
        return false;
    case Kind::point: point_at(step.place); return true;
    case Kind::tap:
    case Kind::press:
        explained_before_touch_ = app_.session.editor.view_state().explained;
        hold_left_button(true);
        press_tool(Press::primary, true);
        return false;
    case Kind::release:
        hold_left_button(false);
        app_.tools.release();
        return false;
    case Kind::leave:
        finish_scrolling();
        // The pointer stays where a finger left the map, for the commands that act on a cell. On a widget it would
        // leave a tooltip open.
        if (!over_map()) {
            point_at(off_the_window);
        }
        return true;
    case Kind::take_back: take_back_touch(); return true;
    case Kind::pinch:
        app_.view.pan(step.by);
        app_.view.zoom(step.zoom, step.place);
        return true;
    case Kind::scroll: touch_scroll_ += step.by.y; return true;
    }
    return true;
}

bool Input::press(const SDL_KeyboardEvent& key) {
    const SDL_Keycode code = key.keysym.sym;
    if (!app_.dialogs.empty() && key.repeat == 0 &&
        (code == SDLK_ESCAPE || code == SDLK_RETURN || code == SDLK_KP_ENTER)) {
        app_.dialogs.press(code == SDLK_ESCAPE ? DialogKey::cancel : DialogKey::accept);
    }
    if (keys_go_to_widgets()) {
        if (app_.dialogs.empty() && app_.tools.annotator.writing() == nullptr) {
            press_key(app_, readings_while_typing(key.keysym), key.repeat != 0);
        }
        return false;
    }
    if (popup_open_ && code == SDLK_ESCAPE) {
        close_popups();
    } else if (app_.tools.dragging()) {
        code == SDLK_ESCAPE ? app_.tools.abandon() : void();
    } else {
        press_key(app_, readings_of(key.keysym, take_typed_text()), key.repeat != 0);
    }
    return app_.dialogs.empty() && !app_.window_picture;
}

void Input::drop(const SDL_DropEvent& dropped) {
    const std::unique_ptr<char, decltype(&SDL_free)> text(dropped.file, SDL_free);
    if (!app_.dialogs.empty()) { // the document must not change under a dialog
        app_.tell("Close the dialog, and drop that again.");
    } else if (text) {
        app_.attempt("Opening", [&] {
            dropped.type == SDL_DROPFILE ? open_file(app_.session, text.get()) : open_text(app_.session, text.get());
        });
    }
}

void Input::after_frame() {
    popup_open_ = ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup);
    widget_active_ = ImGui::IsAnyItemActive();
    typing_ = editing_text();
    finish_scrolling();
    if (!app_.dialogs.empty()) {
        app_.tools.release();
    }
    app_.tools.move(pointer_, over_map());
    // A stroke, a drag of a slider or a number being typed is one step of undo.
    if (!app_.tools.dragging() && !widget_active_ && !touch_.dragging()) {
        app_.session.editor.commit();
    }
}

} // namespace fovscope::ui

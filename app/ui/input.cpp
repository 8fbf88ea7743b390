#include "ui/input.hpp"

#include "ui/commands.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/toolkit/skin.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

/// What a key typed comes as the next event.
std::string take_typed_text() {
    SDL_Event next;
    if (SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) <= 0 || next.type != SDL_TEXTINPUT) {
        return {};
    }
    SDL_PeepEvents(&next, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT);
    return std::begin(next.text.text);
}

} // namespace

bool Input::keys_go_to_widgets() const {
    return !app_.dialogs.empty() || typing_;
}

bool Input::over_map() const {
    return app_.dialogs.empty() && !ImGui::GetIO().WantCaptureMouse && app_.view.area().contains(pointer_);
}

bool Input::take_events(double density) {
    SDL_PumpEvents();
    bool any = false;
    bool moved = false;
    for (SDL_Event event; SDL_PeepEvents(&event, 1, SDL_PEEKEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) > 0; any = true) {
        // Whose press, key or turn of the wheel it is depends on what ImGui finds under the pointer, and that takes a
        // frame.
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

bool Input::take(const SDL_Event& event, double density) {
    backend_.take(event);
    const auto point_at = [&](Point place) {
        backend_.point_at(pointer_ = place);
        app_.tools.move(pointer_, over_map());
    };
    switch (event.type) {
    case SDL_MOUSEMOTION: point_at(Point{event.motion.x, event.motion.y} * density); return true;
    case SDL_MOUSEBUTTONDOWN: press_button(event.button); return false;
    case SDL_MOUSEBUTTONUP:
        point_at(Point{event.button.x, event.button.y} * density);
        app_.tools.release();
        return false;
    case SDL_MOUSEWHEEL:
        if (over_map()) {
            app_.view.zoom(std::pow(1.2, std::clamp(event.wheel.y, -8, 8)), pointer_);
        }
        return true;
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
            point_at(Point{-1e4});
        }
        // SDL_QUIT comes only when the last window closes, and the exporter has a hidden one.
        if (event.window.event != SDL_WINDOWEVENT_CLOSE) {
            return true;
        }
        [[fallthrough]];
    case SDL_QUIT:
        if (app_.dialogs.top_title() != unsaved_question) {
            request_quit(app_);
        }
        return false;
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
    const std::optional<Cell> asked = app_.bench.view_state().explained;
    app_.tools.move(pointer_, over_map() && !popup_open_);
    if (press == Press::primary && answer_with_hovered_cell(app_)) {
        return;
    }
    app_.attempt("Painting", [&] { app_.tools.press(press, px(100) / 100); });
    if (app_.bench.view_state().explained &&
        (app_.bench.view_state().explained != asked || (app_.tools.tool == Tool::why && app_.tools.dragging()))) {
        app_.tab = Tab::why;
    }
}

bool Input::press(const SDL_KeyboardEvent& key) {
    const SDL_Keycode code = key.keysym.sym;
    if (!app_.dialogs.empty() && key.repeat == 0 &&
        (code == SDLK_ESCAPE || code == SDLK_RETURN || code == SDLK_KP_ENTER)) {
        app_.dialogs.press(code == SDLK_ESCAPE ? DialogKey::cancel : DialogKey::accept);
    }
    if (keys_go_to_widgets()) {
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
    if (!app_.dialogs.empty()) { // whatever it is about must not change under it
        app_.tell("Close the dialog, and drop that again.");
    } else if (text) {
        app_.attempt("Opening",
                     [&] { dropped.type == SDL_DROPFILE ? open_file(app_, text.get()) : open_text(app_, text.get()); });
    }
}

void Input::after_frame() {
    popup_open_ = ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup);
    widget_active_ = ImGui::IsAnyItemActive();
    typing_ = editing_text();
    if (!app_.dialogs.empty()) {
        app_.tools.release();
    }
    app_.tools.move(pointer_, over_map());
    // A stroke, a drag of a slider or a number being typed is one step of undo.
    if (!app_.tools.dragging() && !widget_active_) {
        app_.bench.commit();
    }
}

} // namespace fovscope::ui

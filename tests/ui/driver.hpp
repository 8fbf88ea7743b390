// Drives the real window as a user would: through SDL events, by what is on the screen.
#pragma once

#include "support/documents.hpp"
#include "support/scratch.hpp"
#include "ui/toolkit/landmarks.hpp"
#include "ui/window.hpp"

#include <gtest/gtest.h>

#include <cstring>
#include <thread>

namespace fixtures {

using fovscope::Cell;
using fovscope::Point;

class Driver {
public:
    /// Every folder that the window uses lies in `home`.
    static fovscope::ui::Launch launch_in(const Scratch& home, fovscope::Document document) {
        return {.start = {.first = {std::move(document)}},
                .folders = {home.path() / "config", home.path() / "data", home.path()},
                .size = {1280, 720},
                .ui_scale = 1};
    }

    explicit Driver(fovscope::ui::Launch launch) : window_(std::move(launch)) {
        SDL_SetEventFilter(is_ours, nullptr);
        settle();
    }

    explicit Driver(const Scratch& home, fovscope::Document document = document_of(pillared_room))
        : Driver(launch_in(home, std::move(document))) {}

    [[nodiscard]] fovscope::ui::Window& window() { return window_; }
    [[nodiscard]] fovscope::ui::App& app() { return window_.app(); }
    [[nodiscard]] fovscope::Session& session() { return app().session; }
    [[nodiscard]] fovscope::Editor& editor() { return app().session.editor; }
    [[nodiscard]] const fovscope::Scene& scene() { return editor().scene(); }
    [[nodiscard]] bool sees(Cell cell) { return editor().story().timeline().result().contains(cell); }
    [[nodiscard]] std::string dialog() { return app().dialogs.top_title(); }
    [[nodiscard]] std::string notice() { return app().notices.passing ? app().notices.passing->text : ""; }

    /// Any OpenGL error fails the test. Returns whether there were events.
    bool frame() {
        const bool had_events = window_.frame();
        EXPECT_EQ(glGetError(), GLenum{GL_NO_ERROR});
        return had_events;
    }

    /// Draws frames until the events are taken.
    void drain() {
        while (frame()) {
        }
    }

    /// And until the background work is done and shown.
    void settle() {
        for (int quiet = 0; quiet < 2;) {
            const bool working = fovscope::Worker::any_busy();
            quiet = frame() || working ? 0 : quiet + 1;
            if (working) {
                std::this_thread::sleep_for(std::chrono::milliseconds(2));
            }
        }
    }

    // These only post events.

    void post_move(Point pixel) {
        pointer_ = pixel;
        SDL_Event event = event_of(SDL_MOUSEMOTION);
        event.motion.which = our_mouse;
        event.motion.x = static_cast<int>(pixel.x);
        event.motion.y = static_cast<int>(pixel.y);
        SDL_PushEvent(&event);
    }

    void post_button(Uint8 button, bool down) {
        SDL_Event event = event_of(down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP);
        event.button.button = button;
        event.button.x = static_cast<int>(pointer_.x);
        event.button.y = static_cast<int>(pointer_.y);
        SDL_PushEvent(&event);
    }

    void post_click(Point pixel, Uint8 button = SDL_BUTTON_LEFT) {
        post_move(pixel);
        post_button(button, true);
        post_button(button, false);
    }

    void post_wheel(int notches) {
        SDL_Event event = event_of(SDL_MOUSEWHEEL);
        event.wheel.y = notches;
        event.wheel.preciseY = static_cast<float>(notches);
        SDL_PushEvent(&event);
    }

    void post_key(SDL_Keycode key, int modifiers = KMOD_NONE) {
        for (const SDL_EventType type : {SDL_KEYDOWN, SDL_KEYUP}) {
            SDL_Event event = event_of(type);
            event.key.keysym = {SDL_GetScancodeFromKey(key), key,
                                static_cast<Uint16>(type == SDL_KEYDOWN ? modifiers : 0), 0};
            SDL_PushEvent(&event);
        }
    }

    void post_text(std::string_view text) {
        for (; !text.empty(); text.remove_prefix(std::min<std::size_t>(text.size(), 16))) {
            SDL_Event event = event_of(SDL_TEXTINPUT);
            text.copy(std::begin(event.text.text), 16);
            SDL_PushEvent(&event);
        }
    }

    // These post events and wait for all that follows from them.

    void key(SDL_Keycode code, int modifiers = KMOD_NONE) {
        post_key(code, modifiers);
        settle();
    }

    void type(std::string_view text) {
        post_text(text);
        settle();
    }

    void hover(Point pixel) {
        post_move(pixel);
        settle();
    }

    void click(Point pixel, Uint8 button = SDL_BUTTON_LEFT) {
        post_click(pixel, button);
        settle();
    }

    void click(std::string_view landmark) { click(place_of(landmark).centre()); }

    /// In one leap, as a fast stroke comes.
    void drag(Point from, Point to, Uint8 button = SDL_BUTTON_LEFT) {
        post_move(from);
        post_button(button, true);
        post_move(to);
        post_button(button, false);
        settle();
    }

    /// Replaces what a field holds.
    void fill_in(std::string_view field, std::string_view text) {
        click(field);
        type(text);
    }

    void drop_file(const std::string& path) {
        SDL_Event event = event_of(SDL_DROPFILE);
        event.drop.file = SDL_strdup(path.c_str());
        SDL_PushEvent(&event);
        settle();
    }

    /// As a paste does, but with no clipboard, which all windows on a display share.
    void drop_text(const std::string& text) {
        SDL_Event event = event_of(SDL_DROPTEXT);
        event.drop.file = SDL_strdup(text.c_str());
        SDL_PushEvent(&event);
        settle();
    }

    void close_window() {
        SDL_Event event = event_of(SDL_QUIT);
        SDL_PushEvent(&event);
        settle();
    }

    void resize(int width, int height) {
        SDL_SetWindowSize(window_.sdl_window(), width, height);
        settle();
    }

    // What is on the screen.

    [[nodiscard]] static bool shows(std::string_view landmark) {
        return fovscope::ui::find_landmark(landmark).has_value();
    }

    [[nodiscard]] static fovscope::Rect place_of(std::string_view landmark) {
        const auto place = fovscope::ui::find_landmark(landmark);
        EXPECT_TRUE(place) << "nothing on the screen is named " << landmark;
        return place.value_or(fovscope::Rect{});
    }

    /// `within` is the place in the cell, from (0, 0) to (1, 1).
    [[nodiscard]] Point at(Cell cell, Point within = {0.5, 0.5}, std::size_t pane = 0) {
        return app().view.panes().at(pane).to_pixels(fovscope::MapGeometry().bounds(cell).min + within);
    }

    [[nodiscard]] fovscope::Colour colour_at(Point pixel) {
        const fovscope::Image image = window_.capture();
        const auto index =
            4 * static_cast<std::size_t>(static_cast<int>(pixel.y) * image.width + static_cast<int>(pixel.x));
        return {image.rgba.at(index), image.rgba.at(index + 1), image.rgba.at(index + 2), 255};
    }

    /// Whether the cell's tile has that ink, looked at clear of its label.
    [[nodiscard]] bool tile_is(Cell cell, fovscope::ColourRole role, std::size_t pane = 0) {
        return colour_at(at(cell, {0.5, 0.17}, pane)) == session().theme()[role];
    }

private:
    static constexpr Uint32 our_mouse = 4242;

    /// Tests share a display, so its real pointer and focus must not reach the window.
    static int is_ours(void* /*unused*/, SDL_Event* event) {
        if (event->type == SDL_WINDOWEVENT) {
            return event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED ? 1 : 0;
        }
        return event->type != SDL_MOUSEMOTION || event->motion.which == our_mouse ? 1 : 0;
    }

    SDL_Event event_of(SDL_EventType type) {
        SDL_Event event;
        std::memset(&event, 0, sizeof event);
        event.type = type;
        const bool in_window = type != SDL_QUIT && type != SDL_DROPFILE && type != SDL_DROPTEXT;
        event.key.windowID = in_window ? SDL_GetWindowID(window_.sdl_window()) : 0; // the same place in each kind
        return event;
    }

    fovscope::ui::Window window_;
    Point pointer_{0};
};

} // namespace fixtures

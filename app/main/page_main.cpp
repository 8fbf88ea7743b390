// The window in a web page. There the browser owns the loop, and ports/web/main.js calls the functions at the end.
#include "platform/web/browser.hpp"
#include "platform/worker.hpp"
#include "ui/keyboard.hpp"
#include "ui/lessons/maker.hpp"
#include "ui/lessons/open_lesson.hpp"
#include "ui/link_actions.hpp"
#include "ui/share_actions.hpp"
#include "ui/toolkit/landmarks.hpp"
#include "ui/window.hpp"

#include <emscripten.h>

namespace fovscope::ui {
namespace {

using namespace platform;

Launch page_launch() {
    Launch launch{welcome_document(), {"welcome"}, {config_folder(), data_folder(), "Downloads"}};
    make_private_folder(launch.folders.working);
    launch.offer_tour = !browser_is_embedded() && browser_link() == 0;
    launch.on_start = [](App& app) {
        if (browser_is_embedded()) {
            app.arrangement.layout = Layout::embedded;
        }
    };
    return launch;
}

int notice_event(void* /*context*/, SDL_Event* event) {
    if (event->type == SDL_KEYDOWN) {
        const auto held = [event](int keys) { return (event->key.keysym.mod & keys) != 0; };
        if (host_keeps({event->key.keysym.sym, held(KMOD_CTRL | KMOD_GUI), held(KMOD_SHIFT), held(KMOD_ALT)})) {
            browser_keep_key();
        }
    }
    browser_ask_for_frame(0);
    return 0;
}

void push_drop(SDL_EventType type, const std::string& text) {
    SDL_Event event{.drop = {.type = type, .file = SDL_strdup(text.c_str())}};
    SDL_PushEvent(&event);
}

class PageWindow {
public:
    PageWindow() {
        SDL_AddEventWatch(notice_event, nullptr);
        open_link(app_, answer(browser_link()));
        browser_ask_for_frame(0);
    }

    void frame() {
        const Clock::time_point start = Clock::now();
        take_arrivals();
        app_.settings.recent_files.clear(); // a page cannot open a file again by its name
        const std::optional<Clock::time_point> due = window_.advance();
        if (due) {
            browser_ask_for_frame(std::chrono::duration<double, std::milli>(*due - Clock::now()).count());
        }
        if (!app_.exporter.busy()) {
            browser_deliver_downloads();
        }
        if (!browser_is_embedded()) {
            update_address();
        }
        announce();
        browser_set_busy(!window_.settled() || Worker::any_busy());
        if (!fovscope_can_suspend() && Clock::now() - start > std::chrono::seconds(1) &&
            !std::exchange(warned_, true)) {
            app_.tell("This browser cannot pause long work, so the page stands still until it is done.");
            browser_ask_for_frame(0);
        }
    }

    /// Stores unsaved work now, since the tab may close before another frame. Returns false if that failed.
    bool keep_work() {
        while (SDL_HasEvents(SDL_KEYDOWN, SDL_DROPCOMPLETE) == SDL_TRUE) {
            window_.frame();
        }
        const bool draft_kept = secure_draft(app_);
        return (app_.lesson || app_.save_tracker.secure(app_.editor)) && draft_kept;
    }

private:
    void take_arrivals() {
        for (Arrival kind{}; (kind = browser_next_arrival()) != Arrival::nothing;) {
            std::string text = answer(browser_arrival_text());
            switch (kind) {
            case Arrival::file: push_drop(SDL_DROPFILE, text); break;
            case Arrival::text: push_drop(SDL_DROPTEXT, text); break;
            case Arrival::paste: app_.dialogs.empty() ? app_.attempt("Paste", [this] { paste(app_); }) : void(); break;
            case Arrival::link: link_ = std::move(text); break;
            // Another tab has changed the settings, and this tab's next change must not undo that.
            case Arrival::settings: app_.settings = load_settings(app_.folders.config); break;
            case Arrival::nothing: break;
            }
        }
        if (link_ && app_.dialogs.empty()) { // whatever a dialog is about must not change under it
            open_link(app_, *std::exchange(link_, std::nullopt));
            window_.request_frames();
        }
    }

    /// A reload opens the link in the address. So that link follows the page of a built-in lesson, and is removed
    /// once other work is shown.
    void update_address() {
        std::pair<std::string, std::size_t> page;
        if (app_.lesson) {
            page = {app_.lesson->study.lesson().name, app_.lesson->study.place().page};
        }
        const bool turned = std::exchange(lesson_page_, page) != page;
        if (!page.first.empty() && turned) {
            browser_set_link(lessons::fragment_for(app_.lesson->study.place()).c_str());
        } else if (!app_.lesson && app_.dialogs.empty() && !link_ &&
                   (turned || app_.save_tracker.document_file().name != "link" ||
                    app_.save_tracker.unsaved(app_.editor))) {
            browser_set_link("");
        }
    }

    /// Repeats the dialog's title or the notice for a screen reader, which cannot read the canvas.
    void announce() {
        std::string text = !app_.dialogs.empty() ? app_.dialogs.top_title() : app_.notice ? app_.notice->text : "";
        if (text != announced_) {
            announced_ = std::move(text);
            browser_announce(announced_.c_str());
        }
    }

    Window window_{page_launch()};
    App& app_ = window_.app();
    std::optional<std::string> link_;
    std::pair<std::string, std::size_t> lesson_page_;
    std::string announced_;
    bool warned_ = false;
};

std::optional<PageWindow> page_window;

} // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE bool fovscope_start() {
    try {
        page_window.emplace();
    } catch (const std::exception& error) {
        browser_fail(error.what());
    }
    return page_window.has_value();
}

EMSCRIPTEN_KEEPALIVE void fovscope_frame() {
    page_window->frame();
}

EMSCRIPTEN_KEEPALIVE bool fovscope_keep_work() {
    return page_window->keep_work();
}

/// For tests: the place of the widget whose name is the page's answer, as JSON.
EMSCRIPTEN_KEEPALIVE const char* fovscope_landmark(std::size_t name_length) {
    static std::string json;
    const std::optional<Rect> place = find_landmark(answer(name_length));
    json = place ? fmt::format("[{},{},{},{}]", place->min.x, place->min.y, place->max.x, place->max.y) : "null";
    return json.c_str();
}
}

} // namespace fovscope::ui

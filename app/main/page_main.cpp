// The window in a web page. There the browser owns the loop, and ports/web/main.js calls the functions at the end.
#include "platform/host.hpp"
#include "platform/web/browser.hpp"
#include "platform/worker.hpp"
#include "session/files/links.hpp"
#include "ui/keyboard.hpp"
#include "ui/toolkit/landmarks.hpp"
#include "ui/window.hpp"

#include <emscripten.h>

namespace fovscope::ui {
namespace {

using namespace platform;

Launch page_launch() {
    Launch launch{{.link = answer(browser_link())}, {config_folder(), data_folder(), "Downloads"}};
    make_private_folder(launch.folders.working);
    launch.start.stored_before_reload = [](const Path& file) { return host().stored_before_reload(file); };
    launch.offer_tour = !browser_is_embedded() && launch.start.link.empty();
    launch.layout = browser_is_embedded() ? Layout::embedded : Layout::full;
    return launch;
}

/// Sees each event as SDL makes it, which is while the browser is still handling its own.
int filter_event(void* /*context*/, SDL_Event* event) {
    if (event->type == SDL_KEYDOWN) {
        event->key.repeat = browser_key_repeats() ? 1 : 0;
        const auto held = [event](int keys) { return (event->key.keysym.mod & keys) != 0; };
        if (host_keeps({event->key.keysym.sym, held(KMOD_CTRL | KMOD_GUI), held(KMOD_SHIFT), held(KMOD_ALT)})) {
            browser_keep_key();
        }
    }
    browser_ask_for_frame(0);
    return 1;
}

void push_drop(SDL_EventType type, const std::string& text) {
    SDL_Event event{.drop = {.type = type, .file = SDL_strdup(text.c_str())}};
    SDL_PushEvent(&event);
}

class PageWindow {
public:
    PageWindow() {
        SDL_SetEventFilter(filter_event, nullptr);
        browser_ask_for_frame(0);
    }

    void frame() {
        const Clock::time_point start = Clock::now();
        take_arrivals();
        session_.settings.recent_files.clear(); // a page cannot open a file again by its name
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
        if (window_.settled()) {
            browser_forget_paste(); // the clipboard may change without our hearing of it
        }
        browser_set_busy(!window_.settled() || Worker::any_busy());
        if (!fovscope_can_suspend() && Clock::now() - start > std::chrono::seconds(1) &&
            !std::exchange(warned_, true)) {
            app_.tell("This browser cannot pause long work, so the page stands still until it is done.");
            browser_ask_for_frame(0);
        }
    }

    /// Stores all that is shown, since the tab may close before another frame. Returns false if work would be lost.
    bool keep_work() {
        while (SDL_HasEvents(SDL_KEYDOWN, SDL_DROPCOMPLETE) == SDL_TRUE) {
            window_.frame();
        }
        if (browser_is_embedded()) {
            return true;
        }
        update_address();
        return session_.prepare_for_reload(answer(browser_link()));
    }

private:
    using LessonPage = std::pair<std::shared_ptr<const lessons::Lesson>, std::size_t>;

    void take_arrivals() {
        for (Arrival kind{}; (kind = browser_next_arrival()) != Arrival::nothing;) {
            std::string text = answer(browser_arrival_text());
            window_.request_frames();
            switch (kind) {
            case Arrival::file: push_drop(SDL_DROPFILE, text); break;
            case Arrival::text: push_drop(SDL_DROPTEXT, text); break;
            case Arrival::paste: app_.dialogs.empty() ? app_.attempt("Paste", finish_paste) : void(); break;
            case Arrival::failure: app_.complain("That cannot be opened", text); break;
            case Arrival::link: link_ = std::move(text); break;
            // Another tab has changed the settings, and this tab's next change must not undo that.
            case Arrival::settings: session_.settings = load_settings(session_.folders.config); break;
            case Arrival::nothing: break;
            }
        }
        if (link_ && app_.dialogs.empty()) { // whatever a dialog is about must not change under it
            open_link(session_, *std::exchange(link_, std::nullopt));
            address_.reset();
            window_.request_frames();
        }
    }

    /// The address is the link to the lesson's page, or the link that the document came from until it is changed.
    void update_address() {
        if (!app_.dialogs.empty() || link_) { // the user's own link is yet to be opened
            return;
        }
        const Study* study = session_.lesson();
        const auto page = study != nullptr ? std::pair(study->place().lesson, study->place().page) : LessonPage{};
        if (std::exchange(lesson_page_, page) != page && study != nullptr) {
            lesson_link_ = link_or_nothing(study->place());
        }
        const std::string& own_link = session_.own().info.link;
        const bool is_linked = !own_link.empty() && !session_.own().unsaved();
        const char* wanted = study != nullptr ? lesson_link_.c_str() : (is_linked ? own_link.c_str() : "");
        if (address_ != wanted) {
            address_ = wanted;
            browser_set_link(wanted);
        }
    }

    /// Repeats the dialog's words or the notice for a screen reader, which cannot read the canvas.
    void announce() {
        std::string text = !app_.dialogs.empty()  ? app_.dialogs.top_title() + '\n' + app_.dialogs.top_text()
                           : app_.notices.passing ? app_.notices.passing->text
                                                  : "";
        if (text != announced_) {
            announced_ = std::move(text);
            browser_announce(announced_.c_str());
        }
    }

    Window window_{page_launch()};
    App& app_ = window_.app();
    Session& session_ = app_.session;
    std::optional<std::string> link_;
    LessonPage lesson_page_;
    std::string lesson_link_;
    std::optional<std::string> address_; // as it was last set, unless the user has typed another since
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

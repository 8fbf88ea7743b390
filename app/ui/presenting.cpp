#include "ui/presenting.hpp"

#include "platform/host.hpp"
#include "ui/lessons/drafting.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/open_lesson.hpp"

#include <SDL.h>

namespace fovscope::ui {
namespace {

bool is_full_screen() {
    if (platform::capabilities().own_full_screen) {
        return platform::host().is_full_screen();
    }
    return (SDL_GetWindowFlags(SDL_GL_GetCurrentWindow()) & SDL_WINDOW_FULLSCREEN) != 0;
}

void set_full_screen(bool wanted) {
    if (platform::capabilities().own_full_screen) {
        platform::host().set_full_screen(wanted);
    } else {
        SDL_SetWindowFullscreen(SDL_GL_GetCurrentWindow(), wanted ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    }
}

} // namespace

void toggle_presenting(App& app) {
    if (!app.arrangement.presenting() && is_making_lesson(app) && !app.maker->draft.pages.empty() && !try_draft(app)) {
        return;
    }
    app.arrangement.layout = app.arrangement.presenting() ? Layout::full : Layout::presenting;
    app.arrangement.caption = {};
    app.notice.reset();
    app.view.fit(app.lesson ? app.lesson->study.page().area : std::nullopt);
}

void toggle_procedure(App& app) {
    app.arrangement.procedure = !app.arrangement.shows_procedure();
    app.arrangement.procedure_for_page = false;
}

bool can_read_on(const App& app) {
    return app.lesson &&
           (app.arrangement.caption.more_below || lesson_is_asking(app) || !app.lesson->study.on_last_page());
}

bool can_read_back(const App& app) {
    return app.lesson && (app.arrangement.caption.more_above || app.lesson->study.place().page > 0);
}

void read_on(App& app) {
    CaptionScroll& caption = app.arrangement.caption;
    if (caption.more_below) {
        ++caption.screenfuls;
    } else if (lesson_is_asking(app)) {
        answer_question(app, {});
    } else if (can_read_on(app)) {
        caption = {};
        turn_to_page(app, app.lesson->study.place().page + 1);
    }
}

void read_back(App& app) {
    CaptionScroll& caption = app.arrangement.caption;
    if (caption.more_above) {
        --caption.screenfuls;
    } else if (can_read_back(app)) {
        caption = {};
        turn_to_page(app, app.lesson->study.place().page - 1);
    }
}

void follow_full_screen(Arrangement& arrangement) {
    FullScreen& state = arrangement.full_screen;
    if (arrangement.presenting() != (state != FullScreen::off)) {
        set_full_screen(arrangement.presenting());
        state = arrangement.presenting() ? FullScreen::asked : FullScreen::off;
    } else if (state == FullScreen::asked && is_full_screen()) {
        state = FullScreen::granted;
    } else if (state == FullScreen::granted && !is_full_screen()) {
        state = FullScreen::off;
        arrangement.layout = Layout::full;
    }
}

} // namespace fovscope::ui

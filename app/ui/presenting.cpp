#include "ui/presenting.hpp"

#include "platform/host.hpp"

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

bool can_read_on(const Session& session, const Arrangement& arrangement) {
    return session.lesson() != nullptr &&
           (arrangement.caption.more_below || session.lesson_is_asking() || !session.lesson()->on_last_page());
}

bool can_read_back(const Session& session, const Arrangement& arrangement) {
    return session.lesson() != nullptr && (arrangement.caption.more_above || session.lesson()->place().page > 0);
}

void read_on(Session& session, Arrangement& arrangement) {
    CaptionScroll& caption = arrangement.caption;
    if (caption.more_below) {
        ++caption.screenfuls;
    } else if (session.lesson_is_asking()) {
        session.answer_question({});
    } else if (can_read_on(session, arrangement)) {
        caption = {};
        session.turn_to_page(session.lesson()->place().page + 1);
    }
}

void read_back(Session& session, Arrangement& arrangement) {
    CaptionScroll& caption = arrangement.caption;
    if (caption.more_above) {
        --caption.screenfuls;
    } else if (can_read_back(session, arrangement)) {
        caption = {};
        session.turn_to_page(session.lesson()->place().page - 1);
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

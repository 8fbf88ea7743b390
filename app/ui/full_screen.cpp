#include "ui/full_screen.hpp"

#include "platform/page.hpp"

#include <SDL.h>

namespace fovscope::ui {

bool is_full_screen() {
    if (const platform::Page* page = platform::page()) {
        return page->is_full_screen();
    }
    return (SDL_GetWindowFlags(SDL_GL_GetCurrentWindow()) & SDL_WINDOW_FULLSCREEN) != 0;
}

void set_full_screen(bool wanted) {
    if (platform::Page* page = platform::page()) {
        page->set_full_screen(wanted);
    } else {
        SDL_SetWindowFullscreen(SDL_GL_GetCurrentWindow(), wanted ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    }
}

} // namespace fovscope::ui

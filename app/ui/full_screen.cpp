#include "ui/full_screen.hpp"

#include "platform/host.hpp"

#include <SDL.h>

namespace fovscope::ui {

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

} // namespace fovscope::ui

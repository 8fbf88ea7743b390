#include "ui/full_screen.hpp"

#include <SDL.h>

namespace fovscope::ui {

bool is_full_screen() {
    return (SDL_GetWindowFlags(SDL_GL_GetCurrentWindow()) & SDL_WINDOW_FULLSCREEN) != 0;
}

void set_full_screen(bool wanted) {
    SDL_SetWindowFullscreen(SDL_GL_GetCurrentWindow(), wanted ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

} // namespace fovscope::ui

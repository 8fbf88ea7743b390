#include "ui/model/job.hpp"

#include <SDL.h>

namespace fovscope::ui {

void wake_window() {
    SDL_Event event{};
    event.type = SDL_USEREVENT;
    SDL_PushEvent(&event);
}

} // namespace fovscope::ui

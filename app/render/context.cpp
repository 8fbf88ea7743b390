#include "render/context.hpp"

#include "platform/host.hpp"
#include "support/problem.hpp"

#include <string_view>

namespace fovscope {
namespace {

bool is_webgl() {
    return platform::capabilities().webgl;
}

std::string_view driver_advice() {
    return std::string_view(SDL_GetPlatform()) == "Linux"
               ? "Mesa's software driver will do: on Debian, install libgl1-mesa-dri and libegl-mesa0"
               : "Update the graphics driver";
}

void set_sdl_hints() {
    // SDL would turn a signal into a question about saving, with nobody there to answer. The autosave covers it.
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint("SDL_WINDOWS_DPI_SCALING", "1");
}

/// The offscreen driver starts even where it cannot load EGL, so this asks for OpenGL too.
bool start_offscreen() {
    set_sdl_hints();
    if (SDL_VideoInit("offscreen") == 0 && SDL_GL_LoadLibrary(nullptr) == 0) {
        return true;
    }
    SDL_VideoQuit();
    SDL_Quit(); // Without this, sdl2-compat would choose the same driver again. It also clears the hints.
    return false;
}

} // namespace

const char* shader_preamble() {
    return is_webgl() ? "#version 300 es\nprecision highp float; precision highp int; precision highp usampler2D;"
                      : "#version 330 core";
}

Video::Video(Display display) {
    if (display == Display::not_needed && start_offscreen()) {
        return;
    }
    set_sdl_hints();
    if (display == Display::not_needed) {
        if (SDL_VideoInit(nullptr) != 0) {
            refuse("cannot draw: SDL has no video driver ({})", SDL_GetError());
        }
        return;
    }
    const bool started = SDL_InitSubSystem(SDL_INIT_VIDEO) == 0;
    const std::string_view driver = started ? SDL_GetCurrentVideoDriver() : "";
    // With no display SDL quietly falls back to a driver that shows nothing.
    if (!started || driver == "offscreen" || driver == "dummy" || driver == "evdev") {
        SDL_Quit();
        refuse("there is no display to open a window on (check DISPLAY or WAYLAND_DISPLAY). The subcommands need none: "
               "see fovscope --help");
    }
}

Video::~Video() {
    SDL_GL_UnloadLibrary();
    SDL_VideoQuit();
    SDL_Quit();
}

GlWindow::GlWindow(const char* title, int width, int height, Uint32 flags)
    : window_(nullptr, SDL_DestroyWindow), context_(nullptr, SDL_GL_DeleteContext) {
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, is_webgl() ? 0 : 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK,
                        is_webgl() ? SDL_GL_CONTEXT_PROFILE_ES : SDL_GL_CONTEXT_PROFILE_CORE);
    if (std::string_view(SDL_GetPlatform()) == "Mac OS X") { // Past OpenGL 2.1, macOS has no other kind.
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
    }
    for (const SDL_GLattr channel : {SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE}) {
        SDL_GL_SetAttribute(channel, 8);
    }
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
    window_.reset(SDL_CreateWindow(title, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, width, height,
                                   flags | SDL_WINDOW_OPENGL));
    if (window_) {
        context_.reset(SDL_GL_CreateContext(window_.get()));
    }
    if (!context_) {
        refuse("{} is not available ({}). {}", is_webgl() ? "WebGL 2" : "OpenGL 3.3", SDL_GetError(), driver_advice());
    }
}

GlWindow::GlWindow()
    : window_(SDL_GL_GetCurrentWindow(), [](SDL_Window*) {}), context_(SDL_GL_GetCurrentContext(), [](void*) {}) {}

void GlWindow::make_current() const {
    if (SDL_GL_MakeCurrent(window(), context()) != 0) {
        refuse("cannot use OpenGL: {}", SDL_GetError());
    }
}

GlWindow hidden_window() {
    return is_webgl() ? GlWindow() : GlWindow("fovscope (drawing)", 16, 16, SDL_WINDOW_HIDDEN);
}

} // namespace fovscope

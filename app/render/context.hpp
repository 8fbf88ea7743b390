// SDL's video system, its windows and their contexts: OpenGL 3.3, or WebGL 2 in a page. Failures throw Problem.
#pragma once

#include <SDL.h>

#include <memory>

namespace fovscope {

enum class Display : std::uint8_t { required, not_needed };

/// One at a time, on the main thread.
class Video {
public:
    explicit Video(Display display);
    Video(const Video&) = delete;
    Video& operator=(const Video&) = delete;
    ~Video();
};

/// The lines that a shader starts with, to suit the context.
const char* shader_preamble();

class GlWindow {
public:
    /// Its context is left current.
    GlWindow(const char* title, int width, int height, Uint32 flags);

    [[nodiscard]] SDL_Window* window() const { return window_.get(); }
    [[nodiscard]] SDL_GLContext context() const { return context_.get(); }

    /// On the calling thread. It can be current on one thread at a time.
    void make_current() const;

private:
    friend GlWindow hidden_window();

    /// Borrows the one that is current.
    GlWindow();

    std::unique_ptr<SDL_Window, decltype(&SDL_DestroyWindow)> window_;
    std::unique_ptr<void, decltype(&SDL_GL_DeleteContext)> context_;
};

/// For drawing into textures. A page has only the one context, and no threads, so there that is lent.
GlWindow hidden_window();

} // namespace fovscope

// SDL's video system, its windows and their contexts: OpenGL 3.3, or WebGL 2 in a page. Failures throw Problem.
#pragma once

#include <SDL.h>

#include <cstdint>
#include <memory>

namespace fovscope {

enum class Display : std::uint8_t { required, not_needed };

/// Keeps SDL's video system running. Only one may exist at a time, on the main thread.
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

    /// Makes the context current on the calling thread. It can be current on only one thread at a time.
    void make_current() const;

private:
    friend GlWindow hidden_window();

    /// Borrows the window and the context that are current.
    GlWindow();

    std::unique_ptr<SDL_Window, decltype(&SDL_DestroyWindow)> window_;
    std::unique_ptr<void, decltype(&SDL_GL_DeleteContext)> context_;
};

/// A context for drawing into textures. A web page has one context and no threads, so there it is the window's own.
GlWindow hidden_window();

} // namespace fovscope

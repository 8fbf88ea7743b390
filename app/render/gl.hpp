// OpenGL objects that free themselves. The context that made one must be current when it goes.
#pragma once

#ifdef _WIN32
#include "render/gl_loader.hpp"
#else
#include <epoxy/gl.h>
#endif

#include <string_view>
#include <utility>

namespace fovscope {

class GlObject {
public:
    using Release = void (*)(GLuint);

    GlObject(GLuint name, Release release) : name_(name), release_(release) {}
    GlObject(GlObject&& other) noexcept : name_(std::exchange(other.name_, 0)), release_(other.release_) {}
    GlObject& operator=(GlObject&& other) noexcept {
        std::swap(name_, other.name_);
        std::swap(release_, other.release_);
        return *this;
    }
    ~GlObject() {
        if (name_ != 0) {
            release_(name_);
        }
    }

    [[nodiscard]] GLuint name() const { return name_; }

private:
    GLuint name_;
    Release release_;
};

/// Left bound, with no mipmaps.
GlObject make_texture(GLint filter = GL_NEAREST);
GlObject make_buffer();
GlObject make_vertex_array();
GlObject make_framebuffer();

/// From shaders/NAME.vert and shaders/NAME.frag. Throws Problem with the compiler's log.
GlObject make_program(std::string_view name);

} // namespace fovscope

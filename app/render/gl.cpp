#include "render/gl.hpp"

#include "render/context.hpp"
#include "support/embedded.hpp"
#include "support/problem.hpp"

#include <array>
#include <string>

namespace fovscope {
namespace {

void attach_shader(GLuint program, GLenum stage, const std::string& file) {
    const GlObject shader(glCreateShader(stage), [](GLuint name) { glDeleteShader(name); });
    const std::string_view stored = embedded(file);
    // The preamble takes the place of the first line, which holds the #version.
    const std::string source = shader_preamble() + std::string(stored.substr(stored.find('\n')));
    const GLchar* text = source.data();
    const auto length = static_cast<GLint>(source.size());
    glShaderSource(shader.name(), 1, &text, &length);
    glCompileShader(shader.name());
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE) {
        std::array<char, 1024> log{};
        glGetShaderInfoLog(shader.name(), log.size(), nullptr, log.data());
        refuse("this OpenGL driver cannot compile {}: {}", file, log.data());
    }
    glAttachShader(program, shader.name());
}

} // namespace

GlObject make_texture(GLint filter) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    return {texture, [](GLuint name) { glDeleteTextures(1, &name); }};
}

GlObject make_buffer() {
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    return {buffer, [](GLuint name) { glDeleteBuffers(1, &name); }};
}

GlObject make_vertex_array() {
    GLuint array = 0;
    glGenVertexArrays(1, &array);
    return {array, [](GLuint name) { glDeleteVertexArrays(1, &name); }};
}

GlObject make_framebuffer() {
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    return {framebuffer, [](GLuint name) { glDeleteFramebuffers(1, &name); }};
}

GlObject make_program(std::string_view name) {
    GlObject program(glCreateProgram(), [](GLuint made) { glDeleteProgram(made); });
    attach_shader(program.name(), GL_VERTEX_SHADER, fmt::format("shaders/{}.vert", name));
    attach_shader(program.name(), GL_FRAGMENT_SHADER, fmt::format("shaders/{}.frag", name));
    glLinkProgram(program.name());
    GLint linked = GL_FALSE;
    glGetProgramiv(program.name(), GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<char, 1024> log{};
        glGetProgramInfoLog(program.name(), log.size(), nullptr, log.data());
        refuse("this OpenGL driver cannot link the {} shaders: {}", name, log.data());
    }
    return program;
}

} // namespace fovscope

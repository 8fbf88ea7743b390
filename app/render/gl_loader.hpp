// OpenGL on Windows, where each function's address must be asked of the driver. Elsewhere libepoxy does this.
// A function that is used and not listed here fails to link.
#pragma once

// Given this, OpenGL's header leaves out windows.h and its macros.
#ifndef APIENTRY
#define APIENTRY __stdcall
#endif
#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>
#include <SDL.h>

#include "support/problem.hpp"

#include <atomic>

namespace fovscope {

template <class Pointer> class GlFunction;

/// Finds its address at the first call. All our contexts have one pixel format, and so the same addresses.
template <class Result, class... Values> class GlFunction<Result(APIENTRY*)(Values...)> {
public:
    constexpr explicit GlFunction(const char* name) : name_(name) {}

    Result operator()(Values... values) {
        if (address_ == nullptr && (address_ = SDL_GL_GetProcAddress(name_)) == nullptr) {
            refuse("the OpenGL driver has no {}", name_);
        }
        return reinterpret_cast<Result(APIENTRY*)(Values...)>(address_.load())(values...);
    }

private:
    const char* name_;
    std::atomic<void*> address_ = nullptr;
};

#define FOVSCOPE_GL(name) inline GlFunction<decltype(&::name)> name(#name)
FOVSCOPE_GL(glActiveTexture);
FOVSCOPE_GL(glAttachShader);
FOVSCOPE_GL(glBindBuffer);
FOVSCOPE_GL(glBindFramebuffer);
FOVSCOPE_GL(glBindTexture);
FOVSCOPE_GL(glBindVertexArray);
FOVSCOPE_GL(glBlendFunc);
FOVSCOPE_GL(glBufferData);
FOVSCOPE_GL(glCheckFramebufferStatus);
FOVSCOPE_GL(glClear);
FOVSCOPE_GL(glClearColor);
FOVSCOPE_GL(glCompileShader);
FOVSCOPE_GL(glCreateProgram);
FOVSCOPE_GL(glCreateShader);
FOVSCOPE_GL(glDeleteBuffers);
FOVSCOPE_GL(glDeleteFramebuffers);
FOVSCOPE_GL(glDeleteProgram);
FOVSCOPE_GL(glDeleteShader);
FOVSCOPE_GL(glDeleteTextures);
FOVSCOPE_GL(glDeleteVertexArrays);
FOVSCOPE_GL(glDisable);
FOVSCOPE_GL(glDrawElements);
FOVSCOPE_GL(glEnable);
FOVSCOPE_GL(glEnableVertexAttribArray);
FOVSCOPE_GL(glFramebufferTexture2D);
FOVSCOPE_GL(glGenBuffers);
FOVSCOPE_GL(glGenFramebuffers);
FOVSCOPE_GL(glGenTextures);
FOVSCOPE_GL(glGenVertexArrays);
FOVSCOPE_GL(glGetProgramInfoLog);
FOVSCOPE_GL(glGetProgramiv);
FOVSCOPE_GL(glGetShaderInfoLog);
FOVSCOPE_GL(glGetShaderiv);
FOVSCOPE_GL(glGetUniformLocation);
FOVSCOPE_GL(glLinkProgram);
FOVSCOPE_GL(glPixelStorei);
FOVSCOPE_GL(glReadPixels);
FOVSCOPE_GL(glScissor);
FOVSCOPE_GL(glShaderSource);
FOVSCOPE_GL(glTexImage2D);
FOVSCOPE_GL(glTexParameteri);
FOVSCOPE_GL(glTexSubImage2D);
FOVSCOPE_GL(glUniform1f);
FOVSCOPE_GL(glUniform1i);
FOVSCOPE_GL(glUniform1ui);
FOVSCOPE_GL(glUniform2f);
FOVSCOPE_GL(glUniform3f);
FOVSCOPE_GL(glUniform4f);
FOVSCOPE_GL(glUseProgram);
FOVSCOPE_GL(glVertexAttribPointer);
FOVSCOPE_GL(glViewport);
#undef FOVSCOPE_GL

} // namespace fovscope

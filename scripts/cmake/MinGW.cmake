# The program's libraries for Windows, cross-built with MinGW and linked in, so fovscope.exe needs no other file.
include(${CMAKE_CURRENT_LIST_DIR}/FromSource.cmake)

set(platform_folders native windows no_x11) # of app/platform

find_package(Threads REQUIRED)

find_library(FOVSCOPE_ZLIB libz.a PATHS /usr/x86_64-w64-mingw32/lib REQUIRED)
add_library(ZLIB::ZLIB STATIC IMPORTED GLOBAL)
set_target_properties(ZLIB::ZLIB PROPERTIES IMPORTED_LOCATION ${FOVSCOPE_ZLIB})

# Debian has no zstd for Windows, so this build refuses maps that are compressed with it.
# OpenGL needs no library, because render/gl_loader.hpp loads it.
add_library(lib::zstd INTERFACE IMPORTED GLOBAL)
add_library(lib::gl INTERFACE IMPORTED GLOBAL)

add_library(lib::system INTERFACE IMPORTED GLOBAL)
target_link_libraries(lib::system INTERFACE advapi32 ole32 shell32 uuid)
target_link_options(lib::system INTERFACE LINKER:--wrap=mbrtowc) # see platform/windows/utf8_paths.cpp

# Only SDL's windows, events and OpenGL are compiled. SDL's own CMake files are not used, because their checks take
# minutes to find what its configuration header for Windows already says.
add_source_library(lib::sdl libsdl2
                   src/*.c src/atomic/*.c src/core/windows/SDL_windows.c src/cpuinfo/*.c src/events/*.c src/file/*.c
                   src/loadso/windows/*.c src/misc/*.c src/misc/windows/*.c src/render/SDL_render.c src/stdlib/*.c
                   src/thread/*.c src/thread/generic/SDL_syscond.c src/thread/windows/*.c src/timer/*.c
                   src/timer/windows/*.c src/video/*.c src/video/windows/*.c
                   src/joystick/*.c src/joystick/dummy/*.c # ImGui's backend links to these, and finds no gamepad
                   HEADERS include)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/sdl_options.h CONTENT [[
#define HAVE_LIBC 1
#include "SDL_config_windows.h"
#undef SDL_JOYSTICK_DINPUT
#undef SDL_JOYSTICK_HIDAPI
#undef SDL_JOYSTICK_RAWINPUT
#undef SDL_JOYSTICK_VIRTUAL
#undef SDL_JOYSTICK_WGI
#undef SDL_JOYSTICK_XINPUT
#undef SDL_VIDEO_DRIVER_DUMMY
#undef SDL_VIDEO_OPENGL_EGL
#undef SDL_VIDEO_OPENGL_ES2
#undef SDL_VIDEO_VULKAN
#undef HAVE_IMMINTRIN_H
#define SDL_AUDIO_DISABLED 1
#define SDL_HAPTIC_DISABLED 1
#define SDL_JOYSTICK_DISABLED 1
#define SDL_RENDER_DISABLED 1
#define SDL_SENSOR_DISABLED 1
#define SDL_LEAN_AND_MEAN 1
/* These leave out the table through which a DLL could replace SDL. */
#define SDL_dynapi_h_
#define SDL_DYNAMIC_API 0
]])
target_compile_options(${library} PRIVATE -O1 -include ${PROJECT_BINARY_DIR}/generated/sdl_options.h)
target_compile_definitions(${library} PUBLIC SDL_MAIN_HANDLED)
target_link_libraries(${library} PRIVATE gdi32 imm32 ole32 oleaut32 shell32 uuid version winmm)
set_target_properties(${library} PROPERTIES UNITY_BUILD ON)
# These cannot share a unit with the rest.
set(apart thread/windows/SDL_syscond_cv.c video/windows/SDL_windowskeyboard.c video/windows/SDL_windowswindow.c)
list(TRANSFORM apart PREPEND ${FOVSCOPE_SOURCES}/libsdl2/src/)
set_source_files_properties(${apart} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

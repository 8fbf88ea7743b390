# Finds the program's libraries where this system has them.
option(FOVSCOPE_LIBCXX "The compiler uses libc++, and the system's libraries do not" OFF)
set(FOVSCOPE_IMGUI_SOURCE "" CACHE PATH "A folder of Dear ImGui's sources, to compile instead of finding a package")
include(CMakeDependentOption)
cmake_dependent_option(FOVSCOPE_X11 "Use xcb for X11's clipboard and scale" ON "UNIX;NOT APPLE" OFF)

find_package(Threads REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
find_package(CLI11 REQUIRED)
find_package(glm REQUIRED)
find_package(Freetype REQUIRED)
find_package(GIF 5.1 REQUIRED)

# Some distributions install utfcpp's headers without its CMake package.
find_package(utf8cpp QUIET)
if(NOT TARGET utf8::cpp)
    find_path(FOVSCOPE_UTF8_INCLUDE utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
    add_library(utf8::cpp INTERFACE IMPORTED)
    target_include_directories(utf8::cpp INTERFACE ${FOVSCOPE_UTF8_INCLUDE})
endif()

if(FOVSCOPE_LIBCXX) # The system's compiled fmt takes libstdc++'s strings.
    add_library(fmt::fmt INTERFACE IMPORTED)
    target_compile_definitions(fmt::fmt INTERFACE FMT_HEADER_ONLY)
else()
    find_package(fmt REQUIRED)
endif()

# find_library_as(NAME MODULE): makes the target lib::NAME from a module of pkg-config.
find_package(PkgConfig REQUIRED)
function(find_library_as name module)
    pkg_check_modules(${name} REQUIRED IMPORTED_TARGET GLOBAL ${module})
    add_library(lib::${name} ALIAS PkgConfig::${name})
endfunction()
find_library_as(sdl sdl2)
find_library_as(gl epoxy)
find_library_as(spng spng)
find_library_as(zstd libzstd)

# Dear ImGui has no build system of its own, so each distribution packages it differently, and many not at all.
add_library(lib::imgui INTERFACE IMPORTED GLOBAL)
if(FOVSCOPE_IMGUI_SOURCE)
    set(imgui ${FOVSCOPE_IMGUI_SOURCE})
    if(NOT EXISTS ${imgui}/imgui.cpp)
        message(FATAL_ERROR "FOVSCOPE_IMGUI_SOURCE is ${imgui}, which holds no imgui.cpp.")
    endif()
    # The SDL backend gained the 2 in its name in version 1.89.3.
    file(GLOB imgui_sources ${imgui}/imgui*.cpp ${imgui}/backends/imgui_impl_opengl3.cpp
                            ${imgui}/backends/imgui_impl_sdl.cpp ${imgui}/backends/imgui_impl_sdl2.cpp)
    add_library(fovscope_imgui STATIC ${imgui_sources})
    target_include_directories(fovscope_imgui SYSTEM PUBLIC ${imgui})
    target_link_libraries(fovscope_imgui PRIVATE lib::sdl ${CMAKE_DL_LIBS})
    set_target_properties(fovscope_imgui PROPERTIES COMPILE_OPTIONS -w UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
    target_link_libraries(lib::imgui INTERFACE fovscope_imgui)
else()
    pkg_check_modules(imgui_module QUIET IMPORTED_TARGET imgui)
    if(imgui_module_FOUND)
        target_link_libraries(lib::imgui INTERFACE PkgConfig::imgui_module)
    else()
        find_package(imgui CONFIG QUIET)
        if(NOT imgui_FOUND)
            message(FATAL_ERROR "Dear ImGui was found neither by pkg-config nor as a CMake package. Install it with "
                                "its SDL2 and OpenGL 3 backends, or set FOVSCOPE_IMGUI_SOURCE to a folder of its "
                                "sources. ${imgui_NOT_FOUND_MESSAGE}")
        endif()
        target_link_libraries(lib::imgui INTERFACE imgui::imgui)
    endif()
endif()

# platform_folders names the folders of app/platform that this system compiles, and lib::system is what they link to.
if(WIN32)
    set(platform_folders native windows no_x11)
    add_library(lib::system INTERFACE IMPORTED GLOBAL)
    target_link_libraries(lib::system INTERFACE advapi32 ole32 shell32 uuid)
    if(MINGW)
        target_link_options(lib::system INTERFACE LINKER:--wrap=mbrtowc) # See platform/windows/utf8_paths.cpp.
    endif()
elseif(FOVSCOPE_X11)
    set(platform_folders native posix x11)
    find_library_as(system xcb)
else()
    set(platform_folders native posix no_x11)
    add_library(lib::system INTERFACE IMPORTED GLOBAL)
endif()

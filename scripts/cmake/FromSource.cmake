# The libraries that every cross build compiles from Debian's sources, which scripts/sources.bash fetches.
# Web.cmake and MinGW.cmake include this, and each makes the remaining targets that SystemLibraries.cmake would.
enable_language(C)

set(FOVSCOPE_SOURCES ${PROJECT_SOURCE_DIR}/.cache/sources CACHE PATH "Where the libraries' sources are unpacked")

# add_source_library(TARGET FOLDER SOURCE... [HEADERS FOLDER]): the sources may be patterns, and lie in that folder of
# FOVSCOPE_SOURCES. It sets `library` to the real target behind the alias, to which options can be added.
function(add_source_library target folder)
    cmake_parse_arguments(PARSE_ARGV 2 given "" HEADERS "")
    list(TRANSFORM given_UNPARSED_ARGUMENTS PREPEND ${FOVSCOPE_SOURCES}/${folder}/ OUTPUT_VARIABLE patterns)
    file(GLOB sources ${patterns})
    string(MAKE_C_IDENTIFIER ${target} name)
    add_library(${name} STATIC ${sources})
    add_library(${target} ALIAS ${name})
    target_include_directories(${name} SYSTEM PUBLIC ${FOVSCOPE_SOURCES}/${folder}/${given_HEADERS})
    set_target_properties(${name} PROPERTIES COMPILE_OPTIONS -w C_EXTENSIONS ON UNITY_BUILD OFF
                                             EXPORT_COMPILE_COMMANDS OFF)
    set(library ${name} PARENT_SCOPE)
endfunction()

# Header-only libraries are linked into a private folder, because the rest of /usr/include would break a cross build.
set(borrowed_headers ${PROJECT_BINARY_DIR}/borrowed-headers)
file(MAKE_DIRECTORY ${borrowed_headers})
function(add_header_library target)
    foreach(name IN LISTS ARGN)
        file(CREATE_LINK /usr/include/${name} ${borrowed_headers}/${name} SYMBOLIC)
    endforeach()
    add_library(${target} INTERFACE IMPORTED GLOBAL)
    target_include_directories(${target} INTERFACE ${borrowed_headers})
endfunction()

add_header_library(nlohmann_json::nlohmann_json nlohmann)
add_header_library(glm::glm glm)
add_header_library(CLI11::CLI11 CLI)
add_header_library(utf8::cpp utf8 utf8.h)

add_source_library(fmt::fmt fmtlib src/format.cc HEADERS include)

add_source_library(pugixml::pugixml pugixml/src pugixml.cpp)
target_compile_definitions(${library} PUBLIC PUGIXML_NO_XPATH)

add_source_library(GIF::GIF giflib ?gif_lib.c gif_err.c gif_hash.c gifalloc.c openbsd-reallocarray.c)

add_source_library(lib::spng libspng/spng spng.c)
target_compile_definitions(${library} PUBLIC SPNG_STATIC PRIVATE SPNG_DISABLE_OPT)
target_link_libraries(${library} PRIVATE ZLIB::ZLIB)

add_source_library(lib::imgui imgui imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp
                   backends/imgui_impl_sdl.cpp backends/imgui_impl_opengl3.cpp)
target_link_libraries(${library} PUBLIC lib::sdl)

# Only the parts of FreeType that draw TrueType and OpenType outlines, and none that needs zlib.
add_source_library(Freetype::Freetype freetype
                   src/base/ftbase.c src/base/ftbitmap.c src/base/ftdebug.c src/base/ftinit.c src/base/ftmm.c
                   src/base/ftsystem.c src/cff/cff.c src/psaux/psaux.c src/psnames/psnames.c src/sfnt/sfnt.c
                   src/smooth/smooth.c src/truetype/truetype.c HEADERS include)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/freetype_modules.h CONTENT [[
FT_USE_MODULE(FT_Driver_ClassRec, tt_driver_class)
FT_USE_MODULE(FT_Driver_ClassRec, cff_driver_class)
FT_USE_MODULE(FT_Module_Class, psaux_module_class)
FT_USE_MODULE(FT_Module_Class, psnames_module_class)
FT_USE_MODULE(FT_Module_Class, sfnt_module_class)
FT_USE_MODULE(FT_Renderer_Class, ft_smooth_renderer_class)
]])
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/freetype_options.h CONTENT [[
#include <freetype/config/ftoption.h>
#undef FT_CONFIG_OPTION_USE_ZLIB
#undef FT_CONFIG_OPTION_MAC_FONTS
]])
target_include_directories(${library} PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_compile_definitions(${library} PRIVATE FT2_BUILD_LIBRARY "FT_CONFIG_MODULES_H=<freetype_modules.h>"
                                              "FT_CONFIG_OPTIONS_H=<freetype_options.h>")

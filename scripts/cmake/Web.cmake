# The program as a web page, built with Emscripten by scripts/web.sh.
set(platform_folders web)
set(web_platform ${PROJECT_SOURCE_DIR}/app/platform/web)

include(${CMAKE_CURRENT_LIST_DIR}/FromSource.cmake)
target_compile_definitions(lib__imgui PRIVATE IMGUI_IMPL_OPENGL_ES3 IMGUI_DISABLE_DEBUG_TOOLS
                                              IMGUI_DISABLE_METRICS_WINDOW)

# The app is optimised for size. That would make the algorithms seven times slower, so fovlib is optimised for speed.
target_compile_options(fov PRIVATE -O2 -Wno-unused-command-line-argument)
set_target_properties(fov PROPERTIES UNITY_BUILD ON)

foreach(built_in Threads::Threads lib::system lib::gl)
    add_library(${built_in} INTERFACE IMPORTED GLOBAL)
endforeach()
target_include_directories(lib::gl INTERFACE ${web_platform}/include)

# SDL's own CMake takes minutes over its checks, and its sources come with a configuration for Emscripten.
add_source_library(lib::sdl libsdl2 src/*.c src/atomic/*.c src/cpuinfo/*.c src/events/*.c src/file/*.c src/joystick/*.c
                   src/joystick/emscripten/*.c src/loadso/dlopen/*.c src/stdlib/*.c src/thread/*.c
                   src/thread/generic/*.c src/timer/*.c src/timer/unix/*.c src/video/*.c src/video/emscripten/*.c
                   HEADERS include)
get_target_property(sources ${library} SOURCES)
list(FILTER sources EXCLUDE REGEX "SDL_(blit_auto|yuv|vulkan_utils)\\.c$")
set_target_properties(${library} PROPERTIES SOURCES "${sources}" UNITY_BUILD ON)
target_compile_definitions(${library} PRIVATE SDL_AUDIO_DISABLED SDL_SENSOR_DISABLED SDL_RENDER_DISABLED
                                              SDL_LEAN_AND_MEAN)

# The app includes zlib's and zstd's own headers, but their functions call JavaScript ports of those libraries.
add_header_library(ZLIB::ZLIB zlib.h zconf.h)
add_header_library(lib::zstd zstd.h zstd_errors.h)
add_library(compression STATIC ${web_platform}/libraries/zlib.cpp ${web_platform}/libraries/zstd.cpp)
target_include_directories(compression PRIVATE ${PROJECT_SOURCE_DIR}/app)
target_include_directories(compression SYSTEM PRIVATE ${borrowed_headers})
target_link_libraries(ZLIB::ZLIB INTERFACE compression)
target_link_libraries(lib::zstd INTERFACE compression)

# Shrinks a font by dropping its hints, ligatures and kerning, which the program does not use. It keeps every character.
function(use_lean_font variable file)
    cmake_path(GET file FILENAME name)
    set(lean ${PROJECT_BINARY_DIR}/generated/${name})
    if(/usr/share/fonts/${file} IS_NEWER_THAN ${lean})
        execute_process(COMMAND hb-subset --font-file=/usr/share/fonts/${file} --output-file=${lean} --unicodes=*
                                --name-IDs=* --notdef-outline --no-hinting --drop-tables+=GSUB,GPOS,GDEF,MATH
                        COMMAND_ERROR_IS_FATAL ANY)
    endif()
    set(${variable} ${lean} PARENT_SCOPE)
endfunction()
use_lean_font(FOVSCOPE_FONT_SANS opentype/inter/Inter-Regular.otf)
use_lean_font(FOVSCOPE_FONT_BOLD opentype/inter/Inter-SemiBold.otf)
use_lean_font(FOVSCOPE_FONT_MONO truetype/jetbrains-mono/JetBrainsMono-Regular.ttf)
use_lean_font(FOVSCOPE_FONT_FALLBACK truetype/dejavu/DejaVuSans.ttf)

# Emscripten takes -Os to forbid all inlining.
add_compile_options(-finline-functions -include ${web_platform}/include/missing_from_libcxx.hpp)

function(add_page)
    target_sources(fovscope_platform PRIVATE platform/posix/reading.cpp)
    add_executable(fovscope main/page_main.cpp)
    target_link_libraries(fovscope PRIVATE fovscope_ui)
    file(GLOB scripts CONFIGURE_DEPENDS ${web_platform}/*.js)
    set_target_properties(fovscope PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} LINK_DEPENDS "${scripts}")
    list(TRANSFORM scripts PREPEND --js-library=)
    # Above -O1 the link would also run Binaryen's slow optimiser. Unstripped, function names would add 70 MB.
    target_link_options(fovscope PRIVATE ${scripts} -O1 -Wl,--strip-all -Wl,--compress-relocations -sASSERTIONS=0
                        -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
                        -sENVIRONMENT=web -sMODULARIZE -sEXPORT_NAME=createFovscope -sEXPORTED_RUNTIME_METHODS=FS,GL)
endfunction()

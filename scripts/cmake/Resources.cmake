# Embeds shaders/, resources/ and the fonts in the library fovscope_embedded.
set(font_folders /usr/share/fonts /usr/local/share/fonts $ENV{HOME}/.local/share/fonts
                 $ENV{HOME}/Library/Fonts /Library/Fonts /System/Library/Fonts)
set(font_subfolders opentype/inter truetype/inter inter rsms-inter-fonts truetype/jetbrains-mono jetbrains-mono-fonts
                    truetype/dejavu dejavu dejavu-sans-fonts dejavu-sans-mono-fonts TTF OTF Supplemental)

set(embedded "")
macro(embed_font name variable)
    find_file(${variable} NAMES ${ARGN} PATHS ${font_folders} PATH_SUFFIXES ${font_subfolders} NO_DEFAULT_PATH)
    if(NOT ${variable})
        message(FATAL_ERROR "None of these fonts was found: ${ARGN}. Install one, or set ${variable} to any font file.")
    endif()
    list(APPEND embedded "fonts/${name}=${${variable}}")
    list(APPEND embedded_paths "${${variable}}")
endmacro()
# Each takes the first font that is found. The last of each line comes with macOS.
embed_font(sans FOVSCOPE_FONT_SANS Inter-Regular.otf Inter-Regular.ttf DejaVuSans.ttf Arial.ttf)
embed_font(bold FOVSCOPE_FONT_BOLD Inter-SemiBold.otf Inter-SemiBold.ttf DejaVuSans-Bold.ttf "Arial Bold.ttf")
embed_font(mono FOVSCOPE_FONT_MONO JetBrainsMono-Regular.ttf DejaVuSansMono.ttf Monaco.ttf)
embed_font(fallback FOVSCOPE_FONT_FALLBACK DejaVuSans.ttf "Apple Symbols.ttf")

file(GLOB_RECURSE own_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/resources/*)
foreach(name IN LISTS own_files)
    list(APPEND embedded "${name}=${PROJECT_SOURCE_DIR}/${name}")
    list(APPEND embedded_paths "${PROJECT_SOURCE_DIR}/${name}")
endforeach()

set(generated ${PROJECT_BINARY_DIR}/generated)
list(JOIN embedded "\n" embedded_lines)
file(CONFIGURE OUTPUT ${generated}/embedded.txt CONTENT "${embedded_lines}\n" @ONLY)
add_custom_command(
    OUTPUT ${generated}/embedded.cpp
    COMMAND ${CMAKE_COMMAND} -DLIST=${generated}/embedded.txt -DOUTPUT=${generated}/embedded.cpp
            -DAS_LISTS=${MSVC} -P ${CMAKE_CURRENT_LIST_DIR}/Embed.cmake
    DEPENDS ${embedded_paths} ${generated}/embedded.txt ${CMAKE_CURRENT_LIST_DIR}/Embed.cmake
    COMMENT "Embedding shaders, resources and fonts"
    VERBATIM)
add_library(fovscope_embedded STATIC ${generated}/embedded.cpp)
target_include_directories(fovscope_embedded PRIVATE ${PROJECT_SOURCE_DIR}/app)
target_compile_options(fovscope_embedded PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wno-overlength-strings>)
set_target_properties(fovscope_embedded PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)

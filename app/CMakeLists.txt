include(${PROJECT_SOURCE_DIR}/scripts/cmake/Resources.cmake)

# add_layer(FOLDER LIBRARY...): makes the library fovscope_FOLDER, which may use only the layers that it links to.
function(add_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    if(name STREQUAL platform)
        list(JOIN platform_folders | folders)
        list(FILTER sources INCLUDE REGEX "/platform/((${folders})/)?[^/]+$")
    endif()
    add_library(fovscope_${name} STATIC ${sources})
    target_include_directories(fovscope_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(fovscope_${name} ${ARGN})
endfunction()

add_layer(support PUBLIC fov::fov fmt::fmt glm::glm Threads::Threads PRIVATE fovscope_embedded)
target_compile_definitions(fovscope_support PUBLIC FOVSCOPE_VERSION="${PROJECT_VERSION}")

add_layer(platform PUBLIC fovscope_support PRIVATE lib::system)

add_layer(scene PUBLIC fovscope_support)

add_layer(timeline PUBLIC fovscope_scene)

add_layer(formats PUBLIC fovscope_timeline fovscope_platform nlohmann_json::nlohmann_json
          PRIVATE pugixml::pugixml utf8::cpp lib::spng ZLIB::ZLIB lib::zstd)

add_layer(storage PUBLIC fovscope_formats)

add_layer(compare PUBLIC fovscope_formats)

add_layer(hunt PUBLIC fovscope_compare)

add_layer(drawing PUBLIC fovscope_scene glm::glm PRIVATE Freetype::Freetype)

add_layer(stories PUBLIC fovscope_timeline fovscope_drawing)

add_layer(explain PUBLIC fovscope_stories fovscope_compare)

add_layer(figures PUBLIC fovscope_explain)

add_layer(render PUBLIC fovscope_figures lib::sdl lib::gl PRIVATE GIF::GIF)

add_layer(lessons PUBLIC fovscope_figures PRIVATE ZLIB::ZLIB)

add_layer(handout PUBLIC fovscope_render fovscope_lessons)

add_layer(session PUBLIC fovscope_lessons fovscope_hunt fovscope_storage)

add_layer(ui PUBLIC fovscope_session fovscope_handout lib::imgui)

if(EMSCRIPTEN)
    add_page()
    return()
endif()

add_layer(cli PUBLIC fovscope_handout fovscope_hunt PRIVATE CLI11::CLI11)

add_executable(fovscope main/main.cpp main/window_command.cpp)
target_link_libraries(fovscope PRIVATE fovscope_cli fovscope_ui)
set_target_properties(fovscope PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

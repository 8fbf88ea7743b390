enable_language(RC)

find_program(FOVSCOPE_RSVG rsvg-convert REQUIRED)
find_program(FOVSCOPE_ICOTOOL icotool REQUIRED)
set(logo ${PROJECT_SOURCE_DIR}/ports/packaging/fovscope.svg)
foreach(size 16 20 24 32 48 64 256)
    list(APPEND drawings COMMAND ${FOVSCOPE_RSVG} -w ${size} -h ${size} -o icon-${size}.png ${logo})
endforeach()
add_custom_command(
    OUTPUT fovscope.ico
    ${drawings}
    COMMAND ${FOVSCOPE_ICOTOOL} -c -o fovscope.ico icon-16.png icon-20.png icon-24.png icon-32.png icon-48.png
            icon-64.png --raw icon-256.png
    DEPENDS ${logo}
    VERBATIM)

configure_file(fovscope.rc.in fovscope.rc)
add_library(fovscope_resources OBJECT ${CMAKE_CURRENT_BINARY_DIR}/fovscope.rc ${CMAKE_CURRENT_BINARY_DIR}/fovscope.ico)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/fovscope.rc PROPERTIES OBJECT_DEPENDS
                            "${CMAKE_CURRENT_BINARY_DIR}/fovscope.ico;${CMAKE_CURRENT_SOURCE_DIR}/fovscope.manifest")
target_sources(fovscope PRIVATE $<TARGET_OBJECTS:fovscope_resources>)
set_target_properties(fovscope PROPERTIES WIN32_EXECUTABLE ON)

add_executable(fovscope_launcher launcher.cpp)
set_target_properties(fovscope_launcher PROPERTIES OUTPUT_NAME fovscope SUFFIX .com UNITY_BUILD OFF
                                                   ARCHIVE_OUTPUT_NAME launcher
                                                   RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

install(TARGETS fovscope fovscope_launcher DESTINATION . COMPONENT windows)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION . COMPONENT windows)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION . RENAME LICENSE.txt COMPONENT windows)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION . COMPONENT windows)

# The zip holds the licence of everything that is built in, and is not made if one is missing.
foreach(source libsdl2 imgui freetype giflib pugixml libspng)
    install(FILES ${FOVSCOPE_SOURCES}/${source}/debian/copyright DESTINATION licences RENAME ${source}.txt
            COMPONENT windows)
endforeach()
foreach(package libfmt-dev libstb-dev libglm-dev libcli11-dev nlohmann-json3-dev libutfcpp-dev libz-mingw-w64
                mingw-w64-common gcc-mingw-w64-base fonts-inter fonts-jetbrains-mono fonts-dejavu-core)
    file(REAL_PATH /usr/share/doc/${package}/copyright licence)
    install(FILES ${licence} DESTINATION licences RENAME ${package}.txt COMPONENT windows)
endforeach()

set(CPACK_GENERATOR ZIP)
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} fovscope windows /)
set(CPACK_PACKAGE_FILE_NAME fovscope-${PROJECT_VERSION}-windows-x64)
include(CPack)

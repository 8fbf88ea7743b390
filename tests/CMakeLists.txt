if(FOVSCOPE_LIBCXX) # the system's GoogleTest is built for libstdc++
    set(INSTALL_GTEST OFF CACHE BOOL "")
    add_subdirectory(/usr/src/googletest googletest EXCLUDE_FROM_ALL)
    set_target_properties(gtest gtest_main gmock PROPERTIES COMPILE_OPTIONS "-w;-O0")
else()
    find_package(GTest REQUIRED)
endif()
include(GoogleTest)

# add_suite(FOLDER LIBRARY...): makes the program FOLDER_tests. Its tests carry the folder's name as their label.
function(add_suite name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/released/library/") # a program of its own
    add_executable(${name}_tests ${sources})
    target_include_directories(${name}_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_compile_definitions(${name}_tests PRIVATE FOVSCOPE_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
    target_link_libraries(${name}_tests PRIVATE GTest::gtest_main GTest::gmock ${ARGN})
    # OpenGL drivers keep memory to the end, which would drown any leak of ours.
    if(name MATCHES "^(released|render|ui)$")
        set(environment ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
    endif()
    gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                         PROPERTIES LABELS ${name} TIMEOUT 600 ${environment})
    # The library's tests spend their time in their own slow definitions of each algorithm.
    if(name STREQUAL fovlib)
        optimise_test_code(${name}_tests -O1)
    else()
        optimise_test_code(${name}_tests -O0)
    endif()
endfunction()

find_package(Threads REQUIRED)
add_suite(fovlib fov::fov Threads::Threads)
# The oracles of the faults that round must round alike on every processor.
target_compile_options(fovlib_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)
if(FOVSCOPE_SANITIZE)
    target_compile_definitions(fovlib_tests PRIVATE FOVSCOPE_SANITIZED)
endif()

# TSan has something to find only in the suite Threads, so that build leaves out the files of the other tests.
if(FOVSCOPE_SANITIZE STREQUAL thread)
    file(GLOB_RECURSE sources fovlib/*_test.cpp fovlib/event_checks/*.cpp)
    foreach(source IN LISTS sources)
        file(STRINGS ${source} thread_tests REGEX "^TEST.*Threads")
        if(NOT thread_tests)
            set_source_files_properties(${source} PROPERTIES HEADER_FILE_ONLY ON)
        endif()
    endforeach()
endif()

add_subdirectory(consumer)
add_subdirectory(released/library)

if(NOT FOVSCOPE_APP)
    return()
endif()

add_suite(scene fovscope_scene)
add_suite(cli fovscope_cli)
add_suite(compare fovscope_compare)
add_suite(hunt fovscope_hunt)
add_suite(lessons fovscope_cli)

add_suite(released fovscope_cli fovscope_storage nlohmann_json::nlohmann_json)
add_dependencies(released_tests released_programs)

# The example programs for `hunt --command` are tested where what they need is installed.
find_program(FOVSCOPE_PYTHON python3)
if(FOVSCOPE_PYTHON)
    target_compile_definitions(cli_tests PRIVATE FOVSCOPE_PYTHON="${FOVSCOPE_PYTHON}")
endif()

# These compare the presets with the programs that they copy. They fail, and are never skipped, if rot.js is missing.
pkg_check_modules(tcod_peer REQUIRED IMPORTED_TARGET libtcod>=1.18)
add_suite(peers fov::fov PkgConfig::tcod_peer)
target_sources(peers_tests PRIVATE fovlib/oracles/common_rules.cpp)

pkg_check_modules(tcod_example QUIET IMPORTED_TARGET libtcod>=1.18 libtcod<1.19)
if(tcod_example_FOUND)
    add_executable(libtcod_fov ${PROJECT_SOURCE_DIR}/docs/examples/libtcod_fov.cpp)
    target_link_libraries(libtcod_fov PRIVATE PkgConfig::tcod_example)
    add_dependencies(cli_tests libtcod_fov)
    target_compile_definitions(cli_tests PRIVATE FOVSCOPE_LIBTCOD_SUBJECT="$<TARGET_FILE:libtcod_fov>")
endif()

add_suite(formats fovscope_formats ZLIB::ZLIB lib::zstd)
add_suite(storage fovscope_storage)

add_suite(drawing fovscope_drawing)
add_suite(stories fovscope_stories)
add_suite(explain fovscope_figures)

add_suite(render fovscope_cli GIF::GIF pugixml::pugixml)

add_suite(session fovscope_session)

# These need a display.
add_suite(ui fovscope_ui)
target_compile_definitions(ui_tests PRIVATE FOVSCOPE_PROGRAM="$<TARGET_FILE:fovscope>")
add_dependencies(ui_tests fovscope)

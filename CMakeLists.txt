cmake_minimum_required(VERSION 3.21)
project(fovscope VERSION 1.0.0 DESCRIPTION "Shows how grid field-of-view algorithms work" LANGUAGES CXX)

# Inside another project this is the library and nothing else.
option(FOVSCOPE_APP "Build the fovscope program" ${PROJECT_IS_TOP_LEVEL})
option(FOVSCOPE_TESTS "Build the tests" OFF)
option(FOVSCOPE_BENCH "Build the benchmarks" OFF)
option(FOVSCOPE_FUZZ "Build the libFuzzer targets; needs Clang" OFF)
option(FOVSCOPE_WERROR "Treat warnings as errors" OFF)
set(FOVSCOPE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL)
    include(cmake/Flags.cmake)
endif()

add_subdirectory(fovlib)

if(FOVSCOPE_APP)
    if(EMSCRIPTEN)
        include(cmake/Web.cmake)
    elseif(WIN32)
        include(cmake/Windows.cmake)
    else()
        include(cmake/SystemLibraries.cmake)
    endif()
    add_subdirectory(app)
    add_subdirectory(packaging)
endif()

if(FOVSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

if(FOVSCOPE_APP AND (FOVSCOPE_TESTS OR FOVSCOPE_FUZZ))
    add_subdirectory(tests/fuzz)
endif()

if(FOVSCOPE_BENCH)
    add_subdirectory(tests/bench)
endif()

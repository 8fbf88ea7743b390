# Builds and runs C++ and C programs that take fovlib in one WAY: find_package, pkg_config or from_source.
cmake_minimum_required(VERSION 3.21)
include(${CMAKE_CURRENT_LIST_DIR}/common.cmake)

if(WAY STREQUAL "find_package")
    take_example(README.md cpp example.cpp)
    set(cpp_output "^[0-9]+ cells. behind the wall: 0\n$")
else()
    take_example(docs/library.md cpp example.cpp)
    set(cpp_output "${example_output}")
endif()
take_example(docs/library.md c example.c)

function(build_and_run way)
    run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR}/project -B build -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER}
        -DWAY=${way} -DEXAMPLES=${SCRATCH} -DCMAKE_EXPORT_COMPILE_COMMANDS=ON ${ARGN})
    run(${CMAKE_COMMAND} --build build --parallel 2)
    expect_output("${cpp_output}" build/example)
    expect_output("${example_output}" build/c_example)
    run(build/c_game)

    file(STRINGS ${SCRATCH}/build/compile_commands.json command REGEX "\"command\".*example\\.cpp")
    string(REPLACE "${own_flags}" "" command "${command}")
    if(NOT command OR (command MATCHES " -[WOfmD]" AND NOT DEFINED ENV{CXXFLAGS}))
        message(FATAL_ERROR "fovlib forced flags on its user: ${command}")
    endif()
endfunction()

if(NOT WAY STREQUAL "from_source")
    run(${CMAKE_COMMAND} --install ${LIBRARY_BUILD} --component library --prefix ${SCRATCH}/installed)
    file(RENAME ${SCRATCH}/installed ${SCRATCH}/moved)
    file(GLOB_RECURSE pc_file ${SCRATCH}/moved/fovlib.pc)
    cmake_path(GET pc_file PARENT_PATH pc_folder)
    set(ENV{PKG_CONFIG_PATH} ${pc_folder})
    build_and_run(${WAY} -DCMAKE_PREFIX_PATH=${SCRATCH}/moved)
    return()
endif()

# Compiling the library is the slow part, so this one build covers all the unusual choices: a shared library, with
# neither exceptions nor RTTI. add_subdirectory then takes the copy that FetchContent left, which is already compiled.
make_repository(CMakeLists.txt scripts fovlib)
set(own_flags "-fno-exceptions -fno-rtti")
build_and_run(fetch_content -DFOVLIB_URL=file://${SCRATCH}/repository -DBUILD_SHARED_LIBS=ON
              -DCMAKE_CXX_FLAGS=${own_flags} ${quick_build})
file(REMOVE ${SCRATCH}/build/example ${SCRATCH}/build/game)
build_and_run(add_subdirectory)

run(build/game)
execute_process(COMMAND ${SCRATCH}/build/game --bad-origin RESULT_VARIABLE status ERROR_VARIABLE complaint)
if(status EQUAL 0 OR NOT complaint MATCHES "origin 9,9 is off the 3x3 map")
    message(FATAL_ERROR "An unchecked bad argument gave \"${status}\" and: ${complaint}")
endif()

# Wine is slow to start a program, so the tests are in two programs, and `./dev windows --test` runs each one whole.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
set(tests ${PROJECT_SOURCE_DIR}/tests)

set(googletest /usr/src/googletest)
add_library(googletest STATIC ${googletest}/googletest/src/gtest-all.cc ${googletest}/googlemock/src/gmock-all.cc
                              ${googletest}/googlemock/src/gmock_main.cc)
target_include_directories(googletest SYSTEM PUBLIC ${googletest}/googletest/include ${googletest}/googlemock/include
                                             PRIVATE ${googletest}/googletest ${googletest}/googlemock)
set_target_properties(googletest PROPERTIES COMPILE_OPTIONS "-w;-O0")

# add_program(NAME LEVEL PATTERN...): the files of each pattern are one unit, optimised to that level.
function(add_program name level)
    add_executable(${name})
    set_target_properties(${name} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(pattern IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${tests}/${pattern})
        list(FILTER sources EXCLUDE REGEX "/storage/saving_test.cpp$") # It tests POSIX permissions and links.
        string(MAKE_C_IDENTIFIER ${pattern} unit)
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
        target_sources(${name} PRIVATE ${sources})
    endforeach()
    target_include_directories(${name} PRIVATE ${tests})
    target_compile_definitions(${name} PRIVATE FOVSCOPE_TESTS_DIR="Z:${tests}") # Z: is Wine's drive for /.
    target_compile_options(${name} PRIVATE ${level})
    target_link_libraries(${name} PRIVATE googletest)
endfunction()

add_program(fovlib_tests -Og fovlib/*.cpp)
target_link_libraries(fovlib_tests PRIVATE fov::fov)

add_program(program_tests -O0 cli/*.cpp storage/*.cpp released/records_test.cpp windows/*_test.cpp)
target_link_libraries(program_tests PRIVATE fovscope_cli fovscope_storage)
add_dependencies(program_tests stand_in)

add_executable(stand_in stand_in.cpp)
target_include_directories(stand_in PRIVATE ${tests})
target_link_libraries(stand_in PRIVATE fovscope_storage)
target_compile_options(stand_in PRIVATE -O0)

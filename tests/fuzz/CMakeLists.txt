find_package(ZLIB REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *_fuzz.cpp)

if(FOVSCOPE_FUZZ)
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_executable(${name} ${source})
        target_link_options(${name} PRIVATE -fsanitize=fuzzer)
        list(APPEND targets ${name})
    endforeach()
else()
    # Other builds only compile the targets, which keeps them building and in the linter's view. They share a unit,
    # in which CMake gives each entry point a name of its own.
    add_library(fuzz_targets OBJECT ${sources})
    set_target_properties(fuzz_targets PROPERTIES UNITY_BUILD_UNIQUE_ID LLVMFuzzerTestOneInput)
    optimise_test_code(fuzz_targets -O0)
    set(targets fuzz_targets)
endif()

foreach(target IN LISTS targets)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
    target_link_libraries(${target} PRIVATE fovscope_lessons ZLIB::ZLIB)
endforeach()

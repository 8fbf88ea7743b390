# The flags of our own builds. A project that embeds fovlib never sees them.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(MSVC)
    # The sources are UTF-8, and a unity file has more sections than a plain object can hold.
    add_compile_options(/utf-8 /bigobj /permissive- /Zc:preprocessor /Zc:__cplusplus /W3)
    add_compile_definitions(NOMINMAX _CRT_SECURE_NO_WARNINGS)
elseif(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast
                        -Wnon-virtual-dtor -Woverloaded-virtual -Wformat=2 -Wimplicit-fallthrough)
    # Leaving members to their defaults is how our option structs are meant to be used.
    add_compile_options(-Wno-missing-field-initializers)
    if(FOVSCOPE_WERROR)
        add_compile_options(-Werror)
    endif()
endif()

# GCC 12 reports an overlap in plain std::string concatenation that cannot happen (its bug 105329).
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict)
endif()

# Later versions take any reference that a temporary view returns for a reference into the view itself.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    add_compile_options(-Wno-dangling-reference)
endif()

# GCC warns that an optional may be unset just after it was tested: version 14 at -O3 and MinGW's 12 at -O2.
if(MINGW OR (CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13))
    add_compile_options(-Wno-maybe-uninitialized)
endif()

if(FOVSCOPE_QUICK_BUILD)
    # Objects then hold no path of this checkout, so a compiler cache can share them between checkouts.
    add_compile_options(-pipe -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
    include(CheckLinkerFlag)
    foreach(linker mold gold)
        check_linker_flag(CXX -fuse-ld=${linker} FOVSCOPE_HAS_${linker})
        if(FOVSCOPE_HAS_${linker})
            add_link_options(-fuse-ld=${linker})
            break()
        endif()
    endforeach()
endif()

# optimise_test_code(TARGET LEVEL): optimising a test fully takes far longer than running it, so a release build
# compiles the test's own code at this lower level. The code that it tests stays fully optimised.
function(optimise_test_code target level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
    endif()
endfunction()

if(FOVSCOPE_SANITIZE)
    add_compile_options(-fsanitize=${FOVSCOPE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    # The optimised build tests fovlib's AVX2 loops, so the sanitized builds test the portable ones.
    add_compile_definitions(_GLIBCXX_ASSERTIONS FOV_PLAIN_INSTRUCTIONS)
    add_link_options(-fsanitize=${FOVSCOPE_SANITIZE})
endif()

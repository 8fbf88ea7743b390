# The program's libraries, as this system has them.
option(FOVSCOPE_LIBCXX "The compiler uses libc++, and the system's libraries do not" OFF)

find_package(Threads REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(utf8cpp REQUIRED)
find_package(ZLIB REQUIRED)
find_package(CLI11 REQUIRED)
find_package(glm REQUIRED)
find_package(Freetype REQUIRED)
find_package(GIF 5.1 REQUIRED)

if(FOVSCOPE_LIBCXX) # the system's fmt passes libstdc++'s strings
    add_library(fmt::fmt INTERFACE IMPORTED)
    target_compile_definitions(fmt::fmt INTERFACE FMT_HEADER_ONLY)
else()
    find_package(fmt REQUIRED)
endif()

find_package(PkgConfig REQUIRED)
function(find_library_as name module)
    pkg_check_modules(${name} REQUIRED IMPORTED_TARGET GLOBAL ${module})
    add_library(lib::${name} ALIAS PkgConfig::${name})
endfunction()
find_library_as(sdl sdl2)
find_library_as(gl epoxy)
find_library_as(imgui imgui)
find_library_as(spng spng)
find_library_as(zstd libzstd)
find_library_as(system xcb)

set(platform_folders native posix) # of app/platform

option(FOVLIB_INSTALL "Let `cmake --install` install fovlib" ${PROJECT_IS_TOP_LEVEL})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(fov ${sources})
add_library(fov::fov ALIAS fov)
target_compile_features(fov PUBLIC cxx_std_20)
target_include_directories(fov PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
# Position-independent, so that the static library can go into a plug-in or a language binding.
# The headers hold inline code, so a shared library suits only programs built against the same minor version.
set_target_properties(fov PROPERTIES POSITION_INDEPENDENT_CODE ON VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
# In one large unit the compiler gives up inlining early, so builds that are meant to be fast keep the files apart.
if(CMAKE_BUILD_TYPE MATCHES "Rel" OR CMAKE_CONFIGURATION_TYPES)
    set_target_properties(fov PROPERTIES UNITY_BUILD OFF)
endif()
if(BUILD_SHARED_LIBS)
    # Only what is marked FOV_API is exported, on every system alike.
    set_target_properties(fov PROPERTIES DEFINE_SYMBOL FOV_BUILDING_SHARED CXX_VISIBILITY_PRESET hidden
                          VISIBILITY_INLINES_HIDDEN ON)
endif()
if(MSVC)
    # 4251 and 4275: exported classes hold standard ones. 5030: the attributes that are meant for GCC and Clang.
    target_compile_options(fov PRIVATE /utf-8 /bigobj /wd4251 /wd4275 /wd5030)
elseif(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(fov PRIVATE -fno-semantic-interposition)
endif()

if(FOVLIB_INSTALL)
    include(cmake/Install.cmake)
endif()

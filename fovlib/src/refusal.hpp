// The checks of arguments return a Refusal rather than throw, so that the C interface can report them in a build
// without exceptions.
#pragma once

#include <fov/query.hpp>

#include <string>

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define FOV_HAS_EXCEPTIONS 1
#else
#define FOV_HAS_EXCEPTIONS 0
#endif

namespace fov::detail {

/// Throws Error; or without exceptions, prints the message and aborts.
[[noreturn]] void refuse(const std::string& message);

inline void require(const Refusal& refusal) {
    if (refusal) {
        refuse(refusal.what());
    }
}

[[nodiscard]] Refusal check_size(int width, int height);

/// The message names `what`, the cell and the map's size.
[[nodiscard]] Refusal check_on_map(const Grid& grid, Cell cell, const char* what);

[[nodiscard]] Refusal check_setting(const SettingInfo& setting, int value);

} // namespace fov::detail

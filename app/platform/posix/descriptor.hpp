#pragma once

#include "platform/common.hpp"

#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace fovscope::platform {

using Descriptor = Owned<int, -1, ::close>;

/// Why the last system call failed.
inline std::string system_reason() {
    return std::generic_category().message(errno);
}

} // namespace fovscope::platform

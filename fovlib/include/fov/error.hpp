#pragma once

#include <fov/export.h>

#include <stdexcept>

namespace fov {

/// A bad argument. The message names the value and what would be accepted.
class FOV_API Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace fov

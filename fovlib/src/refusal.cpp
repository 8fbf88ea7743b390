#include "refusal.hpp"

#include <fov/error.hpp>

#include <cstdio>
#include <cstdlib>

namespace fov {

Refusal::Refusal(std::string_view message) : text_(message.begin(), message.end()) {
    text_.push_back('\0');
}

void detail::refuse(const std::string& message) {
#if FOV_HAS_EXCEPTIONS
    throw Error(message);
#else
    std::fprintf(stderr, "fovlib: %s\n", message.c_str());
    std::abort();
#endif
}

} // namespace fov

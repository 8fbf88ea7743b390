#include "platform/host.hpp"

namespace fovscope::platform {

Host& host() {
#ifdef __APPLE__
    static Host desktop({.apple_keyboard = true});
#else
    static Host desktop({});
#endif
    return desktop;
}

} // namespace fovscope::platform

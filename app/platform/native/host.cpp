#include "platform/desktop.hpp"

namespace fovscope::platform {

Host host() {
    return Host::desktop;
}

bool on_mac() {
#ifdef __APPLE__
    return true;
#else
    return false;
#endif
}

std::string page_address() {
    return {};
}

Page* page() {
    return nullptr;
}

} // namespace fovscope::platform

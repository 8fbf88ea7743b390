#include "platform/desktop.hpp"

namespace fovscope::platform {

Host host() {
    return Host::desktop;
}

std::string page_address() {
    return {};
}

Page* page() {
    return nullptr;
}

} // namespace fovscope::platform

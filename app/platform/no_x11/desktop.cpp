// On Windows, macOS and Wayland, SDL's clipboard takes text of any length, and SDL follows each monitor's scale.
#include "platform/desktop.hpp"

namespace fovscope::platform {

std::optional<double> desktop_dpi() {
    return std::nullopt;
}

std::unique_ptr<Clipboard> Clipboard::open() {
    return nullptr;
}

} // namespace fovscope::platform

// Which parts of the window are shown.
#pragma once

#include <cstdint>

namespace fovscope::ui {

enum class Layout : std::uint8_t {
    full,       ///< the menus and every panel
    presenting, ///< for a projector: full screen, with the map and a large caption
    embedded    ///< for a figure in a web page: the map, the caption and the timeline
};

/// A window too narrow for both side panels shows one at a time.
enum class Side : std::uint8_t { none, settings, steps };

struct Arrangement {
    Layout layout = Layout::full;
    bool procedure = false;         ///< beside the map, while presenting
    Side unfolded = Side::settings; ///< in a narrow window
};

} // namespace fovscope::ui

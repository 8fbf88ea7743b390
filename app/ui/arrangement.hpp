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

/// The desktop grants full screen some time after it is asked for, or never.
enum class FullScreen : std::uint8_t { off, asked, granted };

/// A caption too long for its place is read a screenful at a time.
struct CaptionScroll {
    bool more_above = false;
    bool more_below = false;
    int screenfuls = 0; ///< asked for, and not yet scrolled
};

struct Arrangement {
    Layout layout = Layout::full;
    Side unfolded = Side::settings;
    std::uint8_t tab_shown = 0; ///< the `Tab` of the last frame
    CaptionScroll caption;

    // While presenting.
    bool procedure = false;          ///< beside the map, by the user's choice
    bool procedure_for_page = false; ///< or because the lesson's page points at it
    double enlargement = 0;          ///< added to the scale that suits the screen
    FullScreen full_screen = FullScreen::off;

    [[nodiscard]] bool presenting() const { return layout == Layout::presenting; }
    [[nodiscard]] bool shows_procedure() const { return procedure || procedure_for_page; }
};

} // namespace fovscope::ui

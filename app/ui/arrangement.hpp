// Which parts of the window are shown.
#pragma once

#include "session/front.hpp"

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
    int screenfuls = 0; ///< how far the user has asked to scroll since the last frame
};

struct Arrangement {
    Layout layout = Layout::full;
    bool side_panels = true;
    bool offering_tour = false;
    bool page_turned = false; ///< a lesson's page has just been turned to, and is yet to be scrolled to its top
    Side unfolded = Side::settings;
    Tab tab_shown = Tab::steps; ///< in the last frame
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

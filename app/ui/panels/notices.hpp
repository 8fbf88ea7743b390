#pragma once

#include "session/session.hpp"
#include "ui/model/tools.hpp"

namespace fovscope::ui {

/// The messages at the top of the map. Some pass after a few seconds, and others stay while their cause does.
struct Notices {
    struct Passing {
        std::string text;
        Clock::time_point until;
    };
    std::optional<Passing> passing;
    double lasting_height = 0; ///< the pixels that the map gives up to the notices that stay

    void tell(std::string text) {
        const std::chrono::milliseconds time_to_read{3500 + 40 * text.size()};
        passing = {std::move(text), Clock::now() + time_to_read};
    }
};

/// Returns the area that the notices leave to the map.
Rect draw_notices(Session& session, MapView& view, const Tools& tools, Notices& notices, const Rect& map_area);

} // namespace fovscope::ui

// The timeline in one row, for where room is short.
#pragma once

#include "session/session.hpp"
#include "ui/command_id.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {

/// A button at the row's right end. With no action it is only a label.
struct BarButton {
    std::string text;
    float width = 0; ///< in design pixels, and the same whatever the text, so that nothing moves under the pointer
    Action action{};
    std::string hint{};
    bool enabled = true;
    Emphasis emphasis = Emphasis::plain;
};

double slim_timeline_height();
void draw_slim_timeline(Session& session, const RunCommand& run, const Rect& rect,
                        std::span<const BarButton> buttons = {});

} // namespace fovscope::ui

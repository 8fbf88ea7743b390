// The words that go with the map where there are no side panels: a lesson's page, or the sentence of the step.
#pragma once

#include "ui/arrangement.hpp"
#include "ui/panels/all.hpp"
#include "ui/toolkit/imgui_backend.hpp"

namespace fovscope::ui {

/// The text is as large as fits, from `largest` down to `least` times the face's size. Past that it scrolls.
struct CaptionType {
    Face face = Face::text;
    float largest = 1;
    float least = 0.88F;
};

/// For a lesson's page, what it needs at that width, up to `room.y`. For steps, room for the longest sentences, so
/// that the map stays still during playback.
double caption_height(const Session& session, const CaptionType& type, Point room);

void draw_caption(Session& session, MapView& view, Arrangement& arrangement, const CaptionType& type, const Rect& rect);

} // namespace fovscope::ui

// Where each named widget was last drawn, for lessons to point at and tests to click.
#pragma once

#include "support/plane.hpp"

#include <string_view>

namespace fovscope::ui {

/// Call it at the end of a frame, whose landmarks `find_landmark` then answers with.
void publish_landmarks();

void add_landmark(std::string_view name, const Rect& rect);

/// Records the widget that was just drawn, if any of it is in view.
void add_landmark(std::string_view name);

/// Where several share a name, this finds the last that was drawn.
std::optional<Rect> find_landmark(std::string_view name);

std::vector<Rect> all_landmarks();

} // namespace fovscope::ui

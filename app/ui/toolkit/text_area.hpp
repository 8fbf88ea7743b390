#pragma once

#include "ui/toolkit/skin.hpp"

#include <string>

namespace fovscope::ui {

/// Several lines of text, wrapped while they are typed. Only Return puts a line break into `text`, and Esc keeps what
/// was typed. Returns whether it changed.
bool text_area(std::string_view name, std::string& text, std::string_view hint, ImVec2 size);

} // namespace fovscope::ui

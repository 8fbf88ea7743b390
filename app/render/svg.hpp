#pragma once

#include "drawing/picture.hpp"

namespace fovscope {

/// The picture as vectors and text. Calls `done(fraction)` often. Pictures that share a page each need an `id_prefix`.
std::string svg_of(const Picture& picture, const std::function<void(double)>& done, std::string_view id_prefix = {});

/// As character data of XML or HTML, in ASCII. What XML cannot hold becomes a space.
std::string escaped_markup(std::string_view text);

} // namespace fovscope

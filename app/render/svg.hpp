#pragma once

#include "drawing/picture.hpp"

namespace fovscope {

/// The picture as vectors and text. Calls `done(fraction)` often. Pictures that share a page each need an `id_prefix`.
std::string svg_of(const Picture& picture, const std::function<void(double)>& done, std::string_view id_prefix = {});

} // namespace fovscope

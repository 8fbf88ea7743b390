// Between two steps, what the step moved is shown on its way. Only the window does this.
#pragma once

#include "drawing/drawing.hpp"

namespace fovscope {

/// Takes the lines, areas and this step's marks of `drawing` back towards their places in `before`, a drawing of the
/// same viewport. They are `fraction` of the way from there: at 1, nothing changes. Nothing is added or taken away.
/// `pivot` is what views swing round, which tells which corner of an area became which.
void glide(const Drawing& before, double fraction, Point pivot, Drawing& drawing);

} // namespace fovscope

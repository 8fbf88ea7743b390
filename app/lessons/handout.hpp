// The old name of what it includes, until its last users have moved.
#pragma once

#include "handout/handout.hpp"

namespace fovscope::lessons {
using fovscope::handout_of;
} // namespace fovscope::lessons

// The old name of what it includes, until its last users have moved.
#pragma once

#include "lessons/catalogue.hpp"

namespace fovscope::lessons {
using fovscope::is_link;
using fovscope::LinkedScene;
} // namespace fovscope::lessons

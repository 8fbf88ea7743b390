#pragma once

#include "figures/handout.hpp"
#include "lessons/lesson.hpp"
#include "support/progress.hpp"

namespace fovscope::lessons {

/// Throws Problem for a page that stops at an event that never happens.
Handout handout_of(const std::shared_ptr<const Lesson>& lesson, const Progress& progress);

} // namespace fovscope::lessons

#pragma once

#include "lessons/lesson.hpp"

namespace fovscope::lessons {

struct Audit {
    std::size_t claims = 0;
    std::size_t questions = 0;
    std::vector<std::string> faults; ///< each with its JSON path
    std::vector<std::string> notes;  ///< likewise: what may well be true, but a reader cannot check
};

/// Holds every stop, claim and answer of the lesson against the algorithms, and its texts against the screen.
Audit audit(const Lesson& lesson);

std::vector<std::string> page_faults(const Page& page);

} // namespace fovscope::lessons

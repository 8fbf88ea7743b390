#pragma once

#include "lessons/lesson.hpp"

namespace fovscope::lessons {

/// One of a page's texts, with its JSON path within the page.
struct PageText {
    std::string path;
    std::string_view text;
};

std::vector<PageText> texts_of(const Page& page);

/// The numbers that the page quotes, and that its reader can neither find on the screen nor count nor work out from
/// the page. Each is "path: what is wrong". Throws Problem if a scene of the page cannot be run.
std::vector<std::string> unseen_numbers(const Page& page);

struct Audit {
    std::size_t claims = 0;
    std::size_t questions = 0;
    std::vector<std::string> faults; ///< each with its JSON path
    std::vector<std::string>
        notes; ///< numbers that may well be true but that a reader cannot check, each with its path
};

/// Holds every stop, claim and answer of the lesson against the algorithms, and its texts against the screen.
Audit audit(const Lesson& lesson);

std::vector<std::string> page_faults(const Page& page);

} // namespace fovscope::lessons

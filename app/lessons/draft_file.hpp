// Between a draft and the text of a lesson file.
#pragma once

#include "lessons/draft.hpp"

namespace fovscope::lessons {

/// The first page's scene is the lesson's, and each other page states how it differs.
std::string lesson_file_text(const Draft& draft);

/// Also reads what `lesson_file_text` wrote of an unfinished draft. Throws Problem.
Draft draft_from(std::string_view text);

/// The page as a lesson would have it. Throws Problem if a reader would refuse it.
Page page_from(const DraftPage& page);

} // namespace fovscope::lessons

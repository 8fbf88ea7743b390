#pragma once

#include "lessons/reader.hpp"

#include <fmt/format.h>

namespace fixtures {

/// A lesson of one page with those keys besides its text. Shadowcasting hides the four cells east of the pillar.
inline std::string lesson_with(std::string_view page_keys) {
    return fmt::format(R"({{"format": "fovscope-lesson", "version": 1, "title": "Pillar",
        "scene": {{"algorithm": "shadowcast", "map": ["........", "@..#....", "........"]}},
        "pages": [{{"text": "Look."{}{}}}]}})",
                       page_keys.empty() ? "" : ", ", page_keys);
}

inline fovscope::lessons::Lesson sample_lesson(std::string_view page_keys) {
    return fovscope::lessons::read_lesson(lesson_with(page_keys), "sample");
}

} // namespace fixtures

// A lesson as it goes on paper: only words, and the views that illustrate them.
#pragma once

#include "lessons/lesson.hpp"
#include "support/progress.hpp"

namespace fovscope {

struct Illustration {
    Document document;
    std::optional<Rect> area{};
    bool procedure = false; ///< the words point at the procedure or the side table
};

struct HandoutQuestion {
    std::string text;
    std::vector<std::string> choices{}; ///< none if a cell is asked for
    std::string answer{};
    std::optional<Illustration> answered{}; ///< absent if answering changes nothing in the picture
};

struct HandoutPage {
    std::string text;
    Illustration illustration; ///< does not give the answer away
    std::string to_try{};      ///< may give the answer away, and so is printed with the answer if there is one
    std::optional<HandoutQuestion> question{};
};

struct Handout {
    std::string title;
    std::string credit{};
    std::vector<HandoutPage> pages{};
};

/// "A" for the first choice.
inline std::string choice_letter(std::size_t index) {
    return {static_cast<char>('A' + index)};
}

/// Throws Problem for a page that stops at an event that never happens.
Handout handout_of(const std::shared_ptr<const lessons::Lesson>& lesson, const Progress& progress);

} // namespace fovscope

// The lessons that are built in: resources/lessons/FOLDER/NN-NAME.lesson.json. Those of one topic stand together,
// in the order of their numbers, and the topics in the order of their first lessons.
#pragma once

#include "formats/link/link.hpp"
#include "lessons/lesson.hpp"

#include <span>

namespace fovscope::lessons {

inline constexpr std::string_view tour_name = "tour";

std::span<const std::shared_ptr<const Lesson>> catalogue();

/// Throws Problem if there is none.
std::shared_ptr<const Lesson> lesson_named(std::string_view name);

/// Null after the last, and for one that is not built in.
std::shared_ptr<const Lesson> lesson_after(const Lesson& lesson);

/// `page` is its number, from 1. Throws Problem if there is none.
Bookmark page_of(std::shared_ptr<const Lesson> lesson, std::string_view page);

/// "NAME" or "NAME:PAGE", where NAME may also be the path of a lesson file. Pages count from 1. Throws Problem.
Bookmark bookmark_at(std::string_view address);

using Linked = std::variant<LinkedScene, Bookmark>;

/// These are `parse_link` and `link_fragment` with the lesson itself in place of its name or its text.
Linked read_link(std::string_view text);
std::string fragment_for(const Linked& linked);

} // namespace fovscope::lessons

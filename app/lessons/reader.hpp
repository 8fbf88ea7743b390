#pragma once

#include "formats/link/link.hpp"
#include "formats/parsing/json_node.hpp"
#include "lessons/lesson.hpp"

#include <filesystem>

namespace fovscope::lessons {

inline constexpr std::string_view lesson_format = "fovscope-lesson";
inline constexpr int lesson_version = 1;

/// Whether the bytes say that they are a lesson. They may still be a faulty one.
bool looks_like_lesson(std::string_view bytes);

/// Throws Problem with the source's name, the JSON path and the cause. It runs no algorithm.
Lesson read_lesson(std::string_view bytes, std::string_view source);

/// One page, whose scene is a change to `common`. Throws Problem.
Page read_page(const JsonNode& node, const Document& common);

/// For the text of a lesson that was read.
bool has_comments(std::string_view lesson_text);

/// Null unless it is a plain file that looks like a lesson. Reads little of a large file.
std::shared_ptr<const Lesson> lesson_in_file(const std::filesystem::path& path);

} // namespace fovscope::lessons

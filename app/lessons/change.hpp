#pragma once

#include "formats/parsing/json_node.hpp"
#include "lessons/lesson.hpp"

namespace fovscope::lessons {

/// Whether the map is within a lesson's limit.
bool is_lesson_sized(const Scene& scene);

/// Each key replaces the document's own, and null restores its default; "options" and "overlays" merge.
/// Throws Problem with the JSON path within the change.
Document changed(const Document& document, const nlohmann::json& change);

/// The change that turns one document into the other.
nlohmann::json change_between(const Document& from, const Document& to);

/// The same as `changed` for a part of a file, whose own path goes in front.
Document document_after(const Document& document, const JsonNode& change);

} // namespace fovscope::lessons

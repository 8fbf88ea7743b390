// The scene file, .fov.json: everything in a Document, as JSON that reads and diffs well.
#pragma once

#include "scene/document.hpp"

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace fovscope {

inline constexpr std::string_view scene_format = "fovscope-scene";
inline constexpr int scene_version = 1;
inline constexpr std::string_view trace_format = "fovscope-trace";
inline constexpr int trace_version = 1;

/// ASCII only. Marks that are not on the map are left out, so that the file always opens again.
std::string scene_file_text(const Document& document);

/// The same scene, written over the bytes of the file that it replaces. Their comments, unknown keys, order and spacing
/// stay, at every depth; only what stood inside an entry that is gone loses its unknown keys. If the bytes are not a
/// scene file, this is `scene_file_text`.
std::string scene_text_keeping(const Document& document, std::string_view old_text);

/// The first line of a trace, with its line break.
std::string trace_header(const Document& document);

/// Only "map" is required. Throws Problem with the JSON path. The query may be past its algorithm's reach.
Document document_from_json(const nlohmann::json& scene);
Document document_from_trace_header(const nlohmann::json& header);

/// The scene's keys that `document_from_json` passes over.
std::vector<std::string> unknown_scene_keys(const nlohmann::json& scene);

} // namespace fovscope

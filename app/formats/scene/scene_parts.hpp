// What the readers and writers of a scene file's parts share. Each reader throws Problem with the JSON path.
#pragma once

#include "formats/parsing/json_node.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "scene/document.hpp"
#include "support/problem.hpp"

#include <limits>

namespace fovscope::scene_json {

inline constexpr int most_int = std::numeric_limits<int>::max();

template <class Lookup> auto named_by(const JsonNode& node, Lookup lookup) {
    const std::string name = excerpt(node.text());
    try {
        return lookup(name);
    } catch (const Problem& problem) {
        node.reject(problem.what());
    }
}

// scene_reader.cpp

/// Whether the JSON says that it is a scene, or looks like one that was written by hand.
bool is_scene(const nlohmann::json& json);

/// The keys of one kind of object in a scene file. Each list has spaces between them.
struct ObjectKeys {
    std::string_view under;     ///< the key that the object, or its list, stands under; empty for the whole file
    std::string_view known;     ///< every key that is read or written; a save keeps any other as it finds it
    std::string_view telling{}; ///< those that tell the items of a list apart, the most telling first
};

/// Null for what holds no object, and for "options" and "overlays", where every key is read.
const ObjectKeys* keys_under(std::string_view name);
bool is_known_key(std::string_view under, std::string_view key);

// level_reader.cpp

/// The two items of a list. Anything else is refused, with `form` as what was expected.
std::vector<JsonNode> pair_in(const JsonNode& node, std::string_view form);
Cell cell_in(const JsonNode& node, const Map& map);

/// Calls `visit(cell, symbol)` for rows that must be of the grid's size and made of `symbols`.
void read_symbol_rows(const JsonNode& node, const Map& map, std::string_view symbols,
                      const std::function<void(Cell, char)>& visit);

/// The map and the origin, with any symbols.
Scene level_in(const JsonNode& file);

// rules_reader.cpp

/// What a scene and the other side of its comparison both may set.
OtherSettings rules_in(const JsonNode& node);

/// Reads what `rules_in` does, and also the cone, the lights and sealing.
void read_rules(const JsonNode& file, Scene& scene);

// view_reader.cpp

ViewState view_state_in(const JsonNode& file, const Map& map);

// scene_writer.cpp

using JsonTexts = std::vector<std::string>;

std::string json_string(std::string_view text);
std::string json_cell(Cell cell);

// annotation_json.cpp

/// Reads the annotations and the monsters into a document that has none yet.
void read_annotations(const JsonNode& file, Document& document);

/// The items of the two lists with these keys.
struct AnnotationTexts {
    JsonTexts labels;
    JsonTexts annotations;
};
AnnotationTexts annotation_texts(const Document& document);

} // namespace fovscope::scene_json

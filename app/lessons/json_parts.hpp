// The small parts of a lesson file. Each throws Problem with the JSON path.
#pragma once

#include "formats/parsing/json_node.hpp"
#include "lessons/lesson.hpp"

namespace fovscope::lessons {

/// `keys` has spaces between them. A misspelt claim would otherwise pass unchecked.
void allow_only(const JsonNode& object, std::string_view keys);

std::vector<JsonNode> items_of(const JsonNode& list, std::size_t most);

/// Calls `visit` with each item of a list that may be left out.
template <class Visit> void for_each_item(const JsonNode& owner, std::string_view key, std::size_t most, Visit visit) {
    if (const auto list = owner.find(key)) {
        for (const JsonNode& item : items_of(*list, most)) {
            visit(item);
        }
    }
}

/// Not empty, and with no control character but a line break, if that is allowed.
std::string words_in(const JsonNode& node, std::size_t most_characters, bool many_lines = false);

Cell cell_on(const JsonNode& node, const Map& map);
std::vector<Cell> cells_on(const JsonNode& list, const Map& map);

Stroke stroke_on(const JsonNode& node, const Map& map);
Rect area_on(const JsonNode& node, const Map& map);

/// Adds the cells, names and lines of a page's "highlight" to its document, as annotations.
void read_highlight(const JsonNode& node, Document& document);

/// The way back: takes from the document the annotations that "highlight" can state, and returns that object.
nlohmann::json take_highlight(Document& document);

bool is_overlay(std::string_view name);
void check_overlay(const JsonNode& place, std::string_view name);

Pattern pattern_in(const JsonNode& node, const Map& map);

/// One pattern, or a list of them.
Sequence sequence_in(const JsonNode& node, const Map& map);
Anchor anchor_in(const JsonNode& node, const Map& map);

} // namespace fovscope::lessons

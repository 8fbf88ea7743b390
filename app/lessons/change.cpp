#include "lessons/change.hpp"

#include "formats/scene/scene_file.hpp"
#include "lessons/json_parts.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

namespace fovscope::lessons {
namespace {

constexpr std::size_t max_lesson_lights = 16;

void check_size(const JsonNode& change) {
    constexpr auto side = static_cast<std::size_t>(max_lesson_side);
    if (const auto map = change.find("map")) {
        for (const JsonNode& row : items_of(*map, side)) {
            if (row.text().size() > side) {
                row.reject(fmt::format("a lesson's map may be up to {} cells wide", side));
            }
            if (row.text().size() * map->value().size() > max_lesson_cells) {
                map->reject(fmt::format("a lesson's map may have up to {} cells", grouped(max_lesson_cells)));
            }
        }
    }
    if (const auto lights = change.find("lights")) {
        items_of(*lights, max_lesson_lights);
    }
}

void drop_what_is_replaced(nlohmann::json& scene, const nlohmann::json& change) {
    if (change.contains("map")) {
        scene.erase("origin");
        scene.erase("labels");
        scene.erase("symbols");
        scene.erase("annotations");
    }
    // A new preset replaces the old rules, and a new algorithm drops those that came with the old preset.
    if (change.contains("like") || (change.contains("algorithm") && scene.contains("like"))) {
        for (const char* rule : {"like", "algorithm", "shape", "options"}) {
            scene.erase(rule);
        }
    }
}

bool merges(std::string_view key) {
    return key == "options" || key == "overlays";
}

} // namespace

bool is_lesson_sized(const Scene& scene) {
    const Map& map = scene.map;
    return map.width() <= max_lesson_side && map.height() <= max_lesson_side &&
           map.width() * map.height() <= static_cast<int>(max_lesson_cells);
}

Document changed(const Document& document, const nlohmann::json& change) {
    const JsonNode node(change);
    // A page's "stop" names an event of the algorithm, and so cannot stand for one of another program's steps.
    const auto compare = node.find("compare");
    const bool counts_steps = document.view_state.user_steps || (compare && compare->find("steps"));
    allow_only(
        node,
        fmt::format("format version map origin algorithm radius shape arc light_walls options lights breakpoints "
                    "overlays explain compare walls floors like sealed lighting labels legend symbols annotations{}",
                    counts_steps ? " step" : ""));
    check_size(node);
    nlohmann::json scene = nlohmann::json::parse(scene_file_text(document));
    drop_what_is_replaced(scene, change);
    for (const auto& [key, value] : node.members()) {
        if (merges(key)) {
            scene[key].merge_patch(value.value());
        } else {
            scene[key] = value.value();
        }
    }
    Document result = document_from_json(scene);
    for (const bool wall : {true, false}) {
        if (const auto cells = node.find(wall ? "walls" : "floors")) {
            for (const Cell cell : cells_on(*cells, result.scene.map)) {
                result.scene.map.set_opaque(cell, wall);
            }
        }
    }
    if (const auto overlays = node.find("overlays")) {
        for (const auto& [name, shown] : overlays->members()) {
            check_overlay(shown, name);
        }
    }
    return result;
}

nlohmann::json change_between(const Document& from, const Document& to) {
    nlohmann::json before = nlohmann::json::parse(scene_file_text(from));
    const nlohmann::json after = nlohmann::json::parse(scene_file_text(to));
    nlohmann::json change = nlohmann::json::object();
    if (before["map"] != after["map"] || from == Document{}) {
        change["map"] = after["map"];
    }
    if (after.contains("like") || before.contains("like")) {
        change["like"] = after.value("like", nlohmann::json());
    }
    drop_what_is_replaced(before, change);
    for (const auto& item : before.items()) {
        if (!after.contains(item.key()) && item.key() != "overlays") {
            change[item.key()] = nullptr;
        }
    }
    for (const auto& item : after.items()) {
        if (!merges(item.key()) && before.value(item.key(), nlohmann::json()) != item.value()) {
            change[item.key()] = item.value();
        }
    }
    for (const char* key : {"options", "overlays"}) {
        nlohmann::json patch = after.value(key, nlohmann::json::object());
        for (const nlohmann::json old = before.value(key, nlohmann::json::object()); const auto& item : old.items()) {
            if (patch[item.key()] == item.value()) { // the look-up also adds a null for a key that is gone
                patch.erase(item.key());
            }
        }
        if (!patch.empty()) {
            change[key] = patch;
        }
    }
    change.erase("format");
    change.erase("version");
    return change;
}

Document document_after(const Document& document, const JsonNode& change) {
    try {
        return changed(document, change.value());
    } catch (const Problem& problem) {
        change.reject(problem.what());
    }
}

} // namespace fovscope::lessons

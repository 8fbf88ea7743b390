#include "ui/model/cell_status.hpp"

#include "scene/edits.hpp"
#include "stories/common/phrases.hpp"
#include "support/text.hpp"

namespace fovscope::ui {
namespace {

std::string terrain_text(const Scene& scene, Cell cell) {
    const SymbolRule* rule = scene.map.symbol_at(cell);
    std::string kind = scene.map.opaque(cell) ? "wall" : "floor";
    if (rule == nullptr) {
        return kind;
    }
    if (is_door(scene.map, cell)) {
        return fmt::format("door {}, click to {}{}", rule->symbol, rule->blocks_sight ? "open" : "shut",
                           rule->toggles_to == rule->symbol ? " them all" : "");
    }
    const std::string blocks = rule->blocks_sight ? "blocks only sight" : "blocks only walking";
    return fmt::format("“{}” {}", rule->symbol, rule->blocks_sight == rule->blocks_walking ? kind : blocks);
}

} // namespace

std::string cell_status(const Editor& editor, Cell cell) {
    const Scene& scene = editor.scene();
    const Timeline& timeline = editor.story().timeline();
    std::string text = fmt::format("{} {}", cell, terrain_text(scene, cell));
    if (editor.prepared().stale) {
        return text;
    }
    text += timeline.result().contains(cell) ? ", visible" : ", hidden";
    if (editor.step() < editor.last()) {
        text += " in the end";
    }
    if (fov::uses_lights(scene.query)) {
        text += " · reached by " + lights_phrase(lights_on(timeline, cell));
    }
    return text;
}

} // namespace fovscope::ui

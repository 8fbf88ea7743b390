#include "ui/model/cell_status.hpp"

#include "scene/edits.hpp"
#include "stories/common/lights.hpp"
#include "support/text.hpp"

namespace fovscope::ui {
namespace {

std::string terrain_text(const Scene& scene, Cell cell) {
    const SymbolRule* rule = symbol_at(scene, cell);
    std::string kind = scene.grid.opaque(cell) ? "wall" : "floor";
    if (rule == nullptr) {
        return kind;
    }
    if (is_door(scene, cell)) {
        return fmt::format("door {}, click to {}{}", rule->symbol, rule->blocks_sight ? "open" : "shut",
                           rule->toggles_to == rule->symbol ? " them all" : "");
    }
    const std::string blocks = rule->blocks_sight ? "blocks only sight" : "blocks only walking";
    return fmt::format("“{}” {}", rule->symbol, rule->blocks_sight == rule->blocks_walking ? kind : blocks);
}

} // namespace

std::string cell_status(const Workbench& bench, Cell cell) {
    const Scene& scene = bench.scene();
    const Timeline& timeline = bench.story().timeline();
    std::string text = fmt::format("{} {}", cell, terrain_text(scene, cell));
    if (bench.prepared().stale) {
        return text;
    }
    text += timeline.result().contains(cell) ? ", visible" : ", hidden";
    if (bench.step() < bench.last()) {
        text += " in the end";
    }
    if (lights_in_use(scene)) {
        text += " · reached by " + lights_phrase(lights_on(timeline, cell));
    }
    return text;
}

} // namespace fovscope::ui

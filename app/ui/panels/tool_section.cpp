#include "formats/parsing/text_encoding.hpp"
#include "session/actions.hpp"
#include "support/text.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/rule_widgets.hpp"
#include "ui/toolkit/widgets.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

void draw_light(Editor& editor, std::size_t index) {
    const fov::Light light = editor.scene().query.lights[index];
    ImVec4 shade = ImGui::ColorConvertU32ToFloat4(
        IM_COL32(light.colour >> 16 & 255, light.colour >> 8 & 255, light.colour & 255, 255));
    std::array channels{shade.x, shade.y, shade.z};
    if (ImGui::ColorEdit3("##colour", channels.data(),
                          ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoTooltip |
                              ImGuiColorEditFlags_NoOptions)) {
        const auto byte = [&channels](std::size_t channel) {
            return static_cast<std::uint32_t>(std::lround(255 * std::clamp(channels.at(channel), 0.0F, 1.0F)));
        };
        editor.edit().query.lights[index].colour = byte(0) << 16 | byte(1) << 8 | byte(2);
    }
    add_landmark("Light colour");
    ImGui::SameLine();
    field_name(fmt::format("Light {}", index + 1), 58);
    if (const auto radius =
            radius_row("Light radius", light.radius, std::min(longest_radius(editor.scene().map), 60.0), false)) {
        editor.edit().query.lights[index].radius = *radius;
    }
}

/// A field that keeps the last character typed. It refuses @, which stands for the origin.
bool character_field(std::string_view name, std::string& character) {
    std::string typed = character;
    if (!text_field(name, typed, "", px(30)) || typed.empty() || typed.ends_with('@')) {
        return false;
    }
    for (std::string_view rest = typed; !rest.empty(); take_character(rest)) {
        character = rest;
    }
    return true;
}

/// The list of materials: a wall, the common symbols, and any others that the scene has.
void draw_paint_choice(Editor& editor, Tools& tools) {
    std::vector<std::string> titles{"Wall", "Door +", "Glass =", "Curtain \"", "Water ~"};
    std::vector<std::optional<SymbolRule>> paints{std::nullopt, usual_rule("+", true), SymbolRule{"=", false, true},
                                                  SymbolRule{"\"", true, false}, SymbolRule{"~", false, true}};
    const auto index_of = [&paints](const std::string& symbol) {
        const auto found =
            std::ranges::find_if(paints, [&symbol](const auto& paint) { return paint && paint->symbol == symbol; });
        return static_cast<std::size_t>(found - paints.begin());
    };
    std::vector<SymbolRule> others = editor.scene().map.symbols().legend();
    if (tools.symbol) {
        others.push_back(*tools.symbol);
    }
    for (const SymbolRule& rule : others) {
        if (index_of(rule.symbol) == paints.size()) {
            titles.push_back(fmt::format("“{}”", rule.symbol));
            paints.emplace_back(rule);
        }
    }
    if (const auto chosen = drop_down("Paint", titles, tools.symbol ? index_of(tools.symbol->symbol) : 0)) {
        tools.symbol = paints[*chosen];
        tools.tool = tools.tool > Tool::fill ? Tool::brush : tools.tool;
    }
    tooltip("What the brush, the line, the box and the fill paint");
}

/// Shows and edits what the symbol that is being painted blocks.
void draw_symbol_rule(Editor& editor, SymbolRule& rule) {
    if (std::string symbol = rule.symbol; character_field("Symbol", symbol)) {
        rule = usual_rule(symbol, rule.blocks_sight);
    }
    tooltip("Type any symbol to paint");
    const SymbolLayer& symbols = editor.scene().map.symbols();
    if (const SymbolLayer::Id id = symbols.find(rule.symbol); id != 0) {
        rule = symbols.rule(id);
    }
    ImGui::SameLine();
    field_name("blocks", 48);
    bool changed = checkbox("sight", rule.blocks_sight);
    ImGui::SameLine();
    changed = checkbox("walking", rule.blocks_walking) || changed;
    if (changed) {
        change_rule(editor.edit().map, rule);
    }
}

void tool_row(Tools& tools, std::initializer_list<Tool> row, float width = 0) {
    std::vector<std::string_view> names;
    for (const Tool tool : row) {
        names.push_back(tool_names.at(static_cast<std::size_t>(tool)));
    }
    // If the tool in hand is in another row, its index is past the end, and no button here is lit.
    const auto current = static_cast<std::size_t>(std::ranges::find(row, tools.tool) - row.begin());
    if (const auto chosen = segmented(names, current, width)) {
        tools.tool = std::data(row)[*chosen];
    }
}

void draw_note_kinds(Annotator& annotator) {
    ImGui::PushID("notes"); // a tool is named Line too
    gap(2);
    choose(note_kind_names, annotator.kind);
    ImGui::PopID();
}

} // namespace

void draw_tool_section(Editor& editor, Tools& tools) {
    heading("Tool");
    tool_row(tools, {Tool::brush, Tool::line, Tool::box, Tool::fill});
    tool_row(tools, {Tool::why, Tool::probe, Tool::light, Tool::note});
    tool_row(tools, {Tool::select, Tool::monster}, px(128));
    ImGui::SameLine(0, px(4));
    draw_paint_choice(editor, tools);
    if (tools.tool == Tool::probe) {
        choose(std::array<std::string_view, 2>{"Strict line", "Bresenham"}, tools.probe);
    } else if (tools.tool == Tool::note) {
        draw_note_kinds(tools.annotator);
    } else if (tools.tool == Tool::monster) {
        if (std::string typed = tools.monster;
            character_field("Monster's letter", typed) && Monster::is_letter(typed)) {
            tools.monster = typed;
        }
        ImGui::SameLine();
        label("Right-click removes one", ColourRole::dim_text, Face::fine);
    } else if (tools.symbol && tools.tool <= Tool::fill) {
        draw_symbol_rule(editor, *tools.symbol);
    }
    if (const auto light = tools.chosen_light();
        light && (tools.tool == Tool::light || fov::uses_lights(editor.scene().query))) {
        draw_light(editor, *light);
    }
}

} // namespace fovscope::ui

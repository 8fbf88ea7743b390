#include "formats/scene/scene_file.hpp"

#include "formats/parsing/text_encoding.hpp"
#include "formats/scene/scene_parts.hpp"
#include "scene/names.hpp"
#include "scene/settings.hpp"
#include "support/overloaded.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

namespace fovscope {
namespace {

using scene_json::json_cell;
using scene_json::json_string;
using scene_json::JsonTexts;

std::string json_radius(double radius) {
    return radius == fov::unlimited ? R"("unlimited")" : fmt::format("{}", radius);
}

/// What is at its default is left out, but for the toggles that are on, which scripts read from every scene.
std::string json_options(const fov::Options& options) {
    JsonTexts members;
    for (const fov::SettingInfo* setting : all_settings()) {
        const SettingValue held{setting, setting->get(options)};
        if (held.value != setting->default_value() || (setting->type == fov::SettingType::toggle && held.value != 0)) {
            members.push_back(fmt::format(R"("{}": {})", setting->name, held.text()));
        }
    }
    return fmt::format("{{{}}}", fmt::join(members, ", "));
}

std::string json_breakpoint(const Breakpoint& breakpoint) {
    return std::visit(
        Overloaded{[](Cell cell) { return fmt::format(R"({{"cell": {}}})", json_cell(cell)); },
                   [](const EventKind& kind) { return fmt::format(R"({{"kind": {}}})", json_string(kind.name)); },
                   [](ProcedureLine line) {
                       return fmt::format(R"({{"algorithm": "{}", "line": {}}})", name_of(line.algorithm), line.line);
                   }},
        breakpoint);
}

template <class Symbol> JsonTexts json_rows(const Map& map, Symbol symbol_at) {
    JsonTexts rows(static_cast<std::size_t>(map.height()), std::string(static_cast<std::size_t>(map.width()) + 2, '"'));
    for_each_cell(map, [&](Cell cell) {
        rows[static_cast<std::size_t>(cell.y)][static_cast<std::size_t>(cell.x) + 1] = symbol_at(cell);
    });
    return rows;
}

/// What stands in "symbols" for a cell that has none. That is # or a dot, unless it would be read as the legend's.
std::string plain_symbol(const SymbolLayer& symbols, bool opaque) {
    std::string symbol = opaque ? "#" : ".";
    for (char32_t next = U' '; symbols.find(symbol) != 0 && symbols.rule(symbols.find(symbol)).blocks_sight == opaque;
         ++next) {
        symbol.clear();
        append_utf8(symbol, next);
    }
    return symbol;
}

class SceneWriter {
public:
    enum class Layout : std::uint8_t { indented, one_line };

    explicit SceneWriter(Layout layout) : layout_(layout) {}

    std::string write(const Document& document) {
        const Map& map = document.scene.map;
        add("format", json_string(scene_format));
        add("version", std::to_string(scene_version));
        if (const fov::Preset* preset = preset_of(document.scene)) {
            add("like", json_string(preset->name));
        }
        add_query(document.scene.query);
        add_view_state(document.view_state, map);
        const auto [labels, annotations] = scene_json::annotation_texts(document);
        add_unless_empty("annotations", "[]", annotations);
        add_unless_empty("labels", "[]", labels);
        add_symbols(document.scene);
        add("map", block("[]", json_rows(map, [&](Cell cell) { return map.opaque(cell) ? '#' : '.'; }), 1));
        return block("{}", members_, 0);
    }

private:
    void add(std::string_view key, std::string_view value) {
        members_.push_back(fmt::format(R"("{}": {})", key, value));
    }

    void add_unless_empty(std::string_view key, std::string_view brackets, const JsonTexts& items) {
        if (!items.empty()) {
            add(key, block(brackets, items, 1));
        }
    }

    [[nodiscard]] std::string block(std::string_view brackets, const JsonTexts& items, std::size_t depth) const {
        if (layout_ == Layout::one_line) {
            return fmt::format("{}{}{}", brackets[0], fmt::join(items, ", "), brackets[1]);
        }
        const std::string margin = '\n' + std::string(2 * depth, ' ');
        return fmt::format("{}{}  {}{}{}", brackets[0], margin, fmt::join(items, ',' + margin + "  "), margin,
                           brackets[1]);
    }

    void add_query(const fov::Query& query) {
        add("algorithm", json_string(name_of(query.algorithm)));
        add("origin", json_cell(query.origin));
        add("radius", json_radius(query.radius));
        add("shape", json_string(name_of(query.shape)));
        if (query.arc) {
            add("arc", fmt::format("[{}, {}]", query.arc->from, query.arc->to));
        }
        add("light_walls", fmt::format("{}", query.light_walls));
        if (query.sealed) {
            add("sealed", "true");
        }
        if (query.lighting) {
            add("lighting", "true");
        }
        add("options", json_options(query.options));
        JsonTexts lights;
        for (const fov::Light& light : query.lights) {
            lights.push_back(fmt::format(R"({{"cell": {}, "radius": {}, "colour": "#{:06x}"}})", json_cell(light.cell),
                                         json_radius(light.radius), light.colour & 0xffffffU));
        }
        add_unless_empty("lights", "[]", lights);
    }

    void add_view_state(const ViewState& view_state, const Map& map) {
        if (view_state.step) {
            add("step", std::to_string(*view_state.step));
        }
        JsonTexts breakpoints;
        for (const Breakpoint& breakpoint : view_state.breakpoints) {
            if (const Cell* cell = std::get_if<Cell>(&breakpoint); cell == nullptr || map.contains(*cell)) {
                breakpoints.push_back(json_breakpoint(breakpoint));
            }
        }
        add_unless_empty("breakpoints", "[]", breakpoints);
        JsonTexts overlays;
        for (const auto& [name, on] : view_state.overlays) {
            overlays.push_back(fmt::format("{}: {}", json_string(name), on));
        }
        add_unless_empty("overlays", "{}", overlays);
        if (view_state.explained && map.contains(*view_state.explained)) {
            add("explain", json_cell(*view_state.explained));
            if (view_state.explained_pane > 0 && !std::holds_alternative<std::monostate>(view_state.comparison)) {
                add("explain_pane", std::to_string(view_state.explained_pane + 1));
            }
        }
        JsonTexts compared =
            std::visit([&](const auto& other) { return members_of(other, map); }, view_state.comparison);
        if (view_state.user_steps && std::holds_alternative<CellSet>(view_state.comparison)) {
            JsonTexts lines;
            for (const UserStep& step : view_state.user_steps.all()) {
                lines.push_back(json_string(step.source));
            }
            compared.push_back(R"("steps": )" + block("[]", lines, 2));
        }
        if (view_state.result_outdated && std::holds_alternative<CellSet>(view_state.comparison)) {
            compared.emplace_back(R"("outdated": true)");
        }
        add_unless_empty("compare", "{}", compared);
    }

    void add_symbols(const Scene& scene) {
        JsonTexts legend;
        for (const SymbolRule& rule : scene.map.symbols().legend()) {
            legend.push_back(
                fmt::format(R"({{"symbol": {}, "blocks_sight": {}, "blocks_walking": {}{}}})", json_string(rule.symbol),
                            rule.blocks_sight, rule.blocks_walking,
                            rule.toggles_to.empty() ? "" : R"(, "toggles_to": )" + json_string(rule.toggles_to)));
        }
        add_unless_empty("legend", "[]", legend);
        const std::array plain{plain_symbol(scene.map.symbols(), false), plain_symbol(scene.map.symbols(), true)};
        JsonTexts rows;
        for (int y = 0; y < scene.map.height() && !scene.map.symbols().empty(); ++y) {
            std::string row;
            for (int x = 0; x < scene.map.width(); ++x) {
                const SymbolRule* rule = scene.map.symbol_at({x, y});
                row += rule != nullptr ? rule->symbol : plain.at(scene.map.opaque({x, y}) ? 1 : 0);
            }
            rows.push_back(json_string(row));
        }
        add_unless_empty("symbols", "[]", rows);
    }

    static JsonTexts members_of(std::monostate /*none*/, const Map& /*grid*/) { return {}; }
    static JsonTexts members_of(ContactSheet /*all*/, const Map& /*grid*/) { return {R"("with": "all")"}; }

    static JsonTexts members_of(const OtherSettings& other, const Map& /*grid*/) {
        JsonTexts members{R"("with": "algorithm")", fmt::format(R"("algorithm": "{}")", name_of(other.algorithm)),
                          R"("options": )" + json_options(other.options)};
        if (other.radius) {
            members.push_back(R"("radius": )" + json_radius(*other.radius));
        }
        if (other.shape) {
            members.push_back(fmt::format(R"("shape": "{}")", name_of(*other.shape)));
        }
        if (other.light_walls) {
            members.push_back(fmt::format(R"("light_walls": {})", *other.light_walls));
        }
        if (other.sealed) {
            members.push_back(fmt::format(R"("sealed": {})", *other.sealed));
        }
        if (other.walls_only) {
            members.emplace_back(R"("walls_only": true)");
        }
        return members;
    }

    [[nodiscard]] JsonTexts members_of(const CellSet& result, const Map& map) const {
        const JsonTexts rows = json_rows(map, [&](Cell cell) { return result.contains(cell) ? '*' : '-'; });
        return {R"("with": "result")", R"("seen": )" + block("[]", rows, 2)};
    }

    Layout layout_;
    JsonTexts members_;
};

} // namespace

std::string scene_json::json_string(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
}

std::string scene_json::json_cell(Cell cell) {
    return fmt::format("[{}, {}]", cell.x, cell.y);
}

std::string scene_file_text(const Document& document) {
    return SceneWriter(SceneWriter::Layout::indented).write(document) + '\n';
}

std::string trace_header(const Document& document) {
    return fmt::format("{{\"format\": \"{}\", \"version\": {}, \"scene\": {}}}\n", trace_format, trace_version,
                       SceneWriter(SceneWriter::Layout::one_line).write(document));
}

} // namespace fovscope

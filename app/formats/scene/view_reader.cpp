#include "formats/scene/scene_parts.hpp"

#include "formats/scene/steps_reader.hpp"
#include "scene/names.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fovscope::scene_json {
namespace {

Breakpoint breakpoint_in(const JsonNode& node, const Map& map) {
    if (const auto cell = node.find("cell")) {
        return cell_in(*cell, map);
    }
    if (const auto kind = node.find("kind")) {
        return EventKind{kind->text()};
    }
    if (const auto line = node.find("line")) {
        return ProcedureLine{named_by(node.at("algorithm"), algorithm_named),
                             static_cast<int>(line->integer(0, most_int))};
    }
    node.reject(R"(a breakpoint needs "cell", "kind" or "line")");
}

Comparison comparison_in(const JsonNode& node, const Map& map) {
    const JsonNode with = node.at("with");
    if (with.text() == "all") {
        return ContactSheet{};
    }
    if (with.text() == "algorithm") {
        OtherSettings other = rules_in(node);
        const auto walls_only = node.find("walls_only");
        other.walls_only = walls_only && walls_only->boolean();
        if (const auto sealed = node.find("sealed")) {
            other.sealed = sealed->boolean();
        }
        return other;
    }
    if (with.text() != "result") {
        with.expected(R"("algorithm", "result" or "all")");
    }
    CellSet result(map.width(), map.height());
    read_symbol_rows(node.at("seen"), map, "-*", [&](Cell cell, char symbol) {
        if (symbol == '*') {
            result.insert(cell);
        }
    });
    return result;
}

SharedSteps steps_in(const JsonNode& lines, const Map& map) {
    std::string text;
    for (const JsonNode& line : lines.items()) {
        text += line.text() + '\n';
    }
    std::vector<std::string> told_before;
    return read_steps(text, map, told_before);
}

} // namespace

ViewState view_state_in(const JsonNode& file, const Map& map) {
    ViewState view_state;
    if (const auto step = file.find("step")) {
        view_state.step = static_cast<std::size_t>(step->integer(0, std::numeric_limits<long long>::max()));
    }
    if (const auto breakpoints = file.find("breakpoints")) {
        for (const JsonNode& breakpoint : breakpoints->items()) {
            view_state.breakpoints.push_back(breakpoint_in(breakpoint, map));
        }
    }
    if (const auto overlays = file.find("overlays")) {
        for (const auto& [name, on] : overlays->members()) {
            view_state.overlays[name] = on.boolean();
        }
    }
    if (const auto explained = file.find("explain")) {
        view_state.explained = cell_in(*explained, map);
    }
    if (const auto pane = file.find("explain_pane")) {
        view_state.explained_pane = static_cast<std::size_t>(pane->integer(1, std::ssize(fov::algorithms())) - 1);
    }
    if (const auto comparison = file.find("compare")) {
        view_state.comparison = comparison_in(*comparison, map);
        if (const auto lines = comparison->find("steps");
            lines && std::holds_alternative<CellSet>(view_state.comparison)) {
            view_state.user_steps = steps_in(*lines, map);
        }
        const auto outdated = comparison->find("outdated");
        view_state.result_outdated =
            outdated && outdated->boolean() && std::holds_alternative<CellSet>(view_state.comparison);
    }
    return view_state;
}

} // namespace fovscope::scene_json

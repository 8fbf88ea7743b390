#include "formats/scene/scene_parts.hpp"

#include "formats/scene/steps_reader.hpp"
#include "scene/annotation_edits.hpp"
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

Point point_in(const JsonNode& node, const Map& map) {
    const auto pair = pair_in(node, "[x, y]");
    const Point point{pair[0].real(), pair[1].real()};
    if (point.x < 0 || point.y < 0 || point.x > map.width() || point.y > map.height()) {
        node.reject(fmt::format("({}, {}) is off the {}x{} map", point.x, point.y, map.width(), map.height()));
    }
    return point;
}

Annotation annotation_in(const JsonNode& node, const Map& map) {
    constexpr std::string_view two_ends = "[[x, y], [x, y]]";
    const auto text = node.find("text");
    const auto arrow = node.find("arrow");
    const auto line = node.find("line");
    const auto cells = node.find("cells");
    if (std::ranges::count(std::array{text.has_value(), arrow.has_value(), line.has_value(), cells.has_value()},
                           true) != 1) {
        node.reject(R"(an annotation needs just one of "text", "arrow", "line" and "cells")");
    }
    if (text) {
        if (text->text().size() > Annotation::max_bytes) {
            text->reject(
                fmt::format("it is {} bytes long: the limit is {}", text->text().size(), Annotation::max_bytes));
        }
        if (trimmed(text->text()).empty()) {
            text->reject("it is blank");
        }
        const Point at = point_in(node.at("at"), map);
        return {Annotation::Kind::text, at, at, text->text()};
    }
    if (cells) {
        const auto corners = pair_in(*cells, two_ends);
        const CellBox box = CellBox::between(cell_in(corners[0], map), cell_in(corners[1], map));
        return {Annotation::Kind::cells, middle_of(box.first), middle_of(box.last)};
    }
    const auto ends = pair_in(node.at(arrow ? "arrow" : "line"), two_ends);
    Annotation stroke{arrow ? Annotation::Kind::arrow : Annotation::Kind::line, point_in(ends[0], map),
                      point_in(ends[1], map)};
    if (stroke.from == stroke.to) {
        node.reject("its two ends are the same point");
    }
    return stroke;
}

Annotations annotations_in(const JsonNode& list, const Map& map) {
    if (list.value().size() > Annotation::max_count) {
        list.reject(
            fmt::format("{} annotations are too many: the limit is {}", list.value().size(), Annotation::max_count));
    }
    Annotations annotations;
    for (const JsonNode& item : list.items()) {
        annotations.push_back(annotation_in(item, map));
    }
    return annotations;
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
    if (const auto annotations = file.find("annotations")) {
        view_state.annotations = annotations_in(*annotations, map);
    }
    return view_state;
}

} // namespace fovscope::scene_json

// Reading and writing "annotations" and "labels". The second is the short form of plain labels, and also holds the
// monsters, as labels of one letter.
#include "formats/scene/scene_parts.hpp"

#include "scene/edits.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fovscope::scene_json {
namespace {

Point point_in(const JsonNode& node, const Map& map) {
    const auto pair = pair_in(node, "[x, y]");
    const Point point{pair[0].real(), pair[1].real()};
    if (map.bounds().with({point, point}) != map.bounds()) {
        node.reject(fmt::format("({}, {}) is off the {}x{} map", point.x, point.y, map.width(), map.height()));
    }
    return point;
}

bool is_set(const JsonNode& node, std::string_view key) {
    const auto flag = node.find(key);
    return flag && flag->boolean();
}

Annotation text_in(const JsonNode& node, const JsonNode& text, const Map& map) {
    Annotation read{.kind = is_set(node, "label") ? Annotation::Kind::label : Annotation::Kind::text,
                    .text = text.text()};
    if (read.text.size() > read.byte_limit()) {
        text.reject(fmt::format("it is {} bytes long: the limit is {}", read.text.size(), read.byte_limit()));
    }
    if (read.kind == Annotation::Kind::text && trimmed(read.text).empty()) {
        text.reject("it is blank");
    }
    read.from = point_in(node.at("at"), map);
    if (read.kind == Annotation::Kind::label) {
        read.from = map.geometry().centre(clamped(map, map.geometry().cell_at(read.from)));
    }
    read.to = read.from;
    return read;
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
        return text_in(node, *text, map);
    }
    if (cells) {
        const auto corners = pair_in(*cells, two_ends);
        const CellBox box = CellBox::between(cell_in(corners[0], map), cell_in(corners[1], map));
        return Annotation::on_cells(Annotation::Kind::cells, map.geometry(), box);
    }
    const auto ends = pair_in(node.at(arrow ? "arrow" : "line"), two_ends);
    Annotation stroke{arrow ? Annotation::Kind::arrow : Annotation::Kind::line, point_in(ends[0], map),
                      point_in(ends[1], map)};
    if (stroke.from == stroke.to) {
        node.reject("its two ends are the same point");
    }
    return stroke;
}

std::string json_point(Point point) {
    return fmt::format("[{}, {}]", point.x, point.y);
}

/// Release 1.1 passes over "label" and "highlight", and so shows such an annotation as a plain one.
std::string json_annotation(const Annotation& annotation, const MapGeometry& map) {
    std::string members;
    if (has_text(annotation.kind)) {
        members = fmt::format(R"("text": {}, "at": {})", json_string(annotation.text), json_point(annotation.from));
    } else if (is_stroke(annotation.kind)) {
        members = fmt::format(R"("{}": [{}, {}])", annotation.kind == Annotation::Kind::arrow ? "arrow" : "line",
                              json_point(annotation.from), json_point(annotation.to));
    } else {
        const CellBox box = annotation.cells(map);
        members = fmt::format(R"("cells": [{}, {}])", json_cell(box.first), json_cell(box.last));
    }
    return fmt::format("{{{}{}{}}}", members, annotation.kind == Annotation::Kind::label ? R"(, "label": true)" : "",
                       annotation.highlight ? R"(, "highlight": true)" : "");
}

std::string json_label(Cell cell, std::string_view text) {
    return fmt::format(R"({{"cell": {}, "text": {}}})", json_cell(cell), json_string(text));
}

void read_labels(const JsonNode& list, Document& document) {
    Scene& scene = document.scene;
    Annotations& labels = document.view_state.annotations;
    for (const JsonNode& item : list.items()) {
        const Cell cell = cell_in(item.at("cell"), scene.map);
        const std::string text = item.at("text").text();
        if (scene.monsters.size() + labels.size() == Annotation::max_labels ||
            text.size() > Annotation::max_label_bytes) {
            item.reject(fmt::format("the limit is {} labels of {} bytes each", Annotation::max_labels,
                                    Annotation::max_label_bytes));
        }
        if (Monster::is_letter(text)) {
            scene.monsters.push_back({cell, text});
        } else {
            labels.push_back(Annotation::on_cells(Annotation::Kind::label, scene.map.geometry(), {cell, cell}, text));
        }
    }
}

} // namespace

void read_annotations(const JsonNode& file, Document& document) {
    if (const auto labels = file.find("labels")) {
        read_labels(*labels, document);
    }
    const auto list = file.find("annotations");
    if (!list) {
        return;
    }
    const std::size_t count = list->value().size();
    Annotations read;
    if (count <= Annotation::max_count + Annotation::max_labels + Annotation::max_highlights) {
        for (const JsonNode& item : list->items()) {
            read.push_back(annotation_in(item, document.scene.map));
            read.back().highlight = is_set(item, "highlight");
        }
    }
    if (read.size() < count || !add_annotations(document.view_state.annotations, read)) {
        list->reject(fmt::format("{} annotations are too many: the limit is {}, besides {} labels and {} highlights",
                                 count, Annotation::max_count, Annotation::max_labels, Annotation::max_highlights));
    }
}

AnnotationTexts annotation_texts(const Document& document) {
    const Map& map = document.scene.map;
    AnnotationTexts texts;
    for (const Monster& monster : document.scene.monsters) {
        if (map.contains(monster.cell)) {
            texts.labels.push_back(json_label(monster.cell, monster.letter));
        }
    }
    for (const Annotation& annotation : kept_on_map(document.view_state.annotations, map.geometry())) {
        if (annotation.group() == Annotation::Group::plain_label && texts.labels.size() < Annotation::max_labels) {
            texts.labels.push_back(json_label(annotation.cells(map.geometry()).first, annotation.text));
        } else {
            texts.annotations.push_back(json_annotation(annotation, map.geometry()));
        }
    }
    return texts;
}

} // namespace fovscope::scene_json

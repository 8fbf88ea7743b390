#include "lessons/json_parts.hpp"

#include "figures/prepared_view.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fovscope::lessons {
namespace {

template <class... Kinds> auto blank_events(std::type_identity<std::variant<Kinds...>> /*events*/) {
    return std::array{fov::Event(Kinds{})...};
}

/// An event of that kind as a trace prints it, for the names and the forms of its fields.
nlohmann::json sample_event(const JsonNode& kind) {
    static const auto blanks = blank_events(std::type_identity<fov::Event>{});
    for (const fov::Event& event : blanks) {
        if (kind_of(event) == kind.text()) {
            return nlohmann::json::parse(event_json(event));
        }
    }
    kind.expected("a kind of event that `fovscope trace` prints, such as \"reveal\"");
}

} // namespace

void allow_only(const JsonNode& object, std::string_view keys) {
    const auto known = split(keys, ' ');
    for (const auto& [key, value] : object.members()) {
        if (std::find(known.begin(), known.end(), key) == known.end()) {
            value.reject("there is no such key here: use " +
                         listed(std::vector<std::string>(known.begin(), known.end()), "or"));
        }
    }
}

std::vector<JsonNode> items_of(const JsonNode& list, std::size_t most) {
    if (list.value().is_array() && list.value().size() > most) {
        list.expected(fmt::format("a list of up to {}", most));
    }
    return list.items();
}

std::string words_in(const JsonNode& node, std::size_t most_characters, bool many_lines) {
    const std::string& text = node.text();
    if (trimmed(text).empty()) {
        node.reject("it is empty");
    }
    if (const std::size_t length = character_count(text); length > most_characters) {
        node.reject(fmt::format("it has {}: the limit is {}", counted(length, "character"), grouped(most_characters)));
    }
    if (std::any_of(text.begin(), text.end(),
                    [many_lines](unsigned char byte) { return byte < ' ' && (byte != '\n' || !many_lines); })) {
        node.reject("it holds a control character");
    }
    return text;
}

Cell cell_on(const JsonNode& node, const Map& map) {
    if (!node.value().is_array() || node.value().size() != 2) {
        node.expected("[x, y]");
    }
    const std::vector<JsonNode> pair = node.items();
    return {static_cast<int>(pair[0].integer(0, map.width() - 1)),
            static_cast<int>(pair[1].integer(0, map.height() - 1))};
}

std::vector<Cell> cells_on(const JsonNode& list, const Map& map) {
    std::vector<Cell> cells;
    for (const JsonNode& item : items_of(list, max_lesson_cells)) {
        cells.push_back(cell_on(item, map));
    }
    return cells;
}

Stroke stroke_on(const JsonNode& node, const Map& map) {
    Stroke ends{};
    if (!node.value().is_array() || node.value().size() != ends.size()) {
        node.expected("[x1, y1, x2, y2]");
    }
    const std::vector<JsonNode> numbers = node.items();
    for (std::size_t index = 0; index < ends.size(); ++index) {
        const int limit = index % 2 == 0 ? map.width() : map.height();
        ends.at(index) = numbers[index].real();
        if (ends.at(index) < 0 || ends.at(index) > limit) {
            numbers[index].expected(fmt::format("a number from 0 to {}", limit));
        }
    }
    return ends;
}

Rect area_on(const JsonNode& node, const Map& map) {
    const Stroke ends = stroke_on(node, map);
    const Rect area{{ends[0], ends[1]}, {ends[2], ends[3]}};
    if (area.empty()) {
        node.expected("[left, top, right, bottom]");
    }
    return area;
}

void read_highlight(const JsonNode& node, Document& document) {
    allow_only(node, "cells names lines widgets");
    const Map& map = document.scene.map;
    Annotations read;
    if (const auto cells = node.find("cells")) {
        for (const Cell cell : cells_on(*cells, map)) {
            read.push_back(Annotation::on_cells(Annotation::Kind::cells, map.geometry(), {cell, cell}, "", true));
        }
    }
    if (const auto names = node.find("names")) {
        for (const auto& [name, place] : names->members()) {
            const Cell cell = cell_on(place, map);
            read.push_back(Annotation::on_cells(Annotation::Kind::label, map.geometry(), {cell, cell}, name, true));
            if (read.back().group() != Annotation::Group::highlighted_name) {
                place.reject("a name is one letter, digit or sign");
            }
        }
    }
    for_each_item(node, "lines", max_marks, [&](const JsonNode& item) {
        const auto [x1, y1, x2, y2] = stroke_on(item, map);
        read.push_back({Annotation::Kind::line, {x1, y1}, {x2, y2}, "", true});
    });
    if (!add_annotations(document.view_state.annotations, kept_on_map(read, map.geometry()))) {
        node.reject(fmt::format("a page may have up to {} highlights", grouped(Annotation::max_highlights)));
    }
}

nlohmann::json take_highlight(Document& document) {
    nlohmann::json highlight = nlohmann::json::object();
    Annotations rest;
    const Annotations& all = document.view_state.annotations;
    for (const Annotation& each : all) {
        // Of equal names, which are neighbours, only the last is taken, since it is read back after the others.
        const Annotation* next = &each == &all.back() ? nullptr : &each + 1;
        const bool repeated = next != nullptr && next->text == each.text;
        const Cell cell = each.cells(document.scene.map.geometry()).first;
        const Annotation::Group group = each.group();
        if (group == Annotation::Group::highlighted_cell && highlight["cells"].size() < max_lesson_cells) {
            highlight["cells"].push_back({cell.x, cell.y});
        } else if (group == Annotation::Group::highlighted_name && !repeated) {
            highlight["names"][each.text] = {cell.x, cell.y};
        } else if (group == Annotation::Group::highlighted_line && highlight["lines"].size() < max_marks) {
            // By way of text, so that whole numbers are written without ".0".
            highlight["lines"].push_back(
                nlohmann::json::parse(fmt::format("[{}, {}, {}, {}]", each.from.x, each.from.y, each.to.x, each.to.y)));
        } else {
            rest.push_back(each);
        }
    }
    document.view_state.annotations = std::move(rest);
    return highlight;
}

namespace {

const std::vector<std::string>& overlay_names() {
    static const std::vector<std::string> names = [] {
        std::vector<std::string> known;
        for (const fov::AlgorithmInfo& info : fov::algorithms()) {
            for (const Overlay& overlay : overlays::of(info.algorithm, true)) {
                if (std::find(known.begin(), known.end(), overlay.name) == known.end()) {
                    known.emplace_back(overlay.name);
                }
            }
        }
        return known;
    }();
    return names;
}

} // namespace

bool is_overlay(std::string_view name) {
    return std::find(overlay_names().begin(), overlay_names().end(), name) != overlay_names().end();
}

void check_overlay(const JsonNode& place, std::string_view name) {
    if (!is_overlay(name)) {
        place.reject("there is no such overlay: use " + listed(overlay_names(), "or"));
    }
}

Pattern pattern_in(const JsonNode& node, const Map& map) {
    const nlohmann::json sample = sample_event(node.at("kind"));
    std::string keys;
    for (auto field = sample.begin(); field != sample.end(); ++field) {
        keys += field.key() + ' ';
    }
    allow_only(node, keys + "nth");
    Pattern pattern{node.at("kind").text(), {}, {}};
    nlohmann::json fields = nlohmann::json::object();
    for (const auto& [key, value] : node.members()) {
        if (key == "nth") {
            pattern.nth = static_cast<std::size_t>(value.integer(1, 1'000'000));
            continue;
        }
        const nlohmann::json& form = sample[key];
        if (std::string_view(value.value().type_name()) != form.type_name() || value.value().size() != form.size()) {
            value.expected("something like " + form.dump());
        }
        if (key == "cell") {
            pattern.cell = cell_on(value, map);
        }
        fields[key] = value.value();
    }
    pattern.fields = std::make_shared<const nlohmann::json>(std::move(fields));
    return pattern;
}

Sequence sequence_in(const JsonNode& node, const Map& map) {
    constexpr std::size_t longest = 64;
    if (!node.value().is_array() || node.value().empty()) {
        return {pattern_in(node, map)};
    }
    Sequence sequence;
    for (const JsonNode& item : items_of(node, longest)) {
        sequence.push_back(pattern_in(item, map));
    }
    return sequence;
}

Anchor anchor_in(const JsonNode& node, const Map& map) {
    if (node.value().is_structured()) {
        return sequence_in(node, map);
    }
    if (node.value() == "start") {
        return StartOfRun{};
    }
    if (node.value() != "end") {
        node.expected(R"("start", "end", an event or a list of events)");
    }
    return EndOfRun{};
}

} // namespace fovscope::lessons

// Converts Tiled's XML to the shape of Tiled's JSON, so that one reader serves both.
#include "formats/editors/tiled.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/line_kind.hpp"
#include "scene/edits.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

namespace fovscope::tiled {
namespace {

/// A node for each tile of a large map would need gigabytes, so pugixml gets them as text.
void hide_tiles(std::string& xml) {
    std::size_t marks = 0;
    bool in_data = false;
    bool in_tile = false;
    for (char& byte : xml) {
        if (byte == '<') {
            const std::string_view tag = std::string_view(xml).substr(static_cast<std::size_t>(&byte - xml.data()) + 1);
            in_tile = in_data && (tag.starts_with("tile") || tag.starts_with("/tile"));
            in_data =
                in_tile || tag.starts_with("data") || tag.starts_with("chunk") || (in_data && tag.starts_with('!'));
        }
        if (byte == '<' || byte == '=') {
            if (in_tile) {
                byte = '(';
            } else {
                check_count(++marks, 1'500'000, "tags and attributes beside its tiles");
            }
        }
    }
}

/// Refuses a map by the size in its first tag, since parsing all of one that is too large takes seconds.
void check_declared_size(std::string_view text) {
    const std::string_view start = text.substr(0, 4096);
    const std::size_t open = std::min(start.find("<map "), start.size());
    const std::string tag = fmt::format("{}/>", start.substr(open, start.find('>', open) - open));
    pugi::xml_document document;
    document.load_string(tag.c_str());
    const pugi::xml_node map = document.document_element();
    const long long width = map.attribute("width").as_llong();
    const long long height = map.attribute("height").as_llong();
    if (std::max(width, height) > max_map_side && !map.attribute("infinite").as_bool()) {
        check_map_size(width, height);
    }
}

nlohmann::json attribute_as_json(pugi::xml_attribute attribute) {
    const std::string_view value = std::string_view(attribute.value()).substr(0, 4096);
    const auto number = holds(" name type class source template ", fmt::format(" {} ", attribute.name()))
                            ? std::nullopt
                            : parse_real(value);
    return number ? nlohmann::json(*number) : nlohmann::json(value);
}

/// "0,0 16,0 16,16"
nlohmann::json points_as_json(std::string_view text, std::size_t& count) {
    nlohmann::json points = nlohmann::json::array();
    while (!(text = trimmed(text)).empty()) {
        std::string_view pair = take_field(text, ' ');
        points.push_back(
            {{"x", parse_real(take_field(pair, ',')).value_or(NAN)}, {"y", parse_real(pair).value_or(NAN)}});
        check_count(++count, 500'000, "corners");
    }
    return points;
}

nlohmann::json element_as_json(pugi::xml_node node, int depth, std::size_t& corners) {
    if (constexpr int deepest = 100; depth > deepest) {
        refuse("the XML is nested deeper than the limit of {}", deepest);
    }
    const std::string_view name = node.name();
    nlohmann::json members = nlohmann::json::object();
    nlohmann::json lists = nlohmann::json::object();
    std::string data;
    for (const pugi::xml_attribute attribute : node.attributes()) {
        members[attribute.name()] = attribute_as_json(attribute);
    }
    for (const pugi::xml_node child : node.children()) {
        const std::string key = child.name();
        const auto converted = [&] { return element_as_json(child, depth + 1, corners); };
        if (child.type() != pugi::node_element) {
            data += child.value();
        } else if (key == "data") { // JSON has its encoding, its tiles and its chunks in the layer itself
            nlohmann::json inner = converted();
            inner.emplace("encoding", "elements");
            for (const auto& member : inner.items()) {
                members[member.key()] = std::move(member.value());
            }
        } else if (key == "polygon" || key == "polyline") {
            members[key] = points_as_json(child.attribute("points").value(), corners);
        } else if (key == "properties") {
            members[key] = std::move(converted()["propertys"]);
        } else if (key == "layer" || key == "group" || (key == "objectgroup" && name != "tile")) {
            lists["layers"].emplace_back(converted())["type"] = key == "layer" ? "tilelayer" : key;
        } else if (name != "template" && holds(" tileset tile object chunk property ", ' ' + key + ' ')) {
            lists[key + 's'].push_back(converted());
        } else {
            members[key] = converted();
        }
    }
    if (name == "data" || name == "chunk") {
        members["data"] = std::move(data);
    }
    for (const auto& list : lists.items()) {
        members[list.key()] = std::move(list.value());
    }
    return members;
}

} // namespace

nlohmann::json xml_as_json(std::string_view text, std::string_view root_name) {
    check_declared_size(text);
    std::string xml(text);
    hide_tiles(xml);
    pugi::xml_document document;
    const auto result = document.load_buffer_inplace(xml.data(), xml.size(), pugi::parse_default, pugi::encoding_utf8);
    const pugi::xml_node root = document.document_element();
    if (!result) {
        const bool closed = trimmed(text).ends_with(fmt::format("</{}>", root.name()));
        refuse("{}: the XML is {}: {}", place_in(text, static_cast<std::size_t>(result.offset)),
               closed ? "not valid" : "cut off", lowered(result.description()));
    }
    if (root.name() != root_name) {
        refuse("it is XML with a <{0}> at the top, but a Tiled {1} has a <{1}>", excerpt(root.name()), root_name);
    }
    std::size_t corners = 0;
    return element_as_json(root, 0, corners);
}

bool starts_like_xml(std::string_view text) {
    const std::string_view start = trimmed(text.substr(0, 4096));
    if (start.starts_with("<?xml") || start.starts_with("<!")) {
        return true;
    }
    // In a drawing, < is a staircase.
    const std::size_t name_end = start.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1);
    return start.starts_with('<') && !start.starts_with("<pre>") && name_end > 1 &&
           name_end != std::string_view::npos &&
           std::string_view("> \t\r\n/").find(start[name_end]) != std::string_view::npos &&
           (start.starts_with("<map") || is_wordy(start.substr(0, start.find('\n'))) ||
            start.substr(name_end).starts_with("><"));
}

} // namespace fovscope::tiled

// Reads Tiled's JSON, and its XML once that has been converted to the same shape.
#include "formats/editors/tiled.hpp"
#include "formats/parsing/number_text.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

namespace fovscope::tiled {
namespace {

using Properties = std::vector<std::pair<std::string, std::string>>;

struct Element {
    const JsonFile* file; ///< null for XML
    JsonNode node;

    [[nodiscard]] bool has(const char* key) const { return node.find(key).has_value(); }
    [[nodiscard]] bool flag(const char* key) const {
        return has(key) && node.at(key).value() != false && node.at(key).value() != 0 &&
               node.at(key).value() != "false";
    }
    [[nodiscard]] std::string text(const char* key) const { return has(key) ? node.at(key).text() : ""; }
    [[nodiscard]] std::optional<double> real(const char* key) const {
        return has(key) ? std::optional(node.at(key).real()) : std::nullopt;
    }
    [[nodiscard]] long long whole(const char* key, std::optional<long long> fallback = {}) const {
        constexpr long long largest = 0xffffffff;
        return fallback && !has(key) ? *fallback : node.at(key).integer(-largest, largest);
    }
    [[nodiscard]] Element child(const char* key) const { return {file, node.at(key)}; }

    [[nodiscard]] std::vector<Element> all(const std::string& name) const {
        std::vector<Element> found;
        if (const auto list = node.find(name + 's'); list && (name != "tile" || list->value().is_array())) {
            for (JsonNode& item : list->items()) {
                found.push_back({file, std::move(item)});
            }
        }
        return found;
    }

    [[nodiscard]] std::string layer_type() const { return !has("type") && has("data") ? "tilelayer" : text("type"); }

    /// Properties are a list since Tiled 1.2, and were an object before.
    [[nodiscard]] Properties properties(std::string_view key = "properties") const {
        Properties found;
        const auto list = node.find(key);
        if (!list) {
            return found;
        }
        for (const auto& [name, item] : list->value().items()) {
            const bool listed = item.contains("name") && item.contains("value") && item["name"].is_string();
            if (const nlohmann::json& value = listed ? item["value"] : item; value.is_primitive()) {
                found.emplace_back(listed ? item["name"].get<std::string>() : name,
                                   value.is_string() ? value.get<std::string>() : value.dump());
            }
        }
        return found;
    }

    [[nodiscard]] std::vector<Point> corners(const char* key) const {
        std::vector<Point> points;
        for (const JsonNode& corner : node.at(key).items()) {
            const Element point{file, corner};
            points.emplace_back(point.real("x").value_or(0), point.real("y").value_or(0));
        }
        return points;
    }

    /// The tiles of `part`, which is this layer or one of its chunks.
    [[nodiscard]] Block tiles(const Element& part, MapFile& map) const {
        const Encoding encoding = encoding_named(text("encoding"));
        const Compression compression = compression_named(text("compression"));
        const JsonNode data = part.node.at("data");
        if (file == nullptr) {
            return {{}, encoding, compression, data.text()};
        }
        if (const auto numbers = file->numbers(data.value(), map.texts.emplace_back())) {
            return {{}, Encoding::csv, compression, *numbers};
        }
        return {{}, Encoding::base64, compression, file->text(data, map.texts.back())};
    }
};

Point point_in(const Element& element, const char* x_key, const char* y_key) {
    return {element.real(x_key).value_or(0), element.real(y_key).value_or(0)};
}

WallMark strongest_mark(const Properties& properties) {
    WallMark mark = WallMark::none;
    for (const auto& [name, value] : properties) {
        mark = std::max(mark, wall_mark_of(name, value));
    }
    return mark;
}

void add_tile(Tileset& tileset, long long id, WallMark mark) {
    if (mark != WallMark::none) {
        tileset.walls[static_cast<std::uint32_t>(id)] = mark;
    }
}

Object object_in(const Element& element) {
    Object object{.position = point_in(element, "x", "y"),
                  .width = element.real("width"),
                  .height = element.real("height"),
                  .rotation = element.real("rotation"),
                  .template_file = element.text("template")};
    if (element.has("gid")) {
        object.tile = static_cast<std::uint32_t>(element.whole("gid")) & ~flip_bits;
    }
    if (const bool closed = element.has("polygon"); closed || element.has("polyline")) {
        object.shape = closed ? Shape::polygon : Shape::polyline;
        object.corners = element.corners(closed ? "polygon" : "polyline");
    } else if (element.flag("ellipse") || element.flag("capsule")) {
        object.shape = element.flag("ellipse") ? Shape::ellipse : Shape::capsule;
    } else if (element.flag("point") || element.has("text")) {
        object.shape = Shape::no_area;
    }
    return object;
}

WallMark mark_of_tile(const Element& tile) {
    WallMark mark = strongest_mark(tile.properties());
    if (names_walls(tile.text("type") + '/' + tile.text("class")) == NamesWalls::yes) {
        mark = std::max(mark, WallMark::blocks_walking);
    }
    if (mark == WallMark::none && tile.has("objectgroup")) {
        for (const Element& shape : tile.child("objectgroup").all("object")) {
            mark = object_in(shape).shape != Shape::no_area ? WallMark::collision_shape : mark;
        }
    }
    return mark;
}

Tileset tileset_in(const Element& element) {
    Tileset tileset{.first_id = static_cast<std::uint32_t>(element.whole("firstgid", 1)),
                    .file = element.text("source"),
                    .object_alignment = element.text("objectalignment"),
                    .tile_size = point_in(element, "tilewidth", "tileheight")};
    if (element.has("tileoffset")) {
        tileset.tile_offset = point_in(element.child("tileoffset"), "x", "y");
    }
    for (const Element& tile : element.all("tile")) {
        add_tile(tileset, tile.whole("id", 0), mark_of_tile(tile));
    }
    if (const auto by_id = element.node.find("tileproperties")) { // as JSON had them before Tiled 1.2
        for (const auto& [id, unused] : by_id->members()) {
            add_tile(tileset, parse_integer(id).value_or(0),
                     strongest_mark(element.child("tileproperties").properties(id)));
        }
    }
    return tileset;
}

std::vector<Block> blocks_in(const Element& layer, MapFile& map) {
    std::vector<Block> blocks;
    for (const Element& chunk : layer.all("chunk")) {
        map.infinite = true;
        blocks.emplace_back(layer.tiles(chunk, map)).area = {chunk.whole("x"), chunk.whole("y"), chunk.whole("width"),
                                                             chunk.whole("height")};
    }
    if (!map.infinite && !layer.has("data")) {
        layer.node.reject("it has no data");
    }
    if (blocks.empty() && layer.has("data")) {
        Block whole = layer.tiles(layer, map);
        whole.area = {0, 0, layer.whole("width", map.area.width), layer.whole("height", map.area.height)};
        if (!map.infinite || !trimmed(whole.data).empty()) {
            blocks.push_back(whole);
        }
    }
    return blocks;
}

void add_layers(const Element& parent, const Layer& group, MapFile& map) {
    for (const Element& element : parent.all("layer")) {
        const auto type = element.layer_type();
        if (type != "tilelayer" && type != "objectgroup" && type != "group") {
            continue;
        }
        const std::string name = element.text("name");
        const Point offset = point_in(element, "offsetx", "offsety");
        check_count(group.path.size() + name.size(), 2000, "characters in a layer's name");
        const bool solid = group.solid || strongest_mark(element.properties()) != WallMark::none;
        Layer layer{{name, (group.path.empty() ? "" : group.path + '/') + name, type == "tilelayer", solid},
                    group.offset + offset};
        if (type == "group") {
            add_layers(element, layer, map);
            continue;
        }
        if (layer.has_tiles) {
            layer.blocks = blocks_in(element, map);
        }
        for (const Element& object : element.all("object")) {
            layer.objects.push_back(object_in(object));
            check_count(++map.object_count, 200'000, "objects");
        }
        map.layers.push_back(std::move(layer));
        check_count(map.layers.size(), 2000, "layers");
    }
}

MapFile map_in(const Element& root) {
    MapFile map{root.has("orientation") ? root.text("orientation") : "orthogonal",
                {0, 0, root.whole("width"), root.whole("height")},
                point_in(root, "tilewidth", "tileheight"),
                root.flag("infinite")};
    for (const Element& tileset : root.all("tileset")) {
        map.tilesets.push_back(tileset_in(tileset));
        check_count(map.tilesets.size(), 2000, "tilesets");
    }
    add_layers(root, {}, map);
    return map;
}

template <class Read> auto read_root(std::string_view text, std::string_view root_name, Read read) {
    return starts_like_json(text) ? read(Element{nullptr, JsonFile(text).root()})
                                  : read(Element{nullptr, JsonNode(xml_as_json(text, root_name))});
}

bool is_json_map(const nlohmann::json& root) {
    if (!root.contains("layers") || !root["layers"].is_array()) {
        return false;
    }
    const nlohmann::json& layers = root["layers"];
    return root.contains("tilewidth") || root.contains("orientation") || root.contains("tiledversion") ||
           (!layers.empty() && layers.front().contains("type") && layers.front()["type"] == "tilelayer");
}

} // namespace

std::optional<MapFile> parse_map(Input& input) {
    if (starts_like_xml(input.text())) {
        const auto tree = std::make_shared<const nlohmann::json>(xml_as_json(input.text(), "map"));
        MapFile map = map_in({nullptr, JsonNode(*tree)});
        map.xml = tree;
        return map;
    }
    const JsonFile* file = input.json();
    if (file == nullptr || !is_json_map(file->root().value())) {
        return std::nullopt;
    }
    return map_in(Element{file, file->root()});
}

Tileset parse_tileset(std::string_view text) {
    return read_root(text, "tileset", tileset_in);
}

Object parse_template(std::string_view text) {
    return read_root(text, "template", [](const auto& root) {
        Object object = object_in(root.child("object"));
        if (root.has("tileset")) {
            object.own_tileset = std::make_shared<const Tileset>(tileset_in(root.child("tileset")));
        }
        return object;
    });
}

} // namespace fovscope::tiled

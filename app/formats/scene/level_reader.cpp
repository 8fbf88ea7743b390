#include "formats/scene/scene_parts.hpp"

#include "scene/edits.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

namespace fovscope::scene_json {
namespace {

void check_row_count(const JsonNode& rows, const Map& map) {
    if (std::ssize(rows.value()) != map.height()) {
        rows.expected(counted(static_cast<std::size_t>(map.height()), "row"));
    }
}

void check_row_width(const JsonNode& row, const Map& map) {
    if (const std::size_t count = character_count(row.text()); std::cmp_not_equal(count, map.width())) {
        row.reject(fmt::format("it has {}, but the map is {} wide", counted(count, "cell"), map.width()));
    }
}

Scene map_and_origin_in(const JsonNode& file) {
    const JsonNode map = file.at("map");
    if (!map.value().is_array() || map.value().empty()) {
        map.expected("a list of rows");
    }
    const std::size_t width = JsonNode(map.value().front(), map.path() + "[0]").text().size();
    check_map_size(static_cast<long long>(width), static_cast<long long>(map.value().size()));
    Scene scene{Map(static_cast<int>(width), static_cast<int>(map.value().size()))};
    std::optional<Cell> marked;
    read_symbol_rows(map, scene.map, ".#@", [&](Cell cell, char symbol) {
        if (symbol == '#') {
            scene.map.set_opaque(cell, true);
        } else if (symbol == '@' && std::exchange(marked, cell)) {
            map.reject(fmt::format("there is a second @ at {}", cell));
        }
    });
    if (const auto origin = file.find("origin")) {
        scene.query.origin = cell_in(*origin, scene.map);
    } else {
        scene.query.origin = marked ? *marked : default_origin(scene.map);
    }
    return scene;
}

std::string character_in(const JsonNode& node) {
    if (character_count(node.text()) != 1 || static_cast<unsigned char>(node.text().front()) < ' ') {
        node.expected("one character");
    }
    return node.text();
}

void read_legend(const JsonNode& list, SymbolLayer& symbols) {
    for (const JsonNode& item : list.items()) {
        const auto toggles_to = item.find("toggles_to");
        const SymbolRule rule{character_in(item.at("symbol")), item.at("blocks_sight").boolean(),
                              item.at("blocks_walking").boolean(), toggles_to ? character_in(*toggles_to) : ""};
        if (symbols.find(rule.symbol) != 0) {
            item.reject("the legend has that symbol already");
        }
        symbols.add(rule);
    }
}

/// "map" decides sight, so a symbol that is not in the legend, or says otherwise, leaves its cell plain.
void read_symbols(const JsonNode& node, Scene& scene) {
    check_row_count(node, scene.map);
    int y = 0;
    for (const JsonNode& row : node.items()) {
        std::string_view rest = row.text();
        check_row_width(row, scene.map);
        for (int x = 0; x < scene.map.width(); ++x) {
            const std::string_view start = rest;
            take_character(rest);
            const SymbolLayer::Id id = scene.map.symbols().find(start.substr(0, start.size() - rest.size()));
            if (id != 0 && scene.map.symbols().rule(id).blocks_sight == scene.map.opaque({x, y})) {
                scene.map.symbols().set({x, y}, id);
            }
        }
        ++y;
    }
}

} // namespace

std::vector<JsonNode> pair_in(const JsonNode& node, std::string_view form) {
    if (!node.value().is_array() || node.value().size() != 2) {
        node.expected(form);
    }
    return node.items();
}

Cell cell_in(const JsonNode& node, const Map& map) {
    const auto pair = pair_in(node, "[x, y]");
    const Cell cell{static_cast<int>(pair[0].integer(-most_int, most_int)),
                    static_cast<int>(pair[1].integer(-most_int, most_int))};
    if (!map.contains(cell)) {
        node.reject(fmt::format("{} is off the {}x{} map", cell, map.width(), map.height()));
    }
    return cell;
}

void read_symbol_rows(const JsonNode& node, const Map& map, std::string_view symbols,
                      const std::function<void(Cell, char)>& visit) {
    const std::vector<JsonNode> rows = node.items();
    check_row_count(node, map);
    for (int y = 0; y < map.height(); ++y) {
        const JsonNode& row = rows[static_cast<std::size_t>(y)];
        const std::string& text = row.text();
        if (const std::size_t odd = text.find_first_not_of(symbols); odd != std::string::npos) {
            row.reject(fmt::format("character {} is not one of {}", odd + 1, symbols));
        }
        check_row_width(row, map);
        for (int x = 0; x < map.width(); ++x) {
            visit(Cell{x, y}, text[static_cast<std::size_t>(x)]);
        }
    }
}

Scene level_in(const JsonNode& file) {
    Scene scene = map_and_origin_in(file);
    if (const auto legend = file.find("legend")) {
        read_legend(*legend, scene.map.symbols());
    }
    if (const auto symbols = file.find("symbols")) {
        read_symbols(*symbols, scene);
    }
    return scene;
}

} // namespace fovscope::scene_json

// The TileMap and TileMapLayer nodes in a scene of the Godot Engine, versions 2 to 4.
#include "formats/editors/godot.hpp"
#include "formats/editors/layers.hpp"
#include "formats/legend.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/unpack.hpp"
#include "formats/readers.hpp"
#include "scene/cells.hpp"
#include "scene/edits.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <tuple>

namespace fovscope {
namespace godot {
namespace {

struct UsedCell {
    std::int16_t x;
    std::int16_t y;
    std::uint32_t symbol;
};

struct Layer {
    Transform placement; ///< from its cells to the scene
    bool knows_cell_size = true;
    CellBox box{};
    std::vector<UsedCell> cells{};
    std::map<std::uint32_t, std::size_t> counts{}; ///< of each symbol
};

/// The bytes of a `PackedByteArray(…)` or of an array of 32-bit numbers.
std::string bytes_of_array(std::string_view value, std::size_t most_bytes) {
    const std::size_t item_bytes = value.starts_with("PackedByte") ? 1 : 4;
    std::string_view list = argument_of(value);
    const bool in_base64 = holds(value.substr(0, 20), "\"");
    const std::size_t size = in_base64 ? list.size() / 4 * 3 : item_bytes * field_count(list);
    if (size > most_bytes) {
        refuse("the cells unpack to more than the limit of {} MB", max_file_bytes >> 20);
    }
    if (in_base64) {
        return from_base64(list, most_bytes);
    }
    std::string bytes(size, '\0');
    char* next = bytes.data();
    while (!list.empty()) {
        const std::uint32_t number = take_32_bits(list, "whole number");
        for (std::size_t byte = 0; byte < item_bytes; ++byte) {
            *next++ = static_cast<char>(number >> 8 * byte);
        }
    }
    bytes.resize(static_cast<std::size_t>(next - bytes.data()));
    return bytes;
}

/// A cell's bytes start with its x and its y.
Cell place_at(const char* bytes) {
    const std::uint32_t place = little_endian(bytes);
    return {static_cast<std::int16_t>(place), static_cast<std::int16_t>(place >> 16)};
}

/// Whether the bytes make whole cells of that size, which come row by row as Godot 2 and 3 save them.
bool are_cells_in_order(std::string_view bytes, std::size_t size) {
    bool in_order = bytes.size() % size == 0;
    for (std::size_t at = size; in_order && at < std::min<std::size_t>(bytes.size(), 1000 * size); at += size) {
        const Cell last = place_at(&bytes[at - size]);
        const Cell next = place_at(&bytes[at]);
        in_order = std::pair(last.y, last.x) < std::pair(next.y, next.x);
    }
    return in_order;
}

/// A cell has 8 bytes in format 0, which is that of a TileMap with no `format` line, and 12 in all later ones.
std::size_t cell_bytes_in(std::string_view bytes, const Section& node) {
    const std::string_view format = value_of(node.properties, "format");
    if (!format.empty()) {
        return format == "0" ? 8 : 12;
    }
    // A node with no type inherits its format from another scene, so the cells themselves have the last word.
    const std::size_t likely = value_of(node.attributes, "type").empty() ? 12 : 8;
    const std::size_t other = likely == 8 ? 12 : 8;
    return !are_cells_in_order(bytes, likely) && are_cells_in_order(bytes, other) ? other : likely;
}

CellBox joined(CellBox box, Cell cell) {
    return {{std::min(box.first.x, cell.x), std::min(box.first.y, cell.y)},
            {std::max(box.last.x, cell.x), std::max(box.last.y, cell.y)}};
}

bool touch(const CellBox& one, const CellBox& other) {
    const CellBox reach = other.grown(1);
    return one.first.x <= reach.last.x && one.last.x >= reach.first.x && one.first.y <= reach.last.y &&
           one.last.y >= reach.first.y;
}

Cell aligned(Cell cell, const Alignment& alignment) {
    const auto [x, y] = alignment.of(cell.x, cell.y);
    return {x, y};
}

class SceneReader {
public:
    explicit SceneReader(Input& input)
        : options_(&input.options), sections_(parse_sections(input.text())),
          tile_sets_(sections_, input.source.folder) {}

    SymbolGrid read() {
        NodeTransforms transforms;
        for (const Section& section : sections_) {
            if (section.tag == "node") {
                add_layers_of(section, transforms.add(section));
            }
        }
        if (layers_.empty()) {
            refuse("the Godot scene has no TileMap or TileMapLayer with cells: open the scene that holds the level's "
                   "tiles");
        }
        if (!tile_sets_.failures().empty()) {
            grid_.notes.push_back("did without " + listed_briefly(tile_sets_.failures(), 4));
        }
        if (!ignored_.empty()) {
            grid_.notes.push_back(
                fmt::format("ignored the polygons that are switched off on {}", layers_in_words(names_, ignored_)));
        }
        LayeredMap map{.layers = names_,
                       .tile_rank = [walls = walls_](Symbol tile) { return walls.contains(tile) ? 1 : 0; },
                       .lay = [this](const LayerIndices& chosen, TileStack& stack) { lay(chosen, stack); }};
        if (!walls_.empty()) {
            map.ranks_in_words = {"tiles with an occlusion or physics polygon"};
        }
        read_wall_layers(map, *options_, grid_);
        return std::move(grid_);
    }

private:
    /// The settings that a layer's cells are read by.
    struct Node {
        const Section* section;
        const TileSet* tiles;
        Transform transform;
        bool has_tile_ids; ///< as before Godot 4
        bool collides = true;
        bool occludes = true;
    };

    void add_layers_of(const Section& section, const Transform& transform) {
        Fields layers;
        std::ranges::copy_if(section.properties, std::back_inserter(layers), [](const auto& property) {
            const std::string_view key = property.first;
            return (key == "tile_map_data" || key == "tile_data" ||
                    (key.starts_with("layer_") && key.ends_with("/tile_data"))) &&
                   !argument_of(property.second).empty();
        });
        check_count(layer_count_ += layers.size(), 2000, "layers");
        if (layers.empty()) {
            return;
        }
        const std::string name(value_of(section.attributes, "name"));
        const std::string parent(value_of(section.attributes, "parent"));
        check_count(parent.size() + name.size(), 2000, "characters in a node's path");
        const std::string path = parent.empty() || parent == "." ? name : parent + '/' + name;
        const std::map<std::string_view, std::string_view> settings(section.properties.begin(),
                                                                    section.properties.end());
        const auto setting = [&](std::string_view key) { return settings.contains(key) ? settings.at(key) : ""; };
        Node node{&section, &tile_sets_.find(setting("tile_set")), transform, layers[0].first == "tile_data"};
        const auto is_offset = [&](const char* key) { return !setting(key).empty() && setting(key) != "2"; };
        const std::string_view grid = is_offset("cell_half_offset") || is_offset("cell/half_offset")
                                          ? "hexagonal or half-offset"
                                          : node.tiles->unsupported_grid;
        if (!grid.empty()) {
            refuse("\"{}\" has {} cells, which are not supported: field of view here needs a square grid",
                   excerpt(name), grid);
        }
        for (const auto& [key, value] : layers) {
            // Each layer of a TileMap in Godot 4 has its settings under a prefix such as "layer_1/".
            const std::string prefix(key.substr(0, key.find('/') + 1));
            const bool enabled = setting(prefix + "enabled") != "false";
            node.collides = enabled && setting("collision_enabled") != "false";
            node.occludes = enabled && setting("occlusion_enabled") != "false";
            const std::string_view quoted = setting(prefix + "name");
            const bool is_named = !prefix.empty() && quoted.size() > 2;
            const std::string own =
                excerpt(is_named ? quoted.substr(1, quoted.size() - 2) : key.substr(0, key.find('/')));
            add_layer(layers.size() == 1 && !is_named ? LayerInfo{name, path}
                                                      : LayerInfo{own, fmt::format("{}/{}", path, own)},
                      node, value);
        }
    }

    void add_layer(LayerInfo info, const Node& node, std::string_view array) {
        try {
            const std::string bytes = bytes_of_array(array, bytes_left_);
            bytes_left_ -= bytes.size();
            const std::size_t start = array.starts_with("PackedByte") ? 2 : 0; // a version number
            const std::size_t size = node.has_tile_ids ? cell_bytes_in(bytes, *node.section) : 12;
            if (bytes.size() < start || (bytes.size() - start) % size != 0) {
                refuse("its {} do not make whole cells of {} bytes", counted(bytes.size(), "byte"), size);
            }
            if (start > 0 && (bytes[0] != 0 || bytes[1] != 0)) {
                refuse("its cells are in the format of a later Godot than 4");
            }
            if (bytes.size() > start) {
                layers_.push_back(layer_in(std::string_view(bytes).substr(start), size, node));
                const bool has_walls = std::ranges::any_of(
                    layers_.back().counts, [&](const auto& used) { return walls_.contains(used.first); });
                const bool lost_walls = !ignored_.empty() && ignored_.back() == names_.size();
                info.switched_off = !has_walls && (lost_walls || !node.collides);
                names_.push_back(std::move(info));
            }
        } catch (const Problem& problem) {
            refuse("layer \"{}\": {}", excerpt(info.name), problem.what());
        }
    }

    Layer layer_in(std::string_view bytes, std::size_t cell_bytes, const Node& node) {
        const glm::dmat2 axes =
            node.has_tile_ids ? own_cell_axes(*node.section) : node.tiles->cell_axes.value_or(glm::dmat2(16));
        Layer layer{{node.transform.axes * axes, node.transform.origin},
                    node.has_tile_ids || node.tiles->cell_axes.has_value(),
                    {place_at(&bytes[0]), place_at(&bytes[0])}};
        for (std::size_t at = 0; at < bytes.size(); at += cell_bytes) {
            layer.box = joined(layer.box, place_at(&bytes[at]));
        }
        check_map_size(layer.box.last.x - layer.box.first.x + 1, layer.box.last.y - layer.box.first.y + 1);
        layer.cells.reserve(bytes.size() / cell_bytes);
        std::unordered_map<std::uint64_t, std::uint32_t> known; // by the bytes that name the tile
        for (std::size_t at = 0; at < bytes.size(); at += cell_bytes) {
            const std::uint32_t first = little_endian(&bytes[at + 4]);
            const std::uint32_t second = cell_bytes > 8 ? little_endian(&bytes[at + 8]) : 0;
            const auto [entry, added] = known.try_emplace(std::uint64_t{first} << 32 | second);
            if (added) {
                check_count(++lookups_, 250'000, "different tiles");
                entry->second = symbol_of(tile_in(first, second, node), node);
            }
            const Cell place = place_at(&bytes[at]);
            layer.cells.push_back(
                {static_cast<std::int16_t>(place.x), static_cast<std::int16_t>(place.y), entry->second});
            ++layer.counts[entry->second];
        }
        return layer;
    }

    /// The top bits of the id (Godot 3) or of the alternative (Godot 4) only flip the picture.
    static Tile tile_in(std::uint32_t first, std::uint32_t second, const Node& node) {
        const auto bits = [](std::uint32_t word, int from, int count) {
            return static_cast<int>(word >> from & ((1U << count) - 1));
        };
        if (!node.has_tile_ids) {
            return {bits(first, 0, 16), bits(first, 16, 16), bits(second, 0, 16), bits(second, 16, 12)};
        }
        const int id = bits(first, 0, 29);
        return node.tiles->autotiles.contains(id) ? Tile{id, bits(second, 0, 16), bits(second, 16, 16), 0}
                                                  : Tile{id, 0, 0, 0};
    }

    /// Tiles have no single number in Godot, so they are numbered from 1 as they are met. A tile gets a second number
    /// for the layers on which its polygons are switched off.
    std::uint32_t symbol_of(const Tile& tile, const Node& node) {
        const bool colliding = node.tiles->colliding.contains(tile);
        const bool occluding = node.tiles->occluding.contains(tile);
        const bool wall = (colliding && node.collides) || (occluding && node.occludes);
        const bool switched_off = !wall && (colliding || occluding);
        if (switched_off && (ignored_.empty() || ignored_.back() != names_.size())) {
            ignored_.push_back(names_.size());
        }
        const auto [entry, added] =
            symbols_.try_emplace({node.tiles, tile, wall}, static_cast<std::uint32_t>(symbols_.size() + 1));
        if (added) {
            grid_.symbol_names[entry->second] =
                fmt::format("source {} at {}:{}{}{}", tile[0], tile[1], tile[2],
                            tile[3] != 0 ? fmt::format("/{}", tile[3]) : "", switched_off ? ", switched off" : "");
            if (wall) {
                walls_.insert(entry->second);
            }
        }
        return entry->second;
    }

    /// The map has the cells of the layer with the most walls, and the others are moved to where they stand on it.
    void lay(const LayerIndices& chosen, TileStack& stack) {
        std::vector<std::size_t> walls(layers_.size());
        for (const std::size_t at : chosen) {
            for (const auto& [symbol, count] : layers_[at].counts) {
                walls[at] += stack.rank_of(symbol) > 0 ? count : 0;
            }
        }
        const Layer& reference =
            layers_[*std::ranges::max_element(chosen, {}, [&](std::size_t at) { return walls[at]; })];
        std::vector<std::optional<Alignment>> alignments;
        CellBox box = reference.box;
        for (const Layer& layer : layers_) {
            Transform placement = layer.placement;
            placement.axes =
                layer.knows_cell_size == reference.knows_cell_size ? placement.axes : reference.placement.axes;
            if (const auto& alignment = alignments.emplace_back(align(placement, reference.placement))) {
                box = joined(joined(box, aligned(layer.box.first, *alignment)), aligned(layer.box.last, *alignment));
            }
        }
        stack.reset(box.last.x - box.first.x + 1, box.last.y - box.first.y + 1);
        for (const std::size_t at : chosen) {
            if (const std::optional<Alignment>& alignment = alignments[at]) {
                yield_to_window();
                for (const UsedCell& used : layers_[at].cells) {
                    const Cell cell = aligned({used.x, used.y}, *alignment);
                    stack.put(static_cast<std::size_t>(cell.x - box.first.x),
                              static_cast<std::size_t>(cell.y - box.first.y), used.symbol);
                }
            }
        }
        report_alignments(alignments, walls, reference);
        if (box.first != Cell{0, 0}) {
            grid_.notes.push_back(fmt::format("cell (0, 0) is Godot's {}, the corner of its used cells", box.first));
        }
    }

    /// A layer without walls only adds floor, so it is no cause for a warning.
    void report_alignments(const std::vector<std::optional<Alignment>>& alignments,
                           const std::vector<std::size_t>& walls, const Layer& reference) {
        LayerIndices moved;
        LayerIndices apart;
        LayerIndices inexact;
        LayerIndices left_out;
        for (std::size_t at = 0; at < alignments.size(); ++at) {
            const std::optional<Alignment>& alignment = alignments[at];
            const bool is_moved = layers_[at].placement.origin != reference.placement.origin;
            if (walls[at] > 0 && !alignment) {
                left_out.push_back(at);
            } else if (walls[at] > 0 && alignment && (!alignment->whole || (is_moved && !reference.knows_cell_size))) {
                inexact.push_back(at);
            } else if (alignment && alignment->moves()) {
                const CellBox& own = layers_[at].box;
                const CellBox box = CellBox::between(aligned(own.first, *alignment), aligned(own.last, *alignment));
                (walls[at] > 0 && !touch(box, reference.box) ? apart : moved).push_back(at);
            }
        }
        if (!moved.empty()) {
            grid_.notes.push_back(
                fmt::format("moved {} to the position that the scene gives", layers_in_words(names_, moved)));
        }
        if (!apart.empty()) {
            grid_.warnings.push_back(
                fmt::format("the position of {} is apart from the other walls, and the space between became floor: if "
                            "they are separate maps, choose one with --layer",
                            layers_in_words(names_, apart)));
        }
        if (!inexact.empty()) {
            grid_.warnings.push_back(fmt::format(
                "moved {} to the nearest cells, {}: choose one with --layer", layers_in_words(names_, inexact),
                reference.knows_cell_size
                    ? "since the position is between those of the other walls"
                    : "taking a tile for 16 pixels, since without the tile set a position cannot be measured"));
        }
        if (!left_out.empty()) {
            grid_.warnings.push_back(other_cells_warning(names_, left_out));
        }
    }

    const ImportOptions* options_;
    std::vector<Section> sections_;
    TileSets tile_sets_;
    SymbolGrid grid_{Format::godot};
    std::vector<LayerInfo> names_;
    std::vector<Layer> layers_;
    LayerIndices ignored_; ///< the layers on which a tile would be a wall but for the layer's switches
    std::map<std::tuple<const TileSet*, Tile, bool>, std::uint32_t> symbols_;
    std::set<Symbol> walls_;
    std::size_t bytes_left_ = max_file_bytes;
    std::size_t layer_count_ = 0;
    std::size_t lookups_ = 0;
};

} // namespace
} // namespace godot

ReadResult read_godot(Input& input) {
    const std::string_view start = trimmed(input.text().substr(0, 100));
    if (!start.starts_with("[gd_scene") && !start.starts_with("[node name=")) {
        return {};
    }
    return godot::SceneReader(input).read();
}

} // namespace fovscope

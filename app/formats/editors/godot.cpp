// The TileMap and TileMapLayer nodes in a scene of the Godot Engine, versions 3 and 4.
#include "formats/editors/godot.hpp"
#include "formats/editors/layers.hpp"
#include "formats/legend.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/unpack.hpp"
#include "formats/readers.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <limits>

namespace fovscope {
namespace godot {
namespace {

constexpr std::size_t cell_bytes = 12;

struct UsedCell {
    std::int16_t x;
    std::int16_t y;
    std::uint32_t symbol;
};

/// The bytes of a `PackedByteArray(…)` or of an array of 32-bit numbers.
std::string bytes_of_array(std::string_view value, std::size_t most_bytes) {
    const bool of_bytes = value.starts_with("PackedByte");
    std::string_view list = argument_of(value);
    std::string bytes;
    if (value.substr(0, 20).find('"') != std::string_view::npos) {
        bytes = from_base64(std::exchange(list, {}), most_bytes);
    }
    while (!list.empty() && bytes.size() <= most_bytes) {
        const std::uint32_t number = whole_32_bits(take_field(list, ','), "whole number");
        for (int shift = 0; shift < (of_bytes ? 8 : 32); shift += 8) {
            bytes += static_cast<char>(number >> shift);
        }
    }
    if (bytes.size() > most_bytes) {
        refuse("the cells unpack to more than the limit of {} MB", max_file_bytes >> 20);
    }
    return bytes;
}

class SceneReader {
public:
    explicit SceneReader(Input& input)
        : options_(&input.options), sections_(parse_sections(input.text())),
          tile_sets_(sections_, input.source.folder) {}

    SymbolGrid read() {
        for (const Section& section : sections_) {
            if (section.tag == "node") {
                add_layers_of(section);
            }
        }
        if (cells_.empty()) {
            refuse("the Godot scene has no TileMap or TileMapLayer with cells: open the scene that holds the level's "
                   "tiles");
        }
        if (!tile_sets_.failures().empty()) {
            grid_.notes.push_back("did without " + listed_briefly(tile_sets_.failures(), 4));
        }
        LayeredMap map{.layers = names_,
                       .tile_rank = [walls = walls_](Symbol tile) { return walls.contains(tile) ? 1 : 0; },
                       .lay = [this](const LayerIndices& chosen, TileStack& stack) { lay(chosen, stack); }};
        if (!walls_.empty()) {
            map.ranks_in_words = {"tiles with an occlusion or physics polygon"};
        }
        read_wall_layers(map, *options_, grid_);
        if (least_.x != 0 || least_.y != 0) {
            grid_.notes.push_back(fmt::format("cell (0, 0) is Godot's {}, the corner of its used cells", least_));
        }
        return std::move(grid_);
    }

private:
    /// What the layers of one node share.
    struct Node {
        std::string name;
        std::string path;
        const TileSet* tiles;
        bool has_tile_ids; ///< as before Godot 4
    };

    void add_layers_of(const Section& section) {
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
        const Node node{name, parent.empty() || parent == "." ? name : parent + '/' + name,
                        &tile_sets_.find(value_of(section.properties, "tile_set")), layers[0].first == "tile_data"};
        const std::string_view half_offset = value_of(section.properties, "cell_half_offset");
        const std::string_view grid =
            half_offset.empty() || half_offset == "2" ? node.tiles->unsupported_grid : "hexagonal or half-offset";
        if (!grid.empty()) {
            refuse("\"{}\" has {} cells, which are not supported: field of view here needs a square grid",
                   excerpt(name), grid);
        }
        std::map<std::string_view, std::string_view> layer_names;
        for (const auto& [key, value] : section.properties) {
            if (key.starts_with("layer_") && key.ends_with("/name") && value.size() > 2) {
                layer_names[key.substr(0, key.find('/'))] = value.substr(1, value.size() - 2);
            }
        }
        for (const auto& [key, value] : layers) {
            const std::string_view number = key.substr(0, key.find('/'));
            const std::string own = excerpt(layer_names.contains(number) ? layer_names[number] : number);
            const bool is_the_node = layers.size() == 1 && !layer_names.contains(number);
            add_layer(is_the_node ? LayerInfo{name, node.path} : LayerInfo{own, node.path + '/' + own}, node, value);
        }
    }

    void add_layer(LayerInfo name, const Node& node, std::string_view array) {
        try {
            const std::string bytes = bytes_of_array(array, bytes_left_);
            bytes_left_ -= bytes.size();
            const std::size_t start = array.starts_with("PackedByte") ? 2 : 0; // a version number
            if (bytes.size() < start || (bytes.size() - start) % cell_bytes != 0) {
                refuse("its {} do not make whole cells of {} bytes", counted(bytes.size(), "byte"), cell_bytes);
            }
            if (array.starts_with("IntArray") || (start > 0 && (bytes[0] != 0 || bytes[1] != 0))) {
                refuse("its cells are in the format of another Godot than 3 or 4");
            }
            if (bytes.size() > start) {
                cells_.push_back(cells_in(std::string_view(bytes).substr(start), node));
                names_.push_back(std::move(name));
            }
        } catch (const Problem& problem) {
            refuse("layer \"{}\": {}", excerpt(name.name), problem.what());
        }
    }

    std::vector<UsedCell> cells_in(std::string_view bytes, const Node& node) {
        std::vector<UsedCell> cells;
        cells.reserve(bytes.size() / cell_bytes);
        std::unordered_map<std::uint64_t, std::uint32_t> known; // by the bytes that name the tile
        for (std::size_t at = 0; at < bytes.size(); at += cell_bytes) {
            const std::uint32_t place = little_endian(&bytes[at]);
            const std::uint32_t first = little_endian(&bytes[at + 4]);
            const std::uint32_t second = little_endian(&bytes[at + 8]);
            const auto [entry, added] = known.try_emplace(std::uint64_t{first} << 32 | second);
            if (added) {
                check_count(++lookups_, 250'000, "different tiles");
                entry->second = symbol_of(tile_in(first, second, node), *node.tiles);
            }
            const UsedCell& cell = cells.emplace_back(
                UsedCell{static_cast<std::int16_t>(place), static_cast<std::int16_t>(place >> 16), entry->second});
            least_ = {std::min<int>(least_.x, cell.x), std::min<int>(least_.y, cell.y)};
            most_ = {std::max<int>(most_.x, cell.x), std::max<int>(most_.y, cell.y)};
        }
        return cells;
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

    /// Tiles have no single number in Godot, so they are numbered from 1 as they are met.
    std::uint32_t symbol_of(const Tile& tile, const TileSet& tiles) {
        const auto [entry, added] =
            symbols_.try_emplace({&tiles, tile}, static_cast<std::uint32_t>(symbols_.size() + 1));
        if (added) {
            grid_.symbol_names[entry->second] = fmt::format("source {} at {}:{}{}", tile[0], tile[1], tile[2],
                                                            tile[3] != 0 ? fmt::format("/{}", tile[3]) : "");
            if (tiles.walls.contains(tile)) {
                walls_.insert(entry->second);
            }
        }
        return entry->second;
    }

    void lay(const LayerIndices& chosen, TileStack& stack) const {
        stack.reset(most_.x - least_.x + 1, most_.y - least_.y + 1);
        for (const std::size_t layer : chosen) {
            for (const UsedCell& cell : cells_[layer]) {
                stack.put(static_cast<std::size_t>(cell.x - least_.x), static_cast<std::size_t>(cell.y - least_.y),
                          cell.symbol);
            }
        }
    }

    const ImportOptions* options_;
    std::vector<Section> sections_;
    TileSets tile_sets_;
    SymbolGrid grid_{Format::godot};
    std::vector<LayerInfo> names_;
    std::vector<std::vector<UsedCell>> cells_; ///< by layer
    std::map<std::pair<const TileSet*, Tile>, std::uint32_t> symbols_;
    std::set<Symbol> walls_;
    Cell least_{std::numeric_limits<int>::max(), std::numeric_limits<int>::max()};
    Cell most_{std::numeric_limits<int>::min(), std::numeric_limits<int>::min()};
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

// The tile layers in a room (.yy) of GameMaker, from Studio 2 on.
#include "formats/editors/layers.hpp"
#include "formats/legend.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/readers.hpp"
#include "scene/edits.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

namespace fovscope {
namespace gamemaker {
namespace {

struct Layer {
    JsonNode tiles;
    long long width = 0;
    long long height = 0;
    bool moved = false;
};

class RoomReader {
public:
    explicit RoomReader(Input& input) : options_(&input.options), file_(input.text(), JsonFile::Syntax::last_commas) {}

    SymbolGrid read() {
        add_layers(file_.root(), "");
        const std::string objects = quoted_list({wall_objects_.begin(), wall_objects_.end()}, 4);
        if (layers_.empty()) {
            refuse("it has no tile layer{}: paint the walls as tiles, or print them from the game as text",
                   objects.empty() ? "" : ", and the instances of " + objects + " are not read");
        }
        read_wall_layers(
            {.layers = names_, .lay = [this](const LayerIndices& chosen, TileStack& stack) { lay(chosen, stack); }},
            *options_, grid_);
        grid_.guess_in_words += " of the GameMaker room";
        if (!objects.empty()) {
            grid_.warnings.push_back(fmt::format("the GameMaker room also has instances of {}, which are not read: "
                                                 "paint those walls as tiles",
                                                 objects));
        }
        return std::move(grid_);
    }

private:
    void add_layers(const JsonNode& parent, const std::string& folder) {
        for (const JsonNode& node : items_under(parent, "layers")) {
            const std::string name = excerpt(node.at("name").text());
            // A layer that has no tile set yet has no size.
            if (const auto tiles = node.find("tiles"); tiles && tiles->at("SerialiseWidth").real() != 0) {
                const auto is_set = [&](const char* key) { return node.find(key) && node.at(key).real() != 0; };
                layers_.push_back({*tiles, tiles->at("SerialiseWidth").integer(0, 1 << 30),
                                   tiles->at("SerialiseHeight").integer(0, 1 << 30), is_set("x") || is_set("y")});
                names_.push_back({name, folder + name});
                check_count(layers_.size(), 2000, "layers");
            }
            for (const JsonNode& instance : items_under(node, "instances")) {
                // Before Studio 2.3 an instance has only the id of its object, so the layer's name must do.
                const auto object = instance.find("objectId");
                const std::string kind = object && object->value().is_object() ? object->at("name").text() : name;
                if (layer_names_walls(kind) == NamesWalls::yes || holds(lowered(kind), "solid")) {
                    wall_objects_.insert(kind);
                }
            }
            add_layers(node, folder + name + '/');
        }
    }

    void lay(const LayerIndices& chosen, TileStack& stack) {
        const Layer& first = layers_[chosen.front()];
        check_map_size(first.width, first.height);
        check_unpacked_size(first.width * first.height * std::ssize(chosen), chosen.size());
        stack.reset(first.width, first.height);
        for (const std::size_t at : chosen) {
            const Layer& layer = layers_[at];
            if (layer.width != first.width || layer.height != first.height) {
                grid_.warnings.push_back(other_cells_warning(names_, {at}));
                continue;
            }
            if (layer.moved) {
                (chosen.size() > 1 ? grid_.warnings : grid_.notes)
                    .push_back(fmt::format("ignored the offset of {}", layers_in_words(names_, {at})));
            }
            lay_tiles(layer, stack);
        }
    }

    /// Packed tiles come in runs: a count and then that many tiles, or a negative count and one tile to repeat.
    void lay_tiles(const Layer& layer, TileStack& stack) const {
        constexpr std::uint32_t index_bits = 0x7ffff; // The other bits flip the picture, or mark an untouched cell.
        const bool packed = layer.tiles.find("TileCompressedData").has_value();
        const JsonNode list = layer.tiles.at(packed ? "TileCompressedData" : "TileSerialiseData");
        std::string buffer;
        std::string_view rest = trimmed(file_.numbers(list.value(), buffer).value_or(""));
        const long long cells = layer.width * layer.height;
        for (long long cell = 0; cell < cells || !rest.empty();) {
            const long long run = packed && !rest.empty() ? static_cast<std::int32_t>(take_32_bits(rest, "count")) : 1;
            const long long end = cell + std::abs(run);
            for (std::uint32_t tile = 0; cell < end; ++cell) {
                const bool takes_a_tile = run > 0 || cell == end + run;
                if (end > cells || (takes_a_tile && rest.empty())) {
                    list.reject(
                        fmt::format("it does not hold the {}x{} tiles of its layer", layer.width, layer.height));
                }
                tile = takes_a_tile ? take_32_bits(rest, "tile") & index_bits : tile;
                stack.put(static_cast<std::size_t>(cell % layer.width), static_cast<std::size_t>(cell / layer.width),
                          tile);
            }
        }
    }

    const ImportOptions* options_;
    JsonFile file_;
    std::vector<Layer> layers_;
    std::vector<LayerInfo> names_;
    std::set<std::string> wall_objects_;
    SymbolGrid grid_{Format::gamemaker};
};

} // namespace
} // namespace gamemaker

ReadResult read_gamemaker(Input& input) {
    if (!input.has_mark("\"GMRoom\"") || !starts_like_json(input.text())) {
        return {};
    }
    try {
        return gamemaker::RoomReader(input).read();
    } catch (const LayerNeeded& need) {
        throw LayerNeeded(fmt::format("as a GameMaker room, {}", need.what()), need.layers());
    } catch (const Problem& problem) {
        refuse("as a GameMaker room, {}", problem.what());
    }
}

} // namespace fovscope

// The projects (.ldtk) and separate levels (.ldtkl) of Sébastien Bénard's LDtk.
#include "formats/editors/layers.hpp"
#include "formats/legend.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/readers.hpp"
#include "scene/edits.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fovscope {
namespace ldtk {
namespace {

constexpr long long largest_value = 999'999'999;

struct Value {
    std::string name;
    bool wall = false; ///< it or its group is named like walls
};

using Values = std::map<long long, Value>;

struct Layer {
    JsonNode node;
    bool is_int_grid = false;
    long long width = 0;
    long long height = 0;
    Values values{};

    [[nodiscard]] bool has_wall_value() const {
        return std::ranges::any_of(values, [](const auto& entry) { return entry.second.wall; });
    }
};

std::string identifier_of(const JsonNode& node) {
    const auto name = node.find("identifier");
    return name ? name->text() : "";
}

Values values_in(const JsonNode& definition) {
    std::set<long long> wall_groups;
    for (const JsonNode& group : items_under(definition, "intGridValuesGroups")) {
        if (names_walls(identifier_of(group)) == NamesWalls::yes) {
            wall_groups.insert(group.at("uid").integer(0, largest_value));
        }
    }
    Values values;
    for (const JsonNode& item : items_under(definition, "intGridValues")) {
        const auto number = item.find("value"); // before LDtk 0.8, its place in the list
        const auto group = item.find("groupUid");
        const std::string name = identifier_of(item);
        values[number ? number->integer(0, largest_value) : std::ssize(values) + 1] = {
            name,
            names_walls(name) == NamesWalls::yes || (group && wall_groups.contains(group->integer(0, largest_value)))};
    }
    return values;
}

JsonNode chosen_level(const JsonNode& project, Input& input) {
    std::vector<JsonNode> levels = items_under(project, "levels");
    std::vector<std::string> names;
    std::ranges::transform(levels, std::back_inserter(names), identifier_of);
    const std::vector<JsonNode> worlds = items_under(project, "worlds");
    for (const JsonNode& world : worlds) {
        const std::string prefix = worlds.size() > 1 ? excerpt(identifier_of(world)) + '/' : "";
        for (const JsonNode& level : items_under(world, "levels")) {
            levels.push_back(level);
            names.push_back(prefix + identifier_of(level));
        }
    }
    if (levels.empty()) {
        refuse("the LDtk project has no level");
    }
    const std::size_t chosen = input.choose_level(names);
    if (names.size() > 1 && !input.options.level) {
        input.notes.push_back(fmt::format("read the first of {} levels: --level chooses among {}",
                                          grouped(names.size()), quoted_list(names, 6)));
    }
    return levels[chosen];
}

/// Reads one level's layers into a grid.
class LevelReader {
public:
    LevelReader(const JsonFile& file, const JsonNode& level, const JsonNode& project, const ImportOptions& options)
        : file_(&file), options_(&options) {
        std::map<std::string, Values> defined;
        if (const auto definitions = project.find("defs")) {
            for (const JsonNode& definition : items_under(*definitions, "layers")) {
                defined[identifier_of(definition)] = values_in(definition);
            }
        }
        for (const JsonNode& node : items_under(level, "layerInstances")) {
            const std::string& type = node.at("__type").text();
            if (type == "IntGrid" || type == "Tiles") {
                const std::string& name = node.at("__identifier").text();
                names_.push_back({name, name, type == "IntGrid"});
                layers_.push_back({node, type == "IntGrid", node.at("__cWid").integer(0, largest_value),
                                   node.at("__cHei").integer(0, largest_value), std::move(defined[name])});
                check_count(layers_.size(), 2000, "layers");
            }
        }
        if (layers_.empty()) {
            refuse("the LDtk level has no IntGrid or Tiles layer");
        }
        grid_.layers = layer_choices(names_);
    }

    SymbolGrid read() {
        LayerIndices chosen = choose_layers();
        keep_one_grid_size(chosen);
        const bool by_value = std::ranges::any_of(chosen, [&](std::size_t at) { return layers_[at].has_wall_value(); });
        // Each layer numbers its values from 1, so those of a later layer are moved up.
        std::vector<Symbol> bases;
        std::set<Symbol> walls;
        std::vector<std::string> wall_names;
        for (const std::size_t at : chosen) {
            bases.push_back(1000.0 * static_cast<Symbol>(bases.size()));
            for (const auto& [number, value] : layers_[at].values) {
                const Symbol symbol = bases.back() + static_cast<Symbol>(number);
                grid_.symbol_names[symbol] = value.name;
                if (value.wall) {
                    walls.insert(symbol);
                    wall_names.push_back(value.name);
                }
            }
        }
        grid_.guess = [by_value, walls](Symbol value) {
            return (by_value ? walls.contains(value) : value != 0) ? Meaning::wall : Meaning::floor;
        };
        grid_.guess_in_words = fmt::format("{} on {}", by_value ? quoted_list(wall_names) : "all but empty cells",
                                           layers_in_words(names_, chosen));
        grid_.walls_are_declared =
            by_value || options_->layer || layer_names_walls(names_[chosen[0]].name) == NamesWalls::yes;
        TileStack stack(grid_, *options_, [&](Symbol value) { return grid_.guess(value) == Meaning::wall ? 1 : 0; });
        stack.reset(layers_[chosen[0]].width, layers_[chosen[0]].height);
        for (std::size_t index = 0; index < chosen.size(); ++index) {
            lay(layers_[chosen[index]], bases[index], stack);
        }
        if (!by_value && !options_->walls) {
            warn_of_open_terrain();
        }
        return std::move(grid_);
    }

private:
    [[nodiscard]] LayerIndices choose_layers() const {
        if (options_->layer) {
            return layers_called(names_, *options_->layer);
        }
        LayerIndices candidates = layers_where(names_, &LayerInfo::has_tiles);
        if (candidates.empty()) {
            candidates = layers_where(names_, [](const LayerInfo&) { return true; });
        }
        const bool by_value = std::ranges::any_of(layers_, &Layer::has_wall_value);
        LayerIndices chosen = candidates;
        std::erase_if(chosen, [&](std::size_t at) {
            return by_value ? !layers_[at].has_wall_value() : layer_names_walls(names_[at].name) != NamesWalls::yes;
        });
        if (chosen.empty() && candidates.size() > 1) {
            ask_for_layer(grid_);
        }
        return chosen.empty() ? candidates : chosen;
    }

    void keep_one_grid_size(LayerIndices& chosen) {
        const Layer& first = layers_[chosen[0]];
        const auto differs = [&](std::size_t at) {
            return layers_[at].width != first.width || layers_[at].height != first.height;
        };
        LayerIndices others;
        std::ranges::copy_if(chosen, std::back_inserter(others), differs);
        if (std::erase_if(chosen, differs) > 0) {
            grid_.warnings.push_back(other_cells_warning(names_, others));
        }
        check_map_size(first.width, first.height);
        check_unpacked_size(first.width * first.height * std::ssize(chosen), chosen.size());
    }

    void lay(const Layer& layer, Symbol base, TileStack& stack) const {
        const auto put = [&](long long x, long long y, Symbol value) {
            if (value != 0 && x < layer.width && y < layer.height) {
                stack.put(static_cast<std::size_t>(x), static_cast<std::size_t>(y), base + value);
            }
        };
        const auto number = [](const JsonNode& node) { return node.integer(0, largest_value); };
        if (!layer.is_int_grid) {
            const long long size = layer.node.at("__gridSize").integer(1, largest_value);
            for (const JsonNode& tile : items_under(layer.node, "gridTiles")) {
                const std::vector<JsonNode> pixel = tile.at("px").items();
                if (pixel.size() != 2) {
                    tile.at("px").expected("[x, y]");
                }
                put(number(pixel[0]) / size, number(pixel[1]) / size,
                    tile.find("t") ? static_cast<Symbol>(number(tile.at("t")) + 1) : 1);
            }
        } else if (layer.node.find("intGridCsv") || !layer.node.find("intGrid")) {
            lay_csv(layer, put);
        } else { // before LDtk 0.8
            for (const JsonNode& cell : items_under(layer.node, "intGrid")) {
                const long long index = number(cell.at("coordId"));
                put(index % layer.width, index / layer.width, static_cast<Symbol>(number(cell.at("v")) + 1));
            }
        }
    }

    template <class Put> void lay_csv(const Layer& layer, Put put) const {
        const JsonNode csv = layer.node.at("intGridCsv");
        std::string buffer;
        std::string_view rest = file_->numbers(csv.value(), buffer).value_or("");
        if (const std::size_t count = field_count(rest); std::cmp_not_equal(count, layer.width * layer.height)) {
            csv.reject(fmt::format("it has {}, but {}x{} needs {}", counted(count, "number"), layer.width, layer.height,
                                   layer.width * layer.height));
        }
        for (long long index = 0; !rest.empty(); ++index) {
            put(index % layer.width, index / layer.width, take_32_bits(rest, "value of an IntGrid"));
        }
    }

    void warn_of_open_terrain() {
        std::vector<std::string> open;
        for (const Symbol value : grid_.table.symbols()) {
            const std::string name = lowered(grid_.symbol_names[value]);
            const std::array kinds{"water", "ladder", "floor", "lava", "grass", "path"};
            if (std::ranges::any_of(kinds, [&](const char* kind) { return holds(name, kind); })) {
                open.push_back(fmt::format("{} ({})", value, excerpt(grid_.symbol_names[value])));
            }
        }
        if (!open.empty()) {
            grid_.warnings.push_back(
                fmt::format("no value is named like walls, so {} became wall too: name the walls with --walls",
                            listed_briefly(open)));
        }
    }

    const JsonFile* file_;
    const ImportOptions* options_;
    std::vector<Layer> layers_;
    std::vector<LayerInfo> names_; ///< `has_tiles` is true for IntGrid layers
    SymbolGrid grid_{Format::ldtk};
};

} // namespace
} // namespace ldtk

ReadResult read_ldtk(Input& input) {
    const JsonFile* file = input.json();
    if (file == nullptr) {
        return {};
    }
    const JsonNode root = file->root();
    const auto has = [&](const char* key) { return root.value().contains(key); };
    if (!has("layerInstances") && !((has("jsonVersion") || has("defs")) && (has("levels") || has("worlds")))) {
        return {};
    }
    const JsonNode level = has("layerInstances") ? root : ldtk::chosen_level(root, input);
    if (level.find("layerInstances") || !level.find("externalRelPath")) {
        return ldtk::LevelReader(*file, level, root, input.options).read();
    }
    const std::string& name = level.at("externalRelPath").text();
    std::string text;
    std::optional<JsonFile> separate;
    try {
        std::size_t bytes_left = max_file_bytes;
        text = read_referenced_text(input.source.folder, name, bytes_left);
        separate.emplace(text);
    } catch (const Problem& problem) {
        refuse("its level is in the file {}, but {}", excerpt(name), problem.what());
    }
    return ldtk::LevelReader(*separate, separate->root(), root, input.options).read();
}

} // namespace fovscope

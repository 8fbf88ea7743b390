#include "formats/editors/layers.hpp"

#include "formats/legend.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/text_lines.hpp"
#include "platform/host.hpp"
#include "platform/platform.hpp"
#include "scene/edits.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace fovscope {
namespace {

/// Turns "NoCollision_2" into " no collision ".
std::string as_words(std::string_view name) {
    std::string words = " ";
    bool after_lower = false;
    for (const char letter : name) {
        const bool upper = letter >= 'A' && letter <= 'Z';
        const bool lower = letter >= 'a' && letter <= 'z';
        words += upper && after_lower ? " " : "";
        words += upper || lower ? letter : ' ';
        after_lower = lower;
    }
    return lowered(words) + ' ';
}

/// Nothing for a name that does not speak of walls or floors at all.
std::optional<NamesWalls> judge_name(std::string_view name) {
    const std::string words = as_words(name);
    const auto has = [&](std::initializer_list<const char*> parts) {
        return std::ranges::any_of(parts, [&](const char* part) { return holds(words, part); });
    };
    const bool collides = has({"collision", "collid"});
    const bool floor = has({"floor", " ground", "background", "shadow"});
    if (!collides && (!has({"wall"}) || has({"wallpaper", "swallow"}))) {
        return std::nullopt;
    }
    if (has({" no ", " non ", " not ", " without ", " nocoll", " noncoll", " uncoll", " nowall", " nonwall",
             "collisionless"})) {
        return NamesWalls::no;
    }
    return floor && !collides ? NamesWalls::among_others : NamesWalls::yes;
}

/// Whether the name ends in things that hang on walls, as "WallDecorations" and "Torches" do and "DecoratedWalls" does
/// not.
bool names_decorations(std::string_view name) {
    const std::string words = as_words(name);
    const std::size_t wall = words.rfind("wall");
    const std::string_view end = std::string_view(words).substr(wall == std::string::npos ? 0 : wall);
    return !holds(words, "colli") && std::ranges::any_of(std::array{"deco", "detail", "ornament", " prop ", "props",
                                                                    "torch", "banner", "painting", "poster", "overlay"},
                                                         [&](const char* part) { return holds(end, part); });
}

/// In "WallMoss", walls only say where the layer's things are. In "WallTiles" and "WallTop" they are the things.
bool may_name_things_on_walls(const LayerInfo& layer) {
    constexpr std::string_view parts_of_walls =
        " layer layers tile tiles tilemap tileset map grid data block blocks object objects shape shapes area base "
        "body top tops bottom side sides front back left right upper lower inner outer north south east west edge "
        "edges corner corners ";
    const std::string name = as_words(layer.name);
    const std::vector<std::string_view> words = tokens_of(name);
    const auto wall = std::ranges::find(words, "wall");
    return wall != words.end() && !holds(name, "colli") &&
           std::any_of(wall + 1, words.end(), [&](std::string_view word) {
               return word.size() > 2 && !holds(parts_of_walls, fmt::format(" {} ", word));
           });
}

/// The layers that are named like walls, with a warning about any whose name or settings leave that in doubt.
LayerIndices layers_named_like_walls(std::span<const LayerInfo> layers, std::vector<std::string>& warnings) {
    const auto named_and = [&](const std::function<bool(const LayerInfo&)>& test) {
        return layers_where(layers, [&](const LayerInfo& layer) {
            return layer_names_walls(layer.path) == NamesWalls::yes && test(layer);
        });
    };
    const LayerIndices on = named_and(std::not_fn(&LayerInfo::switched_off));
    const LayerIndices off = named_and(&LayerInfo::switched_off);
    if (!off.empty()) {
        warnings.push_back(fmt::format(
            "{} {}, which is named like walls but has its collision or occlusion switched off: choose with --layer",
            on.empty() ? "read" : "left out", layers_in_words(layers, off)));
    }
    if (const LayerIndices unclear = named_and(may_name_things_on_walls); !unclear.empty() && layers.size() > 1) {
        warnings.push_back(
            fmt::format("by the name, {} may hold things on walls rather than walls: choose with --layer",
                        layers_in_words(layers, unclear)));
    }
    return on.empty() ? off : on;
}

void take_whole_layers(const LayeredMap& map, const LayerIndices& chosen, const ImportOptions& options,
                       SymbolGrid& grid) {
    const auto tile_layers = std::ranges::count_if(chosen, [&](std::size_t at) { return map.layers[at].has_tiles; });
    const char* with_shapes = tile_layers == 0 ? "shapes" : "tiles and shapes";
    grid.guess_in_words = fmt::format("{} on {}", tile_layers == std::ssize(chosen) ? "tiles" : with_shapes,
                                      layers_in_words(map.layers, chosen));
    grid.guess = [](Symbol tile) { return tile != 0 ? Meaning::wall : Meaning::floor; };
    TileStack stack(grid, options, [](Symbol tile) { return tile != 0 ? 1 : 0; });
    map.lay(chosen, stack);
}

/// Takes the tiles that the tile set marks for the walls. Returns false if the layers have none.
bool take_marked_tiles(const LayeredMap& map, const LayerIndices& chosen, const ImportOptions& options,
                       SymbolGrid& grid) {
    SymbolGrid untouched = grid;
    TileStack stack(grid, options, map.tile_rank);
    map.lay(chosen, stack);
    const int rank = std::max(stack.highest_rank(), options.walls ? 1 : 0);
    if (rank == 0) {
        grid = std::move(untouched);
        return false;
    }
    grid.guess_in_words = map.ranks_in_words[static_cast<std::size_t>(rank - 1)];
    grid.guess = [rank, rank_of = map.tile_rank](Symbol tile) {
        return rank_of(tile) == rank ? Meaning::wall : Meaning::floor;
    };
    return true;
}

} // namespace

NamesWalls names_walls(std::string_view path) {
    NamesWalls verdict = NamesWalls::no;
    for (const std::string_view name : split(path, '/')) { // a layer's own name outweighs its group's
        const std::string words = as_words(name);
        const bool only_floor = words == " floor " || words == " ground ";
        verdict = judge_name(name).value_or(only_floor ? NamesWalls::no : verdict);
    }
    return verdict;
}

NamesWalls layer_names_walls(std::string_view path) {
    const std::string_view name = path.substr(path.rfind('/') + 1);
    const NamesWalls verdict = names_walls(path);
    if (verdict == NamesWalls::no || !names_decorations(name)) {
        return verdict;
    }
    const bool lists_both = holds(as_words(name), " and ") || name.find_first_of("&+") != std::string_view::npos;
    return lists_both ? NamesWalls::among_others : NamesWalls::no;
}

LayerIndices layers_where(std::span<const LayerInfo> layers, const std::function<bool(const LayerInfo&)>& test) {
    LayerIndices found;
    for (std::size_t at = 0; at < layers.size(); ++at) {
        if (test(layers[at])) {
            found.push_back(at);
        }
    }
    return found;
}

std::vector<std::string> layer_choices(std::span<const LayerInfo> layers) {
    std::vector<std::string> choices;
    for (const LayerInfo& layer : layers) {
        const auto namesakes =
            std::ranges::count_if(layers, [&](const LayerInfo& other) { return other.name == layer.name; });
        if (const std::string& choice = namesakes == 1 ? layer.name : layer.path;
            std::ranges::find(choices, choice) == choices.end()) {
            choices.push_back(choice);
        }
    }
    return choices;
}

LayerIndices layers_called(std::span<const LayerInfo> layers, const std::string& name) {
    LayerIndices found = layers_where(layers, [&](const LayerInfo& layer) { return layer.path == name; });
    if (found.empty()) {
        found = layers_where(layers, [&](const LayerInfo& layer) { return layer.name == name; });
    }
    if (found.empty()) {
        found = layers_where(layers, [part = '/' + lowered(name) + '/'](const LayerInfo& layer) {
            return holds('/' + lowered(layer.path) + '/', part);
        });
    }
    if (found.empty()) {
        const std::vector<std::string> choices = layer_choices(layers);
        throw LayerNeeded(fmt::format("it has no layer \"{}\": its layers are {}", excerpt(name), quoted_list(choices)),
                          choices);
    }
    return found;
}

void ask_for_layer(const SymbolGrid& grid) {
    throw LayerNeeded(fmt::format("it is not clear which layer holds the walls: give --layer one of {}{}",
                                  quoted_list(grid.layers), grid.notes.empty() ? "" : "; it " + grid.notes.front()),
                      grid.layers);
}

std::string layers_in_words(std::span<const LayerInfo> layers, const LayerIndices& chosen) {
    std::vector<std::string> names(chosen.size());
    std::ranges::transform(chosen, names.begin(), [&](std::size_t at) { return layers[at].name; });
    return fmt::format("the layer{} {}", names.size() > 1 ? "s" : "", quoted_list(names));
}

std::string other_cells_warning(std::span<const LayerInfo> layers, const LayerIndices& left_out) {
    return fmt::format("left out {}, whose cells have another size or angle: choose with --layer",
                       layers_in_words(layers, left_out));
}

std::vector<JsonNode> items_under(const JsonNode& object, std::string_view key) {
    const auto list = object.find(key);
    return list ? list->items() : std::vector<JsonNode>{};
}

TileStack::TileStack(SymbolGrid& grid, const ImportOptions& options, Rank rank) : grid_(&grid), rank_(std::move(rank)) {
    if (options.walls) {
        rank_ = [named = symbols_named(*options.walls, SymbolKind::number)](Symbol tile) {
            return named.contains(tile) ? 1 : 0;
        };
    }
}

void TileStack::reset(long long width, long long height) {
    check_map_size(width, height);
    grid_->table = {};
    grid_->rows.assign(static_cast<std::size_t>(height),
                       SymbolRow(static_cast<std::size_t>(width), grid_->table.id_of(0)));
    ranks_ = {0};
}

int TileStack::highest_rank() const {
    return *std::ranges::max_element(ranks_);
}

void read_wall_layers(const LayeredMap& map, const ImportOptions& options, SymbolGrid& grid) {
    grid.layers = layer_choices(map.layers);
    LayerIndices chosen =
        options.layer ? layers_called(map.layers, *options.layer) : layers_named_like_walls(map.layers, grid.warnings);
    if (chosen.empty()) {
        chosen = layers_where(map.layers, &LayerInfo::solid);
    }
    const LayerIndices tile_layers = layers_where(map.layers, &LayerInfo::has_tiles);
    grid.walls_are_declared = true;
    if (chosen.empty() && !tile_layers.empty() && !map.ranks_in_words.empty() &&
        take_marked_tiles(map, tile_layers, options, grid)) {
        return;
    }
    if (chosen.empty()) {
        grid.walls_are_declared = false;
        chosen = layers_where(map.layers, [](const LayerInfo& layer) {
            return layer_names_walls(layer.path) == NamesWalls::among_others;
        });
        if (!chosen.empty() && !options.walls) {
            grid.warnings.push_back(fmt::format("by the name, there is more than walls on {}, and no tile is marked "
                                                "as one: name the wall tiles with --walls, or choose with --layer",
                                                layers_in_words(map.layers, chosen)));
        }
    }
    if (chosen.empty() && (tile_layers.size() == 1 || options.walls)) {
        chosen = tile_layers;
    }
    if (chosen.empty()) {
        ask_for_layer(grid);
    }
    take_whole_layers(map, chosen, options, grid);
}

void check_unpacked_size(long long cells, std::size_t layers) {
    if (std::cmp_greater(4 * cells, max_file_bytes)) {
        refuse("its {} unpack to more than the limit of {} MB: choose one with --layer", counted(layers, "layer"),
               max_file_bytes >> 20);
    }
}

std::string read_referenced_text(const std::filesystem::path& folder, const std::string& name,
                                 std::size_t& bytes_left) {
    if (folder.empty()) {
        refuse("the map came from no folder");
    }
    // Only a regular file has a size, and that keeps us from waiting on a pipe or a device.
    std::error_code failure;
    const std::filesystem::path path = platform::host().locate(folder, name);
    const std::uintmax_t size = std::filesystem::file_size(path, failure);
    if (failure || size == 0) {
        refuse("{}", std::filesystem::exists(path, failure) ? "it is empty or not a regular file" : "it is missing");
    }
    if (size > bytes_left) {
        refuse("it is too large");
    }
    bytes_left -= static_cast<std::size_t>(size);
    std::string converted;
    std::vector<std::string> ignored;
    return std::string(as_utf8(platform::read_file(path, static_cast<std::size_t>(size)), converted, ignored));
}

} // namespace fovscope

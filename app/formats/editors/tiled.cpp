// Which layers or tiles of a Tiled map are its walls.
#include "formats/editors/tiled.hpp"

#include "formats/legend.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/readers.hpp"
#include "scene/edits.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

using TiledLayers = std::vector<const tiled::Layer*>;

constexpr Symbol shape_symbol = -1;

/// An infinite map is the bounding box of its chunks, on any layer, so that every layer gives the same cells.
tiled::Area area_of(const tiled::MapFile& map) {
    std::optional<tiled::Area> box;
    if (!map.infinite) {
        check_map_size(map.area.width, map.area.height);
    }
    for (const tiled::Layer& layer : map.layers) {
        for (const tiled::Block& block : layer.blocks) {
            const tiled::Area& part = block.area;
            check_map_size(part.width, part.height);
            box = joined(box.value_or(part), part);
        }
    }
    const tiled::Area area = map.infinite ? box.value_or(map.area) : map.area;
    check_map_size(area.width, area.height);
    return area;
}

/// A layer's pixel offset is mostly there to suggest height, so its tiles stay in their cells.
void note_offsets(const TiledLayers& layers, std::vector<std::string>& notes) {
    std::vector<std::string> names;
    for (const tiled::Layer* layer : layers) {
        if (layer->has_tiles && (layer->offset.x != 0 || layer->offset.y != 0)) {
            names.push_back(layer->name);
        }
    }
    if (!names.empty()) {
        notes.push_back(fmt::format("ignored the pixel offset of {}", quoted_list(names)));
    }
}

void lay_block(const tiled::Block& block, tiled::Area area, TileStack& stack) {
    const std::vector<std::uint32_t> tiles = tiled::tiles_in(block);
    const tiled::Area& part = block.area;
    for (long long y = 0; y < std::min(part.height, area.y + area.height - part.y); ++y) {
        yield_to_window();
        for (long long x = 0; x < std::min(part.width, area.x + area.width - part.x); ++x) {
            if (const std::uint32_t tile = tiles[static_cast<std::size_t>(y * part.width + x)]; tile != 0) {
                stack.put(static_cast<std::size_t>(part.x - area.x + x), static_cast<std::size_t>(part.y - area.y + y),
                          tile);
            }
        }
    }
}

void lay_shapes(const tiled::ShapeCells& shapes, bool thin_walls, TileStack& stack, SymbolGrid& grid) {
    const std::size_t width = grid.width();
    for (std::size_t at = 0; at < shapes.covered.size(); ++at) {
        if (shapes.covered[at] != 0) {
            stack.put(at % width, at / width, shape_symbol);
        }
    }
    grid.has_thin_objects = shapes.thin > 0;
    if (shapes.thin > 0 && !thin_walls) {
        grid.warnings.push_back(fmt::format("{} of its {} covered no cell's centre, being lines or thinner than a "
                                            "cell: --thin-walls makes walls of the cells that they cross",
                                            grouped(shapes.thin), counted(shapes.objects, "object")));
    }
    // A few objects round the outside are common, to keep the player in.
    if (shapes.outside > 0) {
        (shapes.outside == shapes.objects ? grid.warnings : grid.notes)
            .push_back(fmt::format("{} of its {} lay outside the map: enlarge the map, or choose another --layer",
                                   grouped(shapes.outside), counted(shapes.objects, "object")));
    }
}

void lay_layers(const tiled::MapFile& map, const TiledLayers& layers, bool thin_walls, TileStack& stack,
                SymbolGrid& grid) {
    tiled::Area area = area_of(map);
    if (const tiled::Area whole = map.infinite ? tiled::area_with_shapes(map, layers, area) : area;
        std::max(whole.width, whole.height) <= max_map_side) {
        area = whole;
    }
    long long cells = 0;
    for (const tiled::Layer* layer : layers) {
        std::ranges::for_each(layer->blocks,
                              [&](const tiled::Block& block) { cells += block.area.width * block.area.height; });
    }
    check_unpacked_size(cells, layers.size());
    note_offsets(layers, grid.notes);
    stack.reset(area.width, area.height);
    for (const tiled::Layer* layer : layers) {
        try {
            for (const tiled::Block& block : layer->blocks) {
                lay_block(block, area, stack);
            }
        } catch (const Problem& problem) {
            refuse("layer \"{}\": {}", excerpt(layer->name), problem.what());
        }
    }
    if (std::ranges::any_of(layers, [](const tiled::Layer* layer) { return !layer->objects.empty(); })) {
        lay_shapes(tiled::cells_in_shapes(map, layers, area, thin_walls), thin_walls, stack, grid);
    }
    if (area.x != 0 || area.y != 0) {
        grid.notes.push_back(fmt::format("cell (0, 0) is Tiled's ({}, {}), the corner of its chunks", area.x, area.y));
    }
}

} // namespace

ReadResult read_tiled(Input& input) {
    std::optional<tiled::MapFile> map = tiled::parse_map(input);
    if (!map) {
        return {};
    }
    if (map->orientation != "orthogonal" && map->orientation != "isometric" && map->orientation != "oblique") {
        refuse("{} Tiled maps are not supported: field of view here needs a square grid, orthogonal or isometric",
               excerpt(map->orientation));
    }
    area_of(*map); // a map that is too large is refused before any other file is read
    if (map->layers.empty()) {
        refuse("the Tiled map has no tile or object layer");
    }
    SymbolGrid grid{Format::tiled};
    tiled::load_external_files(*map, input.source.folder, grid.notes);
    std::map<Symbol, int> ranks;
    for (const tiled::Tileset& tileset : map->tilesets) {
        for (const auto& [id, mark] : tileset.walls) {
            ranks[static_cast<Symbol>(tileset.first_id) + id] = static_cast<int>(mark);
        }
    }
    LayeredMap layered;
    layered.layers.assign(map->layers.begin(), map->layers.end());
    if (!ranks.empty()) {
        layered.ranks_in_words = {"tiles with a collision shape", "tiles with a property such as solid",
                                  "tiles with a property such as collides or opaque"};
    }
    layered.tile_rank = [ranks = std::move(ranks)](Symbol tile) { return ranks.contains(tile) ? ranks.at(tile) : 0; };
    layered.lay = [&](const LayerIndices& chosen, TileStack& stack) {
        TiledLayers layers;
        for (const std::size_t index : chosen) {
            layers.push_back(&map->layers[index]);
        }
        lay_layers(*map, layers, input.options.thin_walls, stack, grid);
    };
    read_wall_layers(layered, input.options, grid);
    return grid;
}

} // namespace fovscope

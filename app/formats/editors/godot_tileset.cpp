// Finds the tiles of a Godot TileSet that have a polygon which blocks light or bodies.
#include "formats/editors/godot.hpp"

#include "formats/editors/layers.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "support/text.hpp"

namespace fovscope::godot {
namespace {

using SectionsById = std::map<std::string_view, const Section*>;

SectionsById sections_by_id(const std::vector<Section>& sections, std::string_view tag) {
    SectionsById found;
    for (const Section& section : sections) {
        if (section.tag == tag) {
            found[value_of(section.attributes, "id")] = &section;
        }
    }
    return found;
}

/// Removes a number up to the separator, and gives -1 for anything else.
int take_index(std::string_view& text, char separator) {
    const long long number = parse_integer(take_field(text, separator)).value_or(-1);
    return number >= 0 && number < 1 << 29 ? static_cast<int>(number) : -1;
}

/// Godot 4: `3:1/0/physics_layer_0/polygon_0/points = …` is about alternative 0 of the tile at (3, 1).
void add_atlas_walls(const Section& atlas, int source, TileSet& tiles) {
    for (auto [key, value] : atlas.properties) {
        const Tile tile{source, take_index(key, ':'), take_index(key, '/'), take_index(key, '/')};
        const bool physics = key.starts_with("physics_layer_") && key.ends_with("/points");
        const bool occlusion = key.starts_with("occlusion_layer_") && key.ends_with("/polygon");
        if ((physics || occlusion) && !argument_of(value).empty()) {
            (physics ? tiles.colliding : tiles.occluding).insert(tile);
        }
    }
}

/// Godot 3: `7/shapes = [{"autotile_coord": Vector2(3, 1), …}]` is about tile 7.
void add_listed_walls(int id, std::string_view key, std::string_view value, TileSet& tiles) {
    if (key == "tile_mode" && value != "0") {
        tiles.autotiles.insert(id);
    }
    std::set<Tile>& walls = key.starts_with("shape") ? tiles.colliding : tiles.occluding;
    const bool whole_tile = key == "occluder" || key == "shape" || key == "shapes";
    if (!tiles.autotiles.contains(id)) {
        if (whole_tile && value.find("Resource") != std::string_view::npos) {
            walls.insert({id, 0, 0, 0});
        }
    } else if (key == "shapes" || key == "autotile/occluder_map") {
        for (std::size_t at = 0; (at = value.find("Vector2(")) != std::string_view::npos;) {
            value.remove_prefix(at + 8);
            walls.insert({id, take_index(value, ','), take_index(value, ')'), 0});
            check_count(walls.size(), 250'000, "tiles");
        }
    }
}

std::string_view unsupported_grid_of(const Fields& properties) {
    const std::string_view shape = value_of(properties, "tile_shape");
    const std::string_view layout = value_of(properties, "tile_layout");
    if (shape == "1") { // isometric cells are a square grid only in the two diamond layouts
        return layout == "4" || layout == "5" ? "" : "staggered isometric";
    }
    if (shape == "2") {
        return "half-offset";
    }
    return shape == "3" ? "hexagonal" : "";
}

glm::dmat2 cell_axes_of(const Fields& properties) {
    const Point size = vector_of(value_of(properties, "tile_size")).value_or(Point(16));
    if (value_of(properties, "tile_shape") != "1") {
        return {size.x, 0, 0, size.y};
    }
    const glm::dmat2 down = diamond_axes(size);
    return value_of(properties, "tile_layout") == "5" ? down : glm::dmat2(-down[1], down[0]);
}

TileSet tile_set_in(const Section& resource, const SectionsById& internal, std::size_t& properties_read) {
    TileSet tiles{.cell_axes = cell_axes_of(resource.properties),
                  .unsupported_grid = unsupported_grid_of(resource.properties)};
    for (auto [key, value] : resource.properties) {
        if (!key.starts_with("sources/")) {
            const int id = take_index(key, '/');
            add_listed_walls(id, key, value, tiles);
        } else if (const auto atlas = internal.find(argument_of(value)); atlas != internal.end()) {
            check_count(properties_read += atlas->second->properties.size(), 1'000'000, "properties of tiles");
            key.remove_prefix(8);
            add_atlas_walls(*atlas->second, take_index(key, '/'), tiles);
        }
    }
    return tiles;
}

} // namespace

TileSets::TileSets(const std::vector<Section>& scene, std::filesystem::path folder)
    : internal_(sections_by_id(scene, "sub_resource")), external_(sections_by_id(scene, "ext_resource")),
      folder_(std::move(folder)) {}

const TileSet& TileSets::find(std::string_view reference) {
    const bool in_scene = reference.starts_with("Sub");
    const SectionsById& sections = in_scene ? internal_ : external_;
    const auto found = sections.find(argument_of(reference));
    const Section* section = found == sections.end() ? nullptr : found->second;
    const auto [entry, added] = read_.try_emplace(section);
    if (added && section != nullptr) {
        entry->second =
            in_scene ? tile_set_in(*section, internal_, properties_read_) : load(value_of(section->attributes, "path"));
    }
    return entry->second;
}

TileSet TileSets::load(std::string_view resource_path) {
    // res:// is the project's folder, which is the scene's own or one above it.
    const std::string name(resource_path.substr(resource_path.starts_with("res://") ? 6 : 0, 4096));
    std::error_code ignored;
    std::filesystem::path root = folder_.empty() ? folder_ : std::filesystem::weakly_canonical(folder_, ignored);
    const auto at_project = [&] { return exists(root / name, ignored) || exists(root / "project.godot", ignored); };
    while (root.has_relative_path() && !at_project()) {
        root = root.parent_path();
    }
    try {
        const std::string text =
            read_referenced_text(!folder_.empty() && at_project() ? root : folder_, name, bytes_left_);
        const std::vector<Section> sections = parse_sections(text);
        if (sections.empty() || sections.back().tag != "resource") {
            refuse("it holds no resource");
        }
        return tile_set_in(sections.back(), sections_by_id(sections, "sub_resource"), properties_read_);
    } catch (const Problem& problem) {
        failures_.push_back(fmt::format("{} ({})", excerpt(resource_path),
                                        name.ends_with(".res") ? "save it as .tres" : problem.what()));
        return {};
    }
}

} // namespace fovscope::godot

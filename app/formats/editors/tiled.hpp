// The maps of Thorbjørn Lindeijer's Tiled. Its XML and its JSON are both read into these types.
// A Point here is a position or a size in pixels.
#pragma once

#include "formats/editors/layers.hpp"
#include "formats/input.hpp"
#include "support/plane.hpp"

#include <algorithm>
#include <deque>

namespace fovscope::tiled {

/// A rectangle, in tiles.
struct Area {
    long long x = 0;
    long long y = 0;
    long long width = 0;
    long long height = 0;
};

/// The smallest area that holds both.
inline Area joined(Area one, Area other) {
    const long long x = std::min(one.x, other.x);
    const long long y = std::min(one.y, other.y);
    return {x, y, std::max(one.x + one.width, other.x + other.width) - x,
            std::max(one.y + one.height, other.y + other.height) - y};
}

enum class Encoding : std::uint8_t { elements, csv, base64 };
enum class Compression : std::uint8_t { none, deflate, zstd };

/// A whole layer's tiles, or one chunk's, still as the file writes them.
struct Block {
    Area area;
    Encoding encoding = Encoding::csv;
    Compression compression = Compression::none;
    std::string_view data{};
};

enum class Shape : std::uint8_t { rectangle, ellipse, capsule, polygon, polyline, no_area };

/// What marks a tile as a wall, from the weakest sign to the strongest.
enum class WallMark : std::uint8_t { none, collision_shape, blocks_walking, blocks_sight };

struct Tileset {
    std::uint32_t first_id = 1;
    std::string file{}; ///< empty if it is in the map
    std::map<std::uint32_t, WallMark> walls{};
    std::string object_alignment{};
    Point tile_size{};
    Point tile_offset{};
};

/// What an object leaves unset comes from its template.
struct Object {
    Point position{};
    std::optional<double> width{};
    std::optional<double> height{};
    std::optional<double> rotation{};
    std::optional<Shape> shape{};
    std::optional<std::uint32_t> tile{};
    std::vector<Point> corners{};
    std::string template_file{};
    std::shared_ptr<const Tileset> own_tileset{}; ///< its template's tile set, which `tile` then refers to
};

struct Layer : LayerInfo {
    Point offset{};
    std::vector<Block> blocks{};
    std::vector<Object> objects{};
};

struct MapFile {
    std::string orientation;
    Area area;
    Point tile_size{};
    bool infinite = false;
    std::vector<Layer> layers{};
    std::vector<Tileset> tilesets{};
    std::size_t object_count = 0;
    // These own the text of the blocks that are not views of the file.
    std::deque<std::string> texts{};
    std::shared_ptr<const nlohmann::json> xml{};
};

inline constexpr std::uint32_t flip_bits = 0xf0000000;

bool starts_like_xml(std::string_view text);

/// The <tile> elements of a layer become text, with "(" in place of "<". Throws Problem with the line and the cause.
nlohmann::json xml_as_json(std::string_view text, std::string_view root_name);

/// Gives nothing if the input is not a Tiled map.
std::optional<MapFile> parse_map(Input& input);
Tileset parse_tileset(std::string_view text);
Object parse_template(std::string_view text);

WallMark wall_mark_of(std::string_view property, std::string_view value);
Encoding encoding_named(std::string_view name);
Compression compression_named(std::string_view name);

/// Reads the tilesets and templates that the map refers to. One that cannot be read becomes a note.
void load_external_files(MapFile& map, const std::filesystem::path& folder, std::vector<std::string>& notes);

/// Decodes a block's tiles, row by row and without their flip bits.
std::vector<std::uint32_t> tiles_in(const Block& block);

/// The smallest area that holds `area` and every cell of the layers' shapes.
Area area_with_shapes(const MapFile& map, std::span<const Layer* const> layers, Area area);

struct ShapeCells {
    std::vector<std::uint8_t> covered; ///< for each cell, row by row: whether its centre is in a shape
    std::size_t objects = 0;
    std::size_t thin = 0;    ///< the objects that lie on the map and cover no centre
    std::size_t outside = 0; ///< those that lie off it
};

/// With `trace_thin`, a thin object covers the cells that its outline crosses.
ShapeCells cells_in_shapes(const MapFile& map, std::span<const Layer* const> layers, Area area, bool trace_thin);

} // namespace fovscope::tiled

// The text form of Godot's scenes (.tscn) and resources (.tres), and what a TileSet in them says of its tiles.
#pragma once

#include "support/plane.hpp"

#include <glm/mat2x2.hpp>

#include <array>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace fovscope::godot {

/// Keys and values are views of the file, and a value is still as it is written: `Vector2(1, 2)`.
using Fields = std::vector<std::pair<std::string_view, std::string_view>>;

struct Section {
    std::string_view tag; ///< "node", "sub_resource"
    Fields attributes{};  ///< those within the brackets
    Fields properties{};
};

/// Throws Problem with the line and the cause.
std::vector<Section> parse_sections(std::string_view text);

/// The key's value without its quotes. It is empty if there is no such key.
std::string_view value_of(const Fields& fields, std::string_view key);

/// What stands in the first pair of round brackets, without quotes: `1_a` of `ExtResource("1_a")`.
std::string_view argument_of(std::string_view value);

/// The two numbers of `Vector2(1, 2)`, or nothing for any other value.
std::optional<Point> vector_of(std::string_view value);

/// Source, atlas x, atlas y and alternative. In Godot 3 the source is the tile's id, and the rest is for autotiles.
using Tile = std::array<int, 4>;

struct TileSet {
    std::set<Tile> colliding{};            ///< the tiles with a physics polygon
    std::set<Tile> occluding{};            ///< the tiles with an occlusion polygon
    std::optional<glm::dmat2> cell_axes{}; ///< the step in pixels to the next cell in x and in y, since Godot 4
    std::set<int> autotiles{};             ///< the tiles of Godot 3 whose cells each choose a part of an atlas
    std::string_view unsupported_grid{};   ///< "hexagonal"; empty for square cells
};

/// Finds the tile sets that a scene's nodes refer to, in the scene or in files of the project, and reads each once.
class TileSets {
public:
    TileSets(const std::vector<Section>& scene, std::filesystem::path folder);

    /// Takes `SubResource(…)` or `ExtResource(…)`. A tile set that cannot be read is empty, and is listed in
    /// `failures`.
    const TileSet& find(std::string_view reference);

    [[nodiscard]] const std::vector<std::string>& failures() const { return failures_; }

private:
    TileSet load(std::string_view resource_path);

    std::map<std::string_view, const Section*> internal_;
    std::map<std::string_view, const Section*> external_;
    std::filesystem::path folder_;
    std::size_t bytes_left_ = std::size_t{16} << 20;
    std::size_t properties_read_ = 0;
    std::map<const Section*, TileSet> read_;
    std::vector<std::string> failures_;
};

/// Takes a point from a node's own plane to that of the scene.
struct Transform {
    glm::dmat2 axes{1};
    Point origin{0};
};

/// Where each node of a scene stands, once its parents have moved, turned and scaled it.
class NodeTransforms {
public:
    /// The nodes must be given in the order of the file, which has each parent before its children.
    Transform add(const Section& node);

private:
    std::map<std::string, Transform, std::less<>>
        moved_; ///< by path; a node that is not here stands as its parent does
};

/// The axes of cells of this size that are turned into diamonds, with x running down to the right.
glm::dmat2 diamond_axes(Point size);

/// The steps from cell to cell that a TileMap sets itself, as it did before Godot 4.
glm::dmat2 own_cell_axes(const Section& node);

/// How the cells of one layer lie on those of another.
struct Alignment {
    std::array<int, 4> turn{1, 0, 0, 1}; ///< a quarter turn or a flip, column by column
    std::array<int, 2> shift{};
    bool whole = true; ///< false if the shift is more than a quarter of a cell away from whole cells

    [[nodiscard]] std::array<int, 2> of(int x, int y) const {
        return {turn[0] * x + turn[2] * y + shift[0], turn[1] * x + turn[3] * y + shift[1]};
    }
    [[nodiscard]] bool moves() const { return turn != Alignment{}.turn || shift != Alignment{}.shift; }
};

/// Each transform takes a layer's cells to the scene. Gives nothing if their cells differ in size or angle.
std::optional<Alignment> align(const Transform& layer, const Transform& reference);

} // namespace fovscope::godot

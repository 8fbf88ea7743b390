// The text form of Godot's scenes (.tscn) and resources (.tres), and what a TileSet in them says of its tiles.
#pragma once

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

/// Source, atlas x, atlas y and alternative. In Godot 3 the source is the tile's id, and the rest is for autotiles.
using Tile = std::array<int, 4>;

struct TileSet {
    std::set<Tile> walls{};
    std::set<int> autotiles{};           ///< the tiles of Godot 3 whose cells each choose a part of an atlas
    std::string_view unsupported_grid{}; ///< "hexagonal"; empty for square cells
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

} // namespace fovscope::godot

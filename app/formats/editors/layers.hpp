// What the map editors share: layers with names, and the choice of those that hold the walls.
#pragma once

#include "formats/parsing/json_node.hpp"
#include "formats/symbol_grid.hpp"

#include <cassert>
#include <span>

namespace fovscope {

struct LayerInfo {
    std::string name;
    std::string path; ///< "group/name"
    bool has_tiles = true;
    bool solid = false;        ///< a property of the layer says that it holds walls
    bool switched_off = false; ///< the file has turned off whatever would make its tiles block
};

using LayerIndices = std::vector<std::size_t>;

/// "Walls" and "Collision" name walls. "Floor and walls" names more than walls. "No collision" names none.
enum class NamesWalls : std::uint8_t { no, among_others, yes };
NamesWalls names_walls(std::string_view path);

/// The same for a layer. A tile called "WallTorch" is a wall, but a layer called "WallTorches" holds none.
NamesWalls layer_names_walls(std::string_view path);

LayerIndices layers_where(std::span<const LayerInfo> layers, const std::function<bool(const LayerInfo&)>& test);

/// Each layer's name, or its path where two have one name.
std::vector<std::string> layer_choices(std::span<const LayerInfo> layers);

/// Finds layers by path, by name, or by the name of a group. Throws LayerNeeded if there is none.
LayerIndices layers_called(std::span<const LayerInfo> layers, const std::string& name);

[[noreturn]] void ask_for_layer(const SymbolGrid& grid);

/// Names layers for a sentence, as in `the layers "a" and "b"`.
std::string layers_in_words(std::span<const LayerInfo> layers, const LayerIndices& chosen);

/// The warning for layers that were left out because their cells do not line up with those of the walls.
std::string other_cells_warning(std::span<const LayerInfo> layers, const LayerIndices& left_out);

/// The items of the list under the key, or none if the object lacks it.
std::vector<JsonNode> items_under(const JsonNode& object, std::string_view key);

/// Lays tiles over each other, where 0 is an empty cell. The upper tile shows unless the lower one ranks higher.
class TileStack {
public:
    using Rank = std::function<int(Symbol)>;

    /// The walls that `options` name rank highest; without them, `rank` decides.
    TileStack(SymbolGrid& grid, const ImportOptions& options, Rank rank);

    /// Empties the grid and gives it this size. Throws Problem past the limit.
    void reset(long long width, long long height);

    void put(std::size_t x, std::size_t y, Symbol symbol) {
        assert(y < grid_->rows.size() && x < grid_->rows[y].size());
        const SymbolId id = grid_->table.id_of(symbol);
        if (id == ranks_.size()) {
            ranks_.push_back(rank_(symbol));
        }
        SymbolId& cell = grid_->rows[y][x];
        cell = ranks_[id] >= ranks_[cell] ? id : cell;
    }

    [[nodiscard]] int rank_of(Symbol symbol) const { return rank_(symbol); }
    [[nodiscard]] int highest_rank() const;

private:
    SymbolGrid* grid_;
    Rank rank_;
    std::vector<int> ranks_; ///< by symbol id
};

struct LayeredMap {
    std::vector<LayerInfo> layers;
    /// How strongly its tileset marks a tile as a wall: 0 for not at all. Only the highest rank in use counts.
    TileStack::Rank tile_rank{};
    std::vector<std::string_view> ranks_in_words{}; ///< from rank 1; empty if no tile has a rank
    /// Resets the stack and lays these layers on it.
    std::function<void(const LayerIndices&, TileStack&)> lay;
};

/// Fills the grid from the first that applies: the layer asked for, the layers named like walls, the tiles that are
/// marked as walls, the layers named like walls among other things, the only tile layer. Else throws LayerNeeded.
void read_wall_layers(const LayeredMap& map, const ImportOptions& options, SymbolGrid& grid);

/// Throws Problem if so many cells, in all the layers together, are past the limit.
void check_unpacked_size(long long cells, std::size_t layers);

/// Reads a file that a map refers to, and subtracts its size from `bytes_left`. Throws Problem with the cause.
std::string read_referenced_text(const std::filesystem::path& folder, const std::string& name, std::size_t& bytes_left);

} // namespace fovscope

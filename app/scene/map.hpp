// The one map type of the program, and the one place where a query is run on it.
#pragma once

#include "scene/map_geometry.hpp"
#include "scene/symbol_layer.hpp"

#include <fov/fov.hpp>

#include <functional>
#include <optional>
#include <string_view>
#include <utility>

namespace fovscope {

/// What a cell is made of.
struct Paint {
    bool opaque = false;
    SymbolLayer::Id symbol = 0;

    static const Paint floor;
    static const Paint wall;

    friend bool operator==(Paint, Paint) = default;
};
inline constexpr Paint Paint::floor{false};
inline constexpr Paint Paint::wall{true};

/// Which cells block sight, and the symbols that some of them have. Everything off the map is opaque.
class Map {
public:
    /// All floor.
    Map(int width, int height) : grid_(width, height) {}
    Map(fov::Grid grid) : grid_(std::move(grid)) {}

    [[nodiscard]] int width() const { return grid_.width(); }
    [[nodiscard]] int height() const { return grid_.height(); }
    [[nodiscard]] Cell size() const { return {width(), height()}; }
    [[nodiscard]] bool contains(Cell cell) const { return grid_.contains(cell); }

    [[nodiscard]] MapGeometry geometry() const { return MapGeometry(size()); }
    [[nodiscard]] Rect bounds() const { return geometry().bounds(); }

    [[nodiscard]] bool opaque(Cell cell) const { return grid_.opaque(cell); }
    /// The cell must be on the map.
    void set_opaque(Cell cell, bool opaque) { grid_.set_opaque(cell, opaque); }

    [[nodiscard]] Paint at(Cell cell) const { return {opaque(cell), symbols_.at(cell)}; }
    /// Does nothing off the map, so that a stroke may leave it.
    void paint(Cell cell, Paint paint);
    /// Adds the symbol to the legend if it is new.
    Paint paint_for(const SymbolRule& rule);

    [[nodiscard]] const SymbolLayer& symbols() const { return symbols_; }
    SymbolLayer& symbols() { return symbols_; }
    /// Null for a plain wall or floor, and where `set_opaque` has contradicted the symbol.
    [[nodiscard]] const SymbolRule* symbol_at(Cell cell) const {
        const SymbolLayer::Id id = symbols_.at(cell);
        return id != 0 && symbols_.rule(id).blocks_sight == opaque(cell) ? &symbols_.rule(id) : nullptr;
    }
    /// The cell's symbol, or else "#" for a wall and "." for floor.
    [[nodiscard]] std::string_view symbol_text(Cell cell) const;
    [[nodiscard]] bool blocks_walking(Cell cell) const;

    /// For the parts of fovlib that mean something only on squares, such as sealing. Queries go through `run_query`.
    [[nodiscard]] const fov::Grid& grid() const { return grid_; }

    friend bool operator==(const Map&, const Map&) = default;

private:
    fov::Grid grid_;
    SymbolLayer symbols_;
};

/// Calls `visit(cell)` for each cell of the map, in reading order.
template <class Visit> void for_each_cell(const Map& map, Visit visit) {
    for (int y = 0; y < map.height(); ++y) {
        for (int x = 0; x < map.width(); ++x) {
            visit(Cell{x, y});
        }
    }
}

/// Called now and then during a run without events. To stop the run, throw from it.
using Poll = std::function<void()>;

/// Every run in the program goes through here. With a sink it is traced, and the sink is what can stop it.
/// Throws fov::Error for a query that fovlib refuses.
void run_query(const Map& map, const fov::Query& query, fov::Visibility& seen, const Poll& poll = {},
               std::optional<fov::EventSink> sink = {});

/// The result of `run_query`, for a caller that has no Visibility to reuse.
fov::Visibility visible_cells(const Map& map, const fov::Query& query, const Poll& poll = {});

/// Whether that result has the cell. It is often far quicker than the whole result.
inline bool sees(const Map& map, const fov::Query& query, Cell cell) {
    return fov::sees(map.grid(), query, cell);
}

/// How many cells from the origin a view of that radius can reach on this map.
inline int reach_of(const Map& map, double radius) {
    return fov::reach(map.grid(), radius);
}

} // namespace fovscope

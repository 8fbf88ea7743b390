// Diamond raycasting, libtcod's FOV_DIAMOND, which credits "temerra". Light spreads in diamonds, and each cell hands
// the wall that it remembers on to the cells behind it.
#include "fast.hpp"

#include <cstdlib>

namespace fov::detail {
namespace diamonds {
namespace {

class Procedure {
public:
    Procedure(Scan& scan, EventSink sink)
        : scan_(scan), sink_(sink), lit_(scan, sink), box_(box_around(scan)),
          inner_(2 * static_cast<std::size_t>(box_.last.y - box_.first.y + 1)), outer_(inner_) {}

    void run() {
        outer_[index_of({})].clear = true;
        for (int distance = 1; !sink_.stopped() && spread(distance); ++distance) {
        }
        lit_.touch_up();
    }

private:
    /// A diamond has at most two cells in a row of the map: one to the west, and one that is not.
    [[nodiscard]] std::size_t index_of(Cell offset) const {
        return 2 * static_cast<std::size_t>(scan_.origin.y + offset.y - box_.first.y) + (offset.x < 0 ? 1U : 0U);
    }

    /// Visits the cells at that distance, and returns whether any of them is clear.
    bool spread(int distance) {
        sink_(event::NextDiamond{distance});
        inner_.swap(outer_);
        bool any_clear = false;
        for (const Cell sign : {Cell{1, -1}, Cell{-1, -1}, Cell{-1, 1}, Cell{1, 1}}) {
            any_clear = walk_side(distance, sign) || any_clear;
        }
        return any_clear;
    }

    /// Visits the cells of one side of the diamond that are within reach, counter-clockwise, leaving out the corner at
    /// which the next side begins. Returns whether any of them is clear.
    bool walk_side(int distance, Cell sign) {
        const Cell corner{(sign.x > 0 ? box_.last : box_.first).x, (sign.y > 0 ? box_.last : box_.first).y};
        const bool leaves_row = sign.x != sign.y;
        const int least = std::max(distance - std::abs(corner.x - scan_.origin.x), leaves_row ? 0 : 1);
        const int most = std::min(std::abs(corner.y - scan_.origin.y), leaves_row ? distance - 1 : distance);
        bool any_clear = false;
        for (int count = 0; count <= most - least; ++count) {
            const int j = leaves_row ? least + count : most - count;
            const Cell offset{sign.x * (distance - j), sign.y * j};
            const State state = judge(offset);
            outer_[index_of(offset)] = state;
            any_clear = any_clear || state.clear;
        }
        return any_clear;
    }

    State judge(Cell offset) {
        const Cell cell = scan_.origin + offset;
        if (!scan_.range.contains(offset)) {
            return {};
        }
        const Cell sign{std::clamp(offset.x, -1, 1), std::clamp(offset.y, -1, 1)};
        const State x_parent = sign.x == 0 ? State{} : inner_[index_of(offset - Cell{sign.x, 0})];
        const State y_parent = sign.y == 0 ? State{} : inner_[index_of(offset - Cell{0, sign.y})];
        if (!x_parent.clear && !y_parent.clear) {
            if (x_parent.wall.any() || y_parent.wall.any()) {
                sink_(event::CellUnreached{cell});
            }
            return {};
        }
        sink_(event::CellReached{cell, x_parent.clear, y_parent.clear});
        if (scan_.grid.opaque(cell)) {
            sink_(event::WallRemembered{cell});
            return {{std::abs(offset.x), std::abs(offset.y), 0}, false};
        }
        const Remembered wall = inherit(cell, sign, x_parent.wall, y_parent.wall);
        if (!wall.shades()) {
            lit_.light(cell);
        }
        return {wall, !wall.shades()};
    }

    Remembered inherit(Cell cell, Cell sign, Remembered in_x, Remembered in_y) {
        const auto on_map = [&](Remembered wall) { return scan_.origin + Cell{sign.x * wall.a, sign.y * wall.b}; };
        const Cell x_parent = cell - Cell{sign.x, 0};
        const Cell y_parent = cell - Cell{0, sign.y};
        if (in_x.any()) {
            sink_(event::WallOffer{cell, x_parent, on_map(in_x), in_x.drift, in_x.offered_in_x()});
        }
        if (in_y.any()) {
            sink_(event::WallOffer{cell, y_parent, on_map(in_y), in_y.drift, in_y.offered_in_y()});
        }
        const Remembered wall = inherited(in_x, in_y);
        if (in_x.offered_in_x() && in_y.offered_in_y() && on_map(in_x) != on_map(in_y)) {
            sink_(event::OfferTaken{cell, takes_from_y(in_x, in_y) ? y_parent : x_parent, on_map(wall)});
        }
        if (wall.any()) {
            sink_(event::DriftTest{cell, on_map(wall), wall.drift, wall.shades()});
        }
        return wall;
    }

    Scan& scan_;
    EventSink sink_;
    LitCells lit_;
    event::RayBox box_;
    std::vector<State> inner_; // the previous diamond
    std::vector<State> outer_;
};

} // namespace
} // namespace diamonds

extern constexpr Definition diamond_rays{{.algorithm = Algorithm::diamond_rays,
                                          .name = "diamond_rays",
                                          .title = "Diamond raycasting",
                                          .author = "temerra",
                                          .max_reach = max_sweep_reach,
                                          .settings = touch_up_settings},
                                         sweep_and_touch_up<diamonds::FastQuarter>,
                                         [](Scan& scan, EventSink sink) { diamonds::Procedure(scan, sink).run(); }};

} // namespace fov::detail

// The queue of views that bevelled and digital both keep, as shapes on the map.
#pragma once

#include "drawing/drawing.hpp"
#include "stories/common/sector.hpp"
#include "stories/story.hpp"

namespace fovscope {

/// Every view that a run queues, by its place in the queue. A view is the band between two lines, about to cross a row.
class BandQueue {
public:
    /// A line that crosses each row of its sector once.
    struct Rail {
        Point base;         ///< where it crosses the origin's row
        Point step;         ///< from one row to the next
        double touches = 0; ///< the depth of the tip that turned it; 0 for a side of the sector

        [[nodiscard]] Point at(double depth) const { return base + step * depth; }
    };

    struct Band {
        std::uint32_t queued = 0; ///< the steps at which it joins the queue and leaves it
        std::uint32_t taken = 0;
        int row = 0;
        std::uint32_t low = 0; ///< `low` and `high` index its rails, and `high` is the one further across.
        std::uint32_t high = 0;
    };

    /// The part of a cell that a view must reach to light it. Its points are given as (along, across) in a sector.
    struct Target {
        Point low;
        Point high;
        bool touch_counts = false; ///< whether a line that passes exactly through `low` or `high` lights the cell
        double eye_radius = 0;     ///< how far across from the origin's centre sight can start
    };

    explicit BandQueue(const Timeline& timeline) : timeline_(timeline), field_(field_of(timeline.scene())) {}

    /// These three are called in the order of the steps. `push` makes a view from the one last taken, and keeps that
    /// one's rail where none is given.
    void open(Step step, const Rail& low, const Rail& high);
    void push(Step step, const std::optional<Rail>& low, const std::optional<Rail>& high);
    void take(Step step);

    [[nodiscard]] const Band& operator[](std::size_t index) const { return bands_[index]; }
    [[nodiscard]] const Rail& rail(std::size_t index) const { return trails_[index].rail; }

    /// The view being scanned.
    [[nodiscard]] std::optional<std::size_t> current(Step step) const;

    /// How many have been queued, so the newest is one less.
    [[nodiscard]] std::size_t queued(Step step) const;

    /// Finds each view that holds the cell but hands it on to no view in the next row, and gives the step at which that
    /// view deals with the wall in the way.
    [[nodiscard]] std::vector<Step> losses_of(Cell cell, const std::function<Target(const Sector&)>& target_in) const;

    /// The view being scanned and then those that wait. `row` and `point_at` are given a place in the queue.
    [[nodiscard]] SideTable table(Step step, std::vector<std::string_view> columns,
                                  std::function<std::vector<std::string>(std::size_t)> row,
                                  std::function<void(std::size_t, Drawing&)> point_at) const;

    /// The part of the field between a view's lines, from one depth to another.
    [[nodiscard]] Points area(std::size_t index, double from, double to = fov::Grid::max_side) const;

    /// Draws the part of a rail between two depths that lies in the field.
    void draw_rail(const Style& style, const Rail& rail, double from, double to, Drawing& drawing) const;

    /// Each view that waits, from its row on.
    void draw_waiting(Step step, Drawing& drawing) const;

    /// Each line that a wall has turned, from that wall as far as sight has followed it.
    void draw_trails(Step step, Drawing& drawing) const;

private:
    struct Trail {
        Rail rail;
        std::uint32_t step = 0;
        int last_row = 0; // the furthest row that a view with this rail has crossed
    };

    std::uint32_t add(const Rail& rail, Step step);
    [[nodiscard]] std::size_t taken(Step step) const;

    /// How far across its sector a rail is at that depth.
    [[nodiscard]] double across_at(std::size_t rail_index, double depth, const Sector& sector) const;
    [[nodiscard]] bool holds(const Band& band, const Target& target, const Sector& sector) const;
    [[nodiscard]] Step wall_in_the_way(std::size_t index, const Target& target, const Sector& sector) const;

    /// The last step at which the view is the one being scanned.
    [[nodiscard]] Step end_of(std::size_t index) const {
        return index + 1 < bands_.size() ? bands_[index + 1].taken - 1 : timeline_.last();
    }

    const Timeline& timeline_;
    Points field_;
    std::deque<Band> bands_;
    std::deque<Trail> trails_;
    std::size_t taken_ = 0;
};

} // namespace fovscope

#pragma once

#include "drawing/squares.hpp"
#include "timeline/lifetimes.hpp"

namespace fovscope {

/// Precise Permissive's views at any step.
class PermissiveViews {
public:
    /// Each part is named by the step of the event that set it, which keeps a long run small.
    struct View {
        int number = 0;
        std::uint32_t shallow_set = 0;
        std::uint32_t steep_set = 0;
        int shallow_bumps = -1;
        int steep_bumps = -1;
    };

    struct Ended {
        View view;
        std::uint32_t step = 0;
    };

    explicit PermissiveViews(const Timeline& timeline);

    [[nodiscard]] std::vector<View> at(Step step) const { return views_.at(step); }

    /// A view that is alive at that step.
    [[nodiscard]] View numbered(int number, Step step) const;

    /// Every view as it was at its end, in the order of their ends.
    [[nodiscard]] const std::deque<Ended>& ended() const { return ended_; }

    /// The steps at which a view that held the cell is bumped off it or ends, before the scan comes to the cell.
    /// A split counts only if neither half keeps the cell.
    [[nodiscard]] std::vector<Step> losses_of(Cell cell) const;

    /// From the near point to the far point.
    [[nodiscard]] Segment shallow(const View& view) const;
    [[nodiscard]] Segment steep(const View& view) const;

    /// The same for a line of an event, whose unit depends on the eye.
    [[nodiscard]] Segment on_map(fov::Line line) const {
        return {point_of(line.near_point) / units_, point_of(line.far_point) / units_};
    }

    /// The walls of a list from its head in a View, the oldest first.
    [[nodiscard]] std::vector<Cell> bumps(int head) const;
    [[nodiscard]] Points bump_corners(int head) const;
    [[nodiscard]] std::size_t bump_count(int head) const {
        return head < 0 ? 0 : links_[static_cast<std::size_t>(head)].count;
    }

private:
    struct Link {
        std::uint32_t step;
        int older;
        std::size_t count; // the length of the list from this link on
    };

    [[nodiscard]] fov::Line line_set_at(Step step) const;

    const Timeline& timeline_;
    double units_ = 1; // How many units of the events' coordinates make one cell.
    Lifetimes<View> views_;
    std::deque<Link> links_;
    std::deque<Ended> ended_;
};

} // namespace fovscope

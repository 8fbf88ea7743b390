#pragma once

#include "stories/common/sector.hpp"
#include "stories/story.hpp"

namespace fovscope {

/// The passive half of the Bucket of LOS: one table, as the events of its building tell it.
class BucketTableStory {
public:
    /// `start` is the step of the table's TableSquares.
    BucketTableStory(const Timeline& timeline, Step start);

    [[nodiscard]] int reach() const { return reach_; }

    /// Whether the table is being built at that step.
    [[nodiscard]] bool building(Step step) const { return step >= start_ && step <= end_; }

    [[nodiscard]] std::size_t ray_count() const { return sorted_.size(); }
    [[nodiscard]] fov::Slope slope_of(std::size_t ray) const;
    [[nodiscard]] int last_ray(int along, int across) const;

    /// The first `count` sorted rays, as they lie in `sector` around `source`.
    [[nodiscard]] SideTable sorted_rays(std::size_t count, const Sector& sector, Cell source) const;

    // For the steps at which it is being built.
    [[nodiscard]] std::string tell(Step step) const;
    [[nodiscard]] SideTable table(Step step) const;
    void draw(Step step, Drawing& drawing) const;

private:
    [[nodiscard]] Cell laid_out(int along, int across) const { return source_ + layout_.offset(along, across); }
    void draw_line(const Style& style, fov::Slope slope, Drawing& drawing) const;
    void draw_held(fov::Slope slope, Drawing& drawing) const;

    const Timeline& timeline_;
    Step start_;
    int reach_;
    Step end_;
    Cell source_;
    Sector layout_; // The table belongs to no octant, so it is drawn in this one.
    std::span<const std::uint32_t> sorted_;
    std::span<const std::uint32_t> last_rays_;
};

} // namespace fovscope

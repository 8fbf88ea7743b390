#include "stories/spiral/queue.hpp"

#include "drawing/squares.hpp"

#include <algorithm>

namespace fovscope {

SpiralQueue::SpiralQueue(const Timeline& timeline) : timeline_(timeline), joins_(timeline.all<fov::event::Enqueue>()) {
    const auto merge_steps = timeline.all<fov::event::LightMerged>();
    merges_.reserve(merge_steps.size());
    std::size_t newest = 0;
    for (const std::uint32_t step : merge_steps) {
        while (newest + 1 < joins_.size() && joins_[newest + 1] < step) {
            ++newest;
        }
        // The light nearly always merges into the newest entry. Once in each ring, it merges into the ring's first.
        std::size_t entry = newest;
        while (cell(entry) != timeline.get<fov::event::LightMerged>(step).cell) {
            --entry;
        }
        merges_.push_back({static_cast<std::uint32_t>(entry), step});
    }
    std::sort(merges_.begin(), merges_.end());
}

SpiralQueue::Light SpiralQueue::light(std::size_t entry, Step step) const {
    Light light{{timeline_.get<fov::event::Enqueue>(joins_[entry]).beam}, 1};
    auto merge = std::lower_bound(merges_.begin(), merges_.end(), Merge{static_cast<std::uint32_t>(entry), 0});
    for (; merge != merges_.end() && merge->entry == entry && merge->step <= step; ++merge) {
        const auto& merged = timeline_.get<fov::event::LightMerged>(merge->step);
        const Point first = point_of(light.held[0].from);
        const bool grew_first =
            turn(point_of(merged.beam.from), first) >= 0 && turn(first, point_of(merged.beam.to)) >= 0;
        light.held.at(grew_first ? 0 : 1) = merged.beam;
        light.count = merged.apart ? 2 : light.count;
    }
    return light;
}

int SpiralQueue::ring_joined_at(Step step) const {
    const Cell offset = timeline_.get<fov::event::Enqueue>(step).cell - timeline_.scene().query.origin;
    return std::abs(offset.x) + std::abs(offset.y);
}

std::size_t SpiralQueue::before_ring(int ring) const {
    const auto nearer = [&](Step step) { return ring_joined_at(step) < ring; };
    return static_cast<std::size_t>(std::partition_point(joins_.begin(), joins_.end(), nearer) - joins_.begin());
}

} // namespace fovscope

#include "stories/mrpas/record.hpp"

#include "support/overloaded.hpp"

#include <algorithm>

namespace fovscope::mrpas {

Record::Record(const Timeline& timeline) : timeline_(timeline) {
    using namespace fov::event;
    std::vector<Lifetimes<Shadow>::Handle> handles; // The first is the edge's, and the rest are the shadows'.
    int along = 0;
    for (Step step = 1; step <= timeline.last(); ++step) {
        const auto put = [&](int index, fov::Slope low, fov::Slope high) {
            OctantRecord& octant = octants_.back();
            const ThreeAngles& wall = *timeline.latest<ThreeAngles>(step);
            octant.walls.emplace_back(step, Shadow{index, along, std::max(wall.low, fov::Slope{}), wall.high});
            if (const std::size_t place = static_cast<std::size_t>(index) + 1; place < handles.size()) {
                const int since = octant.list[handles[place]].along;
                octant.list.replace(handles[place], {index, since == 0 ? along : since, low, high}, step);
            } else {
                handles.push_back(octant.list.begin({index, along, low, high}, step));
            }
        };
        std::visit(Overloaded{[&](const Octant&) {
                                  octants_.push_back({sector_at(timeline, step), timeline.last()});
                                  handles = {octants_.back().list.begin({}, step)};
                              },
                              [&](const OctantEnded&) { octants_.back().end = step; },
                              [&](const AngleRow& e) { along = e.along; },
                              [&](const ShadowAdded& e) { put(e.shadow, e.low, e.high); },
                              [&](const ShadowWidened& e) { put(e.shadow, e.low, e.high); },
                              [&](const EdgeMoved& e) { put(Shadow::edge, {}, e.edge); }, [](const auto&) {}},
                   timeline.at(step));
    }
}

ScanState Record::at(Step step) const {
    using namespace fov::event;
    const auto octant = std::find_if(octants_.begin(), octants_.end(), [step](const OctantRecord& one) {
        return one.sector.step <= step && step <= one.end;
    });
    if (octant == octants_.end()) {
        return {};
    }
    ScanState now{&*octant};
    now.list = octant->list.at(step);
    std::sort(now.list.begin(), now.list.end(), [](const Shadow& a, const Shadow& b) { return a.index < b.index; });
    if (step < octant->end && !timeline_.is<StartRounded>(step)) {
        now.row = timeline_.latest<AngleRow>(step, octant->sector.step);
        now.visit = now.row ? timeline_.latest<ThreeAngles>(step, now.row.step) : EventAt<ThreeAngles>{};
    }
    std::visit(
        [&now](const auto& e) {
            if constexpr (requires { e.shadow; }) {
                now.tested = e.shadow;
            }
        },
        timeline_.at(step));
    if (timeline_.is<EdgeMoved, StartRounded>(step)) {
        now.tested = Shadow::edge;
    }
    return now;
}

} // namespace fovscope::mrpas

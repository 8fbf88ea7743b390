#include "stories/digital/views.hpp"

#include "support/overloaded.hpp"

#include <algorithm>
#include <utility>

namespace fovscope::digital {

Views::Views(const Timeline& timeline) : timeline_(timeline), queue_(timeline) {
    using namespace fov::event;
    const Cell origin = timeline.scene().query.origin;
    std::size_t taken = 0;
    Heads next{}; // These belong to the view that is being made.
    const auto queue = [&](const DigitalView& e, Step step) {
        if (timeline.is<Quadrant>(step - 1)) {
            BandQueue::Rail left = rail(e.left, step);
            BandQueue::Rail right = rail(e.right, step);
            left.touches = right.touches = 0;
            queue_.open(step, left, right);
            heads_.push_back({link({origin, right.base}, -1), link({origin, left.base}, -1)});
            return;
        }
        const Heads& parent = heads_[taken - 1];
        queue_.push(step, next[1] != parent[1] ? std::optional(rail(e.left, step)) : std::nullopt,
                    next[0] != parent[0] ? std::optional(rail(e.right, step)) : std::nullopt);
        heads_.push_back(std::exchange(next, parent));
    };
    for (Step step = 1; step <= timeline.last(); ++step) {
        std::visit(Overloaded{[&](const DigitalView& e) { queue(e, step); },
                              [&](const DigitalRow&) {
                                  queue_.take(step);
                                  next = heads_[taken++];
                              },
                              [&](const TipBump& e) {
                                  int& head = next.at(e.left ? 1 : 0);
                                  head = link({e.cell, tip_point(e.tip)}, head);
                              },
                              [&](const BumpDropped&) {
                                  int& older = links_.back().older;
                                  older = links_[static_cast<std::size_t>(older)].older;
                              },
                              [](const auto&) {}},
                   timeline.at(step));
    }
}

int Views::link(const Bump& bump, int older) {
    links_.push_back({bump, older});
    return static_cast<int>(links_.size()) - 1;
}

std::vector<Views::Bump> Views::bumps(std::size_t view, bool left) const {
    std::vector<Bump> list;
    for (int at = heads_[view].at(left ? 1 : 0); at >= 0; at = links_[static_cast<std::size_t>(at)].older) {
        list.push_back(links_[static_cast<std::size_t>(at)].bump);
    }
    std::reverse(list.begin(), list.end());
    return list;
}

BandQueue::Rail Views::rail(fov::Line line, Step step) const {
    const Point along = sector_at(timeline_, step).along;
    const Point tip = tip_point(line.far_point);
    const Point span = tip - tip_point(line.near_point);
    const Point per_row = span / glm::dot(span, along);
    const double depth = glm::dot(tip - centre_of(timeline_.scene().query.origin), along);
    return {tip - per_row * depth, per_row, depth};
}

} // namespace fovscope::digital

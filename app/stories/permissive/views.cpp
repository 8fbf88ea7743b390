#include "stories/permissive/views.hpp"

#include "stories/common/sector.hpp"
#include "support/overloaded.hpp"
#include "timeline/event_text.hpp"

#include <algorithm>
#include <set>

namespace fovscope {

PermissiveViews::PermissiveViews(const Timeline& timeline) : timeline_(timeline) {
    using namespace fov::event;
    std::vector<Lifetimes<View>::Handle> handles; // by view number, from 1
    std::uint32_t View::* bumped_line = &View::shallow_set;
    for (std::uint32_t step = 1; step <= timeline.last(); ++step) {
        const auto handle = [&handles](int number) -> auto& {
            return handles.at(static_cast<std::size_t>(number - 1));
        };
        const auto move_line = [&](int number, int View::* list) {
            View view = views_[handle(number)];
            view.*bumped_line = step;
            if (list != nullptr) {
                links_.push_back({step, view.*list, bump_count(view.*list) + 1});
                view.*list = static_cast<int>(links_.size()) - 1;
            }
            views_.replace(handle(number), view, step);
        };
        std::visit(Overloaded{[&](const SmallEye& e) { units_ = e.units; },
                              [&](const FirstView&) { handles = {views_.begin({1, step, step}, step)}; },
                              [&](const Split& e) {
                                  View copy = views_[handle(e.view)];
                                  copy.number = e.new_view;
                                  handles.push_back(views_.begin(copy, step));
                              },
                              [&](const ShallowBump& e) {
                                  bumped_line = &View::shallow_set;
                                  move_line(e.view, &View::shallow_bumps);
                              },
                              [&](const SteepBump& e) {
                                  bumped_line = &View::steep_set;
                                  move_line(e.view, &View::steep_bumps);
                              },
                              [&](const NearPointMoved& e) { move_line(e.view, nullptr); },
                              [&](const ViewEnded& e) {
                                  ended_.push_back({views_[handle(e.view)], step});
                                  views_.end(handle(e.view), step);
                              },
                              [](const auto&) {}},
                   timeline.at(step));
    }
}

PermissiveViews::View PermissiveViews::numbered(int number, Step step) const {
    const std::vector<View> alive = at(step);
    const auto found =
        std::find_if(alive.begin(), alive.end(), [number](const View& view) { return view.number == number; });
    assert(found != alive.end());
    return *found;
}

std::vector<Step> PermissiveViews::losses_of(Cell cell) const {
    using namespace fov::event;
    std::vector<Step> losses;
    std::set<int> holding; // the numbers of the views that hold the cell
    Split split;           // of the wall being visited, if it splits a view
    Sector sector;
    double side = 1; // It is 1 while a shallow line is being moved, and −1 for a steep one.
    Step step = 1;
    const auto lose = [&](int view) {
        if (holding.erase(view) > 0 && !holding.contains(split.view) && !holding.contains(split.new_view)) {
            losses.push_back(step);
        }
    };
    const auto move_line = [&](const auto& e, double its_side) {
        side = its_side;
        const Segment line = on_map(e.line);
        const Point last_corner = centre_of(cell) + (sector.across - sector.along) * side / 2.0;
        if (turn(line.to - line.from, last_corner - line.from) * turn(sector.along, sector.across) * side <= 0) {
            lose(e.view);
        }
    };
    const auto open = [&] {
        sector = sector_at(timeline_, step);
        const Cell place = sector.steps_to(cell - timeline_.scene().query.origin);
        holding = place.x >= 0 && place.y >= 0 ? std::set{1} : std::set<int>{};
    };
    for (; step <= timeline_.last(); ++step) {
        std::visit(Overloaded{[&](const FirstView&) { open(); }, [&](const Visit&) { split = {}; },
                              [&](const Split& e) {
                                  split = e;
                                  if (holding.contains(e.view)) {
                                      holding.insert(e.new_view);
                                  }
                              },
                              [&](const ShallowBump& e) { move_line(e, 1); },
                              [&](const SteepBump& e) { move_line(e, -1); },
                              [&](const NearPointMoved& e) { move_line(e, side); },
                              [&](const ViewEnded& e) { lose(e.view); }, [](const auto&) {}},
                   timeline_.at(step));
    }
    return losses;
}

fov::Line PermissiveViews::line_set_at(Step step) const {
    return std::visit(
        [](const auto& event) {
            if constexpr (requires { event.line.far_point; }) {
                return event.line;
            } else {
                return fov::Line{};
            }
        },
        timeline_.at(step));
}

Segment PermissiveViews::shallow(const View& view) const {
    const auto* first = timeline_.get_if<fov::event::FirstView>(view.shallow_set);
    return on_map(first != nullptr ? first->shallow : line_set_at(view.shallow_set));
}

Segment PermissiveViews::steep(const View& view) const {
    const auto* first = timeline_.get_if<fov::event::FirstView>(view.steep_set);
    return on_map(first != nullptr ? first->steep : line_set_at(view.steep_set));
}

std::vector<Cell> PermissiveViews::bumps(int head) const {
    std::vector<Cell> list;
    while (head >= 0) {
        const Link link = links_[static_cast<std::size_t>(head)];
        list.push_back(*cell_of(timeline_.at(link.step)));
        head = link.older;
    }
    std::reverse(list.begin(), list.end());
    return list;
}

Points PermissiveViews::bump_corners(int head) const {
    Points corners;
    for (; head >= 0; head = links_[static_cast<std::size_t>(head)].older) {
        corners.push_back(on_map(line_set_at(links_[static_cast<std::size_t>(head)].step)).to);
    }
    return corners;
}

} // namespace fovscope

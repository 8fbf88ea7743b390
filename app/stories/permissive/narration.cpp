#include "stories/permissive/narration.hpp"

#include "stories/common/phrases.hpp"
#include "support/overloaded.hpp"

namespace fovscope {
namespace {

/// A corner is given by name, because a corner's coordinates would be taken for a cell's.
std::string corner_name(Cell cell, Point corner) {
    const Point centre = centre_of(cell);
    return fmt::format("{} {} corner", corner.y < centre.y ? "top" : "bottom", corner.x < centre.x ? "left" : "right");
}

std::string tell_eye(const fov::event::SmallEye& e) {
    return fmt::format("With permissiveness {}, sight does not start from all of {}, but only from {}. {}",
                       e.permissiveness, e.cell, eye_name(e.permissiveness),
                       e.permissiveness == 0 ? "Walls and targets are still whole squares."
                                             : "The viewer can lean only that far.");
}

std::string tell_first_view(const fov::Query& query, Segment shallow, Segment steep) {
    const int size = query.options.permissiveness;
    if (size == 0) {
        return "View 1 is the whole quadrant. Both its lines start at the origin's centre, and run to far points "
               "along the quadrant's sides.";
    }
    return fmt::format("View 1 is the whole quadrant. Its shallow line starts at the {}'s {} and its steep line at its "
                       "{}; both far points are {}.",
                       size == 8 ? "source" : "eye", corner_name(query.origin, shallow.from),
                       corner_name(query.origin, steep.from),
                       size == 8 ? "at infinity" : "far along the quadrant's sides");
}

std::string tell_case(const Timeline& timeline, const fov::event::Case& e, Step step) {
    switch (e.intrusion) {
    case fov::Intrusion::outside:
        return fmt::format("Case 1: {} lies wholly outside view {}; touching a line with a corner does not count. {}",
                           e.cell, e.view,
                           timeline.is<fov::event::Case>(step + 1) ? "The next, steeper view is tried."
                                                                   : "It stays dark and changes nothing.");
    case fov::Intrusion::open:
        return fmt::format("Case 2: {} is open and part of it lies between the lines of view {}. It is visible, and "
                           "the view stays as it is.",
                           e.cell, e.view);
    case fov::Intrusion::blocks:
        return fmt::format("Case 3: both lines of view {} cross the wall at {}, so the wall fills the view.", e.view,
                           e.cell);
    case fov::Intrusion::bumps:
        return fmt::format("Case 4: just one line of view {} crosses the wall at {}, so the wall will bump that line "
                           "aside and narrow the view.",
                           e.view, e.cell);
    case fov::Intrusion::between:
        return fmt::format("Case 5: the wall at {} stands between the lines of view {} and crosses neither, so sight "
                           "passes on both sides of it.",
                           e.cell, e.view);
    }
    return {};
}

std::string tell_ending(const fov::event::ViewEnded& e, int permissiveness) {
    switch (e.ending) {
    case fov::Ending::wall: return fmt::format("View {} ends: nothing gets past the wall that fills it.", e.view);
    case fov::Ending::map_edge: return fmt::format("View {} ends: the quadrant has no more cells on the map.", e.view);
    case fov::Ending::range: return fmt::format("View {} ends: the next diagonal has no cell in range.", e.view);
    case fov::Ending::source_corner:
        if (permissiveness == 0) {
            return fmt::format("View {} dies: its two lines are now one ray from the origin's centre, and a ray that "
                               "touches a wall is blocked.",
                               e.view);
        }
        return fmt::format("View {} dies: its two lines are now one line through a corner of the {}, and a corner "
                           "is not a place to look from.",
                           e.view, permissiveness == 8 ? "source" : "eye");
    }
    return {};
}

} // namespace

std::string eye_name(int permissiveness) {
    return permissiveness == 0 ? "the origin's centre"
                               : fmt::format("the eye, a square {} of a cell wide", fov::Slope{permissiveness, 8});
}

std::string_view case_name(fov::Intrusion intrusion) {
    constexpr std::array<std::string_view, 5> names{"outside the view", "open and in view", "a wall across both lines",
                                                    "a wall across one line", "a wall between the lines"};
    return names.at(static_cast<std::size_t>(intrusion) - 1);
}

std::string tell_permissive(const Timeline& timeline, const PermissiveViews& views, Step step) {
    using namespace fov::event;
    const fov::Query& query = timeline.scene().query;
    const std::string_view start = query.options.permissiveness == 8 ? "infinity" : "the quadrant's side";
    const auto tell_bump = [&](std::string_view side, const auto& e, const std::vector<Cell>& earlier) {
        return fmt::format(
            "The wall at {} is a {} bump in view {}. The far point of the {} line moves from {} to this wall's {}.",
            e.cell, side, e.view, side,
            earlier.empty() ? std::string(start) : fmt::format("the wall at {}", earlier.back()),
            corner_name(e.cell, views.on_map(e.line).to));
    };
    return std::visit(
        Overloaded{
            [](const Quadrant& e) {
                return fmt::format("Quadrant {} of 4, to the {}. Shallow means nearer the row of the origin, and "
                                   "steep nearer its column.",
                                   e.index + 1, compass_name(point_of(e.along) + point_of(e.across)));
            },
            [](const SmallEye& e) { return tell_eye(e); },
            [&](const FirstView& e) { return tell_first_view(query, views.on_map(e.shallow), views.on_map(e.steep)); },
            [&](const Diagonal& e) {
                return fmt::format(
                    "Diagonal {}: the cells {} from the origin, visited from shallow to steep, with {} open.",
                    e.distance, counted(static_cast<std::size_t>(e.distance), "step"),
                    counted(views.at(step).size(), "view"));
            },
            [&](const Visit& e) {
                return fmt::format("{} is next on the diagonal. Its corners are tested against the lines of view {}.",
                                   named(timeline.scene(), e.cell), timeline.next<Case>(step)->view);
            },
            [&](const Case& e) { return tell_case(timeline, e, step); },
            [](const Split& e) {
                return fmt::format(
                    "View {0} splits at {1}. View {0} keeps the shallow side and takes the wall as a "
                    "steep bump; its copy, view {2}, keeps the steep side and takes it as a shallow bump.",
                    e.view, e.cell, e.new_view);
            },
            [&](const ShallowBump& e) {
                return tell_bump("shallow", e, views.bumps(views.numbered(e.view, step - 1).shallow_bumps));
            },
            [&](const SteepBump& e) {
                return tell_bump("steep", e, views.bumps(views.numbered(e.view, step - 1).steep_bumps));
            },
            [&](const NearPointMoved& e) {
                const bool shallow = views.numbered(e.view, step).shallow_set == step;
                return fmt::format("Bump conflict: the new {} line of view {} would cut through {}, an earlier {} "
                                   "bump. So its near point moves to that wall's {}.",
                                   shallow ? "shallow" : "steep", e.view, e.cell, shallow ? "steep" : "shallow",
                                   corner_name(e.cell, views.on_map(e.line).from));
            },
            [&](const ViewEnded& e) { return tell_ending(e, query.options.permissiveness); },
            [](const auto&) { return std::string(); }},
        timeline.at(step));
}

} // namespace fovscope

#include "stories/bevelled/narration.hpp"

#include "stories/common/phrases.hpp"
#include "stories/common/sector.hpp"
#include "support/overloaded.hpp"

namespace fovscope::bevelled {
namespace {

using namespace fov::event;

std::string tell_top(const TopEnters& e, const BevelColumn& view) {
    if (e.wall && top_is_at_corner(view)) {
        return fmt::format("Top, {}, comes to the column exactly at the nearest corner of the wall at {}. That counts "
                           "as entering it, so the wall is the first cell.",
                           view.top, e.cell);
    }
    const std::string start =
        fmt::format("Top, {}, enters the column at {}{}", view.top, e.wall ? "the wall " : "", e.cell);
    if (e.wall) {
        return e.raised ? fmt::format("{}, but slips over its cut corner, whose tip is at {}. The first cell is the "
                                      "one above.",
                                      start, e.tip)
                        : fmt::format("{} and strikes it, below its upper tip at {}. That wall is the first cell.",
                                      start, e.tip);
    }
    return e.raised ? fmt::format("{}, and rises past {}, the lower tip of any wall in the cell above. So that cell "
                                  "is the first.",
                                  start, e.tip)
                    : fmt::format("{}. It does not rise past {}, the lower tip of any wall in the cell above, so this "
                                  "cell is the first.",
                                  start, e.tip);
}

std::string tell_bottom(const BottomEnters& e, const BevelColumn& view) {
    if (!e.wall) {
        return fmt::format("Bottom, {}, enters the column at {}. That is a floor, so it is the last cell.", view.bottom,
                           e.cell);
    }
    return fmt::format("Bottom, {}, enters the column at the wall {}{} at {}. {}", view.bottom, e.cell,
                       e.raised ? ", but slips over its cut corner, whose tip is"
                                : " and strikes it, below its upper tip",
                       e.tip, e.raised ? "The last cell is the one above." : "That wall is the last cell.");
}

std::string tell_queued(const Timeline& timeline, const BevelView& e, Step step) {
    if (e.column == 1) {
        return fmt::format("The first view has all the octant's light, from bottom {} on the axis to top {} on the "
                           "diagonal. It waits for column 1.",
                           e.bottom, e.top);
    }
    const BevelColumn& view = *timeline.latest<BevelColumn>(step);
    return fmt::format("The run of floors lets {} light through. A view from {} to {} waits for column {}.",
                       view.bottom == e.bottom && view.top == e.top ? "all the view's" : "part of the", e.bottom, e.top,
                       e.column);
}

std::string_view limit_name(fov::Ending ending) {
    return ending == fov::Ending::range ? "out of range" : "off the map";
}

} // namespace

bool top_is_at_corner(const BevelColumn& view) {
    const std::int64_t halves = std::int64_t{view.top.rise} * (2 * view.column - 1);
    return halves % view.top.run == 0 && halves / view.top.run % 2 == 1;
}

std::string floor_verdict(const Timeline& timeline, Step step) {
    const auto& test = timeline.get<InnerSquare>(step);
    const BevelColumn& view = *timeline.latest<BevelColumn>(step);
    const std::string light = fmt::format("the light from {} to {}", view.bottom, view.top);
    if (timeline.scene().query.options.symmetric_floors) {
        return fmt::format("{} {} its centre, at {}", light, test.lit ? "holds" : "misses", test.low);
    }
    const bool grazes = view.top == test.low || view.bottom == test.high;
    return fmt::format("{} {} its inner square, which spans {} to {}", light,
                       test.lit ? "crosses" : (grazes ? "only grazes" : "misses"), test.low, test.high);
}

std::string wall_verdict(const Timeline& timeline, Step step) {
    const Cell wall = timeline.get<BevelWall>(step).cell;
    const BevelColumn& view = *timeline.latest<BevelColumn>(step);
    const Sector sector = sector_at(timeline, step);
    const int height = sector.steps_to(wall - timeline.scene().query.origin).y;
    if (view.top == fov::Slope{2 * height - 1, 2 * view.column - 1} &&
        timeline.scene().map.opaque(wall - sector.offset(0, 1))) {
        return fmt::format("the light's top, {}, just touches its nearest corner, which is enough for a wall",
                           view.top);
    }
    return fmt::format("the light from {} to {} strikes it", view.bottom, view.top);
}

std::string sentence_at(const Timeline& timeline, Step step) {
    return std::visit(
        Overloaded{
            [&](const Octant& e) {
                const Sector sector = sector_at(timeline, step);
                return fmt::format("Octant {} of 8, {}. Its columns count {}wards, and “above” means to the {}.",
                                   e.index + 1, sector.octant_name(), compass_name(sector.along),
                                   compass_name(sector.across));
            },
            [&](const BevelView& e) { return tell_queued(timeline, e, step); },
            [](const BevelColumn& e) {
                return fmt::format("The oldest view is taken. Its light, from bottom {} to top {}, comes to column {}.",
                                   e.bottom, e.top, e.column);
            },
            [&](const TopEnters& e) { return tell_top(e, *timeline.latest<BevelColumn>(step)); },
            [&](const BottomEnters& e) { return tell_bottom(e, *timeline.latest<BevelColumn>(step)); },
            [](const ColumnCut& e) {
                return fmt::format("The view's highest cells are {}, and shade nothing that counts. The first cell is "
                                   "{} instead.",
                                   limit_name(e.ending), e.cell);
            },
            [&](const InnerSquare& e) {
                return fmt::format("{} is a floor, and {}.{}", e.cell, floor_verdict(timeline, step),
                                   e.lit ? "" : " This view does not light it.");
            },
            [&](const BevelWall& e) {
                return fmt::format("The wall at {} is lit, like every wall that is visited: {}.", e.cell,
                                   wall_verdict(timeline, step));
            },
            [](const LowerTip& e) {
                return fmt::format("The wall at {} is above the run, so the run's top is its lower tip, {}. {}", e.cell,
                                   e.tip,
                                   e.cut ? "Its far corner is cut off, so the tip is the middle of its side."
                                         : "With a wall or the map's edge behind it, its far corner is whole.");
            },
            [](const UpperTip& e) {
                return fmt::format("The wall at {} is below the run, so the run's bottom is its upper tip, {}: the "
                                   "middle of its side, not its corner.",
                                   e.cell, e.tip);
            },
            [](const RunDropped& e) {
                return fmt::format("No light passes the run that ends at {}: its bottom, {}, is not below its top, {}.",
                                   e.cell, e.bottom, e.top);
            },
            [](const BevelEnd& e) {
                return e.ending == fov::Ending::wall
                           ? std::string("The view ends: no run of floors has let its light through.")
                           : fmt::format("The view ends: all its cells in this column are {}.", limit_name(e.ending));
            },
            [](const auto&) { return std::string(); }},
        timeline.at(step));
}

} // namespace fovscope::bevelled

#include "stories/digital/narration.hpp"

#include "stories/common/phrases.hpp"
#include "support/overloaded.hpp"

namespace fovscope::digital {
namespace {

using namespace fov::event;

std::string_view side_name(bool left) {
    return left ? "left" : "right";
}

std::string tell_row(const DigitalRow& e) {
    const int count = e.last - e.first + 1;
    return fmt::format("The oldest view is taken. Its lines cross row {} at {} and {}, counting cells to the right of "
                       "the axis.{}",
                       e.row, e.left, e.right,
                       count > 0 ? fmt::format(" It has {} to visit.", counted(static_cast<std::size_t>(count), "cell"))
                                 : "");
}

std::string tell_queued(const Timeline& timeline, const Views& views, Step step) {
    const DigitalRow& row = views.row(views.queue().queued(step) - 1);
    if (row.row == 1) {
        return fmt::format("The first view's lines start at the origin's left and right tips, and run along the "
                           "diagonals. They will cross row 1 at {} and {}.",
                           row.left, row.right);
    }
    const bool bumped = timeline.is<PivotTried, BumpDropped>(step - 1);
    return fmt::format("The run of floors makes a view for row {}, {}. Its lines will cross that row at {} and {}.",
                       row.row, bumped ? "hemmed in by what it met" : "with nothing changed", row.left, row.right);
}

std::string tell_pivot(const Timeline& timeline, const PivotTried& e, Step step) {
    const bool left = timeline.latest<TipBump>(step)->left;
    const bool first = timeline.is<TipBump>(step - 1);
    const bool last = !timeline.is<PivotTried>(step + 1);
    const std::string verdict =
        first ? (last ? fmt::format("There is no other {} bump, so this is the new {} line.", side_name(!left),
                                    side_name(left))
                      : "It is the first to be tried.")
              : fmt::format("That is {}further {} than {}, the best so far, {}.", e.best ? "" : "no ", side_name(!left),
                            best_pivot(timeline, step - 1)->place, e.best ? "so this line replaces it" : "which stays");
    const bool own = e.cell == timeline.scene().query.origin;
    return fmt::format("From the {} tip of {} {}, a line through the new bump would cross row {} at {}. {}",
                       side_name(own != left), own ? "the origin at" : "the wall at", e.cell,
                       timeline.latest<DigitalRow>(step)->row + 1, e.place, verdict);
}

std::string tell_end(fov::Ending ending) {
    return ending == fov::Ending::wall ? "The view ends: it met no floor, so no line gets past this row."
                                       : fmt::format("The view ends: all its cells in this row are {}.",
                                                     ending == fov::Ending::range ? "out of range" : "off the map");
}

} // namespace

const PivotTried* best_pivot(const Timeline& timeline, Step step) {
    const auto* pivot = timeline.get_if<PivotTried>(step);
    while (pivot != nullptr && !pivot->best) {
        pivot = timeline.get_if<PivotTried>(--step);
    }
    return pivot;
}

std::string span_text(const Timeline& timeline, Step step) {
    const int across =
        sector_at(timeline, step).steps_to(timeline.get<DigitalCell>(step).cell - timeline.scene().query.origin).y;
    return fmt::format("{} to {}", fov::Slope{2 * across - 1, 2}, fov::Slope{2 * across + 1, 2});
}

std::string cell_verdict(const Timeline& timeline, Step step) {
    const DigitalRow& row = *timeline.latest<DigitalRow>(step);
    return fmt::format("clear lines cross row {} between {} and {}, and its diamond spans {}", row.row, row.left,
                       row.right, span_text(timeline, step));
}

std::string sentence_at(const Timeline& timeline, const Views& views, Step step) {
    return std::visit(
        Overloaded{
            [](const Quadrant& e) {
                return fmt::format("Quadrant {} of 4. Left and right are those of someone who faces {}, so "
                                   "right is {}.",
                                   e.index + 1, compass_name(point_of(e.along)), compass_name(point_of(e.across)));
            },
            [&](const DigitalView&) { return tell_queued(timeline, views, step); },
            [](const DigitalRow& e) { return tell_row(e); },
            [&](const DigitalCell& e) {
                return fmt::format("{} is visited, and so is lit: {}.", named(timeline.scene(), e.cell),
                                   cell_verdict(timeline, step));
            },
            [](const TipBump& e) {
                return fmt::format("The wall at {0} is on the run's {1}, so its {2} tip becomes a {1} bump. The "
                                   "{1} line must now pass through it, and pivot on one of the {2} bumps.",
                                   e.cell, side_name(e.left), side_name(!e.left));
            },
            [&](const PivotTried& e) { return tell_pivot(timeline, e, step); },
            [&](const BumpDropped& e) {
                return fmt::format("The {} bump at {} is dropped. It no longer sticks out, so a line that clears "
                                   "the bumps before and after it clears it too.",
                                   side_name(timeline.latest<TipBump>(step)->left), e.cell);
            },
            [](const DigitalEnd& e) { return tell_end(e.ending); }, [](const auto&) { return std::string(); }},
        timeline.at(step));
}

} // namespace fovscope::digital

#include "stories/mrpas/narration.hpp"

#include "stories/common/phrases.hpp"
#include "support/overloaded.hpp"

#include <algorithm>

namespace fovscope::mrpas {
namespace {

using namespace fov::event;

std::string shadow_name(int index) {
    return index == Shadow::edge ? "the edge" : fmt::format("shadow {}", index + 1);
}

std::string parent_phrase(const NoLitParent& e) {
    return fmt::format("neither of the two cells before it, {} and {}, is a lit floor", e.straight, e.diagonal);
}

std::string shadow_phrase(const Timeline& timeline, const ThreeAngles& cell, const InShadow& e) {
    const std::string shadow = fmt::format("{}, from {} to {}", shadow_name(e.shadow), e.low, e.high);
    if (timeline.scene().map.opaque(e.cell)) {
        return fmt::format("all of it, from {} to {}, lies within {}", cell.low, cell.high, shadow);
    }
    const bool tie = cell.centre == e.low || cell.centre == e.high;
    return fmt::format("{} {}, {} {}", tie ? "rounding puts its centre," : "its centre,", cell.centre,
                       tie ? "just inside" : "lies inside", shadow);
}

std::string tell_octant(const Octant& e, const ScanState& now) {
    return fmt::format("Octant {} of 8, {}, is {}. Its angles run from 0 on the axis to 1 on the diagonal. The list of "
                       "shadows starts empty, and the edge at 0.",
                       e.index + 1, now.octant->sector.octant_name(), e.along.x == 0 ? "upright" : "level");
}

std::string tell_row(const AngleRow& e) {
    const std::string skipped =
        e.first == 0 ? std::string()
                     : fmt::format(" The edge at {} covers its first {} whole.", e.edge,
                                   e.first == 1 ? "cell" : counted(static_cast<std::size_t>(e.first), "cell"));
    return fmt::format("In row {} each cell is {} wide.{} {}", e.along, fov::Slope{1, e.along}, skipped,
                       e.old_shadows == 0
                           ? "There is no old shadow to test against."
                           : fmt::format("Cells are tested against {}.",
                                         counted(static_cast<std::size_t>(e.old_shadows), "old shadow")));
}

std::string tell_angles(const Timeline& timeline, const ThreeAngles& e, Step step) {
    const bool nothing_follows = timeline.is<ThreeAngles, AngleRow, StartRounded, OctantEnded>(step + 1);
    return fmt::format("{} has three angles: low {}, centre {} and high {}. {}", named(timeline.scene(), e.cell), e.low,
                       e.centre, e.high,
                       nothing_follows                       ? "It is lit, and has been reported already."
                       : timeline.scene().map.opaque(e.cell) ? "A shadow hides a wall only by holding all three."
                                                             : "A shadow hides a floor by holding its centre.");
}

std::string tell_tie(const TieRounded& e, const ScanState& now, bool wall) {
    const ThreeAngles& cell = *now.visit;
    const bool at_low_end = e.shadow != Shadow::edge && e.tie == now.shadow(e.shadow).low;
    const char* angle = e.tie == cell.centre ? "centre" : e.tie == cell.low ? "low angle" : "high angle";
    const bool from_outside = e.tie == (at_low_end ? cell.high : cell.low);
    const char* outcome = from_outside ? "they do not touch"
                          : wall       ? "the wall sticks out of it"
                                       : "the centre counts as inside";
    return fmt::format("Here libtcod rounds a tie. The {} of {} and {}{} are both {}, but as doubles {} and {}, so {}.",
                       angle, e.cell,
                       e.shadow == Shadow::edge ? ""
                       : at_low_end             ? "the start of "
                                                : "the end of ",
                       shadow_name(e.shadow), e.tie, e.angle, e.bound, outcome);
}

std::string tell_start(const StartRounded& e) {
    return fmt::format(
        "Here libtcod rounds {}/{} down: in doubles it is {}, not {:.0f}. So the row starts early, at {}.", e.sum,
        e.unit, e.quotient, e.quotient, e.cell);
}

std::string tell_skip(const ShadowSkipped& e) {
    return fmt::format("Here libtcod skips a shadow. {} has just met {}, so it is never tested against {}, from {} to "
                       "{}, which {}.",
                       e.cell, shadow_name(e.shadow - 1), shadow_name(e.shadow), e.low, e.high,
                       e.hidden ? "would have hidden it" : "it would have widened");
}

std::string tell_end(const Timeline& timeline, const ScanState& now, const OctantEnded& e) {
    if (e.ending != fov::Ending::wall) {
        return fmt::format("The octant ends: its next row is {}.",
                           e.ending == fov::Ending::range ? "out of range" : "off the map");
    }
    const auto row = timeline.latest<AngleRow>(now.octant->end, now.octant->sector.step);
    const bool went_dark = timeline.steps<NoLitParent>(now.octant->end, row.step).size() +
                               timeline.steps<InShadow>(now.octant->end, row.step).size() ==
                           timeline.steps<ThreeAngles>(now.octant->end, row.step).size();
    return went_dark ? fmt::format("The octant ends: no cell of row {} was lit, so none beyond it can be.", row->along)
                     : fmt::format("The octant ends: the edge, at {}, covers every cell of its next row.", now.edge());
}

/// For a cell that its octant did not visit.
std::string why_passed_over(const Timeline& timeline, const OctantRecord& octant, int along, int across) {
    const auto rows = timeline.steps<AngleRow>(octant.end, octant.sector.step);
    const bool reached = along <= std::ssize(rows);
    fov::Slope edge;
    if (reached) {
        edge = timeline.get<AngleRow>(rows[static_cast<std::size_t>(along) - 1]).edge;
    } else if (const auto moved = timeline.latest<EdgeMoved>(octant.end, octant.sector.step)) {
        edge = moved->edge;
    }
    if (const fov::Slope high{2 * across + 1, 2 * along}; high <= edge) {
        return fmt::format("its high angle, {}, does not pass the edge, at {}, so it is never visited", high, edge);
    }
    return fmt::format("it is in row {} of its octant, and the scan ends at row {}, with no light left", along,
                       rows.size());
}

} // namespace

std::string sentence_for(const Timeline& timeline, const ScanState& now, Step step) {
    const Scene& scene = timeline.scene();
    return std::visit(
        Overloaded{
            [&](const Octant& e) { return tell_octant(e, now); }, [](const AngleRow& e) { return tell_row(e); },
            [&](const ThreeAngles& e) { return tell_angles(timeline, e, step); },
            [&](const NoLitParent& e) {
                return fmt::format("{} is dark: {}. No shadow needs testing.", named(scene, e.cell), parent_phrase(e));
            },
            [&](const InShadow& e) {
                return fmt::format("{} is dark: {}.", named(scene, e.cell), shadow_phrase(timeline, *now.visit, e));
            },
            [&](const ShadowWidened& e) {
                return fmt::format(
                    "{}, from {} to {}, meets {} without lying inside it. The shadow widens to cover the "
                    "wall, and runs from {} to {}.",
                    named(scene, e.cell), now.visit->low, now.visit->high, shadow_name(e.shadow), e.low, e.high);
            },
            [&](const ShadowAdded& e) {
                return fmt::format("{} is lit and widened nothing, so its angles, {} to {}, join the list as {}. It "
                                   "counts from the next row on.",
                                   named(scene, e.cell), e.low, e.high, shadow_name(e.shadow));
            },
            [&](const EdgeMoved& e) {
                return fmt::format("{} reaches down to the edge, so it needs no shadow of its own: the edge moves to "
                                   "its high angle, {}. Later rows start there.",
                                   named(scene, e.cell), e.edge);
            },
            [&](const OctantEnded& e) { return tell_end(timeline, now, e); },
            [](const StartRounded& e) { return tell_start(e); },
            [&](const TieRounded& e) { return tell_tie(e, now, scene.map.opaque(e.cell)); },
            [](const ShadowSkipped& e) { return tell_skip(e); }, [](const auto&) { return std::string(); }},
        timeline.at(step));
}

std::string why_lit(const Timeline& timeline, const ScanState& now, Step reveal) {
    const ThreeAngles& cell = *now.visit;
    const bool wall = timeline.scene().map.opaque(cell.cell);
    if (cell.high <= now.row->edge) {
        return fmt::format("its high angle only equals the edge, {}, but rounding starts the row with it", cell.high);
    }
    for (const Step step : timeline.steps<ShadowSkipped>(reveal, now.visit.step)) {
        if (const auto& skip = timeline.get<ShadowSkipped>(step); skip.hidden) {
            return fmt::format("{}, from {} to {}, would hide it, but is skipped", shadow_name(skip.shadow), skip.low,
                               skip.high);
        }
    }
    if (cell.centre < now.row->edge) {
        return fmt::format("its high angle, {}, passes the edge, at {}, and no listed shadow hides it", cell.high,
                           now.row->edge);
    }
    if (now.row->old_shadows == 0) {
        return fmt::format("its centre, {}, is not behind the edge, and there is no old shadow", cell.centre);
    }
    if (wall) {
        return fmt::format("a lit floor is before it, and its angles, {} to {}, {}", cell.low, cell.high,
                           timeline.latest<TieRounded>(reveal, now.visit.step) ? "fit in no shadow once rounded"
                                                                               : "fit in no old shadow");
    }
    const auto old = std::span(now.list).subspan(1, static_cast<std::size_t>(now.row->old_shadows));
    const auto grazed = std::find_if(old.begin(), old.end(), [&cell](const Shadow& shadow) {
        return shadow.low == cell.centre || shadow.high == cell.centre;
    });
    return fmt::format("a lit floor is before it, and its centre, {}, is {}", cell.centre,
                       grazed == old.end()
                           ? "inside no shadow"
                           : fmt::format("on the very end of {}, not inside", shadow_name(grazed->index)));
}

std::string why_dark(const Timeline& timeline, const Record& record, Cell cell) {
    for (const Step step : timeline.steps_touching(cell)) {
        if (const auto* orphan = timeline.get_if<NoLitParent>(step)) {
            return parent_phrase(*orphan);
        }
        if (const auto* shaded = timeline.get_if<InShadow>(step)) {
            return shadow_phrase(timeline, *timeline.latest<ThreeAngles>(step), *shaded);
        }
        if (timeline.is<Reveal, Withhold>(step)) {
            return {};
        }
    }
    for (const OctantRecord& octant : record.octants()) {
        const auto [along, across] = octant.sector.steps_to(cell - timeline.scene().query.origin);
        if (along > 0 && across >= 0 && across <= along) {
            return why_passed_over(timeline, octant, along, across);
        }
    }
    return {};
}

} // namespace fovscope::mrpas

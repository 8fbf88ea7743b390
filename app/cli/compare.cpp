#include "cli/comparison.hpp"
#include "cli/input.hpp"
#include "compare/closest_match.hpp"
#include "compare/contact_sheet.hpp"
#include "compare/difference.hpp"
#include "compare/program_output.hpp"
#include "formats/map_text.hpp"
#include "scene/names.hpp"
#include "scene/settings.hpp"
#include "support/overloaded.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <ostream>

namespace fovscope::cli {
namespace {

constexpr std::size_t most_cells_listed = 100;

void write_cells(std::span<const Cell> cells, const char* separator, std::ostream& out) {
    for (const Cell cell : cells.first(std::min(cells.size(), most_cells_listed))) {
        out << fmt::format("{}{}", std::exchange(separator, " "), cell);
    }
    out << (cells.size() > most_cells_listed ? " ...\n" : "\n");
}

void write_side(char mark, const std::string& name, std::span<const Cell> cells, std::ostream& out) {
    out << fmt::format("{}: {} seen only by {}", mark, counted(cells.size(), "cell"), name);
    write_cells(cells, ": ", out);
}

Exit write_difference(const Scene& scene, const fov::Visibility& first, const Difference& found,
                      const std::pair<std::string, std::string>& names, std::ostream& out) {
    if (found.count() == 0) {
        out << fmt::format("No differences: {} and {} see the same {}.\n", names.first, names.second,
                           counted(found.both, "cell"));
        return Exit::done;
    }
    std::string picture = result_text(scene, first);
    const auto mark = [&, stride = static_cast<std::size_t>(scene.map.width()) + 1](Cell cell, char floor, char wall) {
        picture[static_cast<std::size_t>(cell.y) * stride + static_cast<std::size_t>(cell.x)] =
            scene.map.opaque(cell) ? wall : floor;
    };
    for (const Cell cell : found.only_first) {
        mark(cell, 'a', 'A');
    }
    for (const Cell cell : found.only_second) {
        mark(cell, 'b', 'B');
    }
    out << picture << '\n';
    write_side('a', names.first, found.only_first, out);
    write_side('b', names.second, found.only_second, out);
    out << fmt::format("{}; {} seen by both. Capitals are walls.\n", counted(found.count(), "difference"),
                       counted(found.both, "cell"));
    if (only_walls_differ(found, scene.map)) {
        out << only_walls_sentence << '\n';
    }
    return Exit::found;
}

Exit compare_with_other(const Scene& scene, const OtherSettings& settings, Streams streams) {
    const fov::Query other = settings.applied_to(scene.query);
    const fov::Visibility second = visible_cells(scene.map, other);
    const fov::Visibility first = visible_cells(scene.map, scene.query);
    if (fov::uses_lights(scene.query) && !heeds_lights(other)) {
        write_notes({fmt::format("{} does not use lights, so to it everything is lit", name_of(other.algorithm))},
                    streams.err);
    }
    const Difference found = difference(first, second);
    fov::Query named = other; // A shot is never sealed, so its name need not say so.
    named.sealed = settings.walls_only && !settings.sealed ? scene.query.sealed : other.sealed;
    const Exit exit = write_difference(scene, first, found, side_names(scene.query, named), streams.out);
    if (is_shots(other, scene.query)) {
        streams.out << shots_sentence(floors_of(found, scene.map, first)) << '\n';
    }
    return exit;
}

/// A few ties get a line each. More than that are folded, with a line for each range.
void write_closest(std::span<const Match> best, std::ostream& out) {
    constexpr std::size_t most_unfolded = 8;
    constexpr std::size_t most_folded_lines = 4;
    std::vector<Tie> ties;
    for (const Match& match : best) {
        ties.push_back({{match}});
    }
    if (best.size() > most_unfolded) {
        ties = folded(best);
        ties.resize(std::min(ties.size(), most_folded_lines));
    }
    std::size_t left = best.size();
    for (const Tie& tie : ties) {
        const Match& match = tie.matches.front();
        const bool exact = match.differences == 0;
        out << fmt::format("Closest: {} ({}{})", describe(match),
                           exact ? "an exact match" : counted(match.differences, "difference"),
                           best.size() > 1 ? ", tied" : "");
        if (const std::string others = tie.others(); !others.empty()) {
            out << fmt::format("; with that range, {} would be {}", others, exact ? "exact too" : "as close");
        }
        left -= tie.matches.size();
        out << (&tie == &ties.back() && left > 0 ? fmt::format("; {} more tie with other ranges\n", left) : "\n");
    }
}

void write_remainder(const Scene& scene, const CellSet& result, const Matches& matches, std::ostream& out) {
    const Match& best = matches.ranked.front();
    const Difference left = difference(visible_cells(scene.map, best.query), result);
    std::vector<Cell> cells = left.only_first;
    cells.insert(cells.end(), left.only_second.begin(), left.only_second.end());
    out << fmt::format("No exact match: {} differs{} at", describe(best),
                       only_walls_differ(left, scene.map) ? " only in walls," : "");
    write_cells(cells, " ", out);
    if (matches.by_slight_cone) {
        out << fmt::format("A cone gives the same cells, but hides so few that it may be chance: {}\n",
                           describe(*matches.by_slight_cone));
    }
}

Exit compare_with_result(const Scene& scene, const CellSet& result, const SharedSteps& steps, std::ostream& out) {
    const fov::Visibility ours = visible_cells(scene.map, scene.query);
    Progress unwatched;
    const Matches matches = closest_matches(scene, result, unwatched);
    const std::pair<std::string, std::string> names{
        preset_of(scene) != nullptr ? preset_of(scene)->name : name_of(scene.query.algorithm), "the result"};
    const Exit exit = write_difference(scene, ours, difference(ours, result), names, out);
    if (const auto wrong = steps ? wrong_reveals(steps, ours) : std::vector<std::size_t>{}; !wrong.empty()) {
        out << fmt::format("First wrong reveal: step {}\n", wrong.front());
    }
    write_closest(matches.best(), out);
    if (!matches.ranked.empty() && matches.ranked.front().differences > 0) {
        write_remainder(scene, result, matches, out);
    }
    return exit;
}

Exit compare_with_all(const Scene& scene, std::ostream& out) {
    Progress unwatched;
    const std::vector<SheetEntry> sheet = contact_sheet(scene, unwatched);
    const fov::Visibility& first = sheet[static_cast<std::size_t>(scene.query.algorithm)].seen;
    const auto write_row = [&out](std::string_view name, std::string_view cells, std::string_view more,
                                  std::string_view fewer, std::string_view steps) {
        out << fmt::format("{:<12}{:>12}{:>12}{:>12}{:>18}\n", name, cells, more, fewer, steps);
    };
    write_row("algorithm", "cells seen", "extra", "missing", "steps");
    Exit exit = Exit::done;
    for (const SheetEntry& entry : sheet) {
        if (!entry.refusal.empty()) {
            out << fmt::format("{:<11} not run: {}\n", name_of(entry.algorithm), entry.refusal);
            continue;
        }
        const Difference found = difference(first, entry.seen);
        write_row(name_of(entry.algorithm), grouped(entry.seen.count()), grouped(found.only_second.size()),
                  grouped(found.only_first.size()), (entry.steps_capped ? "over " : "") + grouped(entry.steps));
        exit = found.count() > 0 ? Exit::found : exit;
    }
    out << fmt::format("Extra and missing cells are counted against {}.\n", name_of(scene.query.algorithm));
    return exit;
}

Exit run_compare(const Arguments& arguments, Streams streams) {
    const Document document = load_compared(arguments, streams).document;
    const Scene& scene = document.scene;
    return std::visit(
        Overloaded{[](std::monostate) -> Exit {
                       refuse("compare needs a second side: use --with NAME, --with all or --with-result FILE");
                   },
                   [&](const OtherSettings& other) { return compare_with_other(scene, other, streams); },
                   [&](const CellSet& result) {
                       return compare_with_result(scene, result, document.view_state.user_steps, streams.out);
                   },
                   [&](ContactSheet) { return compare_with_all(scene, streams.out); }},
        document.view_state.comparison);
}

} // namespace

Subcommand compare_command() {
    return {"compare", "Print where two algorithms, two settings, or ours and your result differ",
            scene_parameters() + comparison_parameters(), run_compare};
}

} // namespace fovscope::cli

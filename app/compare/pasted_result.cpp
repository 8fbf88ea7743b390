#include "compare/pasted_result.hpp"

#include "compare/paths.hpp"
#include "compare/trimmed_result.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/line_kind.hpp"
#include "formats/text/printout.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace fovscope {
namespace results {
namespace {

using Reading = PastedResult;

constexpr std::string_view transposed_note =
    "the result fits only with x and y swapped, as an array indexed [x, y] prints, so it was transposed";

/// "spaces and "?"", or "0 and 1".
std::string in_words(const std::vector<Symbol>& symbols, SymbolKind kind) {
    std::vector<std::string> words;
    for (const Symbol symbol : symbols) {
        std::string text;
        if (kind == SymbolKind::character) {
            append_utf8(text, static_cast<char32_t>(symbol));
        }
        words.push_back(text.empty() ? fmt::format("{}", symbol) : text == " " ? "spaces" : '"' + text + '"');
    }
    return listed(words);
}

/// ", line 3", where that is known.
std::string place_of_row(const Printout& printout, std::size_t y) {
    return y < printout.lines.size() ? fmt::format(", line {}", printout.lines[y]) : "";
}

Printout transposed(const Printout& printout) {
    Printout turned{printout.grid};
    const SymbolId space = turned.grid.table.id_of(' ');
    turned.grid.rows.assign(printout.grid.width(), SymbolRow(printout.grid.rows.size(), space));
    for (std::size_t y = 0; y < printout.grid.rows.size(); ++y) {
        for (std::size_t x = 0; x < printout.grid.rows[y].size(); ++x) {
            turned.grid.rows[x][y] = printout.grid.rows[y][x];
        }
    }
    return turned;
}

void check_size(const Printout& printout, const Map& map) {
    const std::vector<SymbolRow>& rows = printout.grid.rows;
    const auto height = static_cast<std::size_t>(map.height());
    if (printout.lines.empty() && !rows.empty() &&
        (rows.size() != height || std::cmp_not_equal(printout.grid.width(), map.width()))) {
        refuse(" holds {}x{} cells, but the map is {}x{}", printout.grid.width(), rows.size(), map.width(), height);
    }
    for (std::size_t y = 0; y < std::min(rows.size(), height); ++y) {
        if (std::ssize(rows[y]) != map.width()) {
            refuse("{}: the row has {}, but the map is {} wide", place_of_row(printout, y),
                   counted(rows[y].size(), "cell"), map.width());
        }
    }
    if (rows.size() > height) {
        refuse("{}: one row too many for the {}x{} map", place_of_row(printout, height), map.width(), height);
    }
    if (rows.size() < height) {
        refuse(" has {}, but the {}x{} map has {}", counted(rows.size(), "row"), map.width(), height, height);
    }
}

void check_symbol(const Printout& printout, Cell cell, const Scene& scene, bool may_stand_anywhere) {
    const auto y = static_cast<std::size_t>(cell.y);
    const Symbol symbol = printout.grid.at(static_cast<std::size_t>(cell.x), y);
    if (symbol < ' ') {
        refuse("{}, column {}: byte {:#04x} has no place in a result", place_of_row(printout, y), cell.x + 1,
               static_cast<int>(symbol));
    }
    if (const bool wall = scene.map.opaque(cell); !may_stand_anywhere && symbol == (wall ? '.' : '#')) {
        refuse("{}: it shows {} as {}, but the map has {} there", place_of_row(printout, y), cell,
               wall ? "floor" : "a wall", wall ? "a wall" : "floor");
    }
}

ReadingRemarks remarks_on(const ResultLegend& legend, SymbolKind kind) {
    const bool drawn = kind == SymbolKind::character;
    const std::string hidden = in_words(legend.hidden, kind);
    ReadingRemarks remarks{drawn ? "a drawing" : "a grid of numbers"};
    if (!legend.hidden.empty()) {
        remarks.form += fmt::format(", with {} for hidden cells", hidden);
    }
    if (std::ranges::any_of(legend.hidden, [&](Symbol symbol) { return drawn ? symbol != '-' : symbol > 0; })) {
        remarks.hidden_note = fmt::format("took {} for the result's hidden cells", hidden);
    }
    if (!legend.scenery.empty()) {
        remarks.notes.push_back(fmt::format("took {} for seen cells", in_words(legend.scenery, kind)));
    }
    if (legend.doubt) {
        remarks.warnings.push_back(
            fmt::format("{} may mark the seen cells instead: to leave no doubt, print hidden cells as {}",
                        in_words({*legend.doubt}, kind), drawn ? "-" : "0 and seen ones as 1"));
    }
    return remarks;
}

/// The cells that a printout of the map's own size shows as seen.
Reading laid_on(const Printout& printout, const Scene& scene, Numbers numbers) {
    const SymbolGrid& grid = printout.grid;
    check_size(printout, scene.map);
    if (const auto viewer = viewer_in(grid); viewer && viewer != scene.query.origin) {
        refuse("{}: its @ is at {}, but the origin is {}", place_of_row(printout, static_cast<std::size_t>(viewer->y)),
               *viewer, scene.query.origin);
    }
    const ResultLegend legend = legend_of_result(grid, scene, numbers);
    if (grid.kind == SymbolKind::character) {
        for_each_cell(scene.map, [&](Cell cell) {
            check_symbol(printout, cell, scene, legend.is_mask || !legend.seen.contains(cell));
        });
    }
    const bool may_be_a_map = legend.hidden.empty() || (legend.is_mask && legend.hidden[0] != '-');
    return {legend.seen, remarks_on(legend, grid.kind), legend.shows_every_wall, may_be_a_map};
}

/// Whether it has spaces other than an indentation that all its rows share.
bool has_own_spaces(const SymbolGrid& grid) {
    const auto is_space = [&](SymbolId id) { return grid.table.symbols()[id] == ' '; };
    std::set<std::ptrdiff_t> counts;
    for (const SymbolRow& row : grid.rows) {
        const auto indent = std::ranges::find_if_not(row, is_space) - row.begin();
        counts.insert({indent, std::ranges::count_if(row, is_space)});
    }
    return counts.size() > 1;
}

/// The same for a drawing whose spaces are hidden cells, and which may have lost those round its edge.
Reading laid_among_spaces(const Printout& printout, const Scene& scene) {
    const PaddedPrintout padded = padded_to_map(printout, scene);
    const std::vector<Symbol> hidden = legend_of_result(padded.printout.grid, scene).hidden;
    // A drawing that hides cells with another symbol, and has no spaces of its own, is not trimmed but cut short.
    if (std::ranges::count(hidden, ' ') == 0 ||
        (!has_own_spaces(printout.grid) &&
         (hidden.size() > 1 || std::ranges::count(printout.grid.table.symbols(), '-') > 0))) {
        refuse(" is smaller than the map");
    }
    Reading reading = laid_on(padded.printout, scene, Numbers::judged);
    if (padded.in_doubt) {
        reading.remarks.warnings.emplace_back("the result has lost spaces at its top or left, so its place is a guess: "
                                              "print hidden cells as -, which nothing trims");
    } else if (padded.corner != Cell{}) {
        reading.remarks.notes.push_back(
            fmt::format("the result was laid on the map with its corner at {}", padded.corner));
    }
    return reading;
}

Reading listed_on(std::vector<Cell> cells, const Scene& scene) {
    Reading reading{CellSet(scene.map.width(), scene.map.height()), {"a list of the seen cells"}};
    const auto swap = [](Cell cell) { return Cell{cell.y, cell.x}; };
    const auto on_map = [&](Cell cell) { return scene.map.contains(cell); };
    const auto fits = [&](auto place) {
        return std::ranges::all_of(cells, on_map, place) && std::ranges::count(cells, scene.query.origin, place) > 0;
    };
    if (!fits(std::identity()) && fits(swap)) {
        std::ranges::transform(cells, cells.begin(), swap);
        reading.remarks.notes.emplace_back("the result's cells fit only as (row, column), so they were read that way");
    }
    for (const Cell cell : cells) {
        if (!on_map(cell)) {
            refuse(" lists the cell {}, which is not on the {}x{} map", cell, scene.map.width(), scene.map.height());
        }
        reading.seen.insert(cell);
    }
    return reading;
}

/// Whether it holds the origin, and no floor that walls cut off from it. That tells a square result from its transpose.
bool could_be_seen(const CellSet& seen, const Scene& scene) {
    const Progress unwatched;
    const CellSet open = outward_walks(scene.map, {scene.query.origin}, Moves::sides_and_corners, unwatched);
    return seen.contains(scene.query.origin) && !find_cell(CellBox::of(scene.map), unwatched, [&](Cell cell) {
               return seen.contains(cell) && !scene.map.opaque(cell) && !open.contains(cell);
           });
}

/// Whether pairs of numbers are different cells of the map, the origin among them, as those of a result are.
bool could_be_listed(std::vector<Cell> cells, const Scene& scene) {
    std::ranges::sort(cells, {}, [](Cell cell) { return std::pair(cell.x, cell.y); });
    return std::ranges::adjacent_find(cells) == cells.end() && std::ranges::count(cells, scene.query.origin) > 0 &&
           std::ranges::all_of(cells, [&](Cell cell) { return scene.map.contains(cell); });
}

/// Whether every second column is blank.
bool is_spaced_out(const SymbolGrid& grid) {
    std::array<std::size_t, 2> drawn{};
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        for (std::size_t x = 0; x < grid.rows[y].size(); ++x) {
            drawn.at(x % 2) += grid.at(x, y) != ' ' ? 1U : 0U;
        }
    }
    return std::min(drawn[0], drawn[1]) == 0 && std::max(drawn[0], drawn[1]) > grid.rows.size();
}

/// Tries one way of reading after another, and keeps the reason why the likeliest of them failed.
class ResultReader {
public:
    ResultReader(std::string_view bytes, const Scene& scene, Numbers numbers)
        : input_(bytes, {}, {}), scene_(scene), numbers_(numbers),
          is_text_(!bytes.starts_with("\x93NUMPY") && !bytes.starts_with("\x89PNG")) {}

    /// Throws Problem with a message that is to follow the source's name.
    Reading read() {
        if (auto reading = as_drawn()) {
            return *reading;
        }
        const std::vector<Cell> cells = is_text_ ? listed_cells(input_.text(), "visible") : std::vector<Cell>{};
        if (!cells.empty()) {
            return as_listed(cells);
        }
        if (auto reading = as_a_map_is_read()) {
            return *reading;
        }
        if (is_text_ && !input_.lines().empty() && is_prose()) {
            refuse(
                ", line 1, column 1: \"{}\" is no result: print a symbol or a number for each cell, or a list of the "
                "seen cells",
                excerpt(input_.lines()[0].text));
        }
        throw Problem(failure_);
    }

private:
    /// The message of a failure is kept if `explains`.
    template <class Read> std::optional<Reading> attempt(bool explains, Read read) {
        try {
            return read();
        } catch (const Problem& problem) {
            failure_ = explains ? problem.what() : failure_;
            return std::nullopt;
        }
    }

    bool is_prose() { return std::ranges::all_of(input_.lines(), is_wordy, &TextLine::text); }

    /// Text that is nothing but a character for each cell.
    std::optional<Reading> as_drawn() {
        if (!is_text_ || input_.text().find_first_of("[({") != std::string_view::npos) {
            return std::nullopt;
        }
        const TextLines& lines = input_.lines();
        const Printout bare = bare_printout(lines);
        is_plain_ = std::ranges::all_of(bare.grid.table.symbols(),
                                        [](Symbol symbol) { return symbol < ' ' || is_among(symbol, U"@#.-"); });
        if (std::ranges::any_of(lines,
                                [](const TextLine& line) { return kind_of_line(line.text) == LineKind::numbers; })) {
            return std::nullopt;
        }
        auto reading = attempt(true, [&] { return laid_on(bare, scene_, numbers_); });
        const Printout spaced = reading ? Printout{} : spaced_printout(lines);
        // A drawing with a space between its cells can fit the map too, in the wrong way.
        if (!reading && !is_prose() && !is_spaced_out(spaced.grid) &&
            (holds(input_.text(), " ") || viewer_in(spaced.grid))) {
            return attempt(false, [&] { return laid_among_spaces(spaced, scene_); });
        }
        return reading;
    }

    /// On a map two cells wide, a grid of numbers is a list of pairs too.
    Reading as_listed(const std::vector<Cell>& cells) {
        const std::vector<Cell> origins =
            holds(input_.text(), "\"origin\"") ? listed_cells(input_.text(), "origin") : std::vector<Cell>{};
        if (origins.size() == 1 && origins[0] != scene_.query.origin) {
            refuse(": its origin is {}, but the scene's is {}", origins[0], scene_.query.origin);
        }
        std::optional<Reading> grid =
            scene_.map.width() == 2 && origins.size() != 1 ? as_a_map_is_read() : std::nullopt;
        if (grid && !could_be_listed(cells, scene_)) {
            return *grid;
        }
        Reading list = listed_on(cells, scene_);
        if (grid && grid->seen != list.seen && could_be_seen(grid->seen, scene_) &&
            std::ranges::all_of(cells, [](Cell cell) { return cell.y < 2; })) {
            list.remarks.warnings.emplace_back("took the result for a list of cells, but it may be a grid of 0 and 1");
        }
        return list;
    }

    /// A game often prints its map as well as its result, so the grid that is most like a result is taken.
    std::optional<Reading> as_a_map_is_read() {
        const auto likeness = [this](const Reading& reading) {
            const bool hides_floor = find_cell(CellBox::of(scene_.map), Progress{}, [&](Cell cell) {
                                         return !scene_.map.opaque(cell) && !reading.seen.contains(cell);
                                     }).has_value();
            return !reading.may_be_a_map ? 2 : hides_floor && reading.seen.contains(scene_.query.origin) ? 1 : 0;
        };
        std::optional<Reading> best;
        try {
            for (const Printout& printout : printouts_in(input_.bytes)) {
                auto reading = any_way_round(printout);
                if (reading && (!best || (best->may_be_a_map && likeness(*reading) >= likeness(*best)))) {
                    best = std::move(reading);
                }
            }
        } catch (const Problem& problem) {
            failure_ = is_plain_ ? failure_ : fmt::format(": {}", problem.what());
        }
        return best;
    }

    /// As it stands, transposed, or placed by its @.
    std::optional<Reading> any_way_round(const Printout& printout) {
        const Cell origin = scene_.query.origin;
        auto reading = attempt(!is_plain_, [&] { return laid_on(printout, scene_, numbers_); });
        const auto is_sound = [&](const Reading& some) {
            return some.remarks.warnings.empty() && could_be_seen(some.seen, scene_);
        };
        if (std::ssize(printout.grid.rows) == scene_.map.width() && (!reading || !is_sound(*reading))) {
            auto turned = attempt(false, [&] { return laid_on(transposed(printout), scene_, numbers_); });
            if (turned &&
                (!reading || is_sound(*turned) || (!reading->seen.contains(origin) && turned->seen.contains(origin)))) {
                turned->remarks.notes.emplace_back(transposed_note);
                return turned;
            }
        }
        if (!reading && viewer_in(printout.grid)) {
            return attempt(false, [&] { return laid_among_spaces(printout, scene_); });
        }
        return reading;
    }

    Input input_;
    const Scene& scene_;
    Numbers numbers_;
    bool is_text_;
    bool is_plain_ = false; ///< it has only the symbols that `compute` prints
    std::string failure_;
};

} // namespace
} // namespace results

PastedResult read_result(std::string_view text, const Scene& scene, std::string_view source_name, Numbers numbers) {
    try {
        return results::ResultReader(text, scene, numbers).read();
    } catch (const Problem& problem) {
        const std::string_view cause = problem.what();
        refuse("{}{}{}", source_name, holds(" ,:", cause.substr(0, 1)) ? "" : ": ", cause);
    }
}

std::optional<Cell> origin_of_result(std::string_view text, const Map& map) {
    try {
        Input input(text, {}, {});
        if (holds(input.text(), "\"origin\"")) {
            const std::vector<Cell> cells = listed_cells(input.text(), "origin");
            return cells.size() == 1 && map.contains(cells[0]) ? std::optional(cells[0]) : std::nullopt;
        }
        std::vector<Printout> printouts{bare_printout(input.lines()), spaced_printout(input.lines())};
        std::ranges::move(holds(input.text(), "@") ? printouts_in(text) : std::vector<Printout>{},
                          std::back_inserter(printouts));
        // A printout of the map's own size tells best where the @ is.
        const auto is_whole = [&](const Printout& some) {
            return std::ssize(some.grid.rows) == map.height() &&
                   std::ranges::all_of(some.grid.rows,
                                       [&](const SymbolRow& row) { return std::ssize(row) == map.width(); });
        };
        const auto whole = std::ranges::find_if(printouts, is_whole);
        return whole != printouts.end() ? viewer_in(whole->grid) : viewer_on_map(printouts[1].grid, map);
    } catch (const Problem&) {
        return std::nullopt; // Reading the result will say what is wrong with it.
    }
}

bool looks_like_result(std::string_view text, const Scene& scene) {
    try {
        Scene theirs = scene;
        theirs.query.origin = origin_of_result(text, scene.map).value_or(scene.query.origin);
        const PastedResult result = read_result(text, theirs, "");
        return !result.may_be_a_map && result.seen.contains(theirs.query.origin);
    } catch (const Problem&) {
        return false;
    }
}

} // namespace fovscope

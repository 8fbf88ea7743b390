#include "compare/pasted_result.hpp"

#include "compare/hidden_symbol.hpp"
#include "compare/paths.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/text/line_kind.hpp"
#include "formats/text/printout.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace results {
namespace {

struct Reading {
    CellSet seen;
    std::vector<std::string> notes{};
    bool may_be_a_map = false; ///< it hides nothing, or is a mask such as 0 and 1
};

constexpr std::string_view transposed_note =
    "the result fits only with x and y swapped, as an array indexed [x, y] prints, so it was transposed";

std::string as_text(Symbol symbol) {
    std::string text;
    append_utf8(text, static_cast<char32_t>(symbol));
    return text;
}

/// ", line 3", where that is known.
std::string place_of_row(const Printout& printout, std::size_t y) {
    return y < printout.lines.size() ? fmt::format(", line {}", printout.lines[y]) : "";
}

std::optional<Cell> viewer_in(const SymbolGrid& grid) {
    std::vector<Cell> viewers;
    for (std::size_t y = 0; y < grid.rows.size() && grid.kind == SymbolKind::character && viewers.size() < 2; ++y) {
        for (std::size_t x = 0; x < grid.rows[y].size(); ++x) {
            if (grid.at(x, y) == '@') {
                viewers.push_back({static_cast<int>(x), static_cast<int>(y)});
            }
        }
    }
    return viewers.size() == 1 ? std::optional(viewers[0]) : std::nullopt;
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

void check_seen_symbol(const Printout& printout, Cell cell, const Scene& scene, bool is_mask) {
    const auto y = static_cast<std::size_t>(cell.y);
    const Symbol symbol = printout.grid.at(static_cast<std::size_t>(cell.x), y);
    if (symbol < ' ') {
        refuse("{}, column {}: byte {:#04x} has no place in a result", place_of_row(printout, y), cell.x + 1,
               static_cast<int>(symbol));
    }
    if (const bool wall = scene.map.opaque(cell); !is_mask && symbol == (wall ? '.' : '#')) {
        refuse("{}: it shows {} as {}, but the map has {} there", place_of_row(printout, y), cell,
               wall ? "floor" : "a wall", wall ? "a wall" : "floor");
    }
}

/// The cells that a printout of the map's own size shows as seen.
Reading laid_on(const Printout& printout, const Scene& scene) {
    const SymbolGrid& grid = printout.grid;
    check_size(printout, scene.map);
    if (const auto viewer = viewer_in(grid); viewer && viewer != scene.query.origin) {
        refuse("{}: its @ is at {}, but the origin is {}", place_of_row(printout, static_cast<std::size_t>(viewer->y)),
               *viewer, scene.query.origin);
    }
    const bool drawn = grid.kind == SymbolKind::character;
    const ResultLegend legend = drawn ? legend_of_result(grid, scene) : ResultLegend{.is_mask = true};
    Reading reading{CellSet(scene.map.width(), scene.map.height()), {}, true};
    for_each_cell(scene.map, [&](Cell cell) {
        const Symbol symbol = grid.at(static_cast<std::size_t>(cell.x), static_cast<std::size_t>(cell.y));
        if (drawn ? symbol == legend.hidden : symbol <= 0) {
            reading.may_be_a_map = legend.is_mask && symbol != '-';
            return;
        }
        if (drawn) {
            check_seen_symbol(printout, cell, scene, legend.is_mask);
        }
        reading.seen.insert(cell);
    });
    if (legend.hidden >= 0 && legend.hidden != '-') {
        reading.notes.push_back(fmt::format("took {} for the result's hidden cells",
                                            legend.hidden == ' ' ? "spaces" : '"' + as_text(legend.hidden) + '"'));
    }
    return reading;
}

/// Where spaces are hidden cells, those round the edge are often lost. This puts them back, `corner` to the top left.
Reading laid_among_spaces(Printout printout, Cell corner, const Scene& scene) {
    SymbolGrid& grid = printout.grid;
    if (grid.kind != SymbolKind::character || corner.x < 0 || corner.y < 0 ||
        std::cmp_greater(grid.width(), scene.map.width() - corner.x) ||
        std::cmp_greater(grid.rows.size(), scene.map.height() - corner.y)) {
        refuse(" is larger than the map");
    }
    const SymbolId space = grid.table.id_of(' ');
    grid.rows.insert(grid.rows.begin(), static_cast<std::size_t>(corner.y), {});
    grid.rows.resize(static_cast<std::size_t>(scene.map.height()));
    for (SymbolRow& row : grid.rows) {
        row.insert(row.begin(), static_cast<std::size_t>(corner.x), space);
        row.resize(static_cast<std::size_t>(scene.map.width()), space);
    }
    const bool has_bars = std::ranges::count(grid.table.symbols(), '|') > 0;
    if (legend_of_result(grid, scene).hidden != ' ' ||
        (!has_bars && std::ranges::count(grid.table.symbols(), '-') > 0)) {
        refuse(" is smaller than the map");
    }
    return laid_on(printout, scene);
}

Reading listed_on(std::vector<Cell> cells, const Scene& scene) {
    Reading reading{CellSet(scene.map.width(), scene.map.height())};
    const auto swap = [](Cell cell) { return Cell{cell.y, cell.x}; };
    const auto on_map = [&](Cell cell) { return scene.map.contains(cell); };
    const auto fits = [&](auto place) {
        return std::ranges::all_of(cells, on_map, place) && std::ranges::count(cells, scene.query.origin, place) > 0;
    };
    if (!fits(std::identity()) && fits(swap)) {
        std::ranges::transform(cells, cells.begin(), swap);
        reading.notes.emplace_back("the result's cells fit only as (row, column), so they were read that way");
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

/// Tries one way of reading after another, and keeps the reason why the likeliest of them failed.
class Attempts {
public:
    explicit Attempts(const Scene& scene) : scene_(&scene) {}

    /// The message of a failure is kept if `telling`.
    template <class Read> std::optional<Reading> attempt(bool telling, Read read) {
        try {
            return read();
        } catch (const Problem& problem) {
            failure_ = telling ? problem.what() : failure_;
            return std::nullopt;
        }
    }

    /// A character to a cell, or with spaces for hidden cells.
    std::optional<Reading> as_drawn(const Printout& bare, Input& input) {
        auto reading = attempt(true, [&] { return laid_on(bare, *scene_); });
        if (!reading && holds(input.text(), " ")) {
            return attempt(false, [&] { return laid_among_spaces(spaced_printout(input.lines()), {0, 0}, *scene_); });
        }
        return reading;
    }

    /// As it stands, transposed, or placed by its @.
    std::optional<Reading> any_way_round(const Printout& printout, bool telling) {
        const Cell origin = scene_->query.origin;
        auto reading = attempt(telling, [&] { return laid_on(printout, *scene_); });
        if (std::ssize(printout.grid.rows) == scene_->map.width() &&
            (!reading || !could_be_seen(reading->seen, *scene_))) {
            auto turned = attempt(false, [&] { return laid_on(transposed(printout), *scene_); });
            if (turned && (!reading || could_be_seen(turned->seen, *scene_) ||
                           (!reading->seen.contains(origin) && turned->seen.contains(origin)))) {
                turned->notes.emplace_back(transposed_note);
                return turned;
            }
        }
        if (const auto viewer = viewer_in(printout.grid); viewer && !reading && printout.grid.rows.size() > 2) {
            return attempt(false, [&] {
                return laid_among_spaces(printout, {origin.x - viewer->x, origin.y - viewer->y}, *scene_);
            });
        }
        return reading;
    }

    [[nodiscard]] const std::string& failure() const { return failure_; }

private:
    const Scene* scene_;
    std::string failure_;
};

/// Throws Problem with a message that is to follow the source's name.
Reading read(std::string_view bytes, const Scene& scene) {
    Input input(bytes, {}, {});
    Attempts attempts(scene);
    const bool is_text = !bytes.starts_with("\x93NUMPY") && !bytes.starts_with("\x89PNG");
    bool is_plain = false;
    if (is_text && input.text().find_first_of("[({") == std::string_view::npos) {
        const TextLines& lines = input.lines();
        const auto is_numbers = [](const TextLine& line) { return kind_of_line(line.text) == LineKind::numbers; };
        const Printout bare = bare_printout(lines);
        is_plain = std::ranges::all_of(bare.grid.table.symbols(),
                                       [](Symbol symbol) { return symbol < ' ' || holds("@#.-", as_text(symbol)); });
        if (auto reading = std::ranges::none_of(lines, is_numbers) ? attempts.as_drawn(bare, input) : std::nullopt) {
            return *reading;
        }
    }
    const std::vector<Cell> cells = is_text ? listed_cells(input.text(), "visible") : std::vector<Cell>{};
    std::optional<Reading> best;
    std::string unread;
    try { // a game often prints its map too, which hides nothing
        for (const Printout& printout :
             cells.empty() || scene.map.width() == 2 ? printouts_in(bytes) : std::vector<Printout>{}) {
            auto reading = attempts.any_way_round(printout, !is_plain);
            best = reading && (!best || best->may_be_a_map) ? reading : best;
        }
    } catch (const Problem& problem) {
        unread = fmt::format(": {}", problem.what());
    }
    if (best || !cells.empty()) {
        return best ? *best : listed_on(cells, scene);
    }
    if (const TextLines& lines = is_text ? input.lines() : TextLines{};
        !lines.empty() && std::ranges::all_of(lines, is_wordy, &TextLine::text)) {
        refuse(", line 1, column 1: \"{}\" is no result: print a symbol or a number for each cell, or a list of the "
               "seen cells",
               excerpt(lines[0].text));
    }
    throw Problem(unread.empty() || is_plain ? attempts.failure() : unread);
}

} // namespace
} // namespace results

CellSet read_result(std::string_view text, const Scene& scene, std::string_view source_name,
                    std::vector<std::string>* notes) {
    try {
        results::Reading reading = results::read(text, scene);
        if (notes != nullptr) {
            notes->insert(notes->end(), reading.notes.begin(), reading.notes.end());
        }
        return std::move(reading.seen);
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
        // Its own size tells best where the @ is. Failing that, only spaces at the right and below may be lost.
        const auto is_whole = [&](const Printout& some) {
            return std::ssize(some.grid.rows) == map.height() &&
                   std::ranges::all_of(some.grid.rows,
                                       [&](const SymbolRow& row) { return std::ssize(row) == map.width(); });
        };
        const auto whole = std::ranges::find_if(printouts, is_whole);
        const auto viewer = results::viewer_in((whole != printouts.end() ? *whole : printouts[1]).grid);
        return viewer && map.contains(*viewer) ? viewer : std::nullopt;
    } catch (const Problem&) {
        return std::nullopt; // reading it says why
    }
}

bool looks_like_result(std::string_view text, const Scene& scene) {
    try {
        const results::Reading reading = results::read(text, scene);
        return !reading.may_be_a_map && reading.seen.contains(scene.query.origin);
    } catch (const Problem&) {
        return false;
    }
}

} // namespace fovscope

#include "compare/trimmed_result.hpp"

#include "compare/paths.hpp"
#include "support/problem.hpp"

#include <algorithm>
#include <span>
#include <tuple>

namespace fovscope {
namespace {

/// A character other than a space.
struct DrawnCell {
    Cell at;
    SymbolId id = 0;
    Symbol symbol = 0;
};

using DrawnCells = std::vector<DrawnCell>;

DrawnCells drawn_cells(const SymbolGrid& grid) {
    DrawnCells cells;
    for (std::size_t y = 0; y < grid.rows.size() && grid.kind == SymbolKind::character; ++y) {
        for (std::size_t x = 0; x < grid.rows[y].size(); ++x) {
            if (grid.at(x, y) != ' ') {
                cells.push_back({{static_cast<int>(x), static_cast<int>(y)}, grid.rows[y][x], grid.at(x, y)});
            }
        }
    }
    return cells;
}

bool fits_at(std::span<const DrawnCell> cells, Cell corner, const Map& map) {
    return std::ranges::all_of(cells, [&](const DrawnCell& cell) {
        return map.contains(cell.at + corner) && cell.symbol != (map.opaque(cell.at + corner) ? '.' : '#');
    });
}

/// The drawing as it stands comes first. The search gives up on a large drawing that fits in very many places.
std::vector<Cell> corners_that_fit(const DrawnCells& cells, const Map& map, CellBox tried) {
    constexpr std::size_t most_work = 5'000'000;
    std::vector<Cell> corners;
    if (fits_at(cells, {}, map)) {
        corners.emplace_back();
    }
    find_cell(tried, Progress{}, [&](Cell corner) {
        if (corner != Cell{} && fits_at(cells, corner, map)) {
            corners.push_back(corner);
        }
        return corners.size() * cells.size() > most_work;
    });
    return corners;
}

/// A field of view lies round its origin, so the best place is that with the least of this.
double spread_at(std::span<const DrawnCell> cells, Cell corner, Cell origin) {
    double spread = 0;
    for (const DrawnCell& cell : cells) {
        spread += length_squared(cell.at + corner - origin);
    }
    return spread;
}

/// Trimming a whole text takes the spaces before its first row only. Returns whether that row had to be moved back.
bool restore_first_row(DrawnCells& cells, Cell corner, const Scene& scene) {
    const auto length =
        static_cast<std::size_t>(std::ranges::count(cells, 0, [](const DrawnCell& cell) { return cell.at.y; }));
    const auto row = std::span(cells).first(length);
    const auto rest = std::span(cells).subspan(length);
    if (row.empty() || rest.empty() || row[0].at.x > 0) {
        return false;
    }
    const auto distance = [&](const DrawnCell& cell) { return length_squared(cell.at + corner - scene.query.origin); };
    const bool sticks_out = rest[0].at.x > 1 && distance(row[0]) > distance(std::ranges::max(rest, {}, distance));
    if (fits_at(row, corner, scene.map) && !sticks_out) {
        return false;
    }
    const fov::Visibility unshaded = visible_cells(scene.map, {scene.query.origin, fov::Algorithm::permissive});
    const auto badness = [&](int shift) {
        const Cell moved = corner + Cell{shift, 0};
        return std::tuple(
            !fits_at(row, moved, scene.map),
            std::ranges::count_if(row, [&](const DrawnCell& cell) { return !unshaded.contains(cell.at + moved); }),
            spread_at(row, moved, scene.query.origin));
    };
    int best = 0;
    for (int shift = 1; shift < scene.map.width(); ++shift) {
        best = badness(shift) < badness(best) ? shift : best;
    }
    for (DrawnCell& cell : row) {
        cell.at.x += best;
    }
    return best > 0;
}

} // namespace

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

std::optional<Cell> viewer_on_map(const SymbolGrid& grid, const Map& map) {
    const std::optional<Cell> viewer = viewer_in(grid);
    if (!viewer) {
        return std::nullopt;
    }
    const std::vector<Cell> corners =
        corners_that_fit(drawn_cells(grid), map, {Cell{} - *viewer, map.size() - *viewer});
    const Cell found = *viewer + (corners.size() == 1 ? corners[0] : Cell{});
    return map.contains(found) ? std::optional(found) : std::nullopt;
}

PaddedPrintout padded_to_map(const Printout& printout, const Scene& scene) {
    const Cell origin = scene.query.origin;
    DrawnCells cells = drawn_cells(printout.grid);
    if (cells.empty()) {
        refuse(" shows no cell");
    }
    PaddedPrintout padded{{printout.grid}, {}};
    if (const auto viewer = viewer_in(printout.grid)) {
        padded.corner = origin - *viewer;
        if (viewer->y == 0 && cells[0].at.x == 0 && !fits_at(cells, padded.corner, scene.map)) {
            for (DrawnCell& cell : cells) { // Only the row with the @ lost its spaces.
                cell.at.x += cell.at.y == 0 ? padded.corner.x : 0;
            }
            padded.corner.x = 0;
        } else if (viewer->y > 0 && padded.corner.x == 0) {
            padded.in_doubt = restore_first_row(cells, padded.corner, scene);
        }
    } else {
        const Cell size{static_cast<int>(printout.grid.width()), static_cast<int>(printout.grid.rows.size())};
        std::vector<Cell> corners = corners_that_fit(cells, scene.map, {origin - size, origin});
        std::erase_if(corners,
                      [&](Cell corner) { return std::ranges::count(cells, origin - corner, &DrawnCell::at) == 0; });
        // A drawing that starts with a blank row, or has all the rows of the map, has lost nothing at the top.
        const bool keeps_top = cells[0].at.y > 0 || size.y == scene.map.height();
        if (!corners.empty() && (corners[0] != Cell{} || !keeps_top)) {
            padded.corner =
                std::ranges::min(corners, {}, [&](Cell corner) { return spread_at(cells, corner, origin); });
            padded.in_doubt = corners.size() > 1;
        }
    }
    if (!fits_at(cells, padded.corner, scene.map)) {
        refuse(" does not fit the map");
    }
    SymbolGrid& grid = padded.printout.grid;
    grid.rows.assign(static_cast<std::size_t>(scene.map.height()),
                     SymbolRow(static_cast<std::size_t>(scene.map.width()), grid.table.id_of(' ')));
    for (const DrawnCell& cell : cells) {
        const Cell at = cell.at + padded.corner;
        grid.rows[static_cast<std::size_t>(at.y)][static_cast<std::size_t>(at.x)] = cell.id;
    }
    return padded;
}

} // namespace fovscope

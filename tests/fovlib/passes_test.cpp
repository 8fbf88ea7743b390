// Sealed diagonals and lighting. Their definitions are written out here cell by cell, on top of queries that use
// neither.
#include "checks.hpp"

#include <set>

namespace passes_test {
namespace {

using namespace checks;
using namespace fixtures;
using fov::Cell;
namespace event = fov::event;

bool holds(const Cells& cells, Cell cell) {
    return std::find(cells.begin(), cells.end(), cell) != cells.end();
}

int sign_of(int number) {
    return (number > 0 ? 1 : 0) - (number < 0 ? 1 : 0);
}

bool is_plug(const fov::Grid& grid, Cell origin, Cell cell) {
    const Cell back{sign_of(origin.x - cell.x), sign_of(origin.y - cell.y)};
    return back.x != 0 && back.y != 0 && !grid.opaque(cell) && grid.opaque({cell.x + back.x, cell.y}) &&
           grid.opaque({cell.x, cell.y + back.y});
}

fov::Grid plugged(const fov::Grid& grid, Cell origin) {
    fov::Grid copy = grid;
    for (const Cell cell : all_cells(grid)) {
        if (is_plug(grid, origin, cell)) {
            copy.set_opaque(cell, true);
        }
    }
    return copy;
}

fov::Query plain(fov::Query query) {
    query.lights.clear();
    query.sealed = false;
    query.lighting = false;
    return query;
}

/// One scan's cells, walls included.
Cells field(const fov::Grid& grid, const fov::Query& query) {
    fov::Query scan = plain(query);
    scan.light_walls = true;
    Cells cells = seen_from(query.sealed ? plugged(grid, query.origin) : grid, scan);
    std::erase_if(cells, [&](Cell cell) { return query.sealed && is_plug(grid, query.origin, cell); });
    return cells;
}

Cells field_of_light(const fov::Grid& grid, fov::Query query, const fov::Light& light) {
    query.origin = light.cell;
    query.radius = light.radius;
    query.arc.reset();
    return field(grid, query);
}

using FaceSet = std::set<std::pair<int, int>>;

FaceSet faces_towards(const fov::Grid& grid, Cell wall, Cell cell) {
    const auto [dx, dy] = cell - wall;
    const int sx = sign_of(dx);
    const int sy = sign_of(dy);
    FaceSet found;
    for (const Cell side : {Cell{sx, 0}, Cell{0, sy}}) {
        if (side != Cell{} && !grid.opaque(wall + side)) {
            found.emplace(side.x, side.y);
        }
    }
    if (found.size() == 2 && grid.opaque(wall + Cell{sx, sy})) {
        std::erase_if(found, [lead = dx * dx - dy * dy](auto face) { return (face.first != 0 ? lead : -lead) <= 0; });
    }
    return found.empty() ? FaceSet{{sx, sy}} : found;
}

bool shows_wall(const fov::Grid& grid, Cell wall, Cell viewer, Cell light) {
    const FaceSet lit = faces_towards(grid, wall, light);
    const FaceSet in_view = faces_towards(grid, wall, viewer);
    return light == wall || std::any_of(lit.begin(), lit.end(), [&](auto face) { return in_view.contains(face); });
}

Cells by_definition(const fov::Grid& grid, const fov::Query& query) {
    std::vector<Cells> fields;
    fields.reserve(query.lights.size());
    for (const fov::Light& light : query.lights) {
        fields.push_back(field_of_light(grid, query, light));
    }
    const auto lit = [&](Cell cell) {
        for (std::size_t index = 0; index < fields.size(); ++index) {
            if (holds(fields[index], cell) &&
                (!grid.opaque(cell) || shows_wall(grid, cell, query.origin, query.lights[index].cell))) {
                return true;
            }
        }
        return fields.empty();
    };
    Cells cells = field(grid, query);
    std::erase_if(cells, [&](Cell cell) {
        return cell != query.origin && (!lit(cell) || (grid.opaque(cell) && !query.light_walls));
    });
    return cells;
}

/// Sealed, lit or both, with each of the algorithm's settings at any value.
fov::Query wrapped_query(std::mt19937& random, const fov::Grid& grid, fov::Algorithm algorithm) {
    fov::Query query = awkward_query(random, grid, algorithm);
    for (const fov::SettingInfo& setting : fov::info(algorithm).settings) {
        setting.set(query.options, setting.values[random() % setting.values.size()]);
    }
    const int passes = between(random, 0, 2);
    query.sealed = passes != 0;
    query.lighting = passes != 1;
    for (int lights = query.lighting ? between(random, 0, 4) : 0; lights > 0; --lights) {
        query.lights.push_back({random_cell(random, grid), between(random, 0, 20) / 2.0});
    }
    return query;
}

std::vector<fov::Event> trace_of(const fov::Grid& grid, const fov::Query& query) {
    std::vector<fov::Event> events;
    fov::Visibility seen;
    fov::compute(grid, query, seen, [&events](const fov::Event& step) { events.push_back(step); });
    return events;
}

ALGORITHM_SUITE(Passes);

TEST_P(Passes, GiveTheCellsOfTheirDefinitions) {
    std::mt19937 random(41);
    for (int round = 0; round < rounds(150); ++round) {
        const fov::Grid grid = random_grid(random, 14);
        const fov::Query query = wrapped_query(random, grid, GetParam());
        const Cells wanted = by_definition(grid, query);
        ASSERT_TRUE(same(seen_from(grid, query), wanted, grid, query)) << round;
        ASSERT_TRUE(same(traced_from(grid, query), wanted, grid, query)) << round;
        ASSERT_TRUE(same(oracle::in_reading_order(cells_of_events<event::Reveal>(grid, query)), wanted, grid, query));
    }
}

// Sealing copies only the part of the map round each scan. That part may start anywhere within a word, and its memory
// is reused.
TEST_P(Passes, HoldAnywhereOnAWideMapWithOneResultReused) {
    std::mt19937 random(42);
    fov::Visibility seen;
    for (int round = 0; round < rounds(30); ++round) {
        const fov::Grid grid = random_grid(random, 256 + round % 2 * between(random, 1, 63), 20, 4 + round % 5 * 6);
        fov::Query query = wrapped_query(random, grid, GetParam());
        query.origin.x = round % 3 == 0 ? query.origin.x : 64 * between(random, 1, 3) + between(random, -6, 6);
        query.radius = round % 5 == 0 ? between(random, 28, 70) : between(random, 1, 9);
        for (fov::Light& light : query.lights) {
            light.cell.x = std::clamp(query.origin.x + between(random, -20, 20), 0, grid.width() - 1);
        }
        fov::compute(grid, query, seen);
        ASSERT_TRUE(same(cells_of(seen), by_definition(grid, query), grid, query)) << round;
    }
}

TEST_P(Passes, EachLightMarksItsOwnField) {
    std::mt19937 random(43);
    std::size_t lights = 0;
    for (int round = 0; round < rounds(40); ++round) {
        const fov::Grid grid = random_grid(random, 12);
        const fov::Query query = wrapped_query(random, grid, GetParam());
        std::vector<Cells> marked(query.lights.size());
        fov::Visibility seen;
        fov::compute(grid, query, seen, [&marked](const fov::Event& step) {
            if (const auto* mark = std::get_if<event::LightMark>(&step)) {
                marked.at(static_cast<std::size_t>(mark->light)).push_back(mark->cell);
            }
        });
        for (std::size_t index = 0; index < marked.size(); ++index) {
            const Cells wanted = field_of_light(grid, query, query.lights[index]);
            Cells reached = all_cells(grid);
            std::erase_if(reached, [&](Cell cell) { return !seen.lit_by(cell, index); });
            ASSERT_TRUE(same(reached, wanted, grid, query));
            ASSERT_EQ(marked[index].size(), wanted.size());
            ASSERT_TRUE(same(oracle::in_reading_order(marked[index]), wanted, grid, query));
        }
        lights += marked.size();
    }
    EXPECT_GT(lights, 0U);
}

/// The kinds of the steps that the algorithm itself takes.
std::vector<std::size_t> own_steps(const std::vector<fov::Event>& events) {
    std::vector<std::size_t> kinds;
    for (const fov::Event& step : events) {
        if (!std::holds_alternative<event::Reveal>(step) && !std::holds_alternative<event::Withhold>(step) &&
            !std::holds_alternative<event::Seal>(step) && !std::holds_alternative<event::SightPass>(step)) {
            kinds.push_back(step.index());
        }
    }
    return kinds;
}

TEST_P(Passes, ASealedTraceIsThePlainOneOfThePluggedMapWithASealForEachPlugThatItMeets) {
    std::mt19937 random(44);
    std::size_t seals = 0;
    for (int round = 0; round < rounds(40); ++round) {
        const fov::Grid grid = random_grid(random, 24, 24, between(random, 10, 35));
        fov::Query query = plain(wrapped_query(random, grid, GetParam()));
        query.radius = between(random, 1, 7);
        const fov::Grid walled = plugged(grid, query.origin);
        const std::vector<fov::Event> plain_trace = trace_of(walled, query);
        const Cells reached = seen_from(walled, query);
        query.sealed = true;
        const std::vector<fov::Event> trace = trace_of(grid, query);
        ASSERT_EQ(own_steps(trace), own_steps(plain_trace)) << round;
        Cells sealed;
        for (const fov::Event& step : trace) {
            if (const auto* seal = std::get_if<event::Seal>(&step)) {
                const Cell back{sign_of(query.origin.x - seal->cell.x), sign_of(query.origin.y - seal->cell.y)};
                EXPECT_TRUE(is_plug(grid, query.origin, seal->cell) && !holds(sealed, seal->cell));
                EXPECT_EQ(seal->row_wall, (seal->cell + Cell{back.x, 0}));
                EXPECT_EQ(seal->column_wall, (seal->cell + Cell{0, back.y}));
                sealed.push_back(seal->cell);
            }
        }
        for (const Cell cell : reached) {
            EXPECT_EQ(holds(sealed, cell), is_plug(grid, query.origin, cell));
        }
        seals += sealed.size();
    }
    EXPECT_GT(seals, 0U);
}

void expect_true_of(const event::FaceTest& test, const fov::Grid& grid, const fov::Query& query, const Cells& seen) {
    const fov::Light& light = query.lights.at(static_cast<std::size_t>(test.light));
    EXPECT_TRUE(grid.opaque(test.cell) && holds(field_of_light(grid, query, light), test.cell));
    EXPECT_EQ(test.shown, holds(seen, test.cell));
    if (test.shown && light.cell != test.cell) {
        EXPECT_TRUE(faces_towards(grid, test.cell, light.cell).contains({test.face.x, test.face.y}));
        EXPECT_TRUE(faces_towards(grid, test.cell, query.origin).contains({test.face.x, test.face.y}));
    }
}

TEST_P(Passes, EachCellInSightThatStaysDarkHasOneEventThatSaysWhy) {
    std::mt19937 random(45);
    std::size_t dark_cells = 0;
    for (int round = 0; round < rounds(30); ++round) {
        const fov::Grid grid = random_grid(random, 11);
        fov::Query query = wrapped_query(random, grid, GetParam());
        query.light_walls = true;
        fov::Visibility result;
        fov::compute(grid, query, result);
        const Cells seen = cells_of(result);
        Cells told = seen;
        for (const fov::Event& step : trace_of(grid, query)) {
            if (const auto* dark = std::get_if<event::NoLight>(&step)) {
                told.push_back(dark->cell);
                for (std::size_t light = 0; light < query.lights.size(); ++light) {
                    EXPECT_FALSE(result.lit_by(dark->cell, light));
                }
            } else if (const auto* test = std::get_if<event::FaceTest>(&step)) {
                expect_true_of(*test, grid, query, seen);
                told.insert(told.end(), test->shown ? 0 : 1, test->cell);
            }
        }
        ASSERT_EQ(told.size(), field(grid, query).size());
        ASSERT_TRUE(same(oracle::in_reading_order(told), field(grid, query), grid, query));
        dark_cells += told.size() - seen.size();
    }
    EXPECT_GT(dark_cells, 0U);
}

TEST_P(Passes, NoFloorIsSeenThroughADiagonalWall) {
    const fov::Grid grid = grid_of("......#/.....#./....#../...#.../..#..../.#...../#......");
    for (const Cell origin : all_cells(grid)) {
        if (origin.x + origin.y < 6) {
            for (const Cell cell : seen_from(grid, {.origin = origin, .algorithm = GetParam(), .sealed = true})) {
                EXPECT_LE(cell.x + cell.y, 6) << origin.x << ',' << origin.y;
            }
        }
    }
}

TEST_P(Passes, ATorchBehindAWallDoesNotShowIt) {
    const fov::Grid grid = grid_of("...#.../...#.../...#...");
    fov::Query query{.origin = {0, 1}, .algorithm = GetParam(), .lights = {{{5, 1}, 9}}, .lighting = true};
    EXPECT_EQ(seen_from(grid, query), Cells{query.origin});
    query.lights.push_back({{2, 1}, 1});
    EXPECT_TRUE(sees(grid, query, {3, 1}));
}

TEST(Sealing, CopiesTheMapWithAWallOnEachPlug) {
    std::mt19937 random(46);
    for (const int width : {1, 2, 63, 64, 65, 128, 150}) {
        const fov::Grid grid = random_grid(random, width, 9, 40);
        for (const int x : {0, width / 2, std::min(63, width - 1), width - 1}) {
            const Cell origin{x, between(random, 0, 8)};
            EXPECT_TRUE(fov::with_plugs(grid, origin) == plugged(grid, origin)) << width << ' ' << x;
        }
    }
    EXPECT_THROW((void)fov::with_plugs(fov::Grid(2, 2), {2, 0}), fov::Error);
}

TEST(Sealing, AppliesToBucketsOwnLightsToo) {
    const fov::Grid grid = grid_of("..#./.#../#.../....");
    fov::Query query{.origin = {3, 3}, .algorithm = fov::Algorithm::bucket, .lights = {{{0, 0}, 9}}};
    EXPECT_TRUE(sees(grid, query, {2, 1}) || sees(grid, query, {1, 2}));
    query.sealed = true;
    EXPECT_EQ(seen_from(grid, query), Cells{query.origin});
}

TEST(Lighting, ChecksTheLightsOfAnyAlgorithm) {
    fov::Query query{.lights = {{{5, 0}, 1}}};
    EXPECT_NO_THROW(fov::validate(fov::Grid(3, 3), query));
    query.lighting = true;
    EXPECT_THROW(fov::validate(fov::Grid(3, 3), query), fov::Error);
}

TEST(Lighting, ARunThatIsStoppedHoldsOnlyCellsOfTheResult) {
    const fov::Grid grid = grid_of(".#..../#...../....../......");
    const fov::Query query{.origin = {4, 3}, .lights = {{{3, 2}, 1}}, .sealed = true, .lighting = true};
    std::size_t left = trace_of(grid, query).size();
    fov::Visibility seen;
    const auto stop_at_the_end = [&left](const fov::Event& /*step*/) {
        if (--left == 0) {
            throw std::out_of_range("stop");
        }
    };
    EXPECT_THROW(fov::compute(grid, query, seen, stop_at_the_end), std::out_of_range);
    EXPECT_EQ(cells_of(seen), seen_from(grid, query));
}

} // namespace
} // namespace passes_test

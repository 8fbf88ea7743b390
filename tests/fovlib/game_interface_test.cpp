// What a game does round a query: filling the map, asking about one cell, and reading and joining results.
#include "checks.hpp"

#include <fov/presets.hpp>

namespace game_interface_test {
namespace {

using namespace checks;
using namespace fixtures;
using fov::Cell;

fov::Query any_query(std::mt19937& random, const fov::Grid& grid, fov::Algorithm algorithm) {
    fov::Query query = awkward_query(random, grid, algorithm);
    for (const fov::SettingInfo& setting : fov::info(algorithm).settings) {
        setting.set(query.options, setting.values[random() % setting.values.size()]);
    }
    query.shape = static_cast<fov::Shape>(between(random, 0, 4));
    query.sealed = between(random, 0, 3) == 0;
    query.lighting = between(random, 0, 1) == 0;
    for (int lights = between(random, -3, 3); lights > 0; --lights) {
        query.lights.push_back({random_cell(random, grid), between(random, 0, 20) / 2.0});
    }
    return query;
}

Cells asked_one_by_one(const fov::Grid& grid, const fov::Query& query) {
    Cells cells = all_cells(grid);
    std::erase_if(cells, [&](Cell cell) { return !fov::sees(grid, query, cell); });
    return cells;
}

ALGORITHM_SUITE(Sees);

TEST_P(Sees, SaysWhatComputeDoes) {
    std::mt19937 random(61);
    for (int round = 0; round < rounds(150); ++round) {
        const fov::Grid grid = round % 15 == 0 ? random_grid(random, 30, 24, 6) : random_grid(random, 13);
        const fov::Query query = any_query(random, grid, GetParam());
        ASSERT_TRUE(same(asked_one_by_one(grid, query), seen_from(grid, query), grid, query)) << round;
    }
}

TEST(SeesOneCell, SaysWhatComputeDoesUnderEveryPreset) {
    std::mt19937 random(62);
    for (const fov::Preset& preset : fov::presets()) {
        for (int round = 0; round < rounds(10); ++round) {
            const fov::Grid grid = random_grid(random, 16);
            fov::Query query{.origin = random_cell(random, grid), .radius = 1.0 * between(random, 0, 9)};
            preset.apply(query);
            ASSERT_TRUE(same(asked_one_by_one(grid, query), seen_from(grid, query), grid, query)) << preset.name;
        }
    }
}

TEST(SeesOneCell, DeniesCellsOffTheMapAndRefusesBadQueries) {
    const fov::Grid grid(3, 3);
    EXPECT_FALSE(fov::sees(grid, {}, {3, 0}));
    EXPECT_FALSE(fov::sees(grid, {{2, 2}}, {std::numeric_limits<int>::min(), 0}));
    EXPECT_THROW((void)fov::sees(grid, {{3, 0}}, {3, 0}), fov::Error);
}

struct Tile {
    double height = 0;
    bool blocks = false;
    int terrain = 0;
};

TEST(Fill, ReadsAnyLayoutAndReplacesWhatWasThere) {
    std::mt19937 random(63);
    for (const int width : {1, 63, 64, 65, 130}) {
        const int height = 5;
        const fov::Grid wanted = random_grid(random, width, height, 40);
        std::vector<Tile> columns(static_cast<std::size_t>(width) * height);
        std::string upside_down(columns.size(), '.');
        for (const Cell cell : all_cells(wanted)) {
            const int by_columns = cell.x * height + cell.y;
            const int by_rows = (height - 1 - cell.y) * width + cell.x;
            columns[static_cast<std::size_t>(by_columns)] = {1, wanted.opaque(cell), wanted.opaque(cell) ? 256 : 0};
            upside_down[static_cast<std::size_t>(by_rows)] = wanted.opaque(cell) ? '#' : '.';
        }
        const fov::Strides tiles{height * sizeof(Tile), sizeof(Tile)};
        std::vector<fov::Grid> filled(3, random_grid(random, width, height, 50));
        filled[0].fill(&columns[0].blocks, tiles);
        filled[1].fill(&columns[0].terrain, tiles);
        filled[2].fill(&upside_down[upside_down.size() - static_cast<std::size_t>(width)], {1, -width},
                       [](char symbol) { return symbol == '#'; });
        EXPECT_EQ(std::count(filled.begin(), filled.end(), wanted), 3) << width;
    }
}

/// Calls `check` on results of many widths, at every offset within a word. Some have rows that are visible from end to
/// end.
template <class Check> void for_many_results(Check check) {
    std::mt19937 random(64);
    fov::Visibility seen;
    for (int round = 0; round < rounds(60); ++round) {
        const fov::Grid grid = random_grid(random, round % 2 == 0 ? 128 : between(random, 1, 200), 7, round % 3 * 4);
        fov::compute(grid, {random_cell(random, grid), fov::Algorithm::spiral, 1.0 * between(random, 0, 150)}, seen);
        Cells held = all_cells(grid);
        std::erase_if(held, [&seen](Cell cell) { return !seen.contains(cell); });
        check(grid, seen, held);
    }
}

TEST(Reading, IterationAndRunsHoldTheCellsThatAreContained) {
    for_many_results([](const fov::Grid& /*grid*/, const fov::Visibility& seen, const Cells& held) {
        EXPECT_EQ(cells_of(seen), held);
        Cells from_runs;
        seen.for_each_run([&](Cell first, int length) {
            EXPECT_GT(length, 0);
            EXPECT_FALSE(seen.contains(first - Cell{1, 0}) || seen.contains(first + Cell{length, 0}));
            for (int x = 0; x < length; ++x) {
                from_runs.push_back(first + Cell{x, 0});
            }
        });
        EXPECT_EQ(from_runs, held);
    });
}

TEST(Reading, IteratorsAtLikeWordsOfDifferentRowsDiffer) {
    fov::Visibility seen;
    fov::compute(fov::Grid(1, 3), {}, seen);
    EXPECT_NE(seen.begin(), std::next(seen.begin()));
    EXPECT_EQ(std::next(seen.begin(), 3), seen.end());
    static_assert(std::forward_iterator<fov::Visibility::Iterator>);
}

TEST(Reading, BoundsAreTight) {
    for_many_results([](const fov::Grid& /*grid*/, const fov::Visibility& seen, const Cells& held) {
        const auto [left, right] =
            std::minmax_element(held.begin(), held.end(), [](Cell a, Cell b) { return a.x < b.x; });
        EXPECT_TRUE(seen.bounds() == (fov::Bounds{{left->x, held.front().y}, {right->x, held.back().y}}));
    });
    EXPECT_FALSE(fov::Visibility().bounds());
}

TEST(Reading, WritesEveryCellOfAnAreaAndNothingElse) {
    std::mt19937 random(65);
    for_many_results([&random](const fov::Grid& grid, const fov::Visibility& seen, const Cells& /*held*/) {
        const Cell corner = random_cell(random, grid) - Cell{3, 3};
        const fov::Grid area(between(random, 1, 90), between(random, 1, 9));
        const int gap = between(random, 1, 2);
        const int row = gap * area.width() + 1;
        std::vector<std::uint8_t> bytes(static_cast<std::size_t>(row) * static_cast<std::size_t>(area.height()), 7);
        std::vector<std::uint8_t> wanted = bytes;
        for (const Cell cell : all_cells(area)) {
            const int at = cell.y * row + cell.x * gap;
            wanted[static_cast<std::size_t>(at)] = seen.contains(corner + cell) ? 1 : 0;
        }
        seen.write(bytes.data(), {gap, row}, {corner, corner + area.bounds().last});
        EXPECT_EQ(bytes, wanted);
    });
}

TEST(Joining, GivesTheCellsOfAnyOfTheResults) {
    std::mt19937 random(66);
    fov::Visibility party;
    fov::Visibility seen;
    for (int round = 0; round < rounds(40); ++round) {
        const fov::Grid grid = random_grid(random, between(random, 1, 260), 14, 5);
        party.clear();
        ASSERT_EQ(party.begin(), party.end());
        Cells wanted;
        for (int viewer = 0; viewer < 4; ++viewer) {
            fov::compute(grid, {random_cell(random, grid), fov::Algorithm::spiral, 1.0 * between(random, 0, 50)}, seen);
            wanted.insert(wanted.end(), seen.begin(), seen.end());
            party.join(seen);
        }
        party.join(party);
        party.join({});
        ASSERT_EQ(cells_of(party), oracle::in_reading_order(wanted));
    }
}

} // namespace
} // namespace game_interface_test

// What holds for every algorithm, whatever it sees.
#include "checks.hpp"

#include <cmath>

namespace {

using namespace checks;
using namespace fixtures;

ALGORITHM_SUITE(Property);

/// Checks that moving the map and the query with `move` and `turn_arc` moves the result alike.
template <class Move, class TurnArc>
void expect_invariance(fov::Algorithm algorithm, bool swaps_sides, Move move, TurnArc turn_arc) {
    std::mt19937 random(2);
    for (int round = 0; round < rounds(400); ++round) {
        const fov::Grid grid = random_grid(random, 24);
        fov::Query query = without_faults(awkward_query(random, grid, algorithm));
        query.sealed = round % 5 == 0;
        fov::Grid moved = swaps_sides ? fov::Grid(grid.height(), grid.width()) : grid;
        for (const fov::Cell cell : all_cells(grid)) {
            moved.set_opaque(move(grid, cell), grid.opaque(cell));
        }
        fov::Query moved_query = query;
        moved_query.origin = move(grid, query.origin);
        if (query.arc) {
            moved_query.arc = turn_arc(*query.arc);
        }
        Cells wanted = seen_from(grid, query);
        for (fov::Cell& cell : wanted) {
            cell = move(grid, cell);
        }
        ASSERT_TRUE(same(seen_from(moved, moved_query), oracle::in_reading_order(wanted), moved, moved_query));
    }
}

TEST_P(Property, AMirroredSceneGivesTheMirroredResult) {
    expect_invariance(
        GetParam(), false,
        [](const fov::Grid& grid, fov::Cell cell) { return fov::Cell{grid.width() - 1 - cell.x, cell.y}; },
        [](fov::Arc arc) { return fov::Arc{180 - arc.to, 180 - arc.from}; });
}

// An algorithm that favours one axis is held to a half turn, and the others to a quarter.
TEST_P(Property, ATurnedSceneGivesTheTurnedResult) {
    if (oracle::Registration::of(GetParam()).treats_axes_alike) {
        expect_invariance(
            GetParam(), true,
            [](const fov::Grid& grid, fov::Cell cell) { return fov::Cell{cell.y, grid.width() - 1 - cell.x}; },
            [](fov::Arc arc) { return fov::Arc{arc.from + 90, arc.to + 90}; });
    } else {
        expect_invariance(
            GetParam(), false,
            [](const fov::Grid& grid, fov::Cell cell) { return fov::Cell{grid.width() - 1, grid.height() - 1} - cell; },
            [](fov::Arc arc) { return fov::Arc{arc.from + 180, arc.to + 180}; });
    }
}

TEST_P(Property, EachVisibleCellIsRevealedOnce) {
    std::mt19937 random(3);
    for (int round = 0; round < rounds(300); ++round) {
        const fov::Grid grid = random_grid(random, 20);
        const fov::Query query = query_with_passes(random, grid, GetParam());
        const Cells revealed = cells_of_events<fov::event::Reveal>(grid, query);
        const Cells wanted = seen_from(grid, query);
        ASSERT_EQ(revealed.size(), wanted.size()) << described(grid, query);
        ASSERT_EQ(revealed.front(), query.origin);
        ASSERT_TRUE(same(oracle::in_reading_order(revealed), wanted, grid, query));
    }
}

/// Whether any cell sees one that does not see it back.
bool has_one_way_sight(const fov::Grid& grid, fov::Query query, oracle::Symmetry among) {
    Cells cells = all_cells(grid);
    std::erase_if(cells, [&](fov::Cell cell) { return among != oracle::Symmetry::all_cells && grid.opaque(cell); });
    std::vector<fov::Visibility> fields(cells.size());
    for (std::size_t a = 0; a < cells.size(); ++a) {
        query.origin = cells[a];
        fov::compute(grid, query, fields[a]);
        for (std::size_t b = 0; b < a; ++b) {
            if (fields[a].contains(cells[b]) != fields[b].contains(cells[a])) {
                return true;
            }
        }
    }
    return false;
}

TEST_P(Property, SightIsSymmetricJustWherePromised) {
    const oracle::Symmetry promise = oracle::Registration::of(GetParam()).symmetry;
    std::mt19937 random(5);
    bool one_way = false;
    for (int round = 0; round < rounds(60) && !one_way; ++round) {
        const fov::Grid grid = random_grid(random, between(random, 6, 14), between(random, 6, 14), 5 + 7 * round % 35);
        const fov::Query query{
            .algorithm = GetParam(), .radius = round % 4 == 1 ? 6 : fov::unlimited, .sealed = round % 3 == 2};
        one_way = has_one_way_sight(grid, query, query.sealed ? oracle::Symmetry::floors : promise);
        ASSERT_FALSE(one_way && promise != oracle::Symmetry::none) << described(grid, query);
    }
    EXPECT_EQ(one_way, promise == oracle::Symmetry::none);
}

void expect_radius_only_cuts(fov::Algorithm algorithm) {
    std::mt19937 random(19);
    for (int round = 0; round < rounds(400); ++round) {
        const fov::Grid grid = random_grid(random, 20);
        const fov::Query query = awkward_query(random, grid, algorithm);
        const auto in_range_with = [&](double radius) {
            fov::Query wider = query;
            wider.radius = radius;
            Cells cells = seen_from(grid, wider);
            std::erase_if(cells, [&](fov::Cell cell) { return !fov::in_range(query, cell); });
            return cells;
        };
        ASSERT_TRUE(same(in_range_with(query.radius), in_range_with(fov::unlimited), grid, query));
    }
}

// Explanations and shrinking rely on `depends_on_extent` being true for any algorithm in which this does not hold.
TEST(Radius, OnlyCutsTheResultUnlessTheAlgorithmDependsOnTheExtent) {
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        if (!info.depends_on_extent) {
            expect_radius_only_cuts(info.algorithm);
        }
    }
}

TEST(Arcs, HoldToAThousandthOfADegreeInEveryOctant) {
    for (int octant = 0; octant < 8; ++octant) {
        const fov::Cell cell = oracle::from_octant(octant, 7, 3);
        const double angle = std::atan2(-cell.y, cell.x) * 45 / std::atan(1.0);
        EXPECT_TRUE(fov::in_arc({.arc = fov::Arc{angle - 0.001, angle + 0.001}}, cell));
        EXPECT_FALSE(fov::in_arc({.arc = fov::Arc{angle + 0.001, angle + 20}}, cell));
        EXPECT_FALSE(fov::in_arc({.arc = fov::Arc{angle - 20, angle - 0.001}}, cell));
    }
}

// Rounding can put the two ends of such an arc on one ray, or past each other.
TEST_P(Property, AnArcOfAlmostAWholeTurnLeavesOutOnlyItsGap) {
    const fov::Grid grid(5, 5);
    const fov::Cell origin{2, 2};
    for (const double start : {-350.0, -10.0, 10.0, 100.1, 200.7, 710.0}) {
        for (int millionths = 0; millionths < 100; ++millionths) {
            for (const double gap : {0.0, 6e-14, 1e-13, 1e-6, 4e-6, 6e-6, 9e-6, 1e-4}) {
                const double from = start + millionths * 1e-6;
                const fov::Query query{
                    .origin = origin, .algorithm = GetParam(), .arc = fov::Arc{from, from + 360 - gap}};
                ASSERT_TRUE(same(seen_from(grid, query), all_cells(grid), grid, query)) << millionths << ", " << gap;
            }
        }
    }
}

} // namespace

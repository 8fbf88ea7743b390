// Untraced runs take the fast paths, which must give the same cells as the traced procedures.
#include "shrink.hpp"

namespace {

using namespace checks;
using namespace fixtures;

ALGORITHM_SUITE(Untraced);

/// Scattered pillars and straight walls, often so few that sight crosses the map.
fov::Grid sparse_grid(std::mt19937& random, int width, int height) {
    fov::Grid grid(width, height);
    for (int pillars = width * height >> between(random, 2, 11); pillars > 0; --pillars) {
        grid.set_opaque(random_cell(random, grid), true);
    }
    for (int walls = between(random, -4, 8); walls > 0; --walls) {
        const fov::Cell step{between(random, 0, 1), between(random, -1, 1)};
        fov::Cell cell = random_cell(random, grid);
        for (int length = between(random, 2, 150); length > 0 && grid.contains(cell); --length, cell = cell + step) {
            grid.set_opaque(cell, true);
        }
    }
    return grid;
}

void expect_traced_equals_untraced(fov::Algorithm algorithm, int count, int max_long_side, int max_short_side) {
    std::mt19937 random(4);
    fov::Visibility reused;
    for (int round = 0; round < rounds(count); ++round) {
        const int long_side = between(random, max_long_side / 4, max_long_side);
        const int short_side = between(random, 1, max_short_side);
        const fov::Grid grid =
            round % 3 == 0 ? sparse_grid(random, short_side, long_side) : sparse_grid(random, long_side, short_side);
        fov::Query query = query_with_passes(random, grid, algorithm);
        if (between(random, 0, 2) == 0) {
            query.origin.x = between(random, 0, 1) * (grid.width() - 1);
        }
        if (between(random, 0, 2) == 0) {
            query.origin.y = between(random, 0, 1) * (grid.height() - 1);
        }
        fov::compute(grid, query, reused);
        ASSERT_TRUE(same(cells_of(reused), traced_from(grid, query), grid, query));
    }
}

/// Whether a traced run's work grows with the cube of the reach. Most that do have a low limit.
bool is_cubic(fov::Algorithm algorithm) {
    return fov::info(algorithm).max_reach <= 1024 || algorithm == fov::Algorithm::bresenham;
}

TEST_P(Untraced, EqualsTracedOnMapsSeveralWordsWide) {
    const bool cubic = is_cubic(GetParam());
    expect_traced_equals_untraced(GetParam(), cubic ? 150 : 3000, 40, 40);
    expect_traced_equals_untraced(GetParam(), cubic ? 25 : 600, cubic ? 140 : 270, cubic ? 70 : 140);
}

TEST_P(Untraced, EqualsTracedFarOutWhereSlopesAreClosest) {
    const int limit = fov::info(GetParam()).max_reach;
    if (limit >= 10'000) {
        expect_traced_equals_untraced(GetParam(), 15, 10'000, 40);
    } else {
        expect_traced_equals_untraced(GetParam(), 5, is_cubic(GetParam()) ? 250 : 1500, 20);
    }
}

// Cluttered maps, where views graze corners. Their sizes run from just within the reach of the bitboards to well past
// it.
TEST_P(Untraced, EqualsTracedInClutter) {
    std::mt19937 random(14);
    for (int round = 0; round < rounds(4000); ++round) {
        const fov::Grid grid =
            random_grid(random, between(random, 9, 20), between(random, 9, 20), between(random, 3, 35));
        ASSERT_TRUE(same_cells(seen_from, traced_from, grid, query_with_passes(random, grid, GetParam())));
    }
}

/// Queries whose radius is from `least` to `most` and a half, on maps of scattered walls, a third of them by an edge.
void expect_equal_at_radii(fov::Algorithm algorithm, int least, int most, fov::Cell size, int count) {
    std::mt19937 random(16);
    for (int round = 0; round < rounds(count); ++round) {
        const fov::Grid grid = random_grid(random, size.x, size.y, between(random, 1, most > 20 ? 6 : 30));
        for (int view = 0; view < 10; ++view) {
            fov::Query query = query_with_passes(random, grid, algorithm);
            query.radius = between(random, 2 * least, 2 * most + 1) / 2.0;
            if (view % 3 == 0) {
                const int margin = between(random, 0, 9);
                query.origin.x = view % 2 == 0 ? margin : size.x - 1 - margin;
            }
            ASSERT_TRUE(same_cells(seen_from, traced_from, grid, query));
        }
    }
}

// Up to a radius of 8 an octant is one bitboard, which may be cut from anywhere in the map's words.
TEST_P(Untraced, EqualsTracedAtEachShortRadius) {
    expect_equal_at_radii(GetParam(), 0, 9, {75, 20}, 200);
}

// From 56 cells a quarter's row no longer fits one word, and from 63 nor does an octant's.
TEST_P(Untraced, EqualsTracedWhereRowsOutgrowAWord) {
    expect_equal_at_radii(GetParam(), 53, 65, {140, 16}, is_cubic(GetParam()) ? 4 : 40);
}

// The walls that strict shows depend on which targets lie behind them, far out and in narrow gaps.
TEST(UntracedStrict, EqualsTracedAtItsGreatestReach) {
    std::mt19937 random(17);
    const int side = fov::info(fov::Algorithm::strict).max_reach + 1;
    for (const fov::Cell size : {fov::Cell{side, 24}, fov::Cell{24, side}, fov::Cell{200, 200}}) {
        fov::Grid grid(size.x, size.y);
        for (int pillars = 0; pillars < 80; ++pillars) {
            grid.set_opaque(random_cell(random, grid), true);
        }
        const fov::Query query{.algorithm = fov::Algorithm::strict};
        EXPECT_TRUE(seen_from(grid, query) == traced_from(grid, query)) << size.x << 'x' << size.y;
    }
}

// Shadows whose edges run for thousands of rows, where fixed-point numbers come closest to a rounding error.
TEST_P(Untraced, EqualsTracedDownALongShaft) {
    std::mt19937 random(15);
    const int limit = is_cubic(GetParam()) ? 128 : fov::info(GetParam()).max_reach;
    const bool quick = !sanitized && limit >= fov::Grid::max_side - 1;
    for (const int height : {std::min(limit, 8192) - 1, std::min(limit, 8192)}) {
        fov::Grid grid(quick ? 60 : 6, height);
        for (int pillars = 0; pillars < grid.width(); ++pillars) {
            grid.set_opaque({between(random, 1, grid.width() - 1), between(random, 100, height - 1)}, true);
        }
        for (const fov::Options& options : quick ? every_setting(GetParam()) : std::vector<fov::Options>(1)) {
            const fov::Query query{.algorithm = GetParam(), .options = options};
            EXPECT_TRUE(seen_from(grid, query) == traced_from(grid, query)) << described(query);
        }
    }
}

} // namespace

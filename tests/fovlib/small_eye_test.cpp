#include "checks.hpp"

namespace small_eye_test {
namespace {

using namespace checks;
using namespace fixtures;

fov::Query with_eye(fov::Query query, int permissiveness) {
    query.options.permissiveness = permissiveness;
    return query;
}

TEST(SmallEye, SeesNothingThatALargerOneMisses) {
    std::mt19937 random(31);
    int gains = 0;
    for (int round = 0; round < rounds(300); ++round) {
        const fov::Grid grid = random_grid(random, 24);
        const fov::Query query{random_cell(random, grid), fov::Algorithm::permissive};
        for (int size = 0; size < 8; ++size) {
            const Cells smaller = seen_from(grid, with_eye(query, size));
            const Cells larger = seen_from(grid, with_eye(query, size + 1));
            ASSERT_TRUE(std::ranges::all_of(smaller, [&](fov::Cell cell) { return oracle::holds(larger, cell); }));
            gains += smaller != larger ? 1 : 0;
        }
    }
    EXPECT_GT(gains, rounds(300));
}

TEST(SmallEye, OnlyAPointFailsToLookBetweenTwoWallsThatShareACorner) {
    const fov::Grid grid = grid_of("#./@#");
    for (int size = 0; size <= 8; ++size) {
        const fov::Query query = with_eye({{0, 1}, fov::Algorithm::permissive}, size);
        EXPECT_EQ(sees(grid, query, {1, 0}), size > 0) << size;
        EXPECT_TRUE(seen_from(grid, query) == traced_from(grid, query)) << size;
    }
}

// The fast path's fixed-point numbers come closest to a rounding error with a small eye at the greatest reach.
TEST(SmallEye, UntracedEqualsTracedDownALongShaft) {
    std::mt19937 random(32);
    for (const int size : {0, 1, 7}) {
        for (const bool upright : {true, false}) {
            fov::Grid grid(upright ? 12 : 8191, upright ? 8191 : 12);
            for (int pillars = 0; pillars < 12; ++pillars) {
                grid.set_opaque(random_cell(random, grid), true);
            }
            const fov::Query query = with_eye({{}, fov::Algorithm::permissive}, size);
            EXPECT_TRUE(seen_from(grid, query) == traced_from(grid, query)) << size;
        }
    }
}

} // namespace
} // namespace small_eye_test

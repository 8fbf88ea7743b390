#include "scene/edits.hpp"
#include "scene/generators.hpp"
#include "support/maps.hpp"
#include "support/problem.hpp"

#include <gtest/gtest.h>

namespace fovscope {
namespace {

using fixtures::grid_of;

TEST(Edits, ALineHasOneCellForEachStepAndNoGap) {
    std::mt19937 random(1);
    for (int round = 0; round < 200; ++round) {
        Map map(20, 20);
        const Cell from = fixtures::random_cell(random, map.grid());
        const Cell to = fixtures::random_cell(random, map.grid());
        paint_line(map, from, to, Paint::wall);
        int walls = 0;
        int links = 0;
        for_each_cell(map, [&](Cell cell) {
            walls += map.opaque(cell) ? 1 : 0;
            for (const Cell step : {Cell{1, 0}, Cell{-1, 1}, Cell{0, 1}, Cell{1, 1}}) {
                links += map.opaque(cell) && map.contains(cell + step) && map.opaque(cell + step) ? 1 : 0;
            }
        });
        EXPECT_TRUE(map.opaque(from) && map.opaque(to));
        EXPECT_EQ(walls, std::max(std::abs(to.x - from.x), std::abs(to.y - from.y)) + 1);
        EXPECT_EQ(links, walls - 1);
    }
}

TEST(Edits, ABoxIsAnOutlineAndErasesItsInsideToo) {
    Map map(5, 4);
    paint_box(map, {7, 2}, {1, 0}, Paint::wall);
    EXPECT_EQ(map, grid_of(".####/.#.../.####/....."));
    map = grid_of("####/####/####");
    paint_box(map, {0, 0}, {2, 2}, Paint::floor);
    EXPECT_EQ(map, grid_of("...#/...#/...#"));
}

TEST(Edits, FillStopsAtADiagonalWall) {
    Map map = grid_of("...#./.#.#./..#../.#...");
    paint_fill(map, {0, 0}, Paint::wall);
    EXPECT_EQ(map, grid_of("####./####./###../##..."));
}

TEST(Scene, TheDefaultOriginIsTheFirstFloorNearestTheMiddle) {
    EXPECT_EQ(default_origin(grid_of(".../.../...")), (Cell{1, 1}));
    EXPECT_EQ(default_origin(grid_of(".../.#./...")), (Cell{1, 0}));
    EXPECT_EQ(default_origin(grid_of("..../....")), (Cell{1, 0}));
}

TEST(Generators, TheSeedDecidesTheMap) {
    for (const Terrain terrain : {Terrain::rooms, Terrain::cave, Terrain::pillars}) {
        EXPECT_EQ(generate(terrain, 40, 30, 7), generate(terrain, 40, 30, 7));
        EXPECT_NE(generate(terrain, 40, 30, 7), generate(terrain, 40, 30, 8));
    }
}

TEST(Generators, RoomsAreAllJoined) {
    std::mt19937 random(2);
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        Map map = generate(Terrain::rooms, fixtures::between(random, 1, 70), fixtures::between(random, 1, 70), seed);
        const Cell floor = default_origin(map);
        ASSERT_FALSE(map.opaque(floor));
        paint_fill(map, floor, Paint::wall);
        for_each_cell(map, [&](Cell cell) { ASSERT_TRUE(map.opaque(cell)) << "seed " << seed; });
    }
}

} // namespace
} // namespace fovscope

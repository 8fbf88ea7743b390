#include "formats/map_text.hpp"
#include "hunt/hunt.hpp"
#include "hunt/random_maps.hpp"
#include "support/scenes.hpp"

#include <gmock/gmock.h>

#include <functional>

namespace fovscope {
namespace {

using namespace fixtures;
using fov::Algorithm;

/// Bounded by maps and not by the clock.
HuntRequest request_for(Algorithm algorithm, decltype(HuntRequest::goal) goal, std::uint64_t seed = 1) {
    return {{{}, algorithm}, std::move(goal), seed, std::chrono::hours(1), 2000};
}

HuntResult hunt_for(const HuntRequest& request) {
    Progress progress;
    return hunt(request, progress);
}

/// The map with one wall, row or column taken away, in every way.
std::vector<fov::Grid> smaller_maps(const fov::Grid& grid) {
    std::vector<fov::Grid> maps;
    for (const Cell wall : walls_of(grid)) {
        maps.emplace_back(grid).set_opaque(wall, false);
    }
    for (int Cell::* axis : {&Cell::x, &Cell::y}) {
        Cell size{grid.width(), grid.height()};
        --(size.*axis);
        for (int line = 0; line <= size.*axis && size.*axis > 0; ++line) {
            fov::Grid& part = maps.emplace_back(size.x, size.y);
            for_each_cell(part, [&](Cell cell) {
                Cell source = cell;
                source.*axis += cell.*axis >= line ? 1 : 0;
                part.set_opaque(cell, grid.opaque(source));
            });
        }
    }
    return maps;
}

void expect_smallest(const Counterexample& find, const std::function<bool(const Scene&)>& shows_it) {
    EXPECT_TRUE(find.smallest);
    EXPECT_TRUE(shows_it(find.scene));
    for (const fov::Grid& grid : smaller_maps(find.scene.map.grid())) {
        Scene scene{grid, find.scene.query};
        for_each_cell(grid, [&](Cell cell) {
            scene.query.origin = cell;
            EXPECT_TRUE(grid.opaque(cell) || !shows_it(scene)) << map_text(grid, cell);
        });
    }
}

bool has_one_way_cell(const Scene& scene) {
    const fov::Visibility seen = result_of(scene);
    bool found = false;
    for_each_cell(scene.map, [&](Cell cell) {
        Scene back = scene;
        back.query.origin = cell;
        found =
            found || (!scene.map.opaque(cell) && result_of(back).contains(scene.query.origin) != seen.contains(cell));
    });
    return found;
}

TEST(Hunt, ShadowcastBreaksSymmetryWithTwoWallsOrFewerForEverySeed) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const HuntResult result = hunt_for(request_for(Algorithm::shadowcast, &property_named("symmetry"), seed));
        ASSERT_TRUE(result.found);
        EXPECT_LE(walls_of(result.found->scene.map).size(), 2U);
        expect_smallest(*result.found, has_one_way_cell);
    }
}

TEST(Hunt, EveryPairOfAlgorithmsDiffersOnAMapThatCannotShrink) {
    for (const fov::AlgorithmInfo& first : fov::algorithms()) {
        for (const fov::AlgorithmInfo& second : fov::algorithms().first(static_cast<std::size_t>(first.algorithm))) {
            const HuntResult result = hunt_for(request_for(first.algorithm, fov::Query{{}, second.algorithm}));
            ASSERT_TRUE(result.found) << first.name << ' ' << second.name;
            expect_smallest(*result.found, [&](const Scene& scene) {
                return result_of(scene) != visible_cells(scene.map, {scene.query.origin, second.algorithm});
            });
        }
    }
}

TEST(Hunt, FindsASmallerMapThanTakingAwayCanReach) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        const HuntResult result = hunt_for(request_for(Algorithm::raycast, &property_named("symmetry"), seed));
        ASSERT_TRUE(result.found);
        EXPECT_TRUE(has_one_way_cell(result.found->scene));
        EXPECT_LE(result.found->scene.map.width() * result.found->scene.map.height(), 10);
    }
}

TEST(Hunt, AGivenMapIsLeftWhenTheTimeIsUp) {
    HuntRequest request = request_for(Algorithm::spiral, &property_named("symmetry"));
    request.from = Map(316, 316);
    request.time_limit = {};
    const HuntResult result = hunt_for(request);
    EXPECT_FALSE(result.found);
    EXPECT_THAT(result.explanation, testing::HasSubstr("too short to check the whole map"));
}

TEST(Hunt, MapsGrowUntilTheRadiusTells) {
    HuntRequest request = request_for(Algorithm::symmetric, fov::Query{{}, Algorithm::symmetric});
    request.query.radius = 35;
    const HuntResult result = hunt_for(request);
    ASSERT_TRUE(result.found);
    EXPECT_FALSE(fov::in_range(result.found->scene.query, result.found->violation.cell));
}

TEST(Hunt, ASeedAlwaysFindsTheSameMap) {
    const HuntRequest request = request_for(Algorithm::strict, &property_named("connected"), 5);
    const HuntResult first = hunt_for(request);
    const HuntResult second = hunt_for(request);
    ASSERT_TRUE(first.found && second.found);
    EXPECT_TRUE(first.found->scene == second.found->scene);
    EXPECT_EQ(first.explanation, second.explanation);
}

TEST(Hunt, NoneFoundSaysHowManyMapsWereTried) {
    const HuntResult result = hunt_for(request_for(Algorithm::symmetric, &property_named("expansive-walls")));
    EXPECT_FALSE(result.found);
    EXPECT_THAT(result.explanation, testing::StartsWith("None found: 2,000 maps tried"));
}

TEST(Hunt, StopsWhenCancelled) {
    Progress progress;
    progress.cancel();
    EXPECT_THROW(hunt(request_for(Algorithm::symmetric, &property_named("mirror")), progress), Cancelled);
}

class FailsWithThreeWalls final : public FovUnderTest {
public:
    CellSet compute(const Scene& scene) override {
        EXPECT_FALSE(scene.map.opaque(scene.query.origin));
        if (walls_of(scene.map).size() >= 3) {
            throw FovFailure(FovFailure::Kind::crash, "gave up.");
        }
        return LibraryFov().compute(scene);
    }
};

TEST(Hunt, ShrinksTheMapOnWhichASubjectFails) {
    FailsWithThreeWalls tested;
    Progress progress;
    const HuntResult result = hunt(request_for(Algorithm::symmetric, &property_named("symmetry")), tested, progress);
    ASSERT_TRUE(result.found);
    EXPECT_EQ(walls_of(result.found->scene.map).size(), 3U);
    EXPECT_THAT(result.explanation, testing::HasSubstr("with 3 walls, the program gave up."));
}

} // namespace
} // namespace fovscope

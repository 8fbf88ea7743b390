#include "compare/paths.hpp"
#include "hunt/properties.hpp"
#include "support/problem.hpp"
#include "support/scenes.hpp"

#include <gtest/gtest.h>

namespace fovscope {
namespace {

using namespace fixtures;
using fov::Algorithm;

PropertyResult check_on(std::string_view name, const Scene& scene) {
    Progress progress;
    return check_property(property_named(name), scene, progress);
}

PropertyStatus standing_on(std::string_view name, std::string_view picture, Algorithm algorithm) {
    return check_on(name, scene_of(picture, algorithm)).status;
}

void expect_broken_at_b(std::string_view name, std::string_view picture, Algorithm algorithm) {
    const PropertyResult check = check_on(name, scene_of(picture, algorithm));
    ASSERT_EQ(check.status, PropertyStatus::broken);
    EXPECT_EQ(check.violation->cell, cell_of(picture, 'B'));
}

TEST(Properties, SymmetryNamesWhoIsBlind) {
    const std::string_view chase = "#######/#.@...#/#.###B#/#.###.#/#######";
    const PropertyResult check = check_on("symmetry", scene_of(chase, Algorithm::shadowcast));
    ASSERT_EQ(check.status, PropertyStatus::broken);
    EXPECT_EQ(check.violation->sentence, "(2, 1) sees (5, 2), but (5, 2) does not see (2, 1)");
    EXPECT_EQ(check.violation->viewer, cell_of(chase, 'B'));
    EXPECT_EQ(check.violation->cell, cell_of(chase, '@'));
    EXPECT_EQ(check_on("symmetry", {grid_of("#."), {}}).status, PropertyStatus::does_not_apply);
}

TEST(Properties, SymmetricAlgorithmsStaySoUnderAnyRules) {
    int holding = 0;
    for_random_scenes(40, 10, [&holding](Scene& scene, std::mt19937&) {
        scene.query.options = {}; // a smaller eye and the copied faults give symmetry up
        const Algorithm algorithm = scene.query.algorithm;
        if (algorithm == Algorithm::digital || algorithm == Algorithm::permissive || algorithm == Algorithm::strict ||
            algorithm == Algorithm::symmetric) {
            const PropertyStatus status = check_on("symmetry", scene).status;
            EXPECT_NE(status, PropertyStatus::broken);
            holding += status == PropertyStatus::holds ? 1 : 0;
        }
    });
    EXPECT_GT(holding, 80) << "the property seldom applied";
}

TEST(Properties, ExpansiveWallsAppliesInRoomsWithOrWithoutDoorways) {
    for (const std::string_view room : {"###/#@#/#.#/###", "...../##.##/#.@.#/...../#...#/##.##/....."}) {
        EXPECT_EQ(standing_on("expansive_walls", room, Algorithm::symmetric), PropertyStatus::holds) << room;
    }
    EXPECT_EQ(standing_on("expansive-walls", "###/#@#/#.#/###", Algorithm::strict), PropertyStatus::broken);
    for (const std::string_view no_room : {"@../...", "#####/#@.##/#..##/#...#/#...#/#####"}) {
        EXPECT_EQ(standing_on("expansive-walls", no_room, Algorithm::symmetric), PropertyStatus::does_not_apply)
            << no_room;
    }
}

TEST(Properties, ACornerIsBlindWhenTheSecondCellRoundItIsHidden) {
    expect_broken_at_b("no-blind-corners", "@##/..B", Algorithm::strict);
    EXPECT_EQ(standing_on("no-blind-corners", "@##/..B", Algorithm::symmetric), PropertyStatus::holds);
    EXPECT_EQ(standing_on("no-blind-corners", "@../...", Algorithm::strict), PropertyStatus::does_not_apply);
}

TEST(Properties, DiagonalSightCountsEvenWhereThereIsAWayRound) {
    const std::string_view pinch = "@#./#B./...";
    expect_broken_at_b("no-diagonal-sight", pinch, Algorithm::spiral);
    expect_broken_at_b("no-diagonal-sight", "..../.@#./.#B./....", Algorithm::permissive);
    Scene sealed = scene_of(pinch, Algorithm::spiral);
    sealed.query.options.corner_touchup = false;
    EXPECT_EQ(check_on("no-diagonal-sight", sealed).status, PropertyStatus::holds);
}

TEST(Properties, AnIslandOfLightIsNotConnected) {
    expect_broken_at_b("connected", "@...#../...#..B", Algorithm::symmetric);
    EXPECT_EQ(standing_on("connected", "@...#../...#..B", Algorithm::permissive), PropertyStatus::holds);
}

/// Blind to some offsets from the origin.
class BlindSpot final : public FovUnderTest {
public:
    explicit BlindSpot(std::vector<Cell> offsets) : offsets_(std::move(offsets)) {}

    CellSet compute(const Scene& scene) override {
        return cells_where(scene.map,
                           [&](Cell cell) { return std::ranges::count(offsets_, cell - scene.query.origin) == 0; });
    }

private:
    std::vector<Cell> offsets_;
};

TEST(Properties, MirrorCatchesABiasInEachDirection) {
    const Scene scene = scene_of("..../.@../....", Algorithm::spiral);
    for (const auto& [offsets, reflection] : std::vector<std::pair<std::vector<Cell>, std::string>>{
             {{{1, 0}}, "left to right"}, {{{0, 1}}, "top to bottom"}, {{{1, 0}, {-1, 0}}, "in its diagonal"}}) {
        BlindSpot tested(offsets);
        Progress progress;
        const PropertyResult check = property_named("mirror").check(scene, tested, progress);
        ASSERT_EQ(check.status, PropertyStatus::broken);
        EXPECT_TRUE(check.violation->sentence.ends_with(reflection)) << check.violation->sentence;
    }
}

TEST(Properties, MirrorReflectsTheArcToo) {
    for_random_scenes(30, 10, [](Scene& scene, std::mt19937&) {
        scene.query.options.lopsided = scene.query.options.skipped_shadow = false; // they favour some directions
        if (scene.query.algorithm != Algorithm::spiral) {
            EXPECT_EQ(check_on("mirror", scene).status, PropertyStatus::holds);
        }
    });
}

TEST(Properties, AnUnknownNameIsRefused) {
    EXPECT_THROW(property_named("speed"), Problem);
}

} // namespace
} // namespace fovscope

#include "scene/edits.hpp"
#include "scene/regions.hpp"
#include "support/documents.hpp"
#include "support/problem.hpp"

#include <gtest/gtest.h>

namespace fovscope {
namespace {

/// A door at (1, 0), glass at (2, 1) and a monster at (0, 1).
Scene small_level() {
    Scene scene = fixtures::document_of("@.#/...").scene;
    scene.map.paint({1, 0}, scene.map.paint_for(usual_rule("+", true)));
    scene.map.paint({2, 1}, scene.map.paint_for({"=", false, true}));
    scene.monsters = {{{0, 1}, "k"}};
    return scene;
}

Scene turned_map(const Scene& scene, Turn turn) {
    return rearranged(scene, Rearrangement::turning(turn, CellBox::of(scene.map).size()));
}

TEST(Turning, TakesEverythingOnTheMapAlong) {
    EXPECT_EQ(level_text(small_level(), true), "@+#\nk.=\n");
    EXPECT_EQ(level_text(turned_map(small_level(), Turn::mirror_left_right), true), "#+@\n=.k\n");
    EXPECT_EQ(level_text(turned_map(small_level(), Turn::mirror_top_bottom), true), "k.=\n@+#\n");
    EXPECT_EQ(level_text(turned_map(small_level(), Turn::clockwise), true), "k@\n.+\n=#\n");
    EXPECT_EQ(level_text(turned_map(small_level(), Turn::anticlockwise), true), "#=\n+.\n@k\n");
}

TEST(Turning, TurnsWhatIsSeenWithItsConeAndItsLights) {
    std::mt19937 random(7);
    for (int run = 0; run < 200; ++run) {
        Scene scene = fixtures::random_scene(random, fov::Algorithm::symmetric, 12);
        scene.query.options = {};
        scene.query.lighting = true;
        const auto to = Rearrangement::turning(static_cast<Turn>(run % 4), CellBox::of(scene.map).size());
        const Scene other = rearranged(scene, to);
        const fov::Visibility before = visible_cells(scene.map, scene.query);
        const fov::Visibility after = visible_cells(other.map, other.query);
        for_each_cell(scene.map, [&](Cell cell) { ASSERT_EQ(before.contains(cell), after.contains(to(cell))) << run; });
    }
}

TEST(Framing, CropsAndGrowsOnAnySideAndKeepsTheOriginOnTheMap) {
    EXPECT_EQ(level_text(rearranged(small_level(), Rearrangement::framing({{-1, -1}, {1, 1}})), true),
              "...\n.@+\n.k.\n");
    EXPECT_EQ(level_text(rearranged(small_level(), Rearrangement::framing({{1, 1}, {3, 1}})), true), "@=.\n");
    EXPECT_THROW(rearranged(small_level(), Rearrangement::framing({{0, 0}, {4096, 0}})), Problem);
    const ViewState view{.breakpoints = {Cell{0, 0}, Cell{2, 1}}, .explained = Cell{1, 1}};
    EXPECT_EQ(rearranged(view, Rearrangement::framing({{1, 1}, {3, 1}})),
              (ViewState{.breakpoints = {Cell{1, 0}}, .explained = Cell{0, 0}}));
}

TEST(Regions, BringTheirLegendToAnotherSceneAndAreCutAtItsEdge) {
    Scene other = fixtures::document_of("@###/####").scene;
    const auto covered = put_region(other, region_of(small_level(), {{1, 0}, {2, 1}}), {2, 1});
    EXPECT_EQ(level_text(other, true), "@###\n##+#\n");
    EXPECT_EQ(covered, (CellBox{{2, 1}, {3, 1}}));
    EXPECT_TRUE(is_door(other.map, {2, 1}));
}

TEST(Symbols, DecideSightAndWalkingApartAndADoorOpensAndShuts) {
    Scene scene = small_level();
    EXPECT_TRUE(scene.map.blocks_walking({2, 1}) && !scene.map.opaque({2, 1}));
    toggle_door(scene.map, {1, 0});
    EXPECT_EQ(scene.map.symbol_text({1, 0}), "'");
    EXPECT_FALSE(scene.map.blocks_walking({1, 0}) || scene.map.opaque({1, 0}));
    toggle_door(scene.map, {1, 0});
    EXPECT_EQ(scene.map.grid(), small_level().map.grid()); // the legend has gained the open door
    EXPECT_EQ(scene.map.symbol_text({1, 0}), "+");
    change_rule(scene.map, {"=", true, false});
    EXPECT_TRUE(!scene.map.blocks_walking({2, 1}) && scene.map.opaque({2, 1}));
    paint_box(scene.map, {0, 0}, {2, 1}, Paint::floor);
    EXPECT_TRUE(scene.map.symbols().empty());
}

TEST(Symbols, DoorsThatWereReadAsFloorAreShutTogetherAndThenOpenSingly) {
    Scene scene = fixtures::document_of("@...").scene;
    paint_line(scene.map, {1, 0}, {2, 0}, scene.map.paint_for(usual_rule("+", false)));
    toggle_door(scene.map, {1, 0});
    EXPECT_EQ(scene.map.grid(), fixtures::grid_of(".##."));
    toggle_door(scene.map, {1, 0});
    EXPECT_EQ(level_text(scene, true), "@'+.\n");
}

} // namespace
} // namespace fovscope

#include "scene/edits.hpp"
#include "scene/selection.hpp"
#include "support/maps.hpp"
#include "support/random.hpp"

#include <gmock/gmock.h>

namespace fovscope {
namespace {

using fixtures::grid_of;

TEST(Selection, WhereverItHasBeenNothingIsLeftChangedOnceItIsBack) {
    std::mt19937 engine(1);
    Random random(1);
    for (int run = 0; run < 40; ++run) {
        Scene scene{fixtures::random_grid(engine, 10, 10, 40), {{0, 0}}, {{{3, 3}, "k"}, {{8, 8}, "g"}}};
        scene.query.lights = {{{1, 8}, 1}, {{4, 3}, 2}, {{7, 2}, 3}, {{3, 4}, 4}};
        Annotations notes{{Annotation::Kind::arrow, {3.5, 3.5}, {4.5, 4.5}}};
        const Scene before = scene;
        const Annotations notes_before = notes;
        Selection selection({{3, 3}, {5, 5}});
        const Cell by{random.between(-5, 6), random.between(-5, 6)};
        for (const Cell step : {by, Cell{} - by}) {
            selection.pick_up(scene, notes);
            selection.move(step, scene, notes);
        }
        for (int quarter = 0; quarter < 4; ++quarter) {
            selection.pick_up(scene, notes);
            selection.turn(Turn::clockwise, scene, notes);
        }
        EXPECT_EQ(scene.map, before.map);
        EXPECT_EQ(scene.query, before.query);
        EXPECT_THAT(scene.monsters, testing::UnorderedElementsAreArray(before.monsters));
        EXPECT_EQ(notes, notes_before);
    }
}

TEST(Selection, MovingOneLightRenumbersNoOther) {
    Scene scene{Map(6, 1)};
    scene.query.lights = {{{1, 0}, 1}, {{3, 0}, 2}, {{5, 0}, 3}};
    Annotations notes;
    Selection selection({{1, 0}, {2, 0}});
    selection.pick_up(scene, notes);
    selection.move({1, 0}, scene, notes);
    EXPECT_EQ(scene.query.lights, (std::vector<fov::Light>{{{2, 0}, 1}, {{3, 0}, 2}, {{5, 0}, 3}}));
}

TEST(Selection, AnotherEditDropsItButANewRadiusDoesNot) {
    for (const bool painted : {false, true}) {
        Scene scene{grid_of("..#.../......"), {{0, 1}}};
        Annotations notes;
        Selection selection = Selection::pasted({{Map(2, 1)}}, {1, 0}, scene, notes);
        scene.query.radius = 2;
        scene.map.set_opaque({5, 1}, painted);
        selection.pick_up(scene, notes);
        selection.remove_contents(scene, notes);
        EXPECT_EQ(scene.map.grid(), grid_of(painted ? "....../.....#" : "..#.../......"));
        EXPECT_EQ(scene.query.radius, 2);
    }
}

TEST(Doors, OneThatDoesNotBlockSightOpensAndLeavesTheOthersAlone) {
    Map map(3, 1);
    paint_line(map, {0, 0}, {1, 0}, map.paint_for(usual_rule("+", true)));
    toggle_door(map, {0, 0});
    change_rule(map, {"+", false, true, "'"});
    toggle_door(map, {1, 0});
    EXPECT_EQ(map.grid(), grid_of("..."));
    EXPECT_FALSE(map.blocks_walking({0, 0}) || map.blocks_walking({1, 0}));
    toggle_door(map, {1, 0});
    EXPECT_EQ(map.grid(), grid_of("..."));
    EXPECT_TRUE(map.blocks_walking({1, 0}));
}

TEST(Boxes, AreOutlinesInAnyMaterial) {
    Scene scene{Map(3, 3)};
    paint_box(scene.map, {0, 0}, {2, 2}, scene.map.paint_for({"~", false, true}));
    EXPECT_EQ(level_text(scene, false), "~~~\n~.~\n~~~\n");
}

} // namespace
} // namespace fovscope

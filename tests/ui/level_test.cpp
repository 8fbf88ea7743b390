// A level with its doors and monsters, edited as in a tile editor.
#include "formats/scene/scene_file.hpp"
#include "ui/driver.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace fovscope::ui {
namespace {

using fixtures::document_of;
using fixtures::Driver;
using fixtures::Scratch;

TEST(Level, ADoorIsPaintedOpenedByAClickOrAStepAndSaved) {
    const Scratch home;
    Driver user(home, document_of("@...."));
    user.click("Paint");
    user.click("Glass =");
    user.click(user.at({3, 0}));
    user.click("Paint");
    user.click("Door +");
    user.click(user.at({1, 0}));
    EXPECT_FALSE(user.sees({2, 0}));
    user.click(user.at({1, 0}));
    EXPECT_TRUE(user.sees({4, 0}));
    user.click(user.at({1, 0}));
    for (int steps = 0; steps < 5; ++steps) {
        user.key(SDLK_d);
    }
    EXPECT_EQ(level_text(user.scene(), true), ".'@=.\n");
    EXPECT_EQ(document_from_json(nlohmann::json::parse(scene_file_text(user.editor().document()))),
              user.editor().document());
}

TEST(Level, ASelectionIsMovedTurnedAndCroppedToUnderUndo) {
    const Scratch home;
    Driver user(home, document_of("##.../#..../....@"));
    const Scene before = user.scene();
    user.click("Select");
    user.drag(user.at({0, 0}), user.at({1, 1}));
    user.drag(user.at({0, 0}), user.at({2, 0}));
    EXPECT_EQ(level_text(user.scene(), true), "..##.\n..#..\n....@\n");
    user.key(SDLK_g, KMOD_CTRL);
    EXPECT_EQ(level_text(user.scene(), true), "..##.\n...#.\n....@\n");
    user.key(SDLK_x, KMOD_CTRL | KMOD_SHIFT);
    EXPECT_EQ(level_text(user.scene(), false), "##\n.#\n");
    for (int steps = 0; steps < 3; ++steps) {
        user.key(SDLK_z, KMOD_CTRL);
    }
    EXPECT_EQ(user.scene(), before);
}

TEST(Level, AMonsterThatSeesOneWayIsListedAndShrunkToAndUndoBringsTheSceneBack) {
    const Scratch home;
    Document document =
        document_of("#########/#.......#/#.@#....#/#.......#/#...#...#/#########", fov::Algorithm::bresenham);
    Driver user(home, document);
    user.click("Monster");
    user.click(user.at({6, 1}));
    user.drag(user.at({6, 1}), user.at({4, 3}));
    const Scene before = user.scene();
    user.key(SDLK_TAB);
    user.click("Shrink k (4, 3)");
    EXPECT_EQ(level_text(user.scene(), true), "@#.\n..k\n");
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_EQ(user.scene(), before);
}

TEST(OwnSteps, GetTheTimelineBreakpointsAndAJumpToTheFirstWrongReveal) {
    const Scratch home;
    Driver user(home, document_of("@.#./...."));
    user.drop_text(R"({"kind": "beam", "id": 1, "wedge": [-20, 20], "text": "100% <east>"}
{"kind": "reveal", "cell": [1, 0]}
{"kind": "reveal", "cell": [3, 0], "slope": 0}
{"kind": "done", "end": 1})");
    ASSERT_EQ(user.editor().last(), 4U);
    user.key(SDLK_w, KMOD_SHIFT);
    EXPECT_EQ(user.editor().step(), 3U);
    EXPECT_THAT(user.editor().stepped().table(3).row(0), testing::ElementsAre("slope", "0"));
    user.editor().view_state().breakpoints = {EventKind{"beam"}};
    user.key(SDLK_n, KMOD_SHIFT);
    EXPECT_EQ(caption_of(user.editor().prepared()), "Step 1. 100% <east>");
    EXPECT_EQ(document_from_json(nlohmann::json::parse(scene_file_text(user.editor().document()))),
              user.editor().document());
    user.key(SDLK_ESCAPE);
    EXPECT_EQ(user.editor().last(), user.editor().story().timeline().last());
}

} // namespace
} // namespace fovscope::ui

// Edits and typing do what the user meant, and no more.
#include "ui/driver.hpp"
#include "ui/edit_actions.hpp"

#include <gmock/gmock.h>

namespace fovscope::ui {
namespace {

using fixtures::document_of;
using fixtures::Driver;
using fixtures::Scratch;

TEST(Intent, ASelectionFloatsAndSurvivesUndo) {
    const Scratch home;
    Driver user(home, document_of("#..#../#...../.....@"));
    user.click("Select");
    user.drag(user.at({0, 0}), user.at({1, 1}));
    user.drag(user.at({0, 0}), user.at({2, 0}));
    EXPECT_EQ(level_text(user.scene(), true), "..#...\n..#...\n.....@\n");
    user.key(SDLK_f, KMOD_CTRL);
    user.key(SDLK_z, KMOD_CTRL);
    user.drag(user.at({2, 0}), user.at({1, 1}));
    EXPECT_EQ(level_text(user.scene(), true), "...#..\n.#....\n.#...@\n");
    user.key(SDLK_z, KMOD_CTRL);
    user.key(SDLK_z, KMOD_CTRL);
    user.key(SDLK_f, KMOD_CTRL);
    EXPECT_EQ(level_text(user.scene(), true), ".#.#..\n.#....\n.....@\n");
}

TEST(Intent, ACopiedRegionIsStillARegionWithOtherLineEndsAndInTheNextRun) {
    const Scratch home;
    const Document document = document_of("#...../.#..../.....@");
    {
        Driver user(home, document);
        user.app().tools.tool = Tool::select;
        user.app().tools.select(CellBox{{0, 0}, {1, 1}});
        user.key(SDLK_c, KMOD_CTRL);
    }
    Driver user(home, document);
    user.hover(user.at({3, 0}));
    paste_text(user.session(), user.app().tools, user.app().clipboard, "#.\r\n.#\r\n");
    EXPECT_EQ(level_text(user.scene(), true), "#..#..\n.#..#.\n.....@\n");
}

TEST(Intent, DelRemovesALightOnlyWhileItIsSelected) {
    const Scratch home;
    Document document = document_of("@.....");
    document.scene.query.lights = {{{2, 0}, 1}, {{4, 0}, 2}};
    document.scene.query.lighting = true;
    Driver user(home, document);
    user.key(SDLK_DELETE);
    EXPECT_EQ(user.scene(), document.scene);
    user.click(user.at({2, 0}));
    user.key(SDLK_DELETE);
    user.key(SDLK_DELETE);
    EXPECT_EQ(user.scene().query.lights, (std::vector<fov::Light>{{{4, 0}, 2}}));
}

TEST(Intent, MonstersAreNeitherStackedNorClearedWithTheWalls) {
    const Scratch home;
    Document document = document_of("@....#");
    document.scene.monsters = {{{2, 0}, "k"}, {{4, 0}, "g"}};
    Driver user(home, document);
    user.drag(user.at({2, 0}), user.at({4, 0}));
    user.key(SDLK_BACKSPACE, KMOD_CTRL);
    EXPECT_EQ(level_text(user.scene(), true), "@.k.g.\n");
}

TEST(Intent, AResizeSaysWhatItCutsOff) {
    const Scratch home;
    Document document = document_of("#.#..@/..#...");
    document.scene.monsters = {{{4, 0}, "k"}};
    document.scene.query.lights = {{{0, 1}, 1}, {{3, 1}, 1}};
    document.scene.query.lighting = true;
    Driver user(home, document);
    EXPECT_EQ(cut_off_sentence(document, {{0, 0}, {9, 9}}), "");
    user.key(SDLK_r, KMOD_CTRL);
    user.fill_in("Width", "2");
    user.click("Resize");
    EXPECT_EQ(user.notice(), "That cuts off 2 walls, 1 monster and 1 light, and moves the origin. Undo takes it back.");
}

TEST(Intent, NumberFieldsTakeTabACommaAndANumberInPlaceOfUnlimited) {
    const Scratch home;
    Driver user(home, document_of(fixtures::pillared_room));
    ASSERT_EQ(user.scene().query.radius, fov::unlimited);
    const fov::Algorithm algorithm = user.scene().query.algorithm;
    user.fill_in("Radius value", "12");
    user.key(SDLK_RETURN);
    EXPECT_EQ(user.scene().query.radius, 12);
    EXPECT_EQ(user.scene().query.algorithm, algorithm);
    user.fill_in("Radius value", "2,5");
    user.key(SDLK_RETURN);
    EXPECT_EQ(user.scene().query.radius, 2.5);

    user.click("Cone");
    user.fill_in("Cone from", "90");
    user.key(SDLK_TAB);
    user.type("200");
    user.key(SDLK_RETURN);
    EXPECT_EQ(user.scene().query.arc, (fov::Arc{90, 200}));
    user.key(SDLK_TAB);
    EXPECT_EQ(user.app().side_panel.tab, Tab::why);
    EXPECT_FALSE(editing_text());
}

TEST(Intent, EscLeavesATextFieldAndKeepsWhatWasTyped) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_l, KMOD_CTRL | KMOD_SHIFT);
    user.fill_in("Lesson title", "Rooms");
    user.key(SDLK_ESCAPE);
    EXPECT_EQ(user.session().maker->draft.title, "Rooms");
    EXPECT_FALSE(editing_text());
}

} // namespace
} // namespace fovscope::ui

#include "lessons/catalogue.hpp"
#include "session/files/opening.hpp"
#include "ui/driver.hpp"

#include <gmock/gmock.h>

namespace fovscope::ui::annotating {
namespace {

using fixtures::Driver;
using fixtures::Scratch;
using Kind = Annotation::Kind;

class Annotating : public testing::Test {
protected:
    void take(Kind kind) {
        user.key(SDLK_a, KMOD_SHIFT);
        for (int presses = 0; presses < 4 && user.app().tools.annotator.kind != kind; ++presses) {
            user.key(SDLK_a, KMOD_SHIFT);
        }
    }

    const Annotations& drawn() { return user.editor().view_state().annotations; }

    Scratch home;
    Driver user{home};
};

TEST_F(Annotating, AnArrowIsDrawnMovedReshapedAndRemovedWithoutARun) {
    user.editor().seek(30);
    const auto story = user.editor().prepared().story;
    take(Kind::arrow);
    user.drag(user.at({2, 2}), user.at({6, 2}, {0.1, 0.1}));
    EXPECT_EQ(drawn(), (Annotations{{Kind::arrow, {2.5, 2.5}, {6, 2}}}));
    EXPECT_TRUE(user.session().own().unsaved());
    user.drag(user.at({4, 2}, {0.25, 0.25}), user.at({4, 5}, {0.25, 0.25}));
    EXPECT_EQ(drawn(), (Annotations{{Kind::arrow, {2.5, 5.5}, {6, 5}}}));
    user.drag(user.at({6, 5}, {0, 0}), user.at({8, 7}));
    const Annotations reshaped{{Kind::arrow, {2.5, 5.5}, {8.5, 7.5}}};
    EXPECT_EQ(drawn(), reshaped);
    user.key(SDLK_DELETE);
    EXPECT_TRUE(drawn().empty());
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_EQ(drawn(), reshaped);
    user.click(user.at({5, 6}), SDL_BUTTON_RIGHT);
    EXPECT_TRUE(drawn().empty());
    EXPECT_EQ(user.editor().prepared().story, story);
    EXPECT_EQ(user.editor().step(), 30U);
}

TEST_F(Annotating, ATextIsTypedOnTheMapAsOneStepOfUndo) {
    user.click("Note");
    user.click(user.at({7, 2}));
    EXPECT_TRUE(Driver::shows("Note text"));
    user.type("wasd %s");
    user.key(SDLK_RETURN, KMOD_SHIFT);
    user.type("тень");
    user.key(SDLK_RETURN);
    const Annotations written{{Kind::text, {7.5, 2.5}, {7.5, 2.5}, "wasd %s\nтень"}};
    EXPECT_EQ(drawn(), written);
    EXPECT_FALSE(Driver::shows("Note text"));

    user.click(user.at({7, 2}));
    user.type("!");
    EXPECT_EQ(drawn().at(0).text, "wasd %s\nтень!");
    user.key(SDLK_ESCAPE);
    EXPECT_EQ(drawn(), written);
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_TRUE(drawn().empty());
    EXPECT_FALSE(user.editor().history().can_undo());
}

TEST_F(Annotating, AClickElsewhereEndsATextAndABlankOneLeavesNothing) {
    take(Kind::text);
    user.click(user.at({7, 2}));
    user.type("  ");
    user.click(user.at({2, 7}));
    EXPECT_FALSE(Driver::shows("Note text"));
    EXPECT_FALSE(user.editor().history().can_undo());
}

TEST_F(Annotating, LinesCanShareAnEndAndEscapeDropsADrag) {
    take(Kind::line);
    user.drag(user.at({3, 4}), user.at({9, 1}));
    user.drag(user.at({3, 4}), user.at({9, 7}));
    const Annotations both{{Kind::line, {3.5, 4.5}, {9.5, 1.5}}, {Kind::line, {3.5, 4.5}, {9.5, 7.5}}};
    EXPECT_EQ(drawn(), both);
    user.post_move(user.at({1, 1}));
    user.post_button(SDL_BUTTON_LEFT, true);
    user.hover(user.at({4, 1}));
    EXPECT_EQ(drawn().size(), 3U);
    user.key(SDLK_ESCAPE);
    EXPECT_EQ(drawn(), both);
}

TEST_F(Annotating, CellsGoWithASelectionAndWithTheMap) {
    take(Kind::cells);
    user.drag(user.at({2, 1}), user.at({1, 1}));
    user.click("Select");
    user.drag(user.at({1, 1}), user.at({3, 2}));
    user.key(SDLK_f, KMOD_CTRL);
    EXPECT_EQ(drawn(), (Annotations{{Kind::cells, {2.5, 1.5}, {3.5, 1.5}}}));
    user.drag(user.at({1, 1}), user.at({7, 1}));
    EXPECT_EQ(drawn(), (Annotations{{Kind::cells, {8.5, 1.5}, {9.5, 1.5}}}));
    user.click("Brush");
    user.key(SDLK_g, KMOD_CTRL);
    EXPECT_EQ(drawn(), (Annotations{{Kind::cells, {7.5, 8.5}, {7.5, 9.5}}}));
}

TEST_F(Annotating, TheWindowExportsAPagesHighlightsAndTheProcedure) {
    for (const auto& lesson : lessons::catalogue()) {
        if (std::ranges::count(lesson->pages[0].document.view_state.annotations, Annotation::Group::highlighted_cell,
                               &Annotation::group) > 0 &&
            !lesson->pages[0].question) {
            user.session().open_lesson({lesson});
            break;
        }
    }
    user.settle();
    user.key(SDLK_e, KMOD_CTRL);
    user.click("SVG");
    user.click("Procedure and side table");
    user.click("Export…");
    user.key(SDLK_RETURN);
    EXPECT_THAT(home.read("scene.svg"), testing::HasSubstr(">look here</text>"));
    EXPECT_THAT(home.read("scene.svg"), testing::HasSubstr(">Procedure</text>"));
}

TEST_F(Annotating, APagesHighlightsAreMovedRetypedAndRemoved) {
    open_text(user.session(), R"({"format": "fovscope-lesson", "version": 1, "title": "Pillar",
        "scene": {"map": ["........", "@..#....", "........", "........"]}, "pages": [{"text": "Look.",
        "highlight": {"cells": [[1, 0]], "names": {"B": [5, 1]}, "lines": [[1.5, 3.5, 6.5, 3.5]]}}]})");
    user.settle();
    take(Kind::text);
    user.drag(user.at({1, 0}), user.at({2, 2}));
    user.click(user.at({4, 3}), SDL_BUTTON_RIGHT);
    user.click(user.at({5, 1}));
    user.key(SDLK_END);
    user.key(SDLK_BACKSPACE);
    user.type("C");
    user.key(SDLK_RETURN);
    EXPECT_EQ(drawn(), (Annotations{{Kind::cells, {2.5, 2.5}, {2.5, 2.5}, "", true},
                                    {Kind::label, {5.5, 1.5}, {5.5, 1.5}, "C", true}}));
}

TEST_F(Annotating, ALabelIsTypedOnACellAndGoesWithASelection) {
    take(Kind::label);
    user.click(user.at({2, 2}, {0.2, 0.8}));
    user.type("k");
    user.key(SDLK_RETURN);
    EXPECT_EQ(drawn(), (Annotations{{Kind::label, {2.5, 2.5}, {2.5, 2.5}, "k"}}));
    user.click("Select");
    user.drag(user.at({1, 1}), user.at({3, 2}));
    user.key(SDLK_x, KMOD_CTRL);
    EXPECT_TRUE(drawn().empty());
    user.hover(user.at({6, 5}));
    user.key(SDLK_v, KMOD_CTRL);
    EXPECT_EQ(drawn(), (Annotations{{Kind::label, {7.5, 6.5}, {7.5, 6.5}, "k"}}));
}

TEST_F(Annotating, TheWindowExportsAHandout) {
    open_text(user.session(), R"({"format": "fovscope-lesson", "version": 1, "title": "My / pillar!",
        "scene": {"map": ["@.#.."], "annotations": [{"text": "here", "at": [3, 0.5]}]}, "pages": [{"text": "Look."}]})");
    user.settle();
    user.click("Export menu");
    user.click("Lesson…");
    user.click("Export…");
    user.key(SDLK_RETURN);
    EXPECT_THAT(home.read("my-pillar.html"), testing::HasSubstr(">Look.</p>"));
    EXPECT_THAT(home.read("my-pillar.html"), testing::HasSubstr(">here</text>"));
}

} // namespace
} // namespace fovscope::ui::annotating

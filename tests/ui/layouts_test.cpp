// Presenting, embedding, and windows too small for every panel.
#include "formats/link/link.hpp"
#include "lessons/catalogue.hpp"
#include "session/files/opening.hpp"
#include "session/session.hpp"
#include "ui/driver.hpp"
#include "ui/toolkit/skin.hpp"

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;

Launch launch_sized(const Scratch& home, Point size, double scale = 1) {
    Launch launch = Driver::launch_in(home, fixtures::document_of(fixtures::pillared_room));
    launch.size = size;
    launch.ui_scale = scale;
    return launch;
}

/// At the window's own size, as where full screen is refused, since tests do not choose their screen.
void present_in_window(Driver& user) {
    user.app().arrangement.layout = Layout::presenting;
    user.app().arrangement.full_screen = FullScreen::asked;
    user.settle();
}

void open_three_pages(Driver& user, const std::string& first_text) {
    open_text(user.session(), R"({"format": "fovscope-lesson", "version": 1, "title": "Three",
        "scene": {"map": [".....", ".@#..", "....."]}, "pages": [{"text": ")" +
                                  first_text + R"("},
        {"text": "A wall.", "ask": {"text": "Is (3, 1) seen?", "answer": "No", "because": "It is behind the wall.",
         "choices": [{"text": "Yes", "if": [{"visible": [[3, 1]]}]}, {"text": "No"}]}},
        {"text": "The end.", "highlight": {"widgets": ["Procedure"]}}]})");
    ASSERT_NE(user.session().lesson(), nullptr);
    ASSERT_EQ(user.dialog(), "");
    user.settle();
}

std::size_t page_shown(Driver& user) {
    return user.session().lesson()->place().page;
}

void expect_apart_and_on_screen(std::initializer_list<std::string_view> names) {
    const Rect screen{{0, 0}, to_point(ImGui::GetIO().DisplaySize)};
    std::vector<Rect> earlier;
    for (const std::string_view name : names) {
        const Rect place = Driver::place_of(name);
        EXPECT_EQ(place.within(screen), place) << name;
        for (const Rect& other : earlier) {
            const Point shared = glm::min(place.max, other.max) - glm::max(place.min, other.min);
            EXPECT_TRUE(shared.x <= 0 || shared.y <= 0) << name;
        }
        earlier.push_back(place);
    }
}

TEST(Presenting, StartsFromTheCardAndEscLeavesItWithTheLessonOpen) {
    const Scratch home;
    Driver user(home);
    open_three_pages(user, "The start.");
    EXPECT_TRUE(Driver::shows("Settings") && Driver::shows("Menu bar"));
    user.click("Present button");
    EXPECT_TRUE(Driver::shows("Caption"));
    EXPECT_FALSE(Driver::shows("Settings") || Driver::shows("Menu bar"));
    user.key(SDLK_ESCAPE);
    EXPECT_TRUE(Driver::shows("Lesson card"));
    EXPECT_EQ(SDL_GetWindowFlags(user.window().sdl_window()) & SDL_WINDOW_FULLSCREEN, 0U);
}

TEST(Presenting, AClickerGoesThroughTheAnswerAndStopsAtTheEnd) {
    const Scratch home;
    Driver user(launch_sized(home, {1024, 768}));
    open_three_pages(user, "The start.");
    present_in_window(user);
    user.key(SDLK_PAGEUP);
    user.key(SDLK_PAGEDOWN);
    EXPECT_TRUE(user.session().lesson_is_asking());
    expect_apart_and_on_screen({"choice 0", "choice 1", "Map", "Timeline"});
    user.key(SDLK_PAGEDOWN);
    EXPECT_EQ(page_shown(user), 1U);
    EXPECT_FALSE(user.session().lesson_is_asking() || Driver::shows("Procedure panel"));
    user.key(SDLK_PAGEDOWN);
    user.key(SDLK_PAGEDOWN);
    EXPECT_EQ(page_shown(user), 2U);
    expect_apart_and_on_screen({"Caption", "Procedure panel", "Map", "Timeline"});
    user.key(SDLK_TAB);
    EXPECT_FALSE(Driver::shows("Procedure panel"));
    user.key(SDLK_PAGEUP);
    EXPECT_EQ(page_shown(user), 1U);
}

TEST(Presenting, ALongPageIsReadToItsEndBeforeItTurns) {
    std::string text;
    while (text.size() < 1100) {
        text += "Light spreads from the origin. ";
    }
    const Scratch home;
    Driver user(launch_sized(home, {1024, 768}));
    open_three_pages(user, text);
    present_in_window(user);
    EXPECT_GT(Driver::place_of("Map").size().y, 400);
    int presses = 0;
    for (; Driver::place_of("Caption text").max.y > Driver::place_of("Caption").max.y && presses < 9; ++presses) {
        user.key(SDLK_PAGEDOWN);
        ASSERT_EQ(page_shown(user), 0U);
    }
    EXPECT_GT(presses, 0);
    user.key(SDLK_PAGEDOWN);
    EXPECT_EQ(page_shown(user), 1U);
}

TEST(Presenting, TheMapKeepsItsPlaceFromStepToStep) {
    const Scratch home;
    Driver user(launch_sized(home, {1366, 768}));
    present_in_window(user);
    const Rect map = Driver::place_of("Map");
    for (const SDL_Keycode key : {SDLK_HOME, SDLK_RIGHT, SDLK_PAGEDOWN, SDLK_PAGEDOWN}) {
        user.key(key);
        EXPECT_EQ(Driver::place_of("Map"), map);
        EXPECT_LE(Driver::place_of("Caption text").max.y, map.min.y);
    }
    EXPECT_GT(user.editor().step(), 1U);
}

TEST(Embedded, IsLiveAtItsSmallestAndResets) {
    const Scratch home;
    Launch launch = launch_sized(home, {480, 360});
    launch.start.link = link_fragment(LinkedScene{std::exchange(launch.start.first, welcome()).document});
    launch.layout = Layout::embedded;
    Driver user(std::move(launch));
    expect_apart_and_on_screen({"Map", "Caption", "Scrubber", "Play or pause button", "Reset"});
    EXPECT_FALSE(Driver::shows("Menu bar"));
    ASSERT_TRUE(user.sees({8, 4}));
    user.click(user.at({5, 4}));
    EXPECT_FALSE(user.sees({8, 4}));
    user.click(user.at({6, 3}));
    EXPECT_FALSE(user.scene().map.opaque({6, 3}));
    user.click("Reset");
    EXPECT_TRUE(user.sees({8, 4}) && user.scene().map.opaque({6, 3}));
}

TEST(Folding, LargerTextIsGivenAndEachPanelCanStillBeReached) {
    const Scratch home;
    Driver user(launch_sized(home, {1024, 768}, 0));
    for (int press = 0; press < 4; ++press) {
        user.key(SDLK_EQUALS, KMOD_CTRL);
    }
    EXPECT_EQ(px(100), 200);
    EXPECT_EQ(user.notice(), "");
    expect_apart_and_on_screen({"Menu", "Settings fold", "Steps fold", "Settings", "Map", "Timeline"});
    user.click("Steps fold");
    expect_apart_and_on_screen({"Side panel", "Map", "Timeline"});
    user.click("Steps fold");
    EXPECT_EQ(Driver::place_of("Map").size().x, 1024);
    user.key(SDLK_k, KMOD_CTRL);
    EXPECT_TRUE(Driver::shows("Checks tab"));
}

TEST(Folding, AnUprightTabletHasBothPanelsUnderTheMap) {
    const Scratch home;
    Driver user(launch_sized(home, {768, 1024}));
    expect_apart_and_on_screen({"Help menu", "Map", "Settings", "Side panel", "Timeline"});
    EXPECT_EQ(Driver::place_of("Map").size().x, 768);
    EXPECT_GT(Driver::place_of("Map").size().y, 512);
}

} // namespace
} // namespace fovscope::ui

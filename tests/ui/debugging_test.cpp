#include "formats/map_text.hpp"
#include "timeline/event_text.hpp"
#include "ui/driver.hpp"

#include <gmock/gmock.h>

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;
using testing::HasSubstr;

const fov::Event& event_shown(Driver& user) {
    return user.editor().story().timeline().at(user.editor().step());
}

TEST(Stepping, KeysAndButtonsMoveByEventCellAndMark) {
    const Scratch home;
    Driver user(home);
    EXPECT_EQ(user.editor().step(), user.editor().last());
    user.click("First step button");
    EXPECT_TRUE(user.tile_is({4, 4}, ColourRole::floor));
    for (int tap = 0; tap < 5; ++tap) {
        user.post_key(SDLK_RIGHT); // all within one frame
    }
    user.click("Back button");
    EXPECT_EQ(user.editor().step(), 4U);
    user.key(SDLK_RIGHT, KMOD_SHIFT);
    EXPECT_EQ(cell_of(event_shown(user)), (Cell{4, 4}));
    EXPECT_EQ(kind_of(event_shown(user)), "reveal");
    user.key(SDLK_PAGEDOWN);
    EXPECT_EQ(cell_of(event_shown(user)), (Cell{4, 5})) << "the second ring starts south-east of the origin";
    EXPECT_TRUE(user.tile_is({2, 4}, ColourRole::lit));
    EXPECT_TRUE(user.tile_is({9, 4}, ColourRole::floor));
    user.key(SDLK_END);
    EXPECT_TRUE(user.tile_is({9, 4}, ColourRole::lit));
}

TEST(Stepping, ScrubbingShowsThePixelsThatSteppingDoes) {
    const Scratch home;
    Driver user(home, fixtures::document_of(fixtures::pillared_room, fov::Algorithm::permissive));
    const Rect scrubber = Driver::place_of("Scrubber");
    user.drag({scrubber.max.x - 10, scrubber.centre().y}, scrubber.centre());
    user.hover({700, 5});
    const Step middle = user.editor().step();
    EXPECT_NEAR(static_cast<double>(middle), static_cast<double>(user.editor().last()) / 2, 2);
    const Image scrubbed = user.window().capture();
    user.post_key(SDLK_HOME);
    for (Step step = 0; step < middle; ++step) {
        user.post_key(SDLK_RIGHT);
    }
    user.settle();
    EXPECT_TRUE(user.window().capture().rgba == scrubbed.rgba);
}

TEST(Stepping, AnEditKeepsTheCellAndTheLine) {
    const Scratch home;
    Driver user(home);
    user.hover(user.at({8, 5}));
    user.key(SDLK_F9);
    user.key(SDLK_n);
    user.key(SDLK_n);
    const Step before = user.editor().step();
    EXPECT_EQ(kind_of(event_shown(user)), "enqueue");
    user.drag(user.at({2, 2}), user.at({2, 6}));
    EXPECT_LT(user.editor().step(), before);
    EXPECT_EQ(kind_of(event_shown(user)), "enqueue");
    EXPECT_EQ(cell_of(event_shown(user)), (Cell{8, 5}));

    // The place outlasts an edit that takes the cell away.
    user.drag(user.at({7, 1}), user.at({7, 7}));
    EXPECT_NE(cell_of(event_shown(user)), (Cell{8, 5}));
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_EQ(cell_of(event_shown(user)), (Cell{8, 5}));
}

TEST(Stepping, HoveringARowMarksItOnTheMap) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_HOME);
    user.key(SDLK_PAGEDOWN);
    const Point edge = user.at({3, 3}, {0.5, 0.035}); // the first in the queue, now that east has left it
    EXPECT_NE(user.colour_at(edge), user.session().theme()[ColourRole::text]);
    user.hover(Driver::place_of("row 0").centre());
    EXPECT_EQ(user.colour_at(edge), user.session().theme()[ColourRole::text]);
}

TEST(Stepping, TheSideTableKeepsItsScrollUntilAnotherSceneOpens) {
    const Scratch home;
    Document long_queue{{fov::Grid(41, 41)}};
    long_queue.scene.query.origin = {20, 20};
    long_queue.view_state.step = 2000;
    Driver user(home, long_queue);
    user.hover(Driver::place_of("row 0").centre());
    user.post_wheel(-10);
    user.settle();
    user.key(SDLK_RIGHT);
    EXPECT_FALSE(Driver::shows("row 0"));
    user.session().open({long_queue});
    user.settle();
    EXPECT_TRUE(Driver::shows("row 0"));
}

TEST(Breakpoints, PlaybackStopsAtALineAndRunsGoBothWays) {
    const Scratch home;
    Driver user(home);
    user.click("line 9");
    for (int notch = 0; notch < 12; ++notch) {
        user.post_key(SDLK_UP);
    }
    user.key(SDLK_SPACE);
    while (user.session().playback.playing()) {
        user.drain();
    }
    const Step first = user.editor().step();
    EXPECT_EQ(first, user.editor().story().timeline().next<fov::event::Blocked>(0).step);
    user.key(SDLK_n);
    EXPECT_GT(user.editor().step(), first);
    EXPECT_EQ(kind_of(event_shown(user)), "blocked");
    user.key(SDLK_n, KMOD_SHIFT);
    EXPECT_EQ(user.editor().step(), first);
}

TEST(Breakpoints, TheEventListFiltersJumpsAndBreaksOnAKind) {
    const Scratch home;
    Driver user(home);
    const Step step = user.editor().story().timeline().steps_touching({6, 3}).back();
    const std::string kind(kind_of(user.editor().story().timeline().at(step)));
    const std::string row = "event " + std::to_string(step);
    user.click("Events tab");
    EXPECT_FALSE(Driver::shows(row));
    user.fill_in("Filter", kind + " 6,3");
    user.click(row);
    EXPECT_EQ(user.editor().step(), step);
    user.click(Driver::place_of(row).min + Point{8, 8});
    EXPECT_EQ(user.editor().view_state().breakpoints, std::vector<Breakpoint>{EventKind{kind}});
    user.click("Every " + kind);
    EXPECT_TRUE(user.editor().view_state().breakpoints.empty());
}

TEST(Why, OneClickNamesTheWallAndMarksIt) {
    const Scratch home;
    Driver user(home, fixtures::document_of(fixtures::pillared_room, fov::Algorithm::symmetric));
    user.click("Why");
    user.click(user.at({9, 2}));
    ASSERT_TRUE(user.editor().prepared().explanation);
    EXPECT_THAT(user.editor().prepared().explanation->sentence, HasSubstr("(9, 2) is hidden by the wall at (6, 3)"));
    EXPECT_EQ(user.colour_at(user.at({6, 3})), user.session().theme()[ColourRole::step]);
    user.click("Go to the deciding step");
    EXPECT_EQ(cell_of(event_shown(user)), (Cell{6, 3}));

    user.click(user.at({8, 4}));
    const Step touched = user.editor().prepared().explanation->steps.at(0);
    user.click("event " + std::to_string(touched));
    EXPECT_EQ(user.editor().step(), touched);
    user.key(SDLK_ESCAPE);
    EXPECT_FALSE(user.editor().prepared().explanation);
}

TEST(Why, AnswersForThePaneThatWasClickedAndOpensItsRunAtTheStep) {
    const Scratch home;
    Document document = fixtures::document_of(fixtures::pillared_room, fov::Algorithm::symmetric);
    document.view_state.comparison = OtherSettings{fov::Algorithm::bresenham};
    Driver user(home, document);
    user.hover(user.at({9, 2}, {0.5, 0.5}, 1));
    user.key(SDLK_y);
    ASSERT_TRUE(user.editor().prepared().explanation);
    EXPECT_THAT(user.editor().prepared().explanation->sentence, testing::StartsWith("In pane 2, "));
    user.click("Open its run at the deciding step");
    EXPECT_EQ(user.scene().query.algorithm, fov::Algorithm::bresenham);
    EXPECT_EQ(std::get<fov::event::LineBlocked>(event_shown(user)).target, (Cell{9, 2}));
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_EQ(user.scene(), document.scene);
    EXPECT_EQ(user.editor().view_state().comparison, document.view_state.comparison);
    user.click("Ask the other pane");
    EXPECT_THAT(user.editor().prepared().explanation->sentence, testing::StartsWith("In pane 1, "));
}

constexpr std::string_view corridor_junction = "###########/#.........#/######@####/######.####/###########";

TEST(OneWaySight, AClickOnAMarkSwapsTheEnds) {
    const Scratch home;
    Driver user(home, fixtures::document_of(corridor_junction, fov::Algorithm::shadowcast));
    user.key(SDLK_v);
    EXPECT_EQ(user.colour_at(user.at({1, 1})), user.session().theme()[ColourRole::loss]);
    user.click(user.at({1, 1}));
    EXPECT_EQ(user.scene().query.origin, (Cell{1, 1}));
    EXPECT_TRUE(user.sees({6, 2}));
    EXPECT_THAT(user.editor().prepared().explanation->sentence, HasSubstr("(6, 2) is visible"));
    user.key(SDLK_v, KMOD_SHIFT);
    EXPECT_EQ(user.scene().query.origin, (Cell{6, 2}));
}

TEST(Compare, DifferencesAreMarkedInBothPanesAndFollowAnEditInEither) {
    const Scratch home;
    Driver user(home, fixtures::document_of(corridor_junction, fov::Algorithm::shadowcast));
    user.key(SDLK_m);
    user.click("Second algorithm");
    user.click("Precise Permissive");
    EXPECT_EQ(user.scene().query.algorithm, fov::Algorithm::shadowcast);
    EXPECT_THAT(user.editor().prepared().compared->difference.only_second, testing::Contains(Cell{1, 1}));
    for (const std::size_t pane : {0U, 1U}) {
        EXPECT_EQ(user.colour_at(user.at({1, 1}, {0.5, 0.5}, pane)), user.session().theme()[ColourRole::loss]);
    }
    user.click(user.at({3, 1}, {0.5, 0.5}, 1));
    EXPECT_THAT(user.editor().prepared().compared->difference.only_second, testing::Not(testing::Contains(Cell{1, 1})));
    user.post_wheel(2);
    user.settle();
    const auto& panes = user.app().view.panes();
    EXPECT_EQ(panes[0].in_view(), panes[1].in_view());
}

// The only test that uses the clipboard, which all windows on a display share.
TEST(Clipboard, CopiesTheResultAndTellsAPastedResultFromAMap) {
    const Scratch home;
    Driver user(home, fixtures::document_of(corridor_junction, fov::Algorithm::permissive));
    user.key(SDLK_c, KMOD_CTRL | KMOD_SHIFT);
    user.key(SDLK_3);
    user.key(SDLK_v, KMOD_CTRL);
    EXPECT_GT(user.editor().prepared().compared->difference.count(), 0U);
    user.click(Driver::place_of("Closest of ours").max + Point{0, 15});
    EXPECT_EQ(user.scene().query.algorithm, fov::Algorithm::permissive);
    EXPECT_EQ(user.editor().prepared().compared->difference.count(), 0U);

    SDL_SetClipboardText("```\n    ####\n    #@.#\n    ####\n```\n");
    user.key(SDLK_v, KMOD_CTRL);
    if (user.dialog().starts_with("Import")) {
        user.click("Open");
    }
    user.click("Discard"); // the pasted result
    EXPECT_EQ(map_text(user.scene().map, user.scene().query.origin), "####\n#@.#\n####\n");

    // The largest map, out to another program and back in from it.
    std::string text;
    for (std::size_t row = 0; row < max_map_side; ++row) {
        text += std::string(row, '#') + std::string(max_map_side - row, '.') + '\n';
    }
    user.app().clipboard.set_text(text);
    const std::string file = home.file("copied.txt");
    ASSERT_EQ(std::system(
                  fmt::format(
                      "xclip -selection clipboard -o >'{0}' && xclip -selection clipboard '{0}' >/dev/null 2>&1", file)
                      .c_str()),
              0);
    EXPECT_TRUE(home.read("copied.txt") == text);
    user.app().clipboard.system = platform::Clipboard::open(); // so that the text can only come from the other program
    std::string pasted;
    for (int tries = 0; tries < 200 && pasted.empty(); ++tries, SDL_Delay(10)) {
        pasted = user.app().clipboard.system->get(max_file_bytes, SDL_PumpEvents);
    }
    EXPECT_TRUE(pasted == text);
    EXPECT_THROW((void)user.app().clipboard.system->get(1 << 20, SDL_PumpEvents), Problem);
}

TEST(Hunt, OpensTheSmallestMapThatBreaksSymmetry) {
    const Scratch home;
    Driver user(home, fixtures::document_of(corridor_junction, fov::Algorithm::shadowcast));
    user.key(SDLK_k, KMOD_CTRL);
    user.click("Hunt");
    const std::string map = map_text(user.scene().map, std::nullopt);
    EXPECT_LE(std::count(map.begin(), map.end(), '#'), 2);
    const OneWay& found = *user.editor().prepared().one_way;
    EXPECT_GT(found.cannot_see_back.size() + found.see_unseen.size(), 0U);
}

TEST(Hunt, CanBeCancelled) {
    const Scratch home;
    Driver user(home, fixtures::document_of(corridor_junction, fov::Algorithm::permissive));
    user.key(SDLK_k, KMOD_CTRL);
    user.fill_in("Seconds", "3600");
    user.post_click(Driver::place_of("Hunt").centre());
    user.drain();
    user.drain();
    user.click("Cancel");
    EXPECT_EQ(user.session().hunter.report(user.scene()), "Cancelled.");
    EXPECT_EQ(user.scene().map.width(), 11);
}

} // namespace
} // namespace fovscope::ui

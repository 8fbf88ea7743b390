#include "scene/generators.hpp"
#include "ui/commands.hpp"
#include "ui/driver.hpp"

#include <set>

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;

TEST(Editing, AFastStrokeHasNoGapsAndIsOneStepOfUndo) {
    const Scratch home;
    Driver user(home);
    const Scene before = user.scene();
    EXPECT_TRUE(user.tile_is({9, 4}, ColourRole::lit));
    user.drag(user.at({7, 1}), user.at({7, 7}));
    for (int y = 1; y <= 7; ++y) {
        EXPECT_TRUE(user.scene().map.opaque({7, y})) << y;
    }
    EXPECT_TRUE(user.tile_is({7, 4}, ColourRole::seen_wall));
    EXPECT_TRUE(user.tile_is({9, 4}, ColourRole::floor));

    const Scene painted = user.scene();
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_EQ(user.scene(), before);
    EXPECT_TRUE(user.tile_is({9, 4}, ColourRole::lit));
    user.key(SDLK_y, KMOD_CTRL);
    EXPECT_EQ(user.scene(), painted);
    user.click(user.at({7, 4}), SDL_BUTTON_RIGHT);
    EXPECT_TRUE(user.sees({9, 4}));
}

TEST(Editing, TheResultFollowsTheOriginDuringTheDragAndEscTakesItBack) {
    const Scratch home;
    Driver user(home);
    EXPECT_TRUE(user.sees({3, 1}));
    user.post_move(user.at({3, 4}));
    user.post_button(SDL_BUTTON_LEFT, true);
    user.hover(user.at({5, 7}));
    EXPECT_EQ(user.scene().query.origin, (Cell{5, 7}));
    EXPECT_TRUE(user.tile_is({5, 2}, ColourRole::floor));
    user.hover({5000, 5000});
    EXPECT_EQ(user.scene().query.origin, (Cell{11, 8}));
    user.key(SDLK_ESCAPE);
    EXPECT_EQ(user.scene().query.origin, (Cell{3, 4}));
}

TEST(Editing, LineBoxAndFill) {
    const Scratch home;
    Driver user(home, fixtures::document_of("@....../......./......./......./......."));
    user.click("Line");
    user.post_move(user.at({2, 0}));
    user.post_button(SDL_BUTTON_LEFT, true);
    user.hover(user.at({6, 4})); // the line is drawn here, and must not stay
    user.post_move(user.at({6, 0}));
    user.post_button(SDL_BUTTON_LEFT, false);
    user.key(SDLK_r);
    user.drag(user.at({0, 2}), user.at({3, 4}));
    EXPECT_EQ(user.scene().map.grid(), fixtures::grid_of("..#####/......./####.../#..#.../####..."));
    user.key(SDLK_f);
    user.click(user.at({1, 3}));
    EXPECT_EQ(user.scene().map.grid(), fixtures::grid_of("..#####/......./####.../####.../####..."));
}

TEST(Editing, AClickOnAMenuOverTheMapDoesNotPaint) {
    const Scratch home;
    Driver user(home);
    const Scene before = user.scene();
    user.click("Compare menu");
    user.click(user.at({9, 7})); // closes the menu
    user.click("Compare menu");
    user.click("All algorithms");
    EXPECT_EQ(user.app().view.panes().size(), fov::algorithms().size());
    EXPECT_EQ(user.scene(), before);
}

TEST(Editing, ZoomKeepsThePointUnderTheCursorAndFitComesBack) {
    const Scratch home;
    Driver user(home);
    const Point fitted = user.at({8, 2});
    user.post_move(fitted);
    user.post_wheel(4);
    user.settle();
    EXPECT_LT(glm::distance(user.at({8, 2}), fitted), 3);
    EXPECT_GT(user.at({9, 2}).x - fitted.x, 90);
    user.drag(fitted, fitted + Point{-60, 40}, SDL_BUTTON_MIDDLE);
    EXPECT_LT(glm::distance(user.at({8, 2}), fitted + Point{-60, 40}), 3);
    user.key(SDLK_0);
    EXPECT_EQ(user.at({8, 2}), fitted);
    user.key(SDLK_u);
    user.fill_in("Radius value", "1");
    user.key(SDLK_RETURN);
    user.key(SDLK_9);
    EXPECT_LT(glm::distance(user.at({3, 4}), user.app().view.panes()[0].frame.centre()), 2);
}

TEST(Editing, TheMapCanHaveTheSidePanelsRoom) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_F11);
    EXPECT_EQ(user.app().view.area().size().x, 1280);
    EXPECT_FALSE(Driver::shows("Settings"));
}

TEST(Editing, TheConesHandlesWidenAndTurnIt) {
    const Scratch home;
    Driver user(home);
    user.click("Cone");
    EXPECT_FALSE(user.sees({3, 1}));
    const auto handle = [&](double degrees) { // the first handle along that direction
        for (double distance = 1; distance < 8; distance += 0.1) {
            const Point pixel = user.at({3, 4}, Point{0.5} + direction_at(degrees) * distance);
            if (user.colour_at(pixel + direction_at(degrees + 90) * 4.0) == user.session().theme()[ColourRole::light]) {
                return pixel;
            }
        }
        return Point{0};
    };
    user.drag(handle(45), user.at({3, 1}));
    EXPECT_EQ(user.scene().query.arc, (fov::Arc{315, 90}));
    EXPECT_TRUE(user.sees({3, 1}));
    user.drag(handle(22.5), user.at({1, 4}));
    EXPECT_EQ(user.scene().query.arc, (fov::Arc{112.5, 247.5}));
}

TEST(Editing, TurningAFullConeKeepsItWide) {
    const Scratch home;
    Document document = fixtures::document_of(fixtures::pillared_room);
    document.scene.query.arc = {0, 360};
    Driver user(home, document);
    user.key(SDLK_COMMA);
    EXPECT_EQ(user.scene().query.arc, (fov::Arc{5, 3}));
}

TEST(Editing, ADragOfTheRadiusIsOneStepOfUndo) {
    const Scratch home;
    Driver user(home);
    const Rect slider = Driver::place_of("Radius");
    user.post_move(slider.centre());
    user.post_button(SDL_BUTTON_LEFT, true);
    user.settle();
    user.hover({slider.min.x, slider.centre().y});
    user.post_button(SDL_BUTTON_LEFT, false);
    user.settle();
    EXPECT_EQ(user.editor().story().timeline().result().count(), 1U);
    user.fill_in("Radius value", "2.5");
    EXPECT_EQ(user.scene().query.radius, 2.5);
    EXPECT_EQ(user.scene().query.algorithm, fov::Algorithm::spiral) << "typed digits are not shortcuts";
    user.key(SDLK_RETURN);
    user.key(SDLK_z, KMOD_CTRL);
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_EQ(user.scene().query.radius, fov::unlimited);
}

TEST(Editing, NewResizeAndClear) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_n, KMOD_CTRL);
    user.click("Cave");
    user.fill_in("Width", "40");
    user.fill_in("Height", "25");
    user.fill_in("Seed", "9");
    user.click("Create");
    EXPECT_EQ(user.scene().map, generate(Terrain::cave, 40, 25, 9));
    user.key(SDLK_r, KMOD_CTRL);
    user.fill_in("Width", "7");
    user.key(SDLK_RETURN);
    user.key(SDLK_BACKSPACE, KMOD_CTRL);
    EXPECT_EQ(user.scene().map.grid(), fov::Grid(7, 25));
}

TEST(Walking, WallsStopItAndWhatWasSeenIsDimmed) {
    const Scratch home;
    Driver user(home,
                fixtures::document_of("#######/#@....#/#####.#/#####.#/#####.#/#######", fov::Algorithm::symmetric));
    for (const SDL_Keycode key :
         std::initializer_list<SDL_Keycode>{SDLK_w, SDLK_d, SDLK_KP_6, SDLK_d, SDLK_c, SDLK_s, SDLK_KP_2, SDLK_s}) {
        user.post_key(key);
    }
    user.key(SDLK_2, KMOD_SHIFT); // the shadows, which would tint the tiles
    EXPECT_EQ(user.scene().query.origin, (Cell{5, 4}));
    EXPECT_TRUE(user.tile_is({2, 1}, ColourRole::remembered));
    EXPECT_TRUE(user.tile_is({1, 0}, ColourRole::remembered_wall));
    EXPECT_TRUE(user.tile_is({1, 4}, ColourRole::wall));
    user.click("Changes");
    user.key(SDLK_w);
    user.key(SDLK_w);
    user.key(SDLK_w);
    EXPECT_EQ(user.colour_at(user.at({2, 1})), user.session().theme()[ColourRole::gain]);
    user.key(SDLK_m, KMOD_CTRL);
    EXPECT_FALSE(user.editor().prepared().memory->discovered({1, 4}));
}

TEST(Lights, ArePlacedDraggedAndRemoved) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_t);
    user.click(user.at({9, 6}));
    EXPECT_FALSE(user.sees({2, 1})) << "placing a light switches lighting on";
    user.click("Lighting");
    EXPECT_TRUE(user.sees({2, 1}));
    user.click("Switch it on");
    EXPECT_FALSE(user.sees({2, 1}));
    EXPECT_TRUE(user.sees({9, 5}));
    user.drag(user.at({9, 6}), user.at({1, 2}));
    EXPECT_TRUE(user.sees({2, 1}));
    EXPECT_NE(user.app().tools.status().find("reached by light 1"), std::string::npos);
    user.fill_in("Light radius value", "1");
    EXPECT_FALSE(user.sees({2, 1}));
    user.click(user.at({1, 2}), SDL_BUTTON_RIGHT);
    EXPECT_TRUE(user.scene().query.lights.empty());
}

TEST(Lights, ASlowResultIsNotToldEarlyAndALaterEditGetsItsOwn) {
    const Scratch home;
    Document document{{fov::Grid(513, 513), {{256, 256}, fov::Algorithm::symmetric, 3}}};
    for (int radius = 200; radius <= 512; ++radius) { // each needs a table of its own
        document.scene.query.lights.push_back({{9, 9}, static_cast<double>(radius)});
    }
    Driver user(home, document);
    user.hover(user.at({100, 100}));
    EXPECT_TRUE(user.app().tools.status().ends_with("floor, hidden"));
    user.post_key(SDLK_5);
    user.drain();
    EXPECT_TRUE(user.app().tools.status().ends_with("floor"));
    user.key(SDLK_6);
    EXPECT_EQ(user.editor().story().scene().query.algorithm, fov::Algorithm::shadowcast);
    EXPECT_TRUE(user.sees({257, 256}));
}

TEST(Probe, NamesTheWallThatStopsTheLine) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_p);
    user.click(user.at({9, 2}));
    EXPECT_NE(user.app().tools.status().find("stopped at (6, 3)"), std::string::npos);
    EXPECT_EQ(user.colour_at(user.at({6, 3})), user.session().theme()[ColourRole::step]);
    EXPECT_FALSE(user.scene().map.opaque({9, 2}));
}

TEST(Limits, AReachPastTheLimitIsANoticeThatOffersARadius) {
    const Scratch home;
    Driver user(home, {{fov::Grid(1100, 3), {{1, 1}}}});
    user.key(SDLK_3);
    EXPECT_EQ(user.editor().story().timeline().recording(), Recording::refused);
    user.click("Use radius 1024");
    EXPECT_TRUE(user.sees({1000, 1}));
}

TEST(Keys, EveryCommandCanBeReachedAndTheListFitsTheSmallestWindow) {
    const Scratch home;
    Driver user(home);
    // A key may serve twice only where its first command, such as one for presenting, is not enabled here.
    std::map<std::tuple<SDL_Keycode, bool, bool>, const Command*> taken;
    for (const CommandGroup& group : command_groups()) {
        for (const Command& command : group.commands) {
            EXPECT_TRUE(!command.keys.empty() || (group.is_menu && !command.label.empty())) << command.label;
            for (const Shortcut key : command.keys) {
                const Command* first = std::exchange(taken[{key.key, key.ctrl, key.shift}], &command);
                EXPECT_TRUE(first == nullptr || (first->enabled && !first->enabled(user.app()))) << command.label;
            }
        }
    }
    user.type("?");
    EXPECT_EQ(user.dialog(), "Keys");
    EXPECT_LT(Driver::place_of("Close").max.y, 705);
}

TEST(Layout, NothingIsClippedAtTheSmallestSizeAtEitherScale) {
    for (const double scale : {1, 2}) {
        const Scratch home;
        Launch launch = Driver::launch_in(home, fixtures::document_of(fixtures::pillared_room));
        launch.size *= scale;
        launch.ui_scale = scale;
        launch.start.first.document.scene.query.arc = {0, 90};
        launch.start.first.document.scene.query.lights = {{{2, 2}, 3}};
        Driver user(std::move(launch));
        user.post_key(SDLK_t);
        // With some of the other algorithms, and a cone and a light as well, the settings panel has to scroll.
        for (const fov::AlgorithmInfo& info : fov::algorithms().first(numbered_algorithms)) {
            user.key(SDLK_1 + static_cast<int>(info.algorithm));
            ASSERT_EQ(user.scene().query.algorithm, info.algorithm);
            EXPECT_LE(Driver::place_of("Range").max.y, Driver::place_of("Settings").max.y) << info.name;
            EXPECT_LE(Driver::place_of("Procedure").max.y + 120 * scale, Driver::place_of("Side panel").max.y)
                << info.name;
        }
        EXPECT_EQ(Driver::place_of("Settings").size().x, 256 * scale);
    }
}

} // namespace
} // namespace fovscope::ui

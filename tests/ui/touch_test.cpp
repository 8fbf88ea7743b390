// Fingers on the map and on the panels.
#include "ui/driver.hpp"

namespace fovscope::ui {
namespace {

class Fingers : public testing::Test {
protected:
    void post(SDL_EventType type, int finger, Point pixel) {
        glm::ivec2 size{1};
        SDL_GetWindowSize(user.window().sdl_window(), &size.x, &size.y);
        SDL_Event event{};
        event.tfinger.type = type;
        event.tfinger.touchId = 1;
        event.tfinger.fingerId = finger;
        event.tfinger.x = static_cast<float>(pixel.x / size.x);
        event.tfinger.y = static_cast<float>(pixel.y / size.y);
        SDL_PushEvent(&event);
    }

    void tap(Point pixel) {
        post(SDL_FINGERDOWN, 1, pixel);
        post(SDL_FINGERUP, 1, pixel);
        user.settle();
    }

    void tap(std::string_view landmark) { tap(fixtures::Driver::place_of(landmark).centre()); }

    void swipe(Point from, Point to) {
        post(SDL_FINGERDOWN, 1, from);
        post(SDL_FINGERMOTION, 1, (from + to) / 2.0);
        post(SDL_FINGERMOTION, 1, to);
        post(SDL_FINGERUP, 1, to);
        user.settle();
    }

    [[nodiscard]] bool wall(Cell cell) { return user.scene().map.opaque(cell); }

    fixtures::Scratch home;
    fixtures::Driver user{home};
};

TEST_F(Fingers, PaintEraseFromAWallAndDragTheOrigin) {
    swipe(user.at({2, 2}), user.at({5, 2}));
    EXPECT_TRUE(wall({2, 2}) && wall({3, 2}) && wall({4, 2}) && wall({5, 2}));
    swipe(user.at({3, 2}), user.at({4, 2}));
    EXPECT_TRUE(wall({2, 2}) && !wall({3, 2}) && !wall({4, 2}) && wall({5, 2}));
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_TRUE(wall({3, 2}) && wall({4, 2}));
    swipe(user.at({3, 4}), user.at({8, 5}));
    EXPECT_EQ(user.scene().query.origin, (Cell{8, 5}));
}

TEST_F(Fingers, TheMouseThatSdlMakesOfOneIsPassedOver) {
    const Point place = user.at({2, 2});
    for (const SDL_EventType type : {SDL_MOUSEBUTTONDOWN, SDL_MOUSEBUTTONUP}) {
        SDL_Event event{};
        event.button.type = type;
        event.button.which = SDL_TOUCH_MOUSEID;
        event.button.button = SDL_BUTTON_LEFT;
        event.button.x = static_cast<int>(place.x);
        event.button.y = static_cast<int>(place.y);
        SDL_PushEvent(&event);
    }
    tap(place);
    EXPECT_TRUE(wall({2, 2})); // painted once, and not then erased
}

TEST_F(Fingers, ASecondTakesBackWhatTheFirstBegan) {
    const Scene before = user.scene();
    for (const Tool tool : {Tool::brush, Tool::box, Tool::fill, Tool::light, Tool::monster}) {
        user.app().tools.tool = tool;
        post(SDL_FINGERDOWN, 1, user.at({2, 2}));
        post(SDL_FINGERMOTION, 1, user.at({3, 2}));
        user.settle();
        ASSERT_FALSE(user.scene() == before);
        post(SDL_FINGERDOWN, 2, user.at({8, 5}));
        post(SDL_FINGERUP, 1, user.at({3, 2}));
        post(SDL_FINGERUP, 2, user.at({8, 5}));
        user.settle();
        EXPECT_TRUE(user.scene() == before);
        EXPECT_FALSE(user.editor().history().can_undo());
    }
}

TEST_F(Fingers, TwoKeepHoldOfTheCellsUnderThem) {
    const Point first = user.at({4, 4});
    const Point second = user.at({6, 4});
    const Point first_to = first + Point{-30, 40};
    const Point second_to = second + Point{70, 40};
    post(SDL_FINGERDOWN, 1, first);
    post(SDL_FINGERDOWN, 2, second);
    post(SDL_FINGERDOWN, 3, user.at({9, 7}));
    post(SDL_FINGERMOTION, 1, first_to);
    post(SDL_FINGERMOTION, 3, user.at({1, 1}));
    post(SDL_FINGERMOTION, 2, second_to);
    for (const int finger : {3, 2, 1}) {
        post(SDL_FINGERUP, finger, first_to);
    }
    user.settle();
    EXPECT_LT(glm::distance(user.at({4, 4}), first_to), 6);
    EXPECT_LT(glm::distance(user.at({6, 4}), second_to), 6);
    EXPECT_FALSE(user.editor().history().can_undo());
}

TEST_F(Fingers, WorkButtonsMenusAndSliders) {
    tap("Square");
    EXPECT_EQ(user.scene().query.shape, fov::Shape::square);
    tap("Edit menu");
    tap("View menu");
    tap("Light theme");
    EXPECT_EQ(user.session().settings.theme, "light");
    const Rect scrubber = fixtures::Driver::place_of("Scrubber");
    swipe(scrubber.centre(), {scrubber.min.x, scrubber.centre().y});
    EXPECT_EQ(user.editor().step(), 0U);
}

TEST_F(Fingers, ScrollAPanelWithoutPressingWhatIsUnderThem) {
    user.resize(800, 400);
    const Rect before = fixtures::Driver::place_of("Square");
    swipe(before.centre(), before.centre() - Point{0, 100});
    EXPECT_NEAR(fixtures::Driver::place_of("Square").min.y, before.min.y - 100, 2);
    EXPECT_FALSE(user.editor().history().can_undo());
}

} // namespace
} // namespace fovscope::ui

// The window among other programs: its size of text, its title, and the keyboard's layout.
#include "formats/scene/scene_file.hpp"
#include "ui/driver.hpp"
#include "ui/keyboard.hpp"

#include <gmock/gmock.h>

#include <cstdlib>

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;

TEST(Scale, PanelsAreStillDrawnAfterItChanges) {
    const Scratch home;
    Launch launch = Driver::launch_in(home, fixtures::document_of(fixtures::pillared_room));
    launch.size = {1920, 1080};
    launch.ui_scale = 0;
    Driver user(std::move(launch));
    const Rect before = Driver::place_of("Settings");
    const Colour panel = user.colour_at(Driver::place_of("Brush").min + 4.0);
    user.key(SDLK_EQUALS, KMOD_CTRL);
    EXPECT_GT(Driver::place_of("Settings").size().x, before.size().x);
    user.key(SDLK_MINUS, KMOD_CTRL);
    EXPECT_EQ(user.colour_at(Driver::place_of("Brush").min + 4.0), panel);
}

TEST(Scale, FollowsXftDpi) {
    // The program has a display of its own, since every window on a display would follow.
    Scratch home;
    const std::string script = home.write("run.sh", R"sh(
        echo "Xft.dpi: 144" | xrdb -nocpp
        "$1" & trap "kill $!" EXIT
        for try in $(seq 300); do xwininfo -root -tree | grep 'welcome.*2400x1350' && exit 0; sleep 0.1; done
        exit 1)sh");
    const std::string command = fmt::format("env -u GDK_SCALE XDG_CONFIG_HOME='{0}' XDG_DATA_HOME='{0}' xvfb-run -a -s "
                                            "'-screen 0 2880x1620x24 -noreset' sh '{1}' '{2}'",
                                            home.path().string(), script, FOVSCOPE_PROGRAM);
    EXPECT_EQ(std::system(command.c_str()), 0);
}

TEST(Title, ReachesTheWindowManagerWhateverItsCharacters) {
    Scratch home;
    Driver user(home);
    user.drop_file(home.write("карта.fov.json", scene_file_text(user.editor().document())));
    user.key(SDLK_k);
    ASSERT_EQ(user.session().title(), "карта.fov.json *");
    const std::string command = fmt::format("LC_ALL=C.UTF-8 xwininfo -root -tree >'{}'", home.file("windows"));
    ASSERT_EQ(std::system(command.c_str()), 0);
    EXPECT_THAT(home.read("windows"), testing::HasSubstr("карта.fov.json * - fovscope"));
}

TEST(Notice, LeavesTheRulersClear) {
    const Scratch home;
    Driver user(home);
    user.app().tell("A notice that is long enough to reach from one side of the map to the other, and then to take a "
                    "second line as well.");
    user.settle();
    const Rect notice = Driver::place_of("notice");
    const Point corner = user.at({0, 0}, {0, 0});
    const bool on_the_map = notice.min.x >= corner.x && notice.min.y >= corner.y;
    EXPECT_TRUE(on_the_map || notice.max.y < corner.y - 18);
}

/// The marks of a layout's letter keys, in the order of the US keys A to Z.
KeyboardLayout layout_of(std::u32string_view marks) {
    return [marks](SDL_Scancode place) {
        const auto index = static_cast<std::size_t>(place - SDL_SCANCODE_A);
        return index < marks.size() ? static_cast<SDL_Keycode>(marks[index]) : SDLK_UNKNOWN;
    };
}

TEST(Keyboard, WalksByPlaceTakesSymbolsAsTypedAndFallsBackToPlace) {
    using testing::Contains;
    const KeyboardLayout french = layout_of(U"qbcdefghijkl,noparstuvzxyw");
    const KeyboardLayout german = layout_of(U"abcdefghijklmnopqrstuvwxzy");
    const KeyboardLayout russian = layout_of(U"фисвуапршолдьтщзйкыегмцчня");
    const auto press = [](const KeyboardLayout& layout, SDL_Scancode place, SDL_Keycode mark, int held,
                          std::string_view typed) {
        return readings_of({place, mark, static_cast<Uint16>(held), 0}, typed, layout);
    };
    EXPECT_EQ(press(french, SDL_SCANCODE_W, SDLK_z, 0, "z").front(), Shortcut{SDLK_w});
    EXPECT_EQ(press(french, SDL_SCANCODE_W, SDLK_z, KMOD_LCTRL, "").front(), (Shortcut{SDLK_z, true}));
    EXPECT_EQ(press(french, SDL_SCANCODE_M, SDLK_COMMA, KMOD_LSHIFT, "?").front(), Shortcut{SDLK_QUESTION});
    EXPECT_EQ(press(french, SDL_SCANCODE_5, SDLK_LEFTPAREN, KMOD_RALT, "[").front(), Shortcut{SDLK_LEFTBRACKET});
    EXPECT_EQ(press(french, SDL_SCANCODE_5, SDLK_LEFTPAREN, 0, "(").front(), Shortcut{SDLK_5});
    EXPECT_EQ(press(german, SDL_SCANCODE_9, SDLK_9, KMOD_MODE, "]").front(), Shortcut{SDLK_RIGHTBRACKET});
    EXPECT_EQ(press(german, SDL_SCANCODE_Y, SDLK_z, 0, "z").front(), Shortcut{SDLK_y});
    EXPECT_EQ(key_to_press({SDLK_y}, german), SDLK_z);
    EXPECT_EQ(press(russian, SDL_SCANCODE_W, U'ц', 0, "ц").front(), Shortcut{SDLK_w});
    EXPECT_THAT(press(russian, SDL_SCANCODE_C, U'с', KMOD_LCTRL, ""), Contains(Shortcut{SDLK_c, true}));
    EXPECT_THAT(press(russian, SDL_SCANCODE_LEFTBRACKET, U'х', 0, "х"), Contains(Shortcut{SDLK_LEFTBRACKET}));
}

} // namespace
} // namespace fovscope::ui

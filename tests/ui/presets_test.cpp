#include "scene/settings.hpp"
#include "ui/driver.hpp"

#include <gmock/gmock.h>

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;

TEST(Picker, OffersEveryAlgorithmWithinTheSmallestWindow) {
    const Scratch home;
    Driver user(home);
    glEnable(GL_RASTERIZER_DISCARD);
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        user.key(SDLK_8);
        EXPECT_LE(Driver::place_of("Close").max.y, 720);
        user.click(fmt::format("algorithm:{}", info.name));
        EXPECT_EQ(user.scene().query.algorithm, info.algorithm);
    }
}

TEST(Picker, APresetBringsItsRulesAndTakesThemAway) {
    const Scratch home;
    Driver user(home);
    const fov::Query plain = user.scene().query;
    user.key(SDLK_8);
    user.click("FOV_SYMMETRIC_SHADOWCAST");
    user.key(SDLK_u);
    user.key(SDLK_LEFTBRACKET);
    EXPECT_EQ(user.scene().query.radius, 9);
    EXPECT_EQ(preset_of(user.scene()), fov::find_preset("libtcod-symmetric"));
    EXPECT_TRUE(Driver::shows("Like libtcod-symmetric"));
    user.key(SDLK_u);
    user.key(SDLK_1);
    EXPECT_EQ(user.scene().query, plain);
}

TEST(Probe, TellsWhatIsSeenButCannotBeHit) {
    const Scratch home;
    Driver user(home, fixtures::document_of("@#./...", fov::Algorithm::permissive));
    user.key(SDLK_p, KMOD_SHIFT);
    user.hover(user.at({2, 1}));
    EXPECT_THAT(user.app().tools.status(), testing::EndsWith("seen but cannot be hit · can hit @"));
    user.key(SDLK_h, KMOD_SHIFT);
    EXPECT_THAT(user.editor().prepared().compared->difference.only_first, testing::ElementsAre(Cell{2, 1}));
    user.editor().edit().query.lighting = true;
    user.editor().edit().query.lights = {{{0, 0}, 1}};
    user.settle();
    EXPECT_THAT(user.editor().prepared().compared->difference.only_second, testing::Contains(Cell{1, 1}))
        << "a shot needs no light";
}

} // namespace
} // namespace fovscope::ui

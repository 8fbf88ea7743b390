// What one part of the window must not leave behind in another.
#include "lessons/catalogue.hpp"
#include "ui/driver.hpp"

#include <gmock/gmock.h>

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;

TEST(Leftovers, ALessonPaintsWallsAndGivesBackTheZoomAndTheMaterial) {
    const Scratch home;
    Driver user(home);
    user.click("Paint");
    user.click("Water ~");
    user.hover(user.at({2, 2}));
    user.key(SDLK_PLUS);
    user.key(SDLK_PLUS);
    const Rect zoomed = user.app().view.panes().front().in_view();

    user.drop_text("#lesson=radius");
    const Cell beside = user.scene().query.origin + Cell{2, 1};
    ASSERT_FALSE(user.scene().map.opaque(beside));
    user.click(user.at(beside));
    EXPECT_EQ(user.scene().map.at(beside), Paint::wall);

    user.key(SDLK_w, KMOD_CTRL);
    EXPECT_EQ(user.app().view.panes().front().in_view(), zoomed);
    user.click(user.at({2, 2}));
    EXPECT_EQ(user.scene().map.symbol_text({2, 2}), "~");
}

TEST(Leftovers, ACancelledExportChangesNeitherTheViewNorTheNextExportsSteps) {
    const Scratch home;
    Driver user(home);
    const Document before = user.editor().document();
    user.key(SDLK_e, KMOD_CTRL | KMOD_SHIFT);
    user.fill_in("Steps to a frame", "50");
    user.click("Memory");
    ASSERT_EQ(user.app().exporter.last_request.animation.every, 50U);
    user.click("Cancel");
    EXPECT_EQ(user.editor().document(), before);
    user.key(SDLK_e, KMOD_CTRL | KMOD_SHIFT);
    EXPECT_EQ(user.app().exporter.last_request.animation.every, std::nullopt);
}

TEST(Leftovers, AnExportHasTheLayersThatItsDialogTicked) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_e, KMOD_CTRL);
    user.click("One-way sight");
    user.click("Export…");
    user.key(SDLK_RETURN);
    EXPECT_TRUE(overlays::one_way.shown(import_file(home.file("scene.png"), {}).document.view_state.overlays));
    EXPECT_FALSE(overlays::one_way.shown(user.editor().view_state().overlays));
}

TEST(Leftovers, EnterOnTheLastPageKeepsAPresenterOrAFigureInTheLesson) {
    const auto lesson = lessons::lesson_named("radius");
    for (const Layout layout : {Layout::presenting, Layout::embedded}) {
        const Scratch home;
        Launch launch = Driver::launch_in(home, {});
        launch.start.lesson = {lesson, lesson->pages.size() - 1};
        launch.layout = layout;
        Driver user(std::move(launch));
        user.key(SDLK_RETURN);
        ASSERT_NE(user.session().lesson(), nullptr);
        EXPECT_EQ(user.session().lesson()->place().lesson, lesson);
    }
}

} // namespace
} // namespace fovscope::ui

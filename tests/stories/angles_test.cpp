// The stories of mrpas and rings.
#include "drawing/fonts.hpp"
#include "drawing/squares.hpp"
#include "stories/story.hpp"
#include "support/documents.hpp"

#include <gmock/gmock.h>

#include <set>

namespace fovscope::angles_test {
namespace {

using namespace fov::event;
using testing::ElementsAre;
using testing::HasSubstr;
using Row = std::vector<std::string>;

std::shared_ptr<const Story> told(Scene scene) {
    return Story::of(Timeline::of_result(std::move(scene)).recorded(Progress()));
}

TEST(MrpasStory, TheListFollowsAShadowAsItWidens) {
    const auto story =
        told(fixtures::document_of("...#../....../.#..../....../....../@.....", fov::Algorithm::mrpas).scene);
    const SideTable added = story->table(story->timeline().next<ShadowAdded>(0).step);
    EXPECT_EQ(added.row(added.current.value()), (Row{"1", "1/6", "1/2", "new"}));
    const SideTable widened = story->table(story->timeline().next<ShadowWidened>(0).step);
    EXPECT_EQ(widened.row(widened.current.value()), (Row{"1", "1/6", "7/10", "old"}));
    EXPECT_EQ(story->why_shaded({1, 1}), "its centre, 1/4, lies inside shadow 1, from 1/6 to 1/2");
}

TEST(MrpasStory, ACellBehindTheEdgeIsExplainedWithoutAStepOfItsOwn) {
    Scene scene = fixtures::document_of(".../.../.../.../#../@..", fov::Algorithm::mrpas).scene;
    EXPECT_THAT(told(scene)->why_shaded({2, 0}), HasSubstr("high angle, 1/2, does not pass the edge, at 1/2"));
    scene.query.options.doubles = true;
    const auto story = told(scene);
    EXPECT_THAT(story->narration(story->timeline().next<StartRounded>(0).step), HasSubstr("rounds 0.6/0.2 down"));
}

// The faults' sentences quote long numbers, and the faults seldom act on the other tests' maps.
TEST(MrpasStory, EachFaultsSentenceFitsTheSidePanel) {
    std::mt19937 random(38);
    std::set<std::size_t> kinds;
    for (int round = 0; round < 80; ++round) {
        Scene scene{fixtures::random_grid(random, 40, 40, 7), {{20, 20}, fov::Algorithm::mrpas}};
        scene.query.options.doubles = scene.query.options.skipped_shadow = true;
        const auto story = told(scene);
        const Timeline& run = story->timeline();
        for (const auto steps : {run.steps<StartRounded>(run.last()), run.steps<TieRounded>(run.last()),
                                 run.steps<ShadowSkipped>(run.last())}) {
            for (const Step step : steps) {
                kinds.insert(run.at(step).index());
                EXPECT_LE(wrapped(story->narration(step), Font::sans, 14.1, 314).size(), 5U) << story->narration(step);
            }
        }
    }
    EXPECT_EQ(kinds.size(), 3U);
}

TEST(RingsStory, TheTableMergesArcsThatTouch) {
    const auto story = told(fixtures::document_of("...../...#./..@#./...../.....", fov::Algorithm::rings).scene);
    const auto walls = story->timeline().steps<ArcAdded>(story->timeline().last());
    ASSERT_EQ(walls.size(), 2U);
    EXPECT_THAT(story->table(walls[0]).row(0), ElementsAre("1", "7/16", "9/16", "13%"));
    ASSERT_EQ(story->table(walls[1]).rows, 1U);
    EXPECT_THAT(story->table(walls[1]).row(0), ElementsAre("1", "7/16", "11/16", "25%"));
    EXPECT_THAT(story->why_shaded({4, 2}), HasSubstr("from 19/32 to 21/32, lies within the shadow from 7/16 to 11/16"));
}

TEST(RingsStory, TheUnrolledRingNeverCoversTheCellInHand) {
    const auto story = told({fov::Grid(11, 11), {{5, 5}, fov::Algorithm::rings}});
    const auto open_cells = story->timeline().steps<ArcOpen>(story->timeline().last());
    ASSERT_EQ(open_cells.size(), 120U);
    for (const Step step : open_cells) {
        Drawing drawing(story->scene().map, {story->scene().map.bounds(), 40});
        story->draw(step, {}, drawing);
        const auto plate = std::find_if(drawing.shapes().begin(), drawing.shapes().end(),
                                        [](const Shape& shape) { return shape.style.role == ColourRole::panel; });
        ASSERT_NE(plate, drawing.shapes().end());
        EXPECT_FALSE(bounds_of(plate->points).contains(centre_of(story->timeline().get<ArcOpen>(step).cell)));
    }
}

} // namespace
} // namespace fovscope::angles_test

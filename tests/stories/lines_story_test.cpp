// The stories of bresenham, perimeter and diamond_rays.
#include "stories/common/phrases.hpp"
#include "stories/story.hpp"
#include "support/documents.hpp"

#include <gmock/gmock.h>

namespace fovscope::lines_story_test {
namespace {

using namespace fov::event;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

std::shared_ptr<const Story> told(Scene scene) {
    return Story::of(Timeline::of_result(std::move(scene)).recorded(Progress()));
}

std::shared_ptr<const Story> told(std::string_view picture, fov::Algorithm algorithm) {
    return told(fixtures::document_of(picture, algorithm).scene);
}

std::vector<std::string> labels_at(const Story& story, Step step) {
    Drawing drawing(story.scene().map, {story.scene().map.bounds(), 48});
    story.draw(step, {}, drawing);
    std::vector<std::string> texts;
    for (const Label& label : drawing.labels()) {
        texts.push_back(label.text);
    }
    return texts;
}

template <class Kind> Step step_about(const Story& story, Cell cell) {
    for (const Step step : story.timeline().steps<Kind>(story.timeline().last())) {
        if (story.timeline().get<Kind>(step).cell == cell) {
            return step;
        }
    }
    throw std::logic_error("no such step");
}

TEST(BresenhamStory, SentenceTableAndDrawingGiveTheSameRounding) {
    const auto story = told("...../...../...../@....", fov::Algorithm::bresenham);
    const Step step = step_about<LineStart>(*story, {4, 0}) + 2;
    EXPECT_THAT(story->narration(step), HasSubstr("2·3/4 = 1.50 north, a half, which rounds back to 1"));
    EXPECT_THAT(story->table(step).row(1), ElementsAre("2", "1.50", "1", "(2, 2)"));
    EXPECT_THAT(labels_at(*story, step), ElementsAre("1.50"));
}

TEST(BresenhamStory, OnlyATrueHalfIsPrintedAsOne) {
    const auto story = told({fov::Grid(202, 2), {{}, fov::Algorithm::bresenham}});
    EXPECT_THAT(story->narration(step_about<LineStart>(*story, {201, 1}) + 101), HasSubstr("0.502 south"));
}

TEST(PerimeterStory, SaysWhenARayEntersACellThatItsOwnLineMisses) {
    const auto story = told("####/#..#/#.##/#.@#/####", fov::Algorithm::perimeter);
    EXPECT_THAT(story->proof(step_about<Reveal>(*story, {1, 1})), HasSubstr("straight at it would hit (2, 2)"));
    EXPECT_THAT(told("../.#/.@", fov::Algorithm::perimeter)->why_shaded({0, 0}), HasSubstr("only ray"));
}

TEST(DiamondRaysStory, SentenceTableAndDrawingGiveTheSameDrift) {
    const auto story = told("...../..#../@....", fov::Algorithm::diamond_rays);
    const Step step = step_about<DriftTest>(*story, {3, 1});
    EXPECT_THAT(story->narration(step), HasSubstr("2·1 − 1·3 = −1. That is strictly between −2 and 1"));
    EXPECT_THAT(story->table(step).row(2), ElementsAre("= (3, 1)", "shaded", "(2, 1)", "−1"));
    EXPECT_THAT(labels_at(*story, step), Contains("−1"));
}

void expect_way_of_light(const Story& story, Step reveal) {
    Drawing drawing(story.scene().map, {story.scene().map.bounds(), 48});
    story.draw_proof(reveal, drawing);
    const auto way = std::ranges::find(drawing.shapes(), "through clear parents",
                                       [](const Shape& shape) { return shape.style.meaning; });
    ASSERT_NE(way, drawing.shapes().end());
    EXPECT_EQ(cell_at(way->points.back()), story.scene().query.origin);
    for (const Point point : way->points) {
        EXPECT_TRUE(story.timeline().result().contains(cell_at(point)));
    }
}

TEST(DiamondRaysStory, TheProofOfAFloorLeadsToTheOriginThroughSeenCells) {
    std::mt19937 random(32);
    int proofs = 0;
    for (int round = 0; round < 20; ++round) {
        const auto story = told({fixtures::random_grid(random, 11, 11, 15), {{5, 5}, fov::Algorithm::diamond_rays}});
        for (const Step reveal : story->timeline().steps<Reveal>(story->timeline().next<TouchUpQuarter>(0).step, 2)) {
            expect_way_of_light(*story, reveal);
            ++proofs;
        }
    }
    EXPECT_GT(proofs, 500);
}

} // namespace
} // namespace fovscope::lines_story_test

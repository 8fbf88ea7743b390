// The stories of bevelled, digital and permissive's smaller eye say and draw what is so.
#include "stories/common/phrases.hpp"
#include "stories/common/sight_line.hpp"
#include "stories/story.hpp"
#include "support/documents.hpp"

#include <gmock/gmock.h>

namespace fovscope::shapes_test {
namespace {

using namespace fov::event;
using testing::HasSubstr;

std::shared_ptr<const Story> story_of(Scene scene) {
    return Story::of(Timeline::of_result(std::move(scene)).recorded(Progress()));
}

Scene scattered(std::mt19937& random, fov::Algorithm algorithm) {
    const fov::Grid grid = fixtures::random_grid(random, 13, 11, fixtures::between(random, 5, 30));
    return {grid, {fixtures::random_cell(random, grid), algorithm}};
}

Drawing blank(const Story& story) {
    return {story.scene().map, {story.scene().map.bounds(), 40}};
}

double square_distance(Point offset) {
    return std::max(std::abs(offset.x), std::abs(offset.y));
}

double diamond_distance(Point offset) {
    return std::abs(offset.x) + std::abs(offset.y);
}

/// The least distance from `centre` to the segment. Both distances are convex along it, so a ternary search finds that.
double least_distance(Segment line, Point centre, double (*distance)(Point)) {
    for (int round = 0; round < 60; ++round) {
        const Point early = glm::mix(line.from, line.to, 1.0 / 3);
        const Point late = glm::mix(line.from, line.to, 2.0 / 3);
        line = distance(early - centre) < distance(late - centre) ? Segment{line.from, late} : Segment{early, line.to};
    }
    return distance(line.from - centre);
}

/// `clearance` is how far from a wall's centre the line must keep.
void expect_clear_proofs(const Story& story, double eye_side, double (*distance)(Point), double clearance) {
    const Cell origin = story.scene().query.origin;
    const auto reveals = story.timeline().steps<Reveal>(story.timeline().last(), 2);
    ASSERT_FALSE(reveals.empty());
    for (const Step step : reveals) {
        const Cell target = story.timeline().get<Reveal>(step).cell;
        Drawing drawing = blank(story);
        story.draw_proof(step, drawing);
        const auto shape = std::ranges::find(drawing.shapes(), sight_line_style.meaning,
                                             [](const Shape& some) { return some.style.meaning; });
        ASSERT_NE(shape, drawing.shapes().end());
        const Segment line{shape->points.front(), shape->points.back()};
        EXPECT_LT(distance(line.from - centre_of(origin)), eye_side == 0 ? 1e-9 : eye_side / 2 - 1e-6);
        EXPECT_LT(distance(line.to - centre_of(target)), 0.5 - 1e-6);
        for_each_cell(story.scene().map, [&](Cell cell) {
            if (story.scene().map.opaque(cell) && cell != origin && cell != target) {
                EXPECT_GT(least_distance(line, centre_of(cell), distance), clearance) << story.event_sentence(step);
            }
        });
    }
}

TEST(ClearLine, OfDigitalTouchesNoDiamond) {
    std::mt19937 random(41);
    for (int round = 0; round < 20; ++round) {
        expect_clear_proofs(*story_of(scattered(random, fov::Algorithm::digital)), 1, diamond_distance, 0.5 + 1e-6);
    }
}

TEST(ClearLine, OfPermissiveStartsInTheEyeAndCrossesNoWall) {
    std::mt19937 random(42);
    for (int round = 0; round < 27; ++round) {
        Scene scene = scattered(random, fov::Algorithm::permissive);
        const int size = scene.query.options.permissiveness = round % 9;
        expect_clear_proofs(*story_of(scene), size / 8.0, square_distance, size == 0 ? 0.5 + 1e-6 : 0.5 - 1e-6);
    }
}

/// The sentence, the table's row and the tags on the map all give both numbers.
void expect_everywhere(const Story& story, Step step, fov::Slope first, fov::Slope second) {
    Drawing drawing = blank(story);
    story.draw(step, {}, drawing);
    std::vector<std::string> tags;
    for (const Label& label : drawing.labels()) {
        tags.push_back(label.text);
    }
    const SideTable table = story.table(step);
    ASSERT_EQ(table.current, 0U);
    std::size_t column = 1;
    for (const fov::Slope number : {first, second}) {
        const std::string text = fmt::format("{}", number);
        EXPECT_THAT(story.event_sentence(step), HasSubstr(" " + text));
        EXPECT_THAT(tags, testing::Contains(text));
        EXPECT_EQ(table.row(0).at(column++), text);
    }
}

TEST(OpenViews, HaveTheSameNumbersInSentenceTableAndDrawing) {
    std::mt19937 random(43);
    for (int round = 0; round < 8; ++round) {
        const auto story =
            story_of(scattered(random, round % 2 == 0 ? fov::Algorithm::bevelled : fov::Algorithm::digital));
        const Timeline& run = story->timeline();
        ASSERT_TRUE(run.next<BevelColumn>(0) || run.next<DigitalRow>(0));
        for (const Step step : run.steps<BevelColumn>(run.last())) {
            expect_everywhere(*story, step, run.get<BevelColumn>(step).bottom, run.get<BevelColumn>(step).top);
        }
        for (const Step step : run.steps<DigitalRow>(run.last())) {
            expect_everywhere(*story, step, run.get<DigitalRow>(step).left, run.get<DigitalRow>(step).right);
        }
    }
}

TEST(BevelledStory, SaysThatLightMissedAHiddenFloorsInnerSquare) {
    // The pillar's tip is at 1/4, and so the light crosses the top of (6, 1).
    const auto story = story_of(fixtures::document_of("......./......./@.#....", fov::Algorithm::bevelled).scene);
    ASSERT_FALSE(story->timeline().result().contains({6, 1}));
    EXPECT_THAT(story->why_shaded({6, 1}),
                HasSubstr("from 1/4 to 1 misses its inner square, which spans 3/25 to 5/23"));
    EXPECT_THAT(story->why_shaded({3, 2}), HasSubstr("no beam gets past"));
}

} // namespace
} // namespace fovscope::shapes_test

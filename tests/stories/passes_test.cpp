// The stories of runs with sealed diagonals and lighting.
#include "drawing/fonts.hpp"
#include "stories/passes/words.hpp"
#include "stories/story.hpp"
#include "support/documents.hpp"
#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <gmock/gmock.h>

namespace fovscope::passes_test {
namespace {

namespace event = fov::event;
using testing::HasSubstr;

std::shared_ptr<const Story> told(Scene scene) {
    return Story::of(Timeline::of_result(std::move(scene)).recorded(Progress()));
}

Drawing drawn(const Story& story, Step step) {
    Drawing drawing(story.scene().map, {story.scene().map.bounds(), 40});
    story.draw(step, {}, drawing);
    return drawing;
}

bool in_legend(const Drawing& drawing, std::string_view meaning) {
    const std::vector<Style> legend = drawing.legend();
    return std::any_of(legend.begin(), legend.end(), [meaning](const Style& s) { return s.meaning == meaning; });
}

/// The sentences of the steps that the algorithm itself takes, leaving out those that build a table.
std::vector<std::string> own_sentences(const Story& story, Step first, Step last) {
    constexpr std::array<std::string_view, 13> others{
        "reveal",    "withhold",      "light_pass", "sight_pass",  "light_mark", "seal",    "no_light",
        "face_test", "table_squares", "ray_traced", "ray_dropped", "ray_sorted", "last_ray"};
    std::vector<std::string> sentences;
    for (Step step = first; step <= last; ++step) {
        if (std::find(others.begin(), others.end(), kind_of(story.timeline().at(step))) == others.end()) {
            const std::string sentence = story.event_sentence(step);
            // A ray's count of revealed cells leaves out the sealed ones, which the plain run has as walls.
            sentences.push_back(sentence.substr(0, sentence.find(" and revealed ")));
        }
    }
    return sentences;
}

void expect_told_and_drawn(const Story& story, Step step) {
    const Timeline& timeline = story.timeline();
    const std::string sentence = story.event_sentence(step);
    ASSERT_TRUE(sentence.ends_with('.')) << kind_of(timeline.at(step)) << ": " << sentence;
    const auto cell = cell_of(timeline.at(step));
    EXPECT_THAT(sentence, HasSubstr(cell ? fmt::format("{}", *cell) : ""));
    EXPECT_LE(wrapped(sentence, Font::sans, 14.1, 314).size(), 5U) << sentence;
    EXPECT_LT(static_cast<std::size_t>(story.line_at(step)), story.info().procedure.size());

    Drawing drawing = drawn(story, step);
    const auto is_seen = [](ColourRole role) {
        return role == ColourRole::lit || role == ColourRole::shaded || role == ColourRole::seen_wall;
    };
    EXPECT_EQ(std::count_if(drawing.tiles().roles.begin(), drawing.tiles().roles.end(), is_seen),
              std::ssize(timeline.steps<event::Reveal>(step)))
        << sentence;
    // A table outlives a visit to another pass.
    const SideTable table = story.table(step);
    (void)story.table(std::min<Step>(2, timeline.last()));
    if (table.rows > 0) {
        EXPECT_EQ(table.row(table.rows - 1).size(), table.columns.size());
        table.point_at(table.rows - 1, drawing);
    }
}

class EveryPassStory : public testing::TestWithParam<fov::AlgorithmInfo> {};

TEST_P(EveryPassStory, TellsAndDrawsEveryKindOfStep) {
    std::mt19937 random(51);
    for (int round = 0; round < 24; ++round) {
        Scene scene = fixtures::random_scene(random, GetParam().algorithm, 8);
        scene.query.sealed = round % 3 != 0;
        scene.query.lighting = round % 3 != 1;
        const auto story = told(scene);
        const Step last = story->timeline().last();
        std::array<int, std::variant_size_v<fov::Event>> met{};
        for (Step step = 1; step <= last; ++step) {
            if (++met.at(story->timeline().at(step).index()) <= 2 || step == last || random() % last < 10) {
                expect_told_and_drawn(*story, step);
            }
        }
        EXPECT_TRUE(std::is_sorted(story->sections().begin(), story->sections().end(),
                                   [](const Section& a, const Section& b) { return a.step < b.step; }));
    }
}

TEST_P(EveryPassStory, TellsEachScanAsThePlainRunFromItsCell) {
    Scene scene = fixtures::document_of("......./..#..../.#...#./...@#../.......", GetParam().algorithm).scene;
    const Scene plain = scene;
    scene.query.lights = {{{0, 0}, 3}, {{6, 4}, 3}};
    scene.query.sealed = true;
    scene.query.lighting = true;
    const auto story = told(scene);
    const Timeline& timeline = story->timeline();
    const auto lights = timeline.steps<event::LightPass>(timeline.last());
    const std::array<Step, 4> starts{lights[0], lights[1], timeline.next<event::SightPass>(0).step,
                                     timeline.last() + 1};
    for (std::size_t pass = 0; pass < 3; ++pass) {
        Scene alone = plain;
        if (pass < 2) {
            alone.query.origin = scene.query.lights[pass].cell;
            alone.query.radius = 3;
        }
        alone.map = fov::with_plugs(plain.map.grid(), alone.query.origin);
        const auto wanted = told(alone);
        EXPECT_EQ(own_sentences(*story, starts.at(pass), starts.at(pass + 1) - 1),
                  own_sentences(*wanted, 1, wanted->timeline().last()));
    }
}

INSTANTIATE_TEST_SUITE_P(Algorithms, EveryPassStory,
                         testing::ValuesIn(fov::algorithms().begin(), fov::algorithms().end()),
                         [](const auto& test) { return std::string(test.param.name); });

TEST(SealedStory, ShowsTheWallsCloseAndKeepsTheMark) {
    Scene scene = fixtures::document_of("@.../..#./.#../....").scene;
    scene.query.sealed = true;
    const auto story = told(scene);
    const auto seal = story->timeline().next<event::Seal>(0);
    ASSERT_TRUE(seal);
    EXPECT_THAT(story->narration(seal.step), HasSubstr("(1, 2) and (2, 1) touch at a corner"));
    EXPECT_FALSE(in_legend(drawn(*story, seal.step - 1), "sealed gap"));
    EXPECT_TRUE(in_legend(drawn(*story, seal.step), "sealed gap"));
    EXPECT_TRUE(in_legend(drawn(*story, story->timeline().last()), "sealed gap"));
}

TEST(LitStory, NamesTheFacesThatDecideAWall) {
    Scene scene = fixtures::document_of("...#.../@..#.../...#...", fov::Algorithm::symmetric).scene;
    scene.query.lights = {{{5, 1}, 9}, {{2, 0}, 1}};
    scene.query.lighting = true;
    const auto story = told(scene);
    const Timeline& timeline = story->timeline();
    EXPECT_EQ(dark_phrase(timeline, {3, 1}), "the viewer sees its west face, but light 1 shines on its east face");
    EXPECT_EQ(dark_phrase(timeline, {1, 2}), "it is in sight, but no light reaches it");
    EXPECT_EQ(lit_phrase(timeline, {2, 1}), "it is lit by light 2");
    const Step reveal = timeline.steps_touching({3, 0}).back();
    const auto steps = timeline.steps<event::Reveal>(reveal);
    ASSERT_EQ(timeline.get<event::Reveal>(steps.back()).cell, (Cell{3, 0}));
    EXPECT_THAT(story->proof(steps.back()), testing::EndsWith(", and light 2 shines on its west face"));
    EXPECT_TRUE(in_legend(drawn(*story, steps.back() - 1), "face turned to the light"));
}

} // namespace
} // namespace fovscope::passes_test

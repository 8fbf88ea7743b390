#include "lessons/audit.hpp"
#include "lessons/questions.hpp"
#include "lessons/samples.hpp"

#include <gtest/gtest.h>

namespace fovscope::lessons {
namespace {

using fixtures::sample_lesson;

constexpr std::string_view at_the_pillar = R"("stop": {"kind": "scan_cell", "cell": [3, 1]})";

std::string faults_in(std::string_view page_keys) {
    std::string text;
    for (const std::string& fault : audit(sample_lesson(page_keys)).faults) {
        text += fault;
    }
    return text;
}

TEST(Claims, EachKindPassesWhenTrueAndSaysWhatIsSoWhenFalse) {
    struct Row {
        std::string_view truth, untruth, told;
    };
    const std::vector<Row> rows{
        {R"("visible": [[3, 1]])", R"("visible": [[3, 1], [4, 1]])", "visible: (4, 1) is hidden"},
        {R"("hidden": [[4, 1]])", R"("hidden": [[3, 1]])", "hidden: (3, 1) is visible"},
        {R"("seen_from": [[2, 1]])", R"("seen_from": [[4, 1]])", "seen_from: (4, 1) does not see the origin"},
        {R"("sees": 20)", R"("sees": 21)", "sees: found 20 cells"},
        {R"("with": {"radius": 0}, "sees": [[0, 1]])", R"("with": {"radius": 0}, "sees": [[1, 1]])",
         "sees: found 1 cell: (0, 1)"},
        {R"("with": {"floors": [[3, 1]]}, "gains": 4)", R"("with": {"floors": [[3, 1]]}, "gains": [[4, 1]])",
         "gains: found 4 cells"},
        {R"("with": {"light_walls": false}, "loses": [[3, 1]])", R"("with": {"light_walls": false}, "loses": 0)",
         "loses: found 1 cell"},
        {R"("with": {"map": ["@.", "..", ".#", ".."]}, "one_way": [[1, 3]])",
         R"("with": {"map": ["@.", "..", ".#", ".."]}, "one_way": 0)", "one_way: found 1 cell"},
        {R"("line": [2, 2, 4, 0], "crosses": 0)", R"("line": [2, 2.01, 4, 0.01], "crosses": 0)",
         "crosses: found 1 cell: (3, 1)"},
        {R"("here": {"kind": "scan_cell", "lit": true})", R"("here": {"kind": "scan_cell", "lit": false})",
         "here: step"},
        {R"("next": {"kind": "scan_cell", "cell": [3, 0]})", R"("next": {"kind": "scan_cell", "cell": [4, 0]})",
         "next: step"},
        {R"("next": {"kind": "octant", "index": 1})", R"("next": {"kind": "dequeue"})", "next: no dequeue follows"},
        {R"("happens": [{"kind": "octant", "index": 1}, {"kind": "octant", "index": 2}])",
         R"("happens": [{"kind": "octant", "index": 2}, {"kind": "octant", "index": 1}])", "happens: no event after"},
        {R"("happens": {"kind": "octant", "nth": 8})", R"("happens": {"kind": "octant", "nth": 9})", "happens: "},
        {R"("never": {"kind": "reveal", "cell": [5, 1]})", R"("never": {"kind": "reveal"})", "never: step 1 is"},
        {R"("count": {"kind": "reveal"}, "times": 20)", R"("count": {"kind": "reveal"}, "times": 0)",
         "times: it happens 20 times"},
        {R"("with": {"origin": [1, 1]}, "here": {"kind": "scan_cell", "low": [-1, 5]})",
         R"("with": {"radius": 1}, "here": {"kind": "scan_cell"})", "with: the event that the page stops at"}};
    for (const Row& row : rows) {
        const auto faults = [](std::string_view claim) {
            return faults_in(fmt::format(R"({}, "claims": [{{{}}}])", at_the_pillar, claim));
        };
        EXPECT_EQ(faults(row.truth), "") << row.truth;
        EXPECT_TRUE(faults(row.untruth).starts_with(fmt::format("pages[0].claims[0].{}", row.told)))
            << row.untruth << " gave " << faults(row.untruth);
    }
}

TEST(Claims, TheOutcomeOfTryingAStopAndAnAnswerAreCheckedToo) {
    EXPECT_EQ(faults_in(R"("try": {"text": "Go.", "claims": [{"sees": 1}]})"),
              "pages[0].try.claims[0].sees: found 20 cells");
    EXPECT_EQ(faults_in(R"("stop": {"kind": "dequeue"})"), "pages[0].stop: that event never happens");
    EXPECT_EQ(faults_in(R"("stop": "start",
        "ask": {"text": "?", "because": ".", "click": {"kind": "reveal"}, "answer": [1, 1]})"),
              "pages[0].ask.answer: the run gives (0, 1)");
    EXPECT_EQ(faults_in(R"("ask": {"text": "?", "because": ".", "click": {"kind": "reveal"}, "answer": [1, 1]})"),
              "pages[0].ask: it has no answer on this scene");
    EXPECT_EQ(faults_in(R"("ask": {"text": "?", "because": ".", "answer": "b", "then": {"kind": "reveal"},
        "choices": [{"text": "a", "if": [{"sees": 1}]}, {"text": "b"}]})"),
              "pages[0].ask.then: that event never follows the page's stop");
}

TEST(Anchors, APageStopsAtItsEventWhateverTheStepsBeforeIt) {
    std::vector<Step> steps;
    for (const std::string_view change : {"{}", R"({"origin": [1, 1]})", R"({"algorithm": "symmetric"})"}) {
        const Document document = document_at(
            {std::make_shared<Lesson>(sample_lesson(fmt::format(R"({}, "scene": {})", at_the_pillar, change)))});
        steps.push_back(document.view_state.step.value_or(0));
        const Timeline timeline = run_of(document.scene);
        const auto* event = timeline.get_if<fov::event::ScanCell>(steps.back());
        ASSERT_NE(event, nullptr);
        EXPECT_EQ(event->cell, (Cell{3, 1}));
    }
    EXPECT_NE(steps[0], steps[1]);
    EXPECT_NE(steps[0], steps[2]);
}

TEST(Questions, AnswersFollowTheScene) {
    const Page seeing = sample_lesson(R"("ask": {"text": "?", "because": ".", "answer": "No",
        "choices": [{"text": "Yes", "if": [{"visible": [[5, 1]]}]}, {"text": "No"}]})")
                            .pages.front();
    const Page hiding =
        sample_lesson(R"("ask": {"text": "?", "because": ".", "answer": [5, 1], "click": "hidden"})").pages.front();
    const auto right = [](const Page& page, bool pillar) {
        Scene scene = page.document.scene;
        scene.map.set_opaque({3, 1}, pillar);
        return page.question ? solve(*page.question, {run_of(scene), 0, page.stop}).right : std::vector<Reply>{};
    };
    EXPECT_EQ(right(seeing, true), std::vector<Reply>{std::size_t{1}});
    EXPECT_EQ(right(seeing, false), std::vector<Reply>{std::size_t{0}});
    EXPECT_EQ(right(hiding, true), (std::vector<Reply>{Cell{4, 1}, Cell{5, 1}, Cell{6, 1}, Cell{7, 1}}));
    EXPECT_TRUE(right(hiding, false).empty());
}

} // namespace
} // namespace fovscope::lessons

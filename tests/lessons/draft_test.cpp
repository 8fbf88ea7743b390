#include "figures/prepared_view.hpp"
#include "formats/scene/scene_file.hpp"
#include "formats/scene/steps_reader.hpp"
#include "lessons/anchors.hpp"
#include "lessons/audit.hpp"
#include "lessons/capture.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/draft.hpp"
#include "lessons/samples.hpp"
#include "scene/settings.hpp"
#include "support/annotations.hpp"
#include "support/documents.hpp"
#include "support/problem.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace fovscope::lessons {
namespace {

using fixtures::between;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

template <class Items> const auto& one_of(std::mt19937& random, const Items& items) {
    return items[static_cast<std::size_t>(between(random, 0, static_cast<int>(items.size()) - 1))];
}

Document random_view(std::mt19937& random, const Draft& so_far) {
    const auto sometimes = [&random] { return between(random, 0, 2) == 0; };
    Document view{fixtures::random_scene(random, one_of(random, fov::algorithms()).algorithm, 7)};
    if (!so_far.pages.empty() && sometimes()) {
        view.scene = so_far.pages.front().document.scene;
        choose_algorithm(view.scene, one_of(random, fov::algorithms()).algorithm);
    }
    if (sometimes()) {
        choose_preset(view.scene, one_of(random, fov::presets()));
    }
    for (const Overlay& overlay : overlays::of(view.scene.query.algorithm, true)) {
        if (sometimes()) {
            view.view_state.overlays[std::string(overlay.name)] = sometimes();
        }
    }
    view.view_state.annotations = fixtures::random_annotations(random, view.scene.map.grid());
    if (sometimes()) {
        view.view_state.comparison = OtherSettings{fov::Algorithm::strict};
        view.view_state.explained = Cell{0, 0};
    }
    if (const auto step = static_cast<Step>(between(random, 0, 40)); step < run_of(view.scene).last()) {
        view.view_state.step = step;
    }
    return view;
}

DraftPage page_showing(const Document& view) {
    DraftPage page{.text = "Look.\nThen look again."};
    capture(page, view, std::nullopt);
    return page;
}

Document pillar_view(std::optional<Step> step = std::nullopt) {
    return {fixtures::document_of("......../@..#..../........", fov::Algorithm::shadowcast).scene, {.step = step}};
}

TEST(Drafts, EachPageOfTheFileShowsTheViewThatWasAdded) {
    std::mt19937 random(11);
    for (int round = 0; round < 25; ++round) {
        Draft draft{"Views"};
        std::vector<Document> views;
        for (int page = 0; page < 4; ++page) {
            views.push_back(random_view(random, draft));
            draft.pages.push_back(page_showing(views.back()));
        }
        const auto lesson = std::make_shared<const Lesson>(finished(draft));
        for (std::size_t page = 0; page < views.size(); ++page) {
            ASSERT_EQ(scene_file_text(document_at({lesson, page})), scene_file_text(views[page])) << lesson->source;
        }
        EXPECT_TRUE(draft_from(lesson->source) == draft) << lesson->source;
    }
}

TEST(Drafts, APageCanStopAmongAProgramsOwnSteps) {
    Document view = pillar_view(1);
    std::vector<std::string> notes;
    view.view_state.comparison = CellSet(8, 3);
    view.view_state.user_steps =
        read_steps("{\"kind\": \"a\"}\n{\"kind\": \"reveal\", \"cell\": [1, 1]}\n", view.scene.map, notes);
    const auto lesson =
        std::make_shared<const Lesson>(finished({"Mine", "", "", {page_showing(view), page_showing(pillar_view())}}));
    EXPECT_EQ(scene_file_text(document_at({lesson, 0})), scene_file_text(view));
    EXPECT_EQ(scene_file_text(document_at({lesson, 1})), scene_file_text(pillar_view()));
}

/// With each page's scene left out, and what is empty, which means the same as being left out.
nlohmann::json words_and_claims(const Lesson& lesson) {
    nlohmann::json file = nlohmann::json::parse(lesson.source, nullptr, true, true);
    file.erase("scene");
    for (nlohmann::json& page : file["pages"]) {
        page.erase("scene");
    }
    return file;
}

TEST(Drafts, LoseNothingOfABuiltInLesson) {
    for (const auto& lesson : catalogue()) {
        const Lesson again = finished(draft_from(lesson->source));
        EXPECT_EQ(nlohmann::json::diff(words_and_claims(*lesson), words_and_claims(again)).dump(), "[]")
            << lesson->name;
        for (std::size_t page = 0; page < lesson->pages.size(); ++page) {
            EXPECT_EQ(scene_file_text(again.pages.at(page).document), scene_file_text(lesson->pages[page].document));
        }
    }
}

TEST(Drafts, ThatAreUnfinishedAreKeptWholeAndSayWhatTheyLack) {
    Draft draft;
    const auto expect_gap = [&draft](std::string_view words) {
        EXPECT_THAT(first_gap(draft).value_or(Gap{}).sentence, HasSubstr(std::string(words)));
        EXPECT_THROW(finished(draft), Problem);
        EXPECT_TRUE(draft_from(lesson_file_text(draft)) == draft) << words;
    };
    expect_gap("needs a page");
    draft.pages = {page_showing(pillar_view()), page_showing(pillar_view(3))};
    draft.pages[1].text = "";
    expect_gap("page 2 needs a text");
    draft.pages[1].text = std::string(max_paragraph + 1, 'x');
    expect_gap("1,500");
    draft.pages[1].text = "語";
    expect_gap("cannot be drawn");
    draft.pages[1].text = "Now?";
    DraftQuestion& question =
        draft.pages[1].question.emplace(DraftQuestion{.text = "Which?", .choices = {{"One"}, {""}}});
    expect_gap("each choice");
    question.choices[1].text = "One";
    expect_gap("twice");
    question.choices[1].text = "Two";
    question.right_choice = 1;
    expect_gap("reason");
    question.because = "It is more.";
    expect_gap("title");
    draft.title = "Done";
    EXPECT_THAT(audit(finished(draft)).faults, IsEmpty());
}

TEST(Drafts, ACellQuestionTakesItsAnswerFromTheMap) {
    DraftPage page = page_showing(pillar_view(0));
    DraftQuestion hidden{.form = DraftQuestion::Form::hidden_cell, .text = "Which?", .because = "The pillar."};
    ASSERT_TRUE(take_answer_from_map(hidden, page));
    EXPECT_EQ(hidden.right_cell, (Cell{4, 1}));
    page.question = hidden;

    Document moved = pillar_view(0);
    moved.scene.map.set_opaque({3, 1}, false);
    moved.scene.map.set_opaque({5, 1}, true);
    EXPECT_THAT(capture(page, moved, std::nullopt), IsEmpty());
    EXPECT_EQ(page.question.value_or(DraftQuestion{}).right_cell, (Cell{6, 1}));

    moved.scene.map.set_opaque({5, 1}, false);
    EXPECT_THAT(capture(page, moved, std::nullopt), ElementsAre("the question"));
}

TEST(Drafts, EveryEventOnOfferMakesAQuestionThatHolds) {
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        Document view = pillar_view(4);
        choose_algorithm(view.scene, info.algorithm);
        const auto offered = foreseeable_after(run_of(view.scene), 4);
        EXPECT_FALSE(offered.empty()) << info.name;
        DraftPage page = page_showing(view);
        for (const Foreseeable& next : offered) {
            DraftQuestion question{
                .form = DraftQuestion::Form::next_cell, .text = "Where?", .because = "So.", .event = next.event};
            ASSERT_TRUE(take_answer_from_map(question, page)) << next.event;
            page.question = question;
            EXPECT_THAT(page_faults(finished({"Next", "", "", {page}}).pages.front()), IsEmpty());
        }
    }
}

TEST(Drafts, UpdatingAPageTakesOutOnlyWhatNoLongerHolds) {
    Draft draft = draft_from(fixtures::lesson_with(
        R"("highlight": {"cells": [[3, 1]]}, "claims": [{"hidden": [[5, 1]]}, {"visible": [[1, 1]]}])"));
    Document open = shown_by(draft.pages[0]);
    open.scene.map.set_opaque({3, 1}, false);
    EXPECT_THAT(capture(draft.pages[0], open, std::nullopt), ElementsAre("1 claim"));
    const Lesson lesson = finished(draft);
    EXPECT_THAT(audit(lesson).faults, IsEmpty());
    EXPECT_EQ(lesson.pages[0].claims.size(), 1U);
    EXPECT_EQ(lesson.pages[0].document.view_state.annotations.size(), 1U);
}

TEST(Drafts, WriteEditedHighlightsBackAsHighlights) {
    Draft draft = draft_from(fixtures::lesson_with(
        R"("highlight": {"cells": [[3, 1], [4, 1]], "names": {"B": [5, 1]}, "lines": [[0, 0, 8, 1.5]], "widgets": ["Radius"]})"));
    Document view = shown_by(draft.pages[0]);
    Annotations& marks = view.view_state.annotations;
    ASSERT_EQ(marks.size(), 4U);
    marks[1].from = marks[1].to = {6.5, 2.5};
    marks[2].text = "C";
    marks.erase(marks.begin());
    EXPECT_THAT(capture(draft.pages[0], view, std::nullopt), IsEmpty());
    const std::string text = lesson_file_text(draft);
    EXPECT_THAT(
        text, testing::HasSubstr(
                  R"({"cells": [[6, 2]], "lines": [[0, 0, 8, 1.5]], "names": {"C": [5, 1]}, "widgets": ["Radius"]})"));
    EXPECT_THAT(text, testing::Not(testing::HasSubstr("annotations")));
}

TEST(Drafts, TakeATerminalsMapAndRefuseALargerOne) {
    DraftPage page = page_showing({{fov::Grid(80, 25), {{1, 1}, fov::Algorithm::shadowcast, 3}}});
    const DraftPage before = page;
    EXPECT_THROW(capture(page, {{fov::Grid(81, 80), {{1, 1}}}}, std::nullopt), Problem);
    EXPECT_TRUE(page == before);
}

} // namespace
} // namespace fovscope::lessons

// Annotations, the procedure and whole lessons, as they are exported.
#include "formats/images/image.hpp"
#include "formats/import.hpp"
#include "formats/scene/scene_file.hpp"
#include "handout/export.hpp"
#include "handout/handout.hpp"
#include "lessons/catalogue.hpp"
#include "support/command_line.hpp"
#include "support/documents.hpp"
#include "support/scratch.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <pugixml.hpp>

#include <set>

namespace fovscope::teaching {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;
using Strings = std::vector<std::string>;

std::string scene_with(std::string_view annotations) {
    return fmt::format(R"({{"format": "fovscope-scene", "annotations": [{}],
        "map": ["..........", "..........", ".@..#.....", "..........", ".........."]}})",
                       annotations);
}

constexpr std::string_view quiz = R"({"format": "fovscope-lesson", "version": 1, "title": "A <b> & c",
    "scene": {"algorithm": "shadowcast", "map": ["........", "@..#....", "........"]},
    "pages": [{"text": "First </div><script>\nsecond", "try": {"text": "Erase it."}},
              {"text": "Now you.", "ask": {"text": "Click a hidden cell.", "click": "hidden", "answer": [5, 1],
                                           "because": "The pillar is in the way."}},
              {"text": "And last.", "ask": {"text": "Which?", "choices": [{"text": "This"}, {"text": "That"}],
                                            "answer": "That", "because": "It is so."}}]})";

class Teaching : public testing::Test {
protected:
    fixtures::Outcome render(std::string_view input, const std::string& name, Strings options = {}) {
        options.insert(options.begin(), {"render", "-", "-o", folder.file(name)});
        return fixtures::fovscope_with(options, std::string(input));
    }

    std::string rendered(std::string_view input, const std::string& name, const Strings& options = {}) {
        const fixtures::Outcome outcome = render(input, name, options);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return folder.read(name);
    }

    [[nodiscard]] std::set<std::string> files() const {
        std::set<std::string> names;
        for (const auto& entry : std::filesystem::directory_iterator(folder.path())) {
            names.insert(entry.path().filename().string());
        }
        return names;
    }

    fixtures::Scratch folder;
};

Strings texts_of_svg(const std::string& svg) {
    pugi::xml_document document;
    EXPECT_TRUE(document.load_string(svg.c_str()));
    Strings texts;
    for (const pugi::xpath_node& text : document.select_nodes("//text")) {
        texts.emplace_back(text.node().child_value());
    }
    return texts;
}

template <class Kind> std::vector<Kind> all_in(const Picture& picture) {
    std::vector<Kind> found;
    for (const Layer& layer : picture.layers) {
        for (const Primitive& primitive : layer.primitives) {
            if (const auto* one = std::get_if<Kind>(&primitive)) {
                found.push_back(*one);
            }
        }
    }
    return found;
}

TEST_F(Teaching, APictureOpensAgainWithItsAnnotations) {
    const std::string png = rendered(scene_with(R"({"text": "Тень\n\"%s\"", "at": [6.125, 1]},
        {"arrow": [[0, 0], [10, 5]]}, {"line": [[1.5, 2.5], [4, 2]]}, {"cells": [[7, 3], [5, 2]]})"),
                                     "a.png");
    using Kind = Annotation::Kind;
    EXPECT_EQ(import_bytes(png, {"a.png"}, {}).document.view_state.annotations,
              (Annotations{{Kind::text, {6.125, 1}, {6.125, 1}, "Тень\n\"%s\""},
                           {Kind::arrow, {0, 0}, {10, 5}},
                           {Kind::line, {1.5, 2.5}, {4, 2}},
                           {Kind::cells, {5.5, 2.5}, {7.5, 3.5}}}));
}

TEST_F(Teaching, ALinkBringsItsAnnotationsAndItsPartOfTheMap) {
    const std::string scene = scene_with(R"({"text": "here", "at": [4, 2]})");
    const std::string link =
        lessons::fragment_for(LinkedScene{import_bytes(scene, {"scene"}, {}).document, Rect{{2, 1}, {7, 4}}});
    EXPECT_EQ(fixtures::fovscope_with({"render", link, "-o", folder.file("link.svg")}).status, 0);
    EXPECT_EQ(folder.read("link.svg"), rendered(scene, "cropped.svg", {"--crop", "2,1,5,3"}));
    EXPECT_THAT(texts_of_svg(folder.read("link.svg")), Contains("here"));
}

TEST_F(Teaching, ALineIsDrawnWhereItIsInEveryTheme) {
    for (const Theme& theme : themes()) {
        const Image image = decode_png(rendered(
            scene_with(R"({"line": [[2, 4.5], [9, 4.5]]})"), "a.png",
            {"--no-rulers", "--no-legend", "--no-caption", "--cell-size", "20", "--theme", std::string(theme.name)}));
        const auto at = 4 * static_cast<std::size_t>((14 + 90) * image.width + 14 + 110);
        EXPECT_EQ((Colour{image.rgba[at], image.rgba[at + 1], image.rgba[at + 2], 255}), theme[ColourRole::text]);
    }
}

TEST_F(Teaching, TextStaysTextInAnSvgAndAPngSaysWhatItLacks) {
    const std::string scene = scene_with(R"({"text": "</text> & 影\nצל", "at": [5, 1]})");
    EXPECT_THAT(texts_of_svg(rendered(scene, "a.svg")), testing::IsSupersetOf({"</text> & 影", "צל"}));
    EXPECT_THAT(render(scene, "a.png").err, HasSubstr("影 (U+5F71) cannot be drawn"));
    EXPECT_THAT(render(scene_with(R"({"text": "צל", "at": [5, 1]})"), "a.png").err, HasSubstr("right-to-left"));
}

TEST_F(Teaching, ABadAnnotationIsRefusedWithItsPlace) {
    std::string many = R"({"cells": [[0, 0], [0, 0]]})";
    for (const std::string one = many; many.size() <= (one.size() + 1) * Annotation::max_count;) {
        many += "," + one;
    }
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"({"text": "a", "at": [10.5, 1]})", "annotations[0].at: (10.5, 1) is off the 10x5 map"},
        {R"({"text": " ", "at": [1, 1]})", "annotations[0].text: it is blank"},
        {R"({"text": ")" + std::string(1001, 'a') + R"(", "at": [1, 1]})", "1001 bytes long: the limit is 1000"},
        {R"({"arrow": [[1, 1], [1, 1]]})", "the same point"},
        {R"({"line": [1, 1, 2, 2]})", "[[x, y], [x, y]]"},
        {R"({"cells": [[0, 0], [10, 0]]})", "(10, 0) is off the 10x5 map"},
        {R"({"circle": 3})", "needs just one of"},
        {many, "501 annotations are too many"}};
    for (const auto& [annotation, cause] : cases) {
        const fixtures::Outcome outcome = render(scene_with(annotation), "a.svg");
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
}

/// The lines that have the pointer beside them, and every text inside the picture.
Strings marked_lines(const Picture& picture, double map_right) {
    Strings marked;
    for (const Text& text : all_in<Text>(picture)) {
        if (text.position.x <= map_right) {
            continue;
        }
        EXPECT_LT(text.position.x + width_of(text.text, text.font, text.height), picture.width) << text.text;
        EXPECT_LT(text.position.y, picture.height - 14) << text.text;
        for (const Polygon& pointer : all_in<Polygon>(picture)) {
            if (pointer.points[0].x > map_right && std::abs(pointer.points[0].y - text.position.y) < 8) {
                marked.push_back(text.text);
            }
        }
    }
    return marked;
}

TEST(ProcedureColumn, MarksTheLineOfEachStepAndHoldsEveryFrame) {
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        Progress progress;
        const PreparedView view = prepare(fixtures::document_of(fixtures::pillared_room, info.algorithm), progress);
        const std::vector<Step> steps{2, view.last() / 2, view.last() - 1};
        const Figure plain(view, {}, steps, progress);
        const Figure figure(view, {.procedure = true}, steps, progress);
        for (const Step step : steps) {
            const Strings marked = marked_lines(figure.at(step), plain.width());
            ASSERT_FALSE(marked.empty()) << info.name;
            EXPECT_EQ(marked.front(),
                      trimmed(view.story->info().procedure[static_cast<std::size_t>(view.story->line_at(step))]));
        }
    }
}

TEST_F(Teaching, TheProcedureBringsTheSideTable) {
    const Strings texts = texts_of_svg(rendered(scene_with(""), "a.svg", {"--procedure", "--step", "20"}));
    Progress progress;
    const PreparedView view = prepare(import_bytes(scene_with(""), {"scene"}, {}).document, progress);
    const SideTable table = view.story->table(20);
    EXPECT_THAT(texts, Contains(table.title));
    EXPECT_THAT(texts, testing::IsSupersetOf(table.row(table.rows - 1)));
    EXPECT_THAT(render(scene_with(""), "a.svg", {"--procedure", "--with", "all"}).err, HasSubstr("only their results"));
}

TEST_F(Teaching, AHandoutKeepsItsAnswersToTheEnd) {
    const std::string html = rendered(quiz, "quiz.html");
    const std::size_t answers = html.find("<div id=\"answers\">");
    ASSERT_NE(answers, std::string::npos);
    for (const char* asked : {"A &#60;b&#62; &#38; c", "Erase it.", "Click a hidden cell.", ">That</li>"}) {
        EXPECT_LT(html.find(asked), answers) << asked;
    }
    for (const char* told : {"(5, 1). The pillar is in the way.", "The answer is B, "}) {
        EXPECT_THAT(html.substr(0, answers), Not(HasSubstr(told)));
        EXPECT_THAT(html.substr(answers), HasSubstr(told));
    }
    EXPECT_THAT(html, Not(HasSubstr("<script")));
    EXPECT_EQ(files(), std::set<std::string>{"quiz.html"});
}

TEST_F(Teaching, TheFiguresOfAHandoutShareNoId) {
    const std::string html = rendered(quiz, "quiz.html");
    std::set<std::string> ids;
    for (std::size_t at = html.find(" id=\""); at != std::string::npos; at = html.find(" id=\"", at + 1)) {
        EXPECT_TRUE(ids.insert(html.substr(at, html.find('"', at + 5) - at)).second);
    }
    EXPECT_GT(ids.size(), 8U);
}

TEST_F(Teaching, APagesFigureIsThatOfThePageAlone) {
    rendered(quiz, "q.svg", {"--pages"});
    EXPECT_EQ(files(), (std::set<std::string>{"q-01.svg", "q-02.svg", "q-02-answer.svg", "q-03.svg"}));
    EXPECT_EQ(folder.read("q-01.svg"), rendered(quiz, "first.svg"));
    EXPECT_THAT(texts_of_svg(folder.read("q-02.svg")), Not(Contains("look here")));
    EXPECT_THAT(texts_of_svg(folder.read("q-02-answer.svg")), Contains("look here"));
}

TEST_F(Teaching, WhatIsNotForAWholeLessonIsRefused) {
    EXPECT_THAT(render(scene_with(""), "a.html").err, HasSubstr("is for a lesson"));
    EXPECT_THAT(render(quiz, "a.gif", {"--pages"}).err, HasSubstr("--pages cannot write"));
    EXPECT_THAT(render(quiz, "a.html", {"--radius", "3"}).err, HasSubstr("--radius cannot go with a whole lesson"));
    EXPECT_TRUE(files().empty());
}

TEST_F(Teaching, ALessonThatFailsHalfWayLeavesNoFile) {
    std::filesystem::create_directory(folder.path() / "q-03.svg");
    EXPECT_EQ(render(quiz, "q.svg", {"--pages"}).status, 2);
    EXPECT_EQ(files(), std::set<std::string>{"q-03.svg"});
}

TEST(Handouts, NoBuiltInQuestionIsDrawnWithWhatTellsItsAnswer) {
    std::size_t hidden = 0;
    for (const auto& lesson : lessons::catalogue()) {
        const Handout handout = handout_of(lesson, Progress{});
        for (std::size_t page = 0; page < lesson->pages.size(); ++page) {
            const auto& question = lesson->pages[page].question;
            for (const std::string& name : question ? question->telling_overlays : Strings{}) {
                EXPECT_FALSE(handout.pages.at(page).illustration.document.view_state.overlays.at(name));
                ++hidden;
            }
        }
    }
    EXPECT_GT(hidden, 0U);
}

} // namespace
} // namespace fovscope::teaching

#include "lessons/audit.hpp"
#include "lessons/samples.hpp"
#include "platform/platform.hpp"
#include "support/problem.hpp"

#include <gtest/gtest.h>

namespace fovscope::lessons {
namespace {

using fixtures::lesson_with;

std::string refusal_of(std::string_view text) {
    try {
        read_lesson(text, "mine.json");
    } catch (const Problem& problem) {
        return problem.what();
    }
    return "accepted";
}

std::string first_version() {
    return platform::read_file(FOVSCOPE_TESTS_DIR "/fixtures/lesson-v1.json", max_lesson_bytes);
}

TEST(LessonFile, AFaultIsNamedWithItsPath) {
    const std::vector<std::pair<std::string, std::string_view>> rows{
        {R"("clams": [])", "pages[0].clams: there is no such key here: use text,"},
        {R"("claims": [{"visable": [[1, 1]]}])", "pages[0].claims[0].visable: there is no such key"},
        {R"("claims": [{}])", "pages[0].claims[0]: it claims nothing"},
        {R"("claims": [{"with": {}}])", "pages[0].claims[0]: it claims nothing"},
        {R"("claims": [{"sees": null}])", "pages[0].claims[0].sees: null claims nothing"},
        {R"("claims": [{"hidden": []}])", "pages[0].claims[0].hidden: expected at least one cell"},
        {R"("claims": [{"hidden": [[8, 1]]}])", "pages[0].claims[0].hidden[0][0]: expected a whole number from 0 to 7"},
        {R"("claims": [{"gains": 1}])", R"(pages[0].claims[0]: "gains" and "loses" need "with")"},
        {R"("claims": [{"times": 1}])", R"(pages[0].claims[0]: "count" is missing)"},
        {R"("claims": [{"never": {"kind": "reveal", "nth": 99}}])", "pages[0].claims[0].never.nth: it belongs in"},
        {R"("claims": [{"never": {"kind": "revel"}}])", "pages[0].claims[0].never.kind: expected a kind of event"},
        {R"("claims": [{"never": {"kind": "reveal", "ray": 1}}])", "pages[0].claims[0].never.ray: there is no such"},
        {R"("stop": {"kind": "ray_end", "ray": "1"})", "pages[0].stop.ray: expected something like 0"},
        {R"("stop": 12)", R"(pages[0].stop: expected "start", "end", an event)"},
        {R"("scene": {"step": 12})", "pages[0].scene: step: there is no such key"},
        {R"("scene": {"algorithm": "best"})", "pages[0].scene: algorithm: "},
        {R"("scene": {"overlays": {"wedgs": true}})", "pages[0].scene: overlays.wedgs: there is no such overlay"},
        {R"("scene": {"map": [")" + std::string(max_lesson_side + 1, '.') + R"("]})",
         "pages[0].scene: map[0]: a lesson's map may be"},
        {R"("highlight": {"names": {"AB": [1, 1]}})", "pages[0].highlight.names.AB: a name is one"},
        {R"("highlight": {"lines": [[0, 0, 9, 0]]})", "pages[0].highlight.lines[0][2]: expected a number from 0 to 8"},
        {R"("try": {"text": "a\u0000b"})", "pages[0].try.text: it holds a control character"},
        {R"("try": {"text": ")" + std::string(1501, 'a') + R"("})", "pages[0].try.text: it has 1,501 characters"},
        {R"("ask": {"text": "?", "because": "."})", R"(pages[0].ask: a question needs "click")"},
        {R"("ask": {"text": "?", "because": ".", "answer": "a",
            "choices": [{"text": "a"}, {"text": "b", "if": [{"sees": 1}]}]})",
         "pages[0].ask.choices: only the last choice"},
        {R"("ask": {"text": "?", "because": ".", "answer": "c",
            "choices": [{"text": "a", "if": [{"sees": 1}]}, {"text": "b"}]})",
         "pages[0].ask.answer: expected the text of one of the choices"}};
    for (const auto& [keys, told] : rows) {
        const std::string refusal = refusal_of(lesson_with(keys));
        EXPECT_TRUE(refusal.starts_with(fmt::format("mine.json: {}", told))) << refusal;
    }
}

TEST(LessonFile, ANewerALargerAndAnEmptyOneAreRefused) {
    EXPECT_NE(refusal_of(R"({"format": "fovscope-lesson", "version": 2, "video": 1})").find("newer version"),
              std::string::npos);
    EXPECT_NE(refusal_of(lesson_with("") + std::string(max_lesson_bytes, ' ')).find("limit of 1 MB"),
              std::string::npos);
    EXPECT_EQ(refusal_of(R"({"format": "fovscope-lesson", "version": 1, "title": "T", "scene": {"map": ["."]},
                             "pages": []})"),
              "mine.json: pages: expected at least one page, found a list of 0");
}

TEST(LessonFile, AMapIsToldThatItIsNoLesson) {
    EXPECT_TRUE(refusal_of("..@#\n").starts_with("mine.json: it is not a lesson"));
}

TEST(LessonFile, APagesChangeLeavesTheOtherPagesAlone) {
    const Lesson lesson = read_lesson(first_version(), "v1");
    const Document& changed = lesson.pages.at(1).document;
    EXPECT_EQ(changed.scene.query.radius, fov::unlimited);
    EXPECT_TRUE(changed.scene.map.opaque({5, 0}));
    EXPECT_EQ(changed.view_state.overlays, (OverlayChoices{{"range", false}, {"slopes", false}}));
    const Document& after = lesson.pages.at(2).document;
    EXPECT_EQ(after.scene.query.radius, 20);
    EXPECT_FALSE(after.scene.map.opaque({5, 0}));
}

TEST(LessonFile, TheFirstVersionStillHoldsWithOrWithoutAByteOrderMark) {
    for (const std::string& text : {first_version(), "\xef\xbb\xbf" + first_version()}) {
        ASSERT_TRUE(looks_like_lesson(text));
        const Audit found = audit(read_lesson(text, "v1"));
        EXPECT_EQ(found.faults, std::vector<std::string>{});
        EXPECT_EQ(found.questions, 3U);
    }
}

TEST(LessonFile, ALongListOfCellsIsReadWhole) {
    std::string cells = "[1, 1]";
    for (int count = 1; count < 200; ++count) {
        cells += ", [1, 1]";
    }
    const Lesson lesson = fixtures::sample_lesson(R"("highlight": {"cells": [)" + cells + "]}");
    EXPECT_EQ(lesson.pages.front().document.view_state.annotations.size(), 200U);
}

TEST(LessonFile, AnyValueInAnyPlaceIsReadOrRefusedWithAProblem) {
    const std::string whole = first_version();
    const std::array<std::string_view, 8> values{"null", "[]", "{}", "-1", "1e99", "\"\"", "true", "[[0, 0]]"};
    int refused = 0;
    for (std::size_t colon = whole.find("\": "); colon != std::string::npos; colon = whole.find("\": ", colon + 1)) {
        std::size_t end = colon + 3;
        for (int depth = 0; depth > 0 || (whole[end] != ',' && whole[end] != '}'); ++end) {
            depth += whole[end] == '[' || whole[end] == '{' ? 1 : 0;
            depth -= whole[end] == ']' || whole[end] == '}' ? 1 : 0;
        }
        for (const std::string_view value : values) {
            const std::string text = fmt::format("{}{}{}", whole.substr(0, colon + 3), value, whole.substr(end));
            const std::string refusal = refusal_of(text);
            EXPECT_TRUE(refusal == "accepted" || refusal.starts_with("mine.json: ")) << refusal;
            refused += refusal == "accepted" ? 0 : 1;
        }
    }
    EXPECT_GT(refused, 400);
}

} // namespace
} // namespace fovscope::lessons

#include "lessons/audit.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/questions.hpp"
#include "lessons/samples.hpp"

#include <gmock/gmock.h>

namespace fovscope::lessons {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Audit audit_of_try(std::string_view text, std::string_view more = "") {
    return audit(fixtures::sample_lesson(
        fmt::format(R"("try": {{"text": "{}", "claims": [{{"with": {{"walls": [[1, 1]]}}, "hidden": [[2, 1]]}}]}}{})",
                    text, more)));
}

TEST(LessonNumbers, MustBeOnTheScreenOrWorkedOutOrGiven) {
    EXPECT_THAT(audit_of_try("The cells scanned drop from 137 to 7.").notes,
                ElementsAre("pages[0].try.text: 137 is neither on the screen nor worked out"));
    EXPECT_THAT(audit_of_try("It sees 20 of 24, and not (17, 99).").notes, IsEmpty());
    EXPECT_THAT(audit_of_try("20 × 7 − 3 = 137, and 137 is a lot.").notes, IsEmpty());
    EXPECT_THAT(audit_of_try("20 × 7 − 2 = 137.").notes, ElementsAre(HasSubstr("137")));
    EXPECT_THAT(audit_of_try("A slope of 7/16, or 23.6°.").notes, ElementsAre(HasSubstr("7/16"), HasSubstr("23.6°")));
    EXPECT_THAT(audit_of_try("It dates from 1965.", R"(, "given": [1965])").notes, IsEmpty());
}

TEST(LessonCharacters, MathematicsCanBeDrawnAndWhatCannotIsNamed) {
    EXPECT_THAT(audit_of_try("≈ ∈ ∉ ⇒ ⇔ ✓ ✗ ≤ ≠ ± × ÷ √ ∞ ∑ ∀ ∃ ∩ ∪ ⊆ ⌊x⌋ ⌈x⌉ x² x₁ ½ ⅓ π θ Δ ∠ ⊥ ℝ ℤ →").faults,
                IsEmpty());
    EXPECT_THAT(audit_of_try("語 is 語").faults,
                ElementsAre("pages[0].try.text: the character 語 (U+8A9E) cannot be drawn"));
}

TEST(PlainQuestion, HasTheAnswerThatItStates) {
    const Lesson lesson = fixtures::sample_lesson(
        R"("ask": {"text": "Who?", "because": "So.", "answer": "b", "choices": [{"text": "a"}, {"text": "b"}, {"text": "c"}]})");
    const Page& page = lesson.pages[0];
    const Timeline run = run_of(page.document.scene);
    EXPECT_THAT(solve(*page.question, {run, run.last(), page.stop}).right, ElementsAre(Reply(std::size_t{1})));
    EXPECT_THAT(audit(lesson).faults, IsEmpty());
}

std::string told_for(const Page& page, const Reply& reply, bool as_written = true) {
    const auto story = Story::of(run_of(page.document.scene));
    const RunPosition at{story->timeline(), find_anchor(story->timeline(), page.stop).value_or(0), page.stop};
    return why_not(*page.question, reply, *story, at, as_written);
}

TEST(WrongAnswers, AreToldWhyFromTheRun) {
    const Page queue = lesson_named("spiral-queue")->pages[2];
    EXPECT_EQ(told_for(queue, Cell{6, 2}), "Its turn comes later, after 2 others.");
    EXPECT_THAT(told_for(queue, Cell{7, 4}), HasSubstr("It had its turn at step"));
    EXPECT_THAT(told_for(queue, queue.document.scene.query.origin), HasSubstr("never"));
    EXPECT_THAT(told_for(lesson_named("pillars")->pages[0], Cell{9, 0}), HasSubstr("(9, 0) is visible"));
    EXPECT_THAT(told_for(lesson_named("what-is-visible")->pages[0], std::size_t{0}, false),
                HasSubstr("(5, 2) is hidden"));
    EXPECT_THAT(told_for(lesson_named("diagonal-walls")->pages[0], std::size_t{1}, false),
                HasSubstr("(6, 6) is visible"));
}

TEST(WrongAnswers, EveryWrongChoiceOfABuiltInLessonHasAReason) {
    int choices = 0;
    for (const auto& lesson : catalogue()) {
        for (const Page& page : lesson->pages) {
            const auto* form = page.question ? std::get_if<ChoiceQuestion>(&page.question->form) : nullptr;
            for (std::size_t index = 0; form != nullptr && index < form->choices.size(); ++index, ++choices) {
                EXPECT_TRUE(index == form->answer || !told_for(page, index).empty())
                    << lesson->name << ": give \"why_not\" to " << form->choices[index].text;
            }
        }
    }
    EXPECT_GT(choices, 20);
}

} // namespace
} // namespace fovscope::lessons

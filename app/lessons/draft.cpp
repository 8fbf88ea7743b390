#include "lessons/draft.hpp"

#include "drawing/fonts.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "lessons/draft_file.hpp"
#include "lessons/reader.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope::lessons {
namespace {

struct WrittenPart {
    std::string_view name;
    std::string_view text;
    std::size_t most = max_paragraph;
    bool required = true;
};

std::optional<std::string> gap_among(const std::vector<WrittenPart>& parts) {
    for (const WrittenPart& part : parts) {
        if (part.required && trimmed(part.text).empty()) {
            return fmt::format("needs {}", part.name);
        }
        if (const std::size_t length = character_count(part.text); length > part.most) {
            return fmt::format("has {} of {}, and the limit is {}", part.name, counted(length, "character"),
                               grouped(part.most));
        }
        if (const auto missing = missing_glyphs(part.text, Surface::panel)) {
            return fmt::format("has {} in which {}", part.name, *missing);
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> gap_in(const DraftQuestion& question) {
    std::vector<WrittenPart> parts{{"a text", question.text}};
    const std::vector<DraftChoice>& choices = question.choices;
    if (question.form == DraftQuestion::Form::choice) {
        if (choices.size() < 2) {
            return "needs two choices";
        }
        for (auto choice = choices.begin(); choice != choices.end(); ++choice) {
            parts.push_back({"a text for each choice", choice->text, max_title});
            parts.push_back({"a reason", choice->why_not, max_paragraph, false});
            if (!choice->text.empty() && std::any_of(choices.begin(), choice, [&](const DraftChoice& other) {
                    return other.text == choice->text;
                })) {
                return fmt::format("has the choice “{}” twice", choice->text);
            }
        }
    }
    parts.push_back({"a reason for its answer", question.because});
    return gap_among(parts);
}

std::optional<Gap> first_gap(const Draft& draft) {
    if (draft.pages.empty()) {
        return Gap{"the lesson needs a page"};
    }
    for (std::size_t index = 0; index < draft.pages.size(); ++index) {
        const DraftPage& page = draft.pages[index];
        if (const auto gap =
                gap_among({{"a text", page.text}, {"a thing to try", page.to_try, max_paragraph, false}})) {
            return Gap{fmt::format("page {} {}", index + 1, *gap), index};
        }
        if (const auto gap = page.question ? gap_in(*page.question) : std::nullopt) {
            return Gap{fmt::format("the question of page {} {}", index + 1, *gap), index, true};
        }
    }
    const auto gap = gap_among({{"a title", draft.title, max_title},
                                {"a topic", draft.topic, max_title, false},
                                {"a credit", draft.credit, 2 * max_title, false}});
    return gap ? std::optional(Gap{"the lesson " + *gap}) : std::nullopt;
}

Lesson finished(const Draft& draft) {
    if (const auto gap = first_gap(draft)) {
        refuse("{}", gap->sentence);
    }
    return read_lesson(lesson_file_text(draft), "the lesson");
}

} // namespace fovscope::lessons

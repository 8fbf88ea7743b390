// A lesson while it is being made. It may be unfinished, and it keeps whatever else its file held.
#pragma once

#include "lessons/lesson.hpp"

namespace fovscope::lessons {

/// A part of a lesson file that is carried along as it is. Empty if it is left out.
using JsonText = std::string;

struct DraftChoice {
    std::string text{};
    std::string why_not{};
    JsonText holds_if{};

    friend bool operator==(const DraftChoice&, const DraftChoice&) = default;
};

struct DraftQuestion {
    enum class Form : std::uint8_t { choice, hidden_cell, next_cell };

    Form form = Form::choice;
    std::string text{};
    std::string because{};
    std::vector<DraftChoice> choices{};
    std::size_t right_choice = 0;
    Cell right_cell{};
    JsonText event{}; ///< whose next cell is asked for
    JsonText then{};
    JsonText hide{};

    /// Whether claims about the map decide between the choices.
    [[nodiscard]] bool follows_map() const { return !choices.empty() && !choices.front().holds_if.empty(); }

    friend bool operator==(const DraftQuestion&, const DraftQuestion&) = default;
};

struct DraftPage {
    Document document{};
    JsonText stop{};
    std::optional<Rect> area{};
    std::string text{};
    std::string to_try{};
    std::optional<DraftQuestion> question{};
    JsonText widgets{}; ///< what the page highlights on the map is among the annotations of `document`
    JsonText claims{};
    JsonText outcome{};
    JsonText given{};

    friend bool operator==(const DraftPage&, const DraftPage&) = default;
};

struct Draft {
    std::string title{};
    std::string topic{};
    std::string credit{};
    std::vector<DraftPage> pages{};

    friend bool operator==(const Draft&, const Draft&) = default;
};

/// What keeps a draft from being a lesson.
struct Gap {
    std::string sentence;
    std::optional<std::size_t> page{};
    bool in_question = false;
};

std::optional<Gap> first_gap(const Draft& draft);

/// What the question still needs, as "needs a reason"; nothing if it is whole.
std::optional<std::string> gap_in(const DraftQuestion& question);

/// Throws Problem if it has a gap, or is past a lesson's limits.
Lesson finished(const Draft& draft);

/// The first page's scene is the lesson's, and each other page states how it differs.
std::string lesson_file_text(const Draft& draft);

/// Also reads what `lesson_file_text` wrote of an unfinished draft. Throws Problem.
Draft draft_from(std::string_view text);

/// The page as a lesson would have it. Throws Problem if a reader would refuse it.
Page page_from(const DraftPage& page);

} // namespace fovscope::lessons

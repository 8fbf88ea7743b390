// A question's answer comes from the run as it stands, so it follows an edited scene.
#pragma once

#include "lessons/claims.hpp"
#include "stories/story.hpp"

namespace fovscope::lessons {

/// A cell that was clicked, or the index of a choice.
using Reply = std::variant<Cell, std::size_t>;

struct Solution {
    std::vector<Reply> right; ///< empty if the question has no answer here
    Step shown_at = 0;        ///< the step that shows it

    [[nodiscard]] bool accepts(const Reply& reply) const;
};

Solution solve(const Question& question, const RunPosition& position);

/// The answer that the file gives for the page's own scene.
Reply stated_answer(const Question& question);

/// "(3, 4)", or the choice's text in quotes.
std::string reply_text(const Question& question, const Reply& reply);

/// Why a wrong reply is wrong, in a sentence or two. It is read from the run, so it stays true after an edit.
/// `as_written` says that the scene and the step are still the page's own, so that the author's words hold too.
std::string why_not(const Question& question, const Reply& reply, const Story& story, const RunPosition& at,
                    bool as_written);

} // namespace fovscope::lessons

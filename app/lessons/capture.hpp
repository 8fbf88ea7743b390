// From what the window shows to a draft's page, and back.
#pragma once

#include "lessons/draft.hpp"
#include "timeline/timeline.hpp"

namespace fovscope::lessons {

/// Makes the page show that document at its step. Its words stay, and the answer of its question is worked out again.
/// Returns what it had to take out because it no longer holds, such as "2 claims".
/// Throws Problem, and leaves the page alone, if a lesson cannot hold the document.
std::vector<std::string> capture(DraftPage& page, const Document& document, const std::optional<Rect>& area);

/// The page's document at its step, or at the end of the run if its event never happens.
Document shown_by(const DraftPage& page);

/// Where the map decides the answer, takes it from the page's run. False if the run gives none.
bool take_answer_from_map(DraftQuestion& question, const DraftPage& page);

/// What a reader could be asked to foresee on a page: the next event of a kind, at a cell other than the origin.
struct Foreseeable {
    JsonText event;
    Step step = 0;
};
std::vector<Foreseeable> foreseeable_after(const Timeline& timeline, Step step);

} // namespace fovscope::lessons

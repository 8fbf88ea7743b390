// Beginning, saving, keeping and ending the lesson that is being made.
#pragma once

#include "session/session.hpp"

namespace fovscope {

/// Whether a lesson is being made, and is not hidden by one that is being studied.
inline bool is_making_lesson(const Session& session) {
    return session.maker && session.lesson() == nullptr;
}

/// Whether the draft, or the page of it on the screen, has changes that are in no lesson file.
bool draft_is_unsaved(const Session& session);

/// Goes back to the draft, or begins one if there is none.
void start_making(Session& session);
/// These ask about a draft that they would replace.
void make_new_lesson(Session& session);
void edit_open_lesson(Session& session);
void stop_making(Session& session);

/// Goes back to the user's own document, after asking about changes to a draft's page that would be lost.
void leave_draft_page(Session& session, const Action& then, const Action& cancelled = {});

void save_lesson(Session& session, const Action& then = {});
void save_lesson_as(Session& session, const Action& then = {});
/// Opens the draft as a lesson, at the chosen page.
void try_draft(Session& session, const Action& then = {});

/// For a lesson's title, a name such as "the-order-of-the-queue".
std::string file_stem_for(std::string_view title);

// An unsaved draft is kept under the data folder, and is there again at the next start.

void restore_draft(Session& session);
void keep_draft_when_due(Session& session, Clock::time_point now);
/// Keeps it now. Returns what went wrong, if anything did.
std::optional<std::string> keep_draft(Session& session);
/// Goes on at once if the draft could be kept, and otherwise asks.
void keep_draft_then(Session& session, const Action& then);

} // namespace fovscope

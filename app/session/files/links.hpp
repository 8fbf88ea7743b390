// Opening links, and the link to what is on the screen.
#pragma once

#include "lessons/catalogue.hpp"
#include "session/session.hpp"

namespace fovscope {

/// Takes a whole address, or its part from `#` on, and returns false if the text is no link. It complains of a faulty
/// link, and asks before it replaces unsaved work.
bool open_link(Session& session, std::string_view text);

/// What is on the screen. In a lesson that is its page, with the reader's step and marks, unless the map was edited.
lessons::Linked linked_view(const Session& session);

/// The fragment of the link to a lesson, or an empty one if the lesson is too large for a link.
std::string link_or_nothing(const lessons::Bookmark& place);

/// Takes back all that a reader did to an embedded figure. A lesson stays on its page.
void reset_to_link(Session& session);

} // namespace fovscope

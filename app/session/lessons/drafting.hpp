// What can be done to the pages of the lesson that is being made. Each function needs `Session::maker`.
#pragma once

#include "session/session.hpp"

namespace fovscope {

/// Whether the window shows the chosen page's scene, step and layers.
bool shows_chosen_page(const Session& session);

/// Shows a page over the user's own document, without asking.
void open_page(Session& session, std::size_t index);
/// The same, but it asks first about changes that are on no page.
void show_page(Session& session, std::size_t index);

/// Asks what to do with changes to the view that are on no page. `then` runs unless the user cancels.
void ask_about_view(Session& session, std::string_view consequence, std::string leave_label, const Action& then,
                    const Action& cancelled = {});

/// Makes the view a new page, after the chosen one.
void add_page(Session& session);
void update_page(Session& session, const Action& then = {});
void move_page(Session& session, std::size_t to);
void delete_page(Session& session);
void restore_former_page(Session& session);

/// Everything that takes the draft elsewhere goes through here: saving, trying, exporting and copying a link. It asks
/// about a view that would be left out. If the draft is unfinished, the user is taken to what it lacks instead.
void with_finished_draft(Session& session, const std::function<void(std::shared_ptr<const lessons::Lesson>)>& use);

} // namespace fovscope

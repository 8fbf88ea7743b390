// How a session begins: with what it was asked to open, and with what an earlier run left.
#pragma once

#include "session/session.hpp"

namespace fovscope {

struct Start {
    Opening first = welcome();
    bool ask_how_to_import = false;            ///< `first` is a map that may have been misread
    std::optional<lessons::Bookmark> lesson{}; ///< opens over `first`
    std::optional<Scene> lesson_scene{};       ///< an edit of that lesson's page
    std::string link{};                        ///< a page's address
    /// Whether this same window wrote that autosave, before it was reloaded. Only a page is ever reloaded.
    std::function<bool(const std::filesystem::path&)> stored_before_reload{};
};

/// A page that was reloaded carries on where it was. Work that a crash left unsaved is offered back.
void start(Session& session, Start with);

} // namespace fovscope

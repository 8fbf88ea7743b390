// Making links, and opening them.
#pragma once

#include "lessons/catalogue.hpp"
#include "ui/app.hpp"

namespace fovscope::ui {

/// A whole address, or its part from `#` on. False if it is no link. Complains of a faulty one, and asks before it
/// replaces unsaved work.
bool open_link(App& app, std::string_view text);

/// The part of the map that the user has zoomed in on; nothing if all of it is in view.
std::optional<Rect> area_in_view(const App& app);

/// An open lesson, unless its page's scene was edited; else the scene as it is shown.
lessons::Linked linked_view(const App& app);

enum class LinkForm : std::uint8_t { address, embed_code };

/// On the desktop, the first one asks for the address of the page that will open it.
void copy_link(App& app, const lessons::Linked& linked, LinkForm form);
void choose_link_address(App& app, std::function<void()> then = {});

} // namespace fovscope::ui

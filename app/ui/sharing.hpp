// The one-key ways to pass a view on: a link, and a picture that is saved without a dialog.
#pragma once

#include "lessons/catalogue.hpp"
#include "ui/clipboard.hpp"
#include "ui/dialogs/dialog.hpp"
#include "ui/model/exporter.hpp"

namespace fovscope::ui {

enum class LinkForm : std::uint8_t { address, embed_code };

/// On the desktop, the first link asks for the address of the page that will open it.
void copy_link(Session& session, Dialogs& dialogs, const Clipboard& clipboard, const lessons::Linked& linked,
               LinkForm form);
std::unique_ptr<Dialog> link_address_dialog(Session& session, Action then = {});

void save_view(const Session& session, const MapView& view, Exporter& exporter);

/// The first free name of fovscope-001.png, fovscope-002.png and so on, in the working folder if that is writable.
std::filesystem::path free_picture_path(const Folders& folders);

} // namespace fovscope::ui

// Opening files and pasted text: maps, scenes, lessons, links and other programs' results.
#pragma once

#include "session/session.hpp"

namespace fovscope {

/// These read a map in the background, and `finish_import` then asks whatever needs asking.
void open_file(Session& session, const std::filesystem::path& path);
void open_text(Session& session, std::string text);
void finish_import(Session& session);

/// Asks about unsaved work, and opens what was read. A plain map has no rules of sight, so it takes the user's.
void open_imported(Session& session, Imported imported, ImportSource source);

/// Asks about unsaved work, and opens an untitled map under the user's rules of sight.
void open_new_map(Session& session, Map map);

/// Compares the scene with another program's result or steps. The origin moves to a printout's @. Throws Problem if
/// the text is neither, for this map.
void open_result(Session& session, std::string_view text, std::string_view name);

/// The last paste, or null if the scene is no longer compared with what was read from it.
const LastPaste* shown_paste(const Session& session);

/// These two mend a paste that was misread. They do nothing without a `shown_paste`.
void swap_seen_and_hidden(Session& session);
void open_paste_as_map(Session& session);

} // namespace fovscope

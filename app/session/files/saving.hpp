// Saving and leaving, with the questions that keep work from being lost.
#pragma once

#include "session/session.hpp"

namespace fovscope {

inline constexpr std::string_view unsaved_question = "Unsaved changes";

/// Goes back to the user's own document, so that `then` can replace it. It asks first about whatever would be lost.
/// `purpose` follows the words "before you".
void guard_unsaved(Session& session, std::string_view purpose, const Action& then);

/// Goes on at once if none of the files exists, and otherwise after asking.
void confirm_overwrite(Session& session, const std::vector<std::filesystem::path>& files, const Action& then);

/// Calls `write` at once if the file is gone or still has the content that is `known`, and otherwise asks.
void confirm_unchanged(Session& session, const std::filesystem::path& file, std::optional<Fingerprint> known,
                       const Action& write, const Action& save_elsewhere);

/// Where a file of this document with that ending would go.
std::filesystem::path suggested_path(const Session& session, std::string_view ending);

/// These write what is on the screen. `then` runs only if that succeeds.
void save(Session& session, const Action& then = {});
void save_as(Session& session, const Action& then = {});
void save_as_text(Session& session);

/// Calls `quit` once nothing can be lost by it.
void request_quit(Session& session, const Action& quit);

} // namespace fovscope

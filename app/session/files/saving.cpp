#include "session/files/saving.hpp"

#include "formats/map_text.hpp"
#include "formats/scene/scene_file.hpp"
#include "platform/host.hpp"
#include "session/lessons/making.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

namespace fs = std::filesystem;

bool can_write_beside(const DocumentFile& file) {
    return file.path && platform::capabilities().reaches_files;
}

void save_to(Session& session, const fs::path& path, const Action& then) {
    session.front.attempt("Saving", [&] {
        session.editor.commit();
        const Work work = session.editor.work();
        const Document document = work.document();
        const auto& old_text = work.info.file.text;
        auto text = std::make_shared<const std::string>(old_text ? scene_text_keeping(document, *old_text)
                                                                 : scene_file_text(document));
        platform::write_file(path, *text);
        session.file_replaced(path);
        if (session.shows_own()) {
            work.info.file = {path.filename().string(), path, true, std::move(text)};
            work.info.saved = document;
            work.info.saved_in = path;
            work.info.saves_algorithm = true;
            work.info.link.clear();
        }
        session.add_recent_file(path);
        session.front.tell("Saved " + path.string());
        if (then) {
            then();
        }
    });
}

bool still_holds(const fs::path& file, std::optional<Fingerprint> known) {
    try {
        return known == fingerprint_of(platform::read_file(file, max_file_bytes));
    } catch (const Problem&) {
        return false;
    }
}

} // namespace

void guard_unsaved(Session& session, std::string_view purpose, const Action& then) {
    const auto lesson = session.lesson() != nullptr ? std::optional(session.lesson()->place_as_shown()) : std::nullopt;
    const auto reopen_lesson = [&session, lesson] { lesson ? session.open_lesson(*lesson) : void(); };
    const auto ask_about_own = [&session, purpose = std::string(purpose), then, reopen_lesson] {
        if (!session.own().unsaved()) {
            then();
            return;
        }
        session.front.ask(
            std::string(unsaved_question),
            fmt::format("“{}” has changes that are not saved. Save them before you {}?", session.own().info.file.name,
                        purpose),
            {{"Save", [&session, then] { save(session, then); }}, {"Discard", then}, {"Cancel", reopen_lesson}});
    };
    leave_draft_page(session, ask_about_own, reopen_lesson);
}

void confirm_overwrite(Session& session, const std::vector<fs::path>& files, const Action& then) {
    std::vector<fs::path> existing;
    std::copy_if(files.begin(), files.end(), std::back_inserter(existing), [](const fs::path& file) {
        std::error_code ignored;
        return fs::exists(file, ignored);
    });
    if (existing.empty()) {
        then();
        return;
    }
    const auto replace = [&session, existing, then] {
        for (const fs::path& file : existing) {
            session.file_replaced(file);
        }
        then();
    };
    session.front.ask("Replace?",
                      existing.size() == 1 ? existing.front().string() + " exists already."
                                           : fmt::format("{} and {} exist already.", existing.front().string(),
                                                         counted(existing.size() - 1, "other file")),
                      {{"Replace", replace}, {"Cancel"}});
}

void confirm_unchanged(Session& session, const fs::path& file, std::optional<Fingerprint> known, const Action& write,
                       const Action& save_elsewhere) {
    if (std::error_code ignored;
        !platform::capabilities().reaches_files || !fs::exists(file, ignored) || still_holds(file, known)) {
        write();
        return;
    }
    session.front.ask("Changed on disk",
                      fmt::format("{} {} since it was opened or saved here. Replacing it loses those changes.",
                                  file.string(), known ? "has changed" : "may have changed"),
                      {{"Save as…", save_elsewhere}, {"Replace", write}, {"Cancel"}});
}

fs::path suggested_path(const Session& session, std::string_view ending) {
    const DocumentFile& file = session.editor.work().info.file;
    std::string stem = file.path ? file.path->stem().string() : "scene";
    if (stem.ends_with(".fov")) {
        stem.resize(stem.size() - 4);
    }
    return (can_write_beside(file) ? file.path->parent_path() : session.folders.working) / stem.append(ending);
}

void save(Session& session, const Action& then) {
    const DocumentFile& file = session.editor.work().info.file;
    if (!file.is_scene_file) {
        save_as(session, then);
        return;
    }
    const fs::path path = can_write_beside(file) ? *file.path : session.folders.working / file.path->filename();
    confirm_unchanged(
        session, path, file.text ? std::optional(fingerprint_of(*file.text)) : std::nullopt,
        [&session, path, then] { save_to(session, path, then); }, [&session, then] { save_as(session, then); });
}

void save_as(Session& session, const Action& then) {
    session.front.ask_where_to_save(
        "Save the scene", suggested_path(session, ".fov.json"), ".fov.json", [&session, then](const fs::path& path) {
            confirm_overwrite(session, {path}, [&session, path, then] { save_to(session, path, then); });
        });
}

void save_as_text(Session& session) {
    const auto write = [&session](const fs::path& path) {
        session.front.attempt("Saving", [&] {
            const Scene& scene = session.editor.scene();
            platform::write_file(path, map_text(scene.map, scene.query.origin));
            session.front.tell(
                fmt::format("Saved {}. Plain text holds the walls and the origin, but no settings.", path.string()));
        });
    };
    session.front.ask_where_to_save("Save the map as text", suggested_path(session, ".txt"), ".txt",
                                    [&session, write](const fs::path& path) {
                                        confirm_overwrite(session, {path}, [write, path] { write(path); });
                                    });
}

void request_quit(Session& session, const Action& quit) {
    guard_unsaved(session, "quit", [&session, quit] {
        keep_draft_then(session, [&session, quit] {
            session.discard_autosave();
            quit();
        });
    });
}

} // namespace fovscope

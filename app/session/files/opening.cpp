#include "session/files/opening.hpp"

#include "compare/pasted_result.hpp"
#include "compare/program_output.hpp"
#include "formats/link/saved_link.hpp"
#include "formats/scene/scene_file.hpp"
#include "formats/scene/steps_reader.hpp"
#include "lessons/reader.hpp"
#include "scene/regions.hpp"
#include "session/files/links.hpp"
#include "session/files/saving.hpp"
#include "support/text.hpp"

#include <fstream>

namespace fovscope {
namespace {

constexpr std::string_view pasted_text = "the pasted text";

/// A trace of ours has steps too, but it brings its own scene.
bool is_bare_steps(std::string_view text) {
    return text.substr(0, text.find('\n')).find(trace_format) == std::string_view::npos && looks_like_steps(text);
}

/// Empty for a pipe or a device, which could not be read twice.
std::string start_of_file(const std::filesystem::path& path) {
    std::error_code ignored;
    std::string start(std::filesystem::is_regular_file(path, ignored) ? 1 << 16 : 0, '\0');
    if (!start.empty()) {
        start.resize(static_cast<std::size_t>(
            std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start)).gcount()));
    }
    return start;
}

/// Returns false if `read` finds no lesson. A faulty lesson counts as one, and is complained of.
template <class Read> bool open_if_lesson(Session& session, Read read) {
    try {
        std::shared_ptr<const lessons::Lesson> lesson = read();
        if (!lesson) {
            return false;
        }
        if (!lesson->file.empty()) {
            session.add_recent_file(lesson->file);
        }
        session.open_lesson({std::move(lesson)});
    } catch (const Problem& problem) {
        session.front.complain("That lesson cannot be opened", problem.what());
    }
    return true;
}

void start_import(Session& session, ImportSource source) {
    session.importing.job.submit([source](Progress&) {
        PendingImport::Reading reading{source.read(source.options), source.file};
        if (source.file.path) {
            reading.file = file_of(*source.file.path, reading.imported);
        }
        return reading;
    });
    session.importing.source = std::move(source);
}

void import_pasted_map(Session& session, std::string text) {
    start_import(session, {[text = std::move(text)](const ImportOptions& options) {
                               return import_bytes(text, {std::string(pasted_text)}, options);
                           },
                           {"pasted map"}});
}

/// Gives a scene the rules of sight of another. Lights stand on their map, and stay behind.
void take_rules(Scene& scene, const Scene& from, bool keep_own_origin) {
    const Cell own_origin = scene.query.origin;
    scene.query = from.query;
    scene.query.lights.clear();
    scene.like = from.like;
    if (keep_own_origin || scene.map.opaque(scene.query.origin)) {
        scene.query.origin = own_origin;
    }
}

/// The open map has been read again with other choices. Only its walls and what the file stands on them change.
void take_other_walls(Session& session, const Scene& read, const ImportSource& source, bool new_origin) {
    const Work own = session.own();
    const auto to_new_size = Rearrangement::framing(CellBox::of(read.map));
    Document document{rearranged(own.scene, to_new_size), rearranged(own.view_state, to_new_size)};
    document.scene.map = read.map;
    document.scene.monsters = read.monsters;
    document.view_state.result_outdated = std::holds_alternative<CellSet>(document.view_state.comparison);
    if (new_origin || read.map.opaque(own.scene.query.origin)) {
        document.scene.query.origin = read.query.origin;
    }
    session.open({.document = std::move(document),
                  .file = own.info.file,
                  .saved = !own.unsaved() && !own.info.file.is_scene_file,
                  .undoable = true,
                  .imported = source});
}

void read_open_map_again(Session& session, ImportSource source, const std::shared_ptr<const Scene>& read) {
    const Work own = session.own();
    const std::shared_ptr<const Scene> before = std::exchange(source.as_opened, read);
    const bool new_origin = source.options.origin_symbol != own.info.imported->options.origin_symbol;
    if (*read == *before && !new_origin) {
        return;
    }
    const auto take = [&session, read, source, new_origin] { take_other_walls(session, *read, source, new_origin); };
    const bool painted = own.scene.map != before->map || own.scene.monsters != before->monsters;
    painted ? guard_unsaved(session, "read the walls again", take) : take();
}

} // namespace

void open_file(Session& session, const std::filesystem::path& path) {
    if (const auto link = link_in_file(path); link && open_link(session, *link)) {
        return;
    }
    if (is_bare_steps(start_of_file(path))) {
        session.front.attempt("Opening", [&] {
            open_result(session, platform::read_file(path, max_user_steps_bytes), path.filename().string());
        });
    } else if (!open_if_lesson(session, [&] { return lessons::lesson_in_file(path); })) {
        start_import(session, {[path](const ImportOptions& options) { return import_file(path, options); },
                               {path.filename().string(), path}});
    }
}

void open_text(Session& session, std::string text) {
    const auto read_lesson = [&text] {
        return lessons::looks_like_lesson(text)
                   ? std::make_shared<const lessons::Lesson>(lessons::read_lesson(text, pasted_text))
                   : nullptr;
    };
    if (open_link(session, text) || open_if_lesson(session, read_lesson)) {
        return;
    }
    if (is_bare_steps(text) || looks_like_result(text, session.editor.scene())) {
        open_result(session, text, pasted_text);
        return;
    }
    import_pasted_map(session, std::move(text));
}

void finish_import(Session& session) {
    PendingImport& pending = session.importing;
    // Small files are read within a frame, so no notice flashes for them.
    auto outcome = pending.source && !session.front.user_is_busy()
                       ? pending.job.take(Clock::now() + std::chrono::milliseconds(10))
                       : std::nullopt;
    if (!outcome || !outcome->current) {
        return;
    }
    ImportSource source = *std::exchange(pending.source, std::nullopt);
    try {
        if (!outcome->value) {
            std::rethrow_exception(outcome->failure);
        }
        source.file = std::move(outcome->value->file);
        outcome->value->imported.certain
            ? open_imported(session, std::move(outcome->value->imported), std::move(source))
            : session.front.ask_how_to_import(std::move(source));
    } catch (const LayerNeeded&) {
        session.front.ask_how_to_import(std::move(source));
    } catch (const std::exception& error) {
        session.front.complain("That cannot be opened", error.what());
    }
}

void open_imported(Session& session, Imported imported, ImportSource source) {
    const Work own = session.own();
    Opening opening{.document = std::move(imported.document),
                    .file = source.file,
                    .saved = source.file.path.has_value(),
                    .undoable = !source.file.path || source.file.path == own.info.file.path};
    if (imported.is_scene) {
        opening.notes = std::move(imported.notes);
    } else {
        auto read = std::make_shared<const Scene>(opening.document.scene);
        const std::optional<ImportSource>& open = own.info.imported;
        if (open && source.as_opened == open->as_opened && source.options.level == open->options.level) {
            read_open_map_again(session, std::move(source), read);
            return;
        }
        source.as_opened = std::move(read);
        opening.imported = std::move(source);
        take_rules(opening.document.scene, own.scene, imported.names_origin);
    }
    guard_unsaved(session, "open " + opening.file.name, [&session, opening, text = own.info.file.text] {
        // If the user has answered by saving over that very file, what was read is gone, and the file is open already.
        const DocumentFile& now = session.own().info.file;
        if (now.text == text || !same_file(opening.file.path, now.path.value_or(""))) {
            session.open(opening);
        }
    });
}

void open_new_map(Session& session, Map map) {
    Document document;
    document.scene.query.origin = default_origin(map);
    document.scene.map = std::move(map);
    take_rules(document.scene, session.own().scene, true);
    const Opening opening{.document = std::move(document), .saved = false, .undoable = true};
    guard_unsaved(session, "start a new map", [&session, opening] { session.open(opening); });
}

void open_result(Session& session, std::string_view text, std::string_view name) {
    session.playback.pause();
    session.editor.commit();
    Scene scene = session.editor.scene();
    ViewState& view = session.editor.view_state();
    ReadingRemarks remarks = read_output(text, name, scene, view, OriginFrom::result);
    if (scene.query.origin != session.editor.scene().query.origin) {
        remarks.notes.push_back(fmt::format("the origin was moved to the result's, {}", scene.query.origin));
    }
    if (scene.query != session.editor.scene().query) {
        session.editor.edit().query = scene.query;
    }
    session.editor.commit_pasted_result();
    session.last_paste.reset();
    if (view.user_steps) {
        tell_notes(session.front, remarks.notes);
    } else {
        session.last_paste = LastPaste{std::string(text), std::move(remarks), std::get<CellSet>(view.comparison)};
    }
    session.front.show_tab(Tab::compare);
}

const LastPaste* shown_paste(const Session& session) {
    const auto* result = std::get_if<CellSet>(&session.editor.view_state().comparison);
    return result != nullptr && session.last_paste && session.last_paste->result == *result ? &*session.last_paste
                                                                                            : nullptr;
}

void swap_seen_and_hidden(Session& session) {
    if (std::optional<LastPaste>& paste = session.last_paste; paste && shown_paste(session) != nullptr) {
        session.editor.commit();
        paste->result = with_seen_swapped(paste->result, session.editor.scene());
        paste->swapped = !paste->swapped;
        session.editor.view_state().comparison = paste->result;
        session.editor.commit();
    }
}

void open_paste_as_map(Session& session) {
    if (const LastPaste* paste = shown_paste(session)) {
        import_pasted_map(session, paste->text);
    }
}

} // namespace fovscope

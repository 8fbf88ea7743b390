#include "ui/file_actions.hpp"

#include "compare/pasted_result.hpp"
#include "compare/program_output.hpp"
#include "formats/map_text.hpp"
#include "formats/scene/scene_file.hpp"
#include "formats/scene/steps_reader.hpp"
#include "platform/host.hpp"
#include "scene/settings.hpp"
#include "support/text.hpp"
#include "ui/actions.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/maker.hpp"

#include <fstream>

namespace fovscope::ui {
namespace {

namespace fs = std::filesystem;

void note_recent(App& app, const std::optional<fs::path>& file) {
    if (file) {
        add_recent(app.settings, *file);
        app.store_settings();
    }
}

void tell_notes(App& app, const std::vector<std::string>& notes, const std::string& advice = "") {
    std::string told;
    for (const std::string& note : notes) {
        told += capitalised(note) + ". ";
    }
    if (!told.empty()) {
        app.tell(told + advice);
    }
}

/// A trace of ours has steps too, but brings its own scene.
bool is_bare_steps(std::string_view text) {
    return text.substr(0, text.find('\n')).find(trace_format) == std::string_view::npos && looks_like_steps(text);
}

/// Empty for a pipe or a device, which could not be read twice.
std::string start_of_file(const fs::path& path) {
    std::error_code ignored;
    std::string start(fs::is_regular_file(path, ignored) ? 1 << 16 : 0, '\0');
    if (!start.empty()) {
        start.resize(static_cast<std::size_t>(
            std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start)).gcount()));
    }
    return start;
}

bool can_write_beside(const DocumentFile& document_file) {
    return document_file.file && platform::capabilities().reaches_files;
}

void set_document_aside(App& app, unsigned serial) {
    app.replaced[serial] = {app.save_tracker.saved_state(), app.imported};
}

/// Undo and redo can bring another document back, and then its file's name comes with it.
void move_in_history(App& app, void (Editor::*move)()) {
    const unsigned left = app.editor.history().serial();
    (app.editor.*move)();
    app.tools.select(std::nullopt); // what it held may have moved
    if (const unsigned serial = app.editor.history().serial(); serial != left) {
        set_document_aside(app, left);
        app.save_tracker.saved_state() = app.replaced.at(serial).saved;
        app.imported = app.replaced.at(serial).imported;
        app.view.fit();
        show_fitting_tab(app);
    }
}

void start_import(App& app, ImportSource source) {
    app.import_job.submit([source](Progress&) { return source.read(source.options); });
    app.importing = std::move(source);
}

void save_to(App& app, const fs::path& path, const std::function<void()>& then) {
    app.attempt("Saving", [&] {
        platform::write_file(path, scene_file_text(app.editor.document()));
        for (auto& [serial, earlier] : app.replaced) {
            const auto& file = earlier.saved.document_file.file;
            if (std::error_code ignored; file && fs::equivalent(*file, path, ignored)) {
                earlier.saved.scene.reset();
            }
        }
        const DocumentFile own = app.save_tracker.document_file();
        if (std::error_code ignored; !app.lesson) {
            app.save_tracker.mark_saved(app.editor, {path.filename().string(), path, true});
        } else if (own.file && fs::equivalent(*own.file, path, ignored)) {
            keep_parked_work_unsaved(app);
        }
        note_recent(app, path);
        app.tell("Saved " + path.string());
        if (then) {
            then();
        }
    });
}

/// Shows the dialog that mends the failure if there is one, and else says what it was.
void explain_import_failure(App& app, const Outcome<Imported>& outcome, ImportSource source) {
    try {
        std::rethrow_exception(outcome.failure);
    } catch (const LayerNeeded&) {
        app.dialogs.open(import_dialog(std::move(source)));
    } catch (const std::exception& error) {
        app.dialogs.complain("That cannot be opened", error.what());
    }
}

} // namespace

void guard_unsaved(App& app, std::string_view purpose, const std::function<void()>& then) {
    const auto lesson = close_lesson(app);
    if (!app.save_tracker.unsaved(app.editor)) {
        then();
        return;
    }
    app.dialogs.ask(std::string(unsaved_question),
                    fmt::format("“{}” has changes that are not saved. Save them before you {}?",
                                app.save_tracker.document_file().name, purpose),
                    {{"Save", [&app, then] { save(app, then); }},
                     {"Discard", then},
                     {"Cancel", [&app, lesson] { lesson ? open_lesson(app, *lesson) : void(); }}});
}

void open_document(App& app, Document document, DocumentFile document_file, const std::vector<std::string>& notes) {
    close_lesson(app);
    app.offering_tour = false;
    app.tools.release();
    app.tools.select(std::nullopt);
    app.playback.pause();
    app.generator.cancel();
    if (document_file.file && document_file.file != app.save_tracker.document_file().file) {
        app.replaced.clear();
        app.editor.open(std::move(document));
    } else {
        set_document_aside(app, app.editor.history().serial());
        app.editor.replace(std::move(document));
    }
    app.save_tracker.mark_saved(app.editor, std::move(document_file));
    app.imported.reset();
    app.view.fit();
    after_opening(app, notes);
}

void undo(App& app) {
    move_in_history(app, &Editor::undo);
}

void redo(App& app) {
    move_in_history(app, &Editor::redo);
}

void after_opening(App& app, const std::vector<std::string>& notes) {
    show_fitting_tab(app);
    app.table_scroll.reset();
    app.notice.reset();
    tell_notes(app, notes, app.imported ? "To choose the walls, use File > Walls and layer." : "");
    note_recent(app, app.save_tracker.document_file().file);
}

void open_file(App& app, const fs::path& path) {
    if (is_bare_steps(start_of_file(path))) {
        app.attempt("Opening", [&] {
            open_result(app, platform::read_file(path, max_user_steps_bytes), path.filename().string());
        });
        return;
    }
    if (open_lesson_file(app, path)) {
        return;
    }
    start_import(app, {[path](const ImportOptions& options) { return import_file(path, options); },
                       {path.filename().string(), path}});
}

void open_result(App& app, std::string_view text, std::string_view name) {
    app.playback.pause();
    tell_notes(app, read_output(text, name, app.editor.scene(), app.editor.view_state()));
    app.tab = Tab::compare;
}

void open_text(App& app, std::string text) {
    if (open_lesson_text(app, text)) {
        return;
    }
    const Scene& scene = app.editor.scene();
    if (is_bare_steps(text) || looks_like_result(text, scene)) {
        open_result(app, text, "the pasted text");
        return;
    }
    start_import(app, {[text = std::move(text)](const ImportOptions& options) {
                           return import_bytes(text, {"the pasted text"}, options);
                       },
                       {"pasted map"}});
}

void finish_import(App& app) {
    // Small files are read within a frame, so no notice flashes for them.
    auto outcome = app.importing && app.dialogs.empty()
                       ? app.import_job.take(Clock::now() + std::chrono::milliseconds(10))
                       : std::nullopt;
    if (!outcome || !outcome->current) {
        return;
    }
    ImportSource source = *std::exchange(app.importing, std::nullopt);
    if (!outcome->value) {
        explain_import_failure(app, *outcome, std::move(source));
    } else if (outcome->value->certain) {
        adopt(app, std::move(*outcome->value), source);
    } else {
        app.dialogs.open(import_dialog(std::move(source)));
    }
}

void adopt(App& app, Imported imported, const ImportSource& source) {
    if (!imported.is_scene) { // a map has no settings of its own, so the chosen algorithm stays
        Scene& scene = imported.document.scene;
        scene.query.algorithm = app.editor.scene().query.algorithm;
        scene.query.options = app.editor.scene().query.options;
        if (const fov::Preset* preset = preset_of(app.editor.scene())) {
            choose_preset(scene, *preset);
        }
    }
    guard_unsaved(app, "open " + source.document_file.name, [&app, source, imported = std::move(imported)] {
        DocumentFile document_file = source.document_file;
        document_file.is_scene_file = document_file.file && is_scene_file(imported);
        open_document(app, imported.document, document_file,
                      imported.is_scene ? imported.notes : std::vector<std::string>{});
        if (!document_file.file) {
            app.save_tracker.mark_unsaved(document_file);
        }
        if (!imported.is_scene) {
            app.imported = source;
        }
    });
}

fs::path suggested_path(const App& app, std::string_view ending) {
    const DocumentFile document_file = app.lesson ? DocumentFile{} : app.save_tracker.document_file();
    std::string stem = document_file.file ? document_file.file->stem().string() : "scene";
    if (stem.ends_with(".fov")) {
        stem.resize(stem.size() - 4);
    }
    return (can_write_beside(document_file) ? document_file.file->parent_path() : app.folders.working) /
           (stem + std::string(ending));
}

std::string file_stem_for(std::string_view title) {
    std::string stem;
    for (const char byte : lowered(title.substr(0, 60))) {
        if ((byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9')) {
            stem += byte;
        } else if (!stem.empty() && stem.back() != '-') {
            stem += '-';
        }
    }
    stem.erase(stem.find_last_not_of('-') + 1);
    return stem.empty() ? "lesson" : stem;
}

void choose_file_to_open(App& app) {
    if (platform::capabilities().has_own_picker) {
        platform::host().choose_file();
        return;
    }
    app.dialogs.open(
        open_dialog(suggested_path(app, "").parent_path(), [&app](const fs::path& path) { open_file(app, path); }));
}

void save(App& app, const std::function<void()>& then) {
    const DocumentFile document_file = app.save_tracker.document_file();
    if (!document_file.is_scene_file || app.lesson) {
        save_as(app, then);
    } else {
        const fs::path& file = *document_file.file;
        save_to(app, can_write_beside(document_file) ? file : app.folders.working / file.filename(), then);
    }
}

void save_as(App& app, const std::function<void()>& then) {
    app.dialogs.open(save_dialog("Save the scene", suggested_path(app, ".fov.json"), ".fov.json",
                                 [&app, then](const fs::path& path) {
                                     confirm_overwrite(app, {path}, [&app, path, then] { save_to(app, path, then); });
                                 }));
}

void save_as_text(App& app) {
    const auto write = [&app](const fs::path& path) {
        app.attempt("Saving", [&] {
            platform::write_file(path, map_text(app.editor.scene().map, app.editor.scene().query.origin));
            app.tell(
                fmt::format("Saved {}. Plain text holds the walls and the origin, but no settings.", path.string()));
        });
    };
    app.dialogs.open(
        save_dialog("Save the map as text", suggested_path(app, ".txt"), ".txt", [&app, write](const fs::path& path) {
            confirm_overwrite(app, {path}, [write, path] { write(path); });
        }));
}

void request_quit(App& app) {
    guard_unsaved(app, "quit", [&app] {
        keep_draft_then(app, [&app] {
            app.save_tracker.discard();
            app.quitting = true;
        });
    });
}

void offer_recovery(App& app) {
    const std::vector<Recovered> found = find_recovered(app.folders.data);
    if (found.empty()) {
        return;
    }
    const auto own = std::ranges::find_if(
        found, [](const Recovered& each) { return platform::host().stored_before_reload(each.file); });
    const bool reloaded = own != found.end();
    const Recovered& newest = reloaded ? *own : found.front();
    const std::string name = newest.original ? newest.original->filename().string() : "untitled";
    const auto restore = [&app, newest, name, reloaded] {
        open_document(app, newest.document, {name, newest.original});
        app.save_tracker.mark_unsaved({reloaded ? name : name + " (recovered)", newest.original});
        if (app.save_tracker.flush(app.editor)) { // the old copy goes only once there is a new one
            discard_recovered(newest);
        }
    };
    if (reloaded) {
        restore();
        return;
    }
    const Map& map = newest.document.scene.map;
    app.dialogs.ask("Recover unsaved work?",
                    fmt::format("fovscope stopped before your changes to {}, {}×{} cells, were saved.{}",
                                newest.original ? "“" + name + "”" : "a map", map.width(), map.height(),
                                found.size() > 1 ? fmt::format(" {} will be offered next time.",
                                                               counted(found.size() - 1, "older scene"))
                                                 : ""),
                    {{"Recover", restore}, {"Discard", [newest] { discard_recovered(newest); }}, {"Later"}});
}

} // namespace fovscope::ui

#include "ui/app.hpp"

#include "support/embedded.hpp"
#include "support/text.hpp"
#include "ui/actions.hpp"
#include "ui/file_actions.hpp"
#include "ui/hunt_actions.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/maker.hpp"
#include "ui/lessons/open_lesson.hpp"

namespace fovscope::ui {

Document welcome_document() {
    constexpr std::string_view name = "resources/scenes/welcome.fov.json";
    return import_bytes(embedded(name), {std::string(name)}, {}).document;
}

App::App(Launch launch)
    : folders(std::move(launch.folders)), settings(load_settings(folders.config)), editor(std::move(launch.document)),
      save_tracker(folders.data) {
    export_request.figure.caption = Caption::narration;
    export_request.figure.theme = &theme();
    save_tracker.mark_saved(editor, launch.document_file);
    if (launch.read_again) {
        imported = ImportSource{std::move(launch.read_again), launch.document_file, std::move(launch.import_options)};
    }
    after_opening(*this, launch.notes);
    if (launch.offer_tour && !std::exchange(settings.tour_offered, true)) {
        offering_tour = true;
        store_settings();
    }
    if (launch.on_start) {
        launch.on_start(*this);
    }
    restore_draft(*this);
    offer_recovery(*this);
}

const Theme& App::theme() const {
    for (const Theme& candidate : themes()) {
        if (candidate.name == settings.theme) {
            return candidate;
        }
    }
    return themes().front();
}

std::string App::title() const {
    if (lesson) {
        return "Lesson: " + lesson->study.lesson().title;
    }
    return save_tracker.document_file().name + (save_tracker.unsaved(editor) ? " *" : "");
}

void App::tell(std::string text) {
    const std::chrono::milliseconds to_read{3500 + 40 * text.size()};
    notice = {std::move(text), Clock::now() + to_read};
}

void App::attempt(std::string_view what, const std::function<void()>& action) {
    try {
        action();
    } catch (const std::exception& error) {
        dialogs.complain(fmt::format("{} failed", what), error.what());
    }
}

void App::store_settings() {
    try {
        save_settings(folders.config, settings);
    } catch (const Problem& problem) {
        tell(fmt::format("Settings will not be kept: {}", problem.what()));
    }
}

void App::update() {
    const Clock::time_point now = Clock::now();
    finish_import(*this);
    finish_hunt(*this);
    finish_generating(*this);
    tools.catch_up();
    editor.update();
    update_lesson(*this);
    update_maker(*this);
    playback.advance(editor, now);
    if (const auto written = exporter.writing().take()) {
        written->value ? tell(*written->value) : dialogs.complain("Exporting failed", written->message());
    }
    if (const auto trouble = lesson ? std::nullopt : save_tracker.update(editor, now)) {
        tell(*trouble);
    }
    if (notice && now >= notice->until) {
        notice.reset();
    }
}

std::optional<Clock::time_point> App::next_due() const {
    std::optional<Clock::time_point> due = lesson ? std::nullopt : save_tracker.next_due();
    const auto by = [&due](Clock::time_point time) { due = std::min(due.value_or(time), time); };
    if (notice) {
        by(notice->until);
    }
    if (const auto time = maker_due(*this)) {
        by(*time);
    }
    if (view.moving()) {
        by(Clock::now());
    }
    if (playback.playing()) {
        by(playback.next_due());
    }
    if (hunting.job.busy() || exporter.busy()) {
        by(Clock::now() + std::chrono::milliseconds(200)); // for the progress bar
    }
    return due;
}

} // namespace fovscope::ui

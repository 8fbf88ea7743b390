#include "ui/model/save_tracker.hpp"

namespace fovscope::ui {
namespace {

constexpr std::chrono::seconds autosave_interval{1};
constexpr std::chrono::seconds longest_write{30};

} // namespace

void SaveTracker::mark_saved(const Editor& editor, DocumentFile document_file) {
    saved_ = {std::move(document_file), std::make_shared<const Scene>(editor.scene()), Markings(editor.view_state())};
}

void SaveTracker::mark_unsaved(DocumentFile document_file) {
    saved_ = {std::move(document_file)};
}

bool SaveTracker::unsaved(const Editor& editor) const {
    const Scene& scene = editor.scene();
    if (!saved_.scene || scene.map != saved_.scene->map || scene.labels != saved_.scene->labels ||
        Markings(editor.view_state()) != saved_.markings) {
        return true;
    }
    if (document_file().is_scene_file) {
        return scene.query != saved_.scene->query || scene.like != saved_.scene->like;
    }
    // A plain map has no algorithm of its own, so looking at it with another changes nothing.
    fov::Query query = scene.query;
    query.algorithm = saved_.scene->query.algorithm;
    return query != saved_.scene->query;
}

void SaveTracker::write(const Editor& editor) {
    autosaved_ = {editor.revision(), Markings(editor.view_state())};
    last_write_ = Clock::now();
    job_.submit([this, document = editor.document(), original = document_file().file](Progress&) {
        autosave_.write(document, original);
        return true;
    });
}

std::optional<std::string> SaveTracker::update(const Editor& editor, Clock::time_point now) {
    behind_ = unsaved(editor) && autosaved_ != Version{editor.revision(), Markings(editor.view_state())};
    if (behind_ && now >= last_write_ + autosave_interval) {
        write(editor);
        behind_ = false;
    } else if (autosaved_ && !unsaved(editor)) {
        discard();
    }
    if (const auto outcome = job_.take()) {
        failed_ = !outcome->value;
        if (failed_ && !std::exchange(warned_, true)) {
            return "Autosave is not working: " + outcome->message();
        }
    }
    return std::nullopt;
}

std::optional<Clock::time_point> SaveTracker::next_due() const {
    return behind_ ? std::optional(last_write_ + autosave_interval) : std::nullopt;
}

bool SaveTracker::flush(const Editor& editor) {
    write(editor);
    behind_ = false;
    const auto outcome = job_.take(Clock::now() + longest_write);
    failed_ = !(outcome && outcome->current && outcome->value);
    return !failed_;
}

bool SaveTracker::secure(const Editor& editor) {
    const bool whole =
        autosaved_ == Version{editor.revision(), Markings(editor.view_state())} && !job_.busy() && !failed_;
    return !unsaved(editor) || whole || flush(editor);
}

void SaveTracker::discard() {
    autosaved_.reset();
    job_.submit([this](Progress&) {
        autosave_.discard();
        return true;
    });
    job_.take(Clock::now() + longest_write);
}

} // namespace fovscope::ui

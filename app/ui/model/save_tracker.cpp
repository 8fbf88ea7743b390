#include "ui/model/save_tracker.hpp"

namespace fovscope::ui {
namespace {

constexpr std::chrono::seconds autosave_interval{1};
constexpr std::chrono::seconds longest_write{30};

} // namespace

void SaveTracker::mark_saved(const Workbench& bench, DocumentFile document_file) {
    saved_ = {std::move(document_file), std::make_shared<const Scene>(bench.scene()), Markings(bench.view_state())};
}

void SaveTracker::mark_unsaved(DocumentFile document_file) {
    saved_ = {std::move(document_file)};
}

bool SaveTracker::unsaved(const Workbench& bench) const {
    const Scene& scene = bench.scene();
    if (!saved_.scene || scene.grid != saved_.scene->grid || scene.labels != saved_.scene->labels ||
        scene.symbols != saved_.scene->symbols || Markings(bench.view_state()) != saved_.markings) {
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

void SaveTracker::write(const Workbench& bench) {
    autosaved_ = {bench.revision(), Markings(bench.view_state())};
    last_write_ = Clock::now();
    job_.submit([this, document = bench.document(), original = document_file().file](Progress&) {
        autosave_.write(document, original);
        return true;
    });
}

std::optional<std::string> SaveTracker::update(const Workbench& bench, Clock::time_point now) {
    behind_ = unsaved(bench) && autosaved_ != Version{bench.revision(), Markings(bench.view_state())};
    if (behind_ && now >= last_write_ + autosave_interval) {
        write(bench);
        behind_ = false;
    } else if (autosaved_ && !unsaved(bench)) {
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

bool SaveTracker::flush(const Workbench& bench) {
    write(bench);
    behind_ = false;
    const auto outcome = job_.take(Clock::now() + longest_write);
    failed_ = !(outcome && outcome->current && outcome->value);
    return !failed_;
}

bool SaveTracker::secure(const Workbench& bench) {
    const bool whole =
        autosaved_ == Version{bench.revision(), Markings(bench.view_state())} && !job_.busy() && !failed_;
    return !unsaved(bench) || whole || flush(bench);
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

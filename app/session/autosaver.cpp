#include "session/autosaver.hpp"

namespace fovscope {
namespace {

constexpr std::chrono::seconds autosave_interval{1};
constexpr std::chrono::seconds longest_write{30};

/// The autosave carries the file's text only for its comments, which are not worth doubling a large file for.
constexpr std::size_t longest_kept_text = 1 << 20;

WindowState described(const Work& work, WindowState state) {
    const DocumentFile& file = work.info.file;
    state.name = file.name;
    state.unsaved = work.unsaved();
    state.is_scene_file = file.is_scene_file;
    state.file_text = file.text && file.text->size() <= longest_kept_text ? *file.text : "";
    return state;
}

} // namespace

bool Autosaver::has_written(const Work& work, bool with_view) const {
    if (!written_) {
        return false;
    }
    const Document& written = *written_->document;
    return written_->state.name == work.info.file.name && written.scene == work.scene &&
           (with_view ? written.view_state == work.view_state : same_work(written.view_state, work.view_state));
}

void Autosaver::write(const Work& work, WindowState state) {
    written_ = {std::make_shared<const Document>(work.document()), std::move(state)};
    behind_ = false;
    job_.submit([this, written = *written_, original = work.info.file.path](Progress&) {
        autosave_.write(*written.document, original, written.state);
        return true;
    });
}

std::optional<std::string> Autosaver::update(const Work& work, bool playing, Clock::time_point now) {
    const bool unsaved = work.unsaved();
    behind_ = unsaved && !(has_written(work, !playing) && written_->state.unsaved);
    if (behind_ && now >= last_write_ + autosave_interval) {
        last_write_ = now;
        write(work, described(work, {}));
    } else if (!unsaved && written_ && written_->state.unsaved) {
        discard();
    }
    if (const auto outcome = job_.take()) {
        last_write_failed_ = !outcome->value;
        if (last_write_failed_ && !std::exchange(warned_, true)) {
            return "Autosave is not working: " + outcome->message();
        }
    }
    return std::nullopt;
}

std::optional<Clock::time_point> Autosaver::next_due() const {
    return behind_ ? std::optional(last_write_ + autosave_interval) : std::nullopt;
}

bool Autosaver::flush(const Work& work, WindowState state) {
    state = described(work, std::move(state));
    if (!has_written(work, true) || written_->state != state || last_write_failed_) {
        write(work, std::move(state));
    }
    if (const auto outcome = job_.take(Clock::now() + longest_write)) {
        last_write_failed_ = !outcome->value;
    }
    return !last_write_failed_ && !job_.busy();
}

void Autosaver::discard() {
    written_.reset();
    job_.submit([this](Progress&) {
        autosave_.discard();
        return true;
    });
    job_.take(Clock::now() + longest_write);
}

} // namespace fovscope

#pragma once

#include "session/document_info.hpp"
#include "session/job.hpp"
#include "storage/autosave.hpp"

namespace fovscope {

/// Keeps the autosave in step with the user's own document, and writes it in the background.
class Autosaver {
public:
    explicit Autosaver(const std::filesystem::path& data_folder) : autosave_(data_folder) {}

    /// Writes unsaved work at most once a second, and removes it once it is saved. During playback, a change of step is
    /// not worth a write. Returns what went wrong, the first time that something does.
    std::optional<std::string> update(const Work& work, bool playing, Clock::time_point now);
    /// When `update` should next be called, if there is something left to write.
    [[nodiscard]] std::optional<Clock::time_point> next_due() const;

    /// Writes the document now, saved or not, and waits for that. Returns false if it failed.
    bool flush(const Work& work, WindowState state);
    void discard();

private:
    struct Written {
        std::shared_ptr<const Document> document;
        WindowState state;
    };

    [[nodiscard]] bool has_written(const Work& work, bool with_view) const;
    void write(const Work& work, WindowState state);

    std::optional<Written> written_;
    Clock::time_point last_write_;
    bool behind_ = false;
    bool last_write_failed_ = false;
    bool warned_ = false;
    Autosave autosave_; // only the job touches it
    Job<bool> job_;
};

} // namespace fovscope

#pragma once

#include "storage/autosave.hpp"
#include "ui/model/editor.hpp"

namespace fovscope::ui {

/// Where a document came from.
struct DocumentFile {
    std::string name = "untitled";
    std::optional<std::filesystem::path> file{};
    bool is_scene_file = false; ///< so saving may replace `file`
};

/// The user's work that lies outside the scene.
struct Markings {
    Markings() = default;
    explicit Markings(const ViewState& state) : breakpoints(state.breakpoints), annotations(state.annotations) {}

    std::vector<Breakpoint> breakpoints;
    decltype(ViewState::annotations) annotations;

    friend bool operator==(const Markings&, const Markings&) = default;
};

/// What is stored of a document, and where.
struct SavedState {
    DocumentFile document_file{};
    std::shared_ptr<const Scene> scene{}; ///< null if nothing is
    Markings markings{};
};

/// Knows whether the open document is saved, and autosaves it while it is not.
class SaveTracker {
public:
    explicit SaveTracker(const std::filesystem::path& data_folder) : autosave_(data_folder) {}

    [[nodiscard]] const DocumentFile& document_file() const { return saved_.document_file; }

    /// For when undo brings another document back.
    SavedState& saved_state() { return saved_; }

    /// The workbench now holds just what is stored there, or just what can be had from there again.
    void mark_saved(const Editor& editor, DocumentFile document_file);

    /// It holds work that is stored nowhere.
    void mark_unsaved(DocumentFile document_file);

    /// Changes to the scene or its markings count. The step and the overlays are saved too, but are not worth a
    /// question.
    [[nodiscard]] bool unsaved(const Editor& editor) const;

    /// Autosaves at most once a second. Returns what went wrong, the first time that it does.
    std::optional<std::string> update(const Editor& editor, Clock::time_point now);

    /// When `update` should next be called, if there is something left to write.
    [[nodiscard]] std::optional<Clock::time_point> next_due() const;

    /// Autosaves now, and waits for it. False if that failed.
    bool flush(const Editor& editor);

    /// The same, but only if there is unsaved work that the autosave lacks.
    bool secure(const Editor& editor);

    /// The user is leaving, and has saved or chosen not to.
    void discard();

private:
    struct Version {
        unsigned revision = 0;
        Markings markings;

        friend bool operator==(const Version&, const Version&) = default;
    };

    void write(const Editor& editor);

    SavedState saved_;
    std::optional<Version> autosaved_;
    Clock::time_point last_write_;
    bool behind_ = false;
    bool failed_ = false; // the last write
    bool warned_ = false;
    Autosave autosave_; // only the job touches it
    Job<bool> job_;
};

} // namespace fovscope::ui

#pragma once

#include "figures/prepared_view.hpp"
#include "session/history.hpp"
#include "session/job.hpp"
#include "stories/navigation.hpp"

namespace fovscope {

/// One-way sight for a story's scene, in the form that `Cached` takes.
OneWay one_way_of(const std::shared_ptr<const Story>& story, Progress& progress);

/// The document on the screen, and the view of it that is kept up to date in the background. Anyone may edit the
/// document, but only the session can put another in its place.
class Editor {
public:
    using StoryHandle = std::shared_ptr<const Story>;
    using StoryMaker = std::function<StoryHandle(Timeline)>;

    explicit Editor(Document document, StoryMaker make_story = Story::of);

    /// A document with its undo history, while it is out of the editor.
    struct Contents {
        History history;
        ViewState view_state;
    };

    [[nodiscard]] const Scene& scene() const { return history_.scene(); }
    [[nodiscard]] const History& history() const { return history_; }
    [[nodiscard]] Document document() const { return {scene(), view_state()}; }
    [[nodiscard]] Work work() const { return {scene(), view_state(), *history_.info()}; }

    /// The scene, to change. Changes up to the next commit are one step of undo.
    Scene& edit();
    void commit();
    /// Commits a result that has just been pasted, which is for the scene as it is now.
    void commit_pasted_result();

    [[nodiscard]] const std::optional<Selection>& selection() const { return history_.selection(); }
    void select(std::optional<Selection> selection) { history_.select(std::move(selection)); }

    /// Goes up with every change to the scene.
    [[nodiscard]] unsigned revision() const { return revision_; }

    [[nodiscard]] const ViewState& view_state() const { return prepared_.view_state; }
    ViewState& view_state() { return prepared_.view_state; }

    [[nodiscard]] const PreparedView& prepared() const { return prepared_; }
    [[nodiscard]] const Story& story() const { return *prepared_.story; }
    [[nodiscard]] const Story& stepped() const { return *prepared_.stepped(); }
    [[nodiscard]] Step step() const { return prepared_.step(); }
    [[nodiscard]] Step last() const { return prepared_.last(); }
    void seek(Step step);

    /// Puts another pane's run on the timeline at that step, in place of the comparison, as one step of undo.
    void open_run(const fov::Query& query, Step step);

    /// Moves the origin one cell unless something blocks it, or opens the door there, and starts to remember what is
    /// seen.
    void walk(Cell offset);
    void start_remembering();
    void forget();

    /// Remembering is done between two frames, so a result larger than this is passed over.
    static constexpr std::size_t max_remembered_cells = 1'000'000;
    [[nodiscard]] bool sees_too_much_to_remember() const;

    /// Starts what the last changes call for, and takes in what has finished.
    void update();

    /// Whether the prepared view has all that the document asks for.
    [[nodiscard]] bool ready() const;

    /// Says which part of the view could not be worked out, and why. Empty if nothing that is wanted has failed.
    [[nodiscard]] std::string failure() const;

private:
    friend class Session;

    /// Starts a new undo history.
    void open(Document document, std::shared_ptr<DocumentInfo> info);
    /// Brings in another document as one step of undo.
    void replace(Document document, std::shared_ptr<DocumentInfo> info);
    Contents exchange(Contents contents);
    void undo() { travel(&History::undo); }
    void redo() { travel(&History::redo); }

    void check_pasted_result();
    void show_afresh();
    void travel(bool (History::*move)(ViewState&));
    void restart();
    void take_stories(Clock::time_point deadline);
    void update_findings(Clock::time_point deadline);
    void remember();
    void show_origin_alone();
    [[nodiscard]] bool story_complete() const;

    History history_;
    StoryMaker make_story_;
    std::string story_failure_;
    PreparedView prepared_;
    bool edited_ = false;
    bool restarted_ = false;
    bool step_restored_ = false; // undo has restored the step, so no bookmark has to find it
    unsigned revision_ = 0;
    std::optional<StepBookmark> place_; // where the user last was, held through a series of edits
    std::shared_ptr<fov::Memory> memory_;
    std::optional<Cell> remembered_from_;
    unsigned remembered_revision_ = 0;
    Job<StoryHandle> result_job_;
    Job<StoryHandle> trace_job_;
    Cached<std::tuple<StoryHandle, Comparison, SharedSteps>, ComparisonResult> compared_;
    Cached<StoryHandle, OneWay> one_way_;
    Cached<std::tuple<StoryHandle, std::shared_ptr<const ComparisonResult>, Cell, std::size_t>, PaneExplanation>
        explanation_;
};

} // namespace fovscope

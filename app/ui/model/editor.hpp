#pragma once

#include "figures/prepared_view.hpp"
#include "scene/history.hpp"
#include "stories/navigation.hpp"
#include "ui/model/job.hpp"

namespace fovscope::ui {

/// The open document, and the view of it that is kept up to date in the background.
class Editor {
public:
    using StoryHandle = std::shared_ptr<const Story>;
    using StoryMaker = std::function<StoryHandle(Timeline)>;

    explicit Editor(Document document, StoryMaker make_story = Story::of);

    /// With no undo and no memory.
    void open(Document document);

    /// Another document, as one step of undo.
    void replace(Document document);

    /// Puts another history in place of this one's, and returns this one's.
    History exchange(History history, ViewState view_state);

    [[nodiscard]] const Scene& scene() const { return history_.scene(); }
    [[nodiscard]] const History& history() const { return history_; }
    [[nodiscard]] Document document() const { return {scene(), view_state()}; }

    /// The scene, to change. Changes up to the next commit are one step of undo.
    Scene& edit();
    void commit();
    void undo() { travel(&History::undo); }
    void redo() { travel(&History::redo); }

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

    /// Why some of that will never come. Empty if nothing has failed since it was last asked for.
    [[nodiscard]] std::string failure() const;

private:
    void show_afresh();
    void travel(bool (History::*move)(ViewState&));
    void restart();
    void take_stories(Clock::time_point deadline);
    void update_findings(Clock::time_point deadline);
    void remember();
    void stand_in();
    [[nodiscard]] bool story_complete() const;

    History history_;
    StoryMaker make_story_;
    std::string story_failure_;
    PreparedView prepared_;
    bool edited_ = false;
    bool restarted_ = false;
    bool step_restored_ = false; // by undo, so it needs no bookmark
    unsigned revision_ = 0;
    std::optional<StepBookmark> place_; // where the user last was, held through a series of edits
    std::shared_ptr<fov::Memory> memory_;
    std::optional<Cell> remembered_from_;
    unsigned remembered_revision_ = 0;
    Job<StoryHandle> result_job_;
    Job<StoryHandle> trace_job_;
    Cached<std::tuple<StoryHandle, Comparison, SharedSteps>, ComparisonResult> compared_;
    Cached<StoryHandle, OneWay> one_way_;
    Cached<std::pair<StoryHandle, Cell>, Explanation> explanation_;
};

} // namespace fovscope::ui

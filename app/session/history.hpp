#pragma once

#include "scene/selection.hpp"
#include "session/document_info.hpp"

#include <deque>

namespace fovscope {

/// Undo and redo for all that a user makes: the scene, breakpoints, annotations and a pasted result. Everything that
/// changes between two commits is one step. Looking, such as going to a step or showing an overlay, is no step of its
/// own; but what an edit did to the view is undone with it.
class History {
public:
    explicit History(Scene scene = {}, std::shared_ptr<DocumentInfo> info = std::make_shared<DocumentInfo>())
        : scene_(scene), committed_{{std::move(scene)}, std::move(info)} {}

    [[nodiscard]] const Scene& scene() const { return scene_; }

    /// The scene as it was when the stroke in progress began.
    [[nodiscard]] const Scene& committed() const { return committed_.document.scene; }

    [[nodiscard]] const ViewState& committed_view() const { return committed_.document.view_state; }
    /// Each document that `replace` brought in has its own.
    [[nodiscard]] const std::shared_ptr<DocumentInfo>& info() const { return committed_.info; }

    /// Takes the view as it is, and records no step of undo.
    void start_from(const ViewState& view) { committed_.document.view_state = view; }

    /// Selecting is no step, but an edit that moves or ends the selection gives it back when it is undone.
    [[nodiscard]] const std::optional<Selection>& selection() const { return selection_; }
    void select(std::optional<Selection> selection) { selection_ = std::move(selection); }

    Scene& edit();
    void commit(const ViewState& view);

    /// Brings in another document, as one step of undo.
    void replace(Document document, std::shared_ptr<DocumentInfo> info, ViewState& view);

    [[nodiscard]] bool can_undo() const { return !past_.empty() || scene_changed(); }
    [[nodiscard]] bool can_redo() const { return !future_.empty(); }

    /// These also restore the step, unless the user has moved it since, and return whether they did.
    bool undo(ViewState& view) { return travel(Side::past, view); }
    bool redo(ViewState& view) { return travel(Side::future, view); }

    /// Records the step that the latest edit led to, which is known only after its run has been traced.
    void step_followed(std::optional<std::size_t> step);

private:
    enum class Side : std::uint8_t { past, future };

    struct State {
        Document document;
        std::shared_ptr<DocumentInfo> info;
        std::optional<Selection> selection{};
    };

    struct Change {
        State before;
        ViewState view_after;
        std::optional<Selection> selection_after;
    };

    [[nodiscard]] bool scene_changed() const { return touched_ && scene_ != committed(); }
    void record(State next);
    bool travel(Side side, ViewState& view);

    Scene scene_;
    bool touched_ = false; // spares comparing large maps in every frame
    std::optional<Selection> selection_;
    State committed_;
    Side latest_ = Side::past; // the list that the latest change was added to
    std::deque<Change> past_;
    std::deque<Change> future_;
};

} // namespace fovscope

#pragma once

#include "scene/document.hpp"

#include <deque>

namespace fovscope {

/// Undo and redo for all that a user makes: the scene, breakpoints, annotations and a pasted result. Everything that
/// changes between two commits is one step. Looking, such as going to a step or showing an overlay, is no step of its
/// own; but what an edit did to the view is undone with it.
class History {
public:
    explicit History(Scene scene) : scene_(scene), committed_{{std::move(scene)}} {}

    [[nodiscard]] const Scene& scene() const { return scene_; }

    /// The scene as it was when the stroke in progress began.
    [[nodiscard]] const Scene& committed() const { return committed_.document.scene; }

    /// Tells apart the documents that `replace` has brought in.
    [[nodiscard]] unsigned serial() const { return committed_.serial; }

    /// Takes the view as given, with no step.
    void start_from(const ViewState& view) { committed_.document.view_state = view; }

    Scene& edit();
    void commit(const ViewState& view);

    /// Another document, as one step.
    void replace(Document document, ViewState& view);

    [[nodiscard]] bool can_undo() const { return !past_.empty() || scene_changed(); }
    [[nodiscard]] bool can_redo() const { return !future_.empty(); }

    /// Each returns whether the view's step is again what it was with that scene, as it is unless the user has moved
    /// it.
    bool undo(ViewState& view) { return travel(Side::past, view); }
    bool redo(ViewState& view) { return travel(Side::future, view); }

    /// The latest change has moved the step, which is known only once its run is.
    void step_followed(std::optional<std::size_t> step);

private:
    enum class Side : std::uint8_t { past, future };

    struct State {
        Document document;
        unsigned serial = 0;
    };

    struct Change {
        State before;
        ViewState view_after;
    };

    [[nodiscard]] bool scene_changed() const { return touched_ && scene_ != committed(); }
    void record(State next);
    bool travel(Side side, ViewState& view);

    Scene scene_;
    bool touched_ = false; // spares comparing large maps in every frame
    State committed_;
    unsigned last_serial_ = 0;
    Side latest_ = Side::past; // where the latest change went
    std::deque<Change> past_;
    std::deque<Change> future_;
};

} // namespace fovscope

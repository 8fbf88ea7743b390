#include "session/history.hpp"

#include <utility>

namespace fovscope {
namespace {

constexpr std::size_t max_undo_steps = 10'000;
constexpr std::size_t max_undo_bits = std::size_t{64} * max_map_side * max_map_side;

/// Takes back what changed from `before` to `after`, and leaves what the user has changed since.
void take_back(const ViewState& before, const ViewState& after, ViewState& view) {
    const auto restore = [&](auto part) {
        if (before.*part != after.*part) {
            view.*part = before.*part;
        }
    };
    restore(&ViewState::breakpoints);
    restore(&ViewState::overlays);
    restore(&ViewState::explained);
    restore(&ViewState::explained_pane);
    restore(&ViewState::comparison);
    restore(&ViewState::result_outdated);
    restore(&ViewState::user_steps);
    restore(&ViewState::annotations);
}

} // namespace

Scene& History::edit() {
    touched_ = true;
    return scene_;
}

void History::commit(const ViewState& view) {
    if (scene_changed() || !same_work(view, committed_.document.view_state)) {
        record({{scene_, view}, info(), selection_});
    } else if (view != committed_.document.view_state) {
        start_from(view);
    }
    committed_.selection = selection_;
    touched_ = false;
}

void History::replace(Document document, std::shared_ptr<DocumentInfo> info, ViewState& view) {
    commit(view);
    scene_ = document.scene;
    view = document.view_state;
    selection_.reset();
    record({std::move(document), std::move(info)});
}

void History::record(State next) {
    ViewState view_after = next.document.view_state;
    past_.push_back({std::exchange(committed_, std::move(next)), std::move(view_after), selection_});
    future_.clear();
    latest_ = Side::past;
    const auto bits_of = [](const Change& change) {
        const Document& document = change.before.document;
        const std::size_t maps = std::holds_alternative<CellSet>(document.view_state.comparison) ? 3 : 1;
        std::size_t annotated = 0;
        for (const Annotation& annotation : document.view_state.annotations) {
            annotated += 2 * (sizeof annotation + annotation.text.size()); // before and after
        }
        return 8 * annotated +
               maps * static_cast<std::size_t>(document.scene.map.width()) *
                   static_cast<std::size_t>(document.scene.map.height()) +
               8 * document.scene.map.symbols().bytes();
    };
    std::size_t bits = 0;
    for (const Change& change : past_) {
        bits += bits_of(change);
    }
    while (past_.size() > max_undo_steps || bits > max_undo_bits) {
        bits -= bits_of(past_.front());
        past_.pop_front();
    }
}

void History::step_followed(std::optional<std::size_t> step) {
    if (std::deque<Change>& changes = latest_ == Side::past ? past_ : future_; !changes.empty() && !scene_changed()) {
        changes.back().view_after.step = step;
    }
}

bool History::travel(Side side, ViewState& view) {
    commit(view);
    std::deque<Change>& from = side == Side::past ? past_ : future_;
    std::deque<Change>& to = side == Side::past ? future_ : past_;
    if (from.empty()) {
        return false;
    }
    latest_ = side == Side::past ? Side::future : Side::past;
    Change change = std::move(from.back());
    from.pop_back();
    ViewState& restored = change.before.document.view_state;
    const bool step_restored = change.before.info != info() || view.step == change.view_after.step;
    if (change.before.info == info()) {
        view.step = step_restored ? restored.step : view.step;
        take_back(restored, change.view_after, view);
        restored = view;
    } else {
        view = restored;
    }
    if (change.before.info != info() || change.before.selection != change.selection_after) {
        selection_ = change.before.selection;
    }
    change.before.selection = selection_;
    to.push_back({std::exchange(committed_, std::move(change.before)), view, selection_});
    scene_ = committed();
    return step_restored;
}

} // namespace fovscope

#include "session/editor.hpp"

#include "figures/panes.hpp"
#include "scene/edits.hpp"

#include <fmt/format.h>

namespace fovscope {
namespace {

/// How long a frame waits for new work before it is drawn without.
constexpr std::chrono::milliseconds patience{12};

/// A result that takes less than this is finished even if a later edit overtakes it, so that a drag keeps moving.
constexpr std::chrono::milliseconds grace{300};

Timeline result_timeline(const Scene& scene, const Progress& progress) {
    return Timeline::of_result(scene, [&progress, until = Clock::now() + grace] {
        Clock::now() > until ? progress.check() : yield_to_window();
    });
}

bool same_size(const Map& a, const Map& b) {
    return a.width() == b.width() && a.height() == b.height();
}

void drop_what_is_off_the_map(ViewState& view_state, const Map& map) {
    if (view_state.explained && !map.contains(*view_state.explained)) {
        view_state.explained.reset();
    }
    const auto* pasted = std::get_if<CellSet>(&view_state.comparison);
    if (pasted != nullptr && (pasted->width() != map.width() || pasted->height() != map.height())) {
        view_state.comparison = {};
    }
    if (!std::holds_alternative<CellSet>(view_state.comparison)) {
        view_state.user_steps = {};
        view_state.result_outdated = false;
    }
}

} // namespace

OneWay one_way_of(const std::shared_ptr<const Story>& story, Progress& progress) {
    return one_way_sight(story->scene(), story->timeline().result(), progress);
}

Editor::Editor(Document document, StoryMaker make_story) : make_story_(std::move(make_story)) {
    open(std::move(document), std::make_shared<DocumentInfo>());
}

void Editor::open(Document document, std::shared_ptr<DocumentInfo> info) {
    exchange({History(std::move(document.scene), std::move(info)), std::move(document.view_state)});
}

Editor::Contents Editor::exchange(Contents contents) {
    std::swap(history_, contents.history);
    std::swap(view_state(), contents.view_state);
    show_afresh();
    history_.start_from(view_state());
    return contents;
}

void Editor::replace(Document document, std::shared_ptr<DocumentInfo> info) {
    commit();
    drop_what_is_off_the_map(document.view_state, document.scene.map);
    history_.replace(std::move(document), std::move(info), view_state());
    show_afresh();
}

void Editor::show_afresh() {
    prepared_ = {nullptr, nullptr, true, std::move(prepared_.view_state)};
    place_.reset();
    forget();
    show_origin_alone();
    restart();
}

// Stands in until the real result comes, and costs nothing on any map.
void Editor::show_origin_alone() {
    prepared_.story = Story::of(Timeline::of_result({scene().map, {scene().query.origin, scene().query.algorithm, 0}}));
}

Scene& Editor::edit() {
    step_restored_ = false;
    edited_ = true;
    return history_.edit();
}

// A result that was moved or turned together with the map has changed with it, and so stays true.
void Editor::check_pasted_result() {
    const ViewState& before = history_.committed_view();
    const Scene& scene_before = history_.committed();
    if (std::holds_alternative<CellSet>(view_state().comparison) && view_state().comparison == before.comparison) {
        view_state().result_outdated = before.result_outdated || scene().query.origin != scene_before.query.origin ||
                                       scene().map.grid() != scene_before.map.grid();
    }
}

void Editor::commit_pasted_result() {
    view_state().result_outdated = false;
    history_.commit(view_state());
}

void Editor::commit() {
    check_pasted_result();
    drop_what_is_off_the_map(view_state(), scene().map);
    history_.commit(view_state());
}

void Editor::travel(bool (History::*move)(ViewState&)) {
    commit();
    const std::shared_ptr<DocumentInfo> info = history_.info();
    step_restored_ = (history_.*move)(view_state());
    if (step_restored_) {
        place_.reset();
    }
    drop_what_is_off_the_map(view_state(), scene().map);
    history_.start_from(view_state());
    edited_ = true;
    if (history_.info() != info) {
        show_afresh();
    }
}

void Editor::seek(Step step) {
    place_.reset();
    prepared_.view_state.step = step < last() ? std::optional(step) : std::nullopt;
}

void Editor::open_run(const fov::Query& query, Step step) {
    commit();
    edit().query = query;
    if (!std::exchange(view_state().user_steps, {})) { // A pasted result can stay beside our own steps.
        view_state().comparison = {};
    }
    view_state().explained_pane = 0;
    view_state().step = step;
    place_.reset();
    step_restored_ = true;
    commit();
}

void Editor::walk(Cell offset) {
    update();
    start_remembering();
    if (remembered_revision_ != revision_) { // the radius or a wall changed what is seen from here
        remembered_from_.reset();
        remember();
    }
    if (const Cell next = scene().query.origin + offset; scene().map.blocks_walking(next)) {
        toggle_door(edit().map, next);
    } else {
        const auto carried = light_at(scene(), scene().query.origin);
        edit().query.origin = next;
        if (carried) {
            edit().query.lights[*carried].cell = next;
        }
    }
}

void Editor::start_remembering() {
    if (!memory_) {
        memory_ = std::make_shared<fov::Memory>(prepared_.scene->map.grid());
        remember();
    }
}

void Editor::forget() {
    memory_.reset();
    prepared_.memory.reset();
    remembered_from_.reset();
}

bool Editor::sees_too_much_to_remember() const {
    return memory_ && story().timeline().result().count() > max_remembered_cells;
}

void Editor::remember() {
    const Scene& seen_in = story().scene();
    if (!memory_ || prepared_.stale || remembered_from_ == seen_in.query.origin || sees_too_much_to_remember()) {
        return;
    }
    memory_->update(story().timeline().result());
    remembered_from_ = seen_in.query.origin;
    remembered_revision_ = revision_;
    prepared_.memory = memory_;
}

void Editor::update() {
    const Clock::time_point deadline = Clock::now() + patience;
    if (std::exchange(edited_, false) && scene() != *prepared_.scene) {
        if (!place_ && !step_restored_ && !view_state().user_steps && step() < last()) {
            place_.emplace(story(), step());
        }
        if (!same_size(scene().map, prepared_.scene->map)) {
            forget();
            show_origin_alone();
        }
        check_pasted_result();
        restart();
    }
    take_stories(std::exchange(restarted_, false) ? deadline : Clock::time_point{});
    if (overlays::changes.shown(view_state().overlays)) {
        start_remembering();
    }
    update_findings(deadline);
}

void Editor::restart() {
    ++revision_;
    restarted_ = true;
    drop_what_is_off_the_map(prepared_.view_state, scene().map);
    prepared_.scene = std::make_shared<const Scene>(scene());
    prepared_.stale = true;
    story_failure_.clear();
    trace_job_.cancel();
    result_job_.submit([make = make_story_, scene = prepared_.scene](Progress& progress) {
        return make(result_timeline(*scene, progress));
    });
}

void Editor::take_stories(Clock::time_point deadline) {
    const auto value_of = [this](const std::optional<Outcome<StoryHandle>>& outcome) {
        if (outcome && outcome->current && !outcome->value) {
            story_failure_ = outcome->message();
        }
        return outcome ? outcome->value.value_or(nullptr) : nullptr;
    };
    const auto result = result_job_.take(deadline);
    // A result that a later edit has overtaken still beats an older one, so a slow drag keeps moving.
    if (const StoryHandle told = value_of(result);
        told && (result->current || same_size(told->scene().map, scene().map))) {
        prepared_.story = told;
        if (result->current) {
            prepared_.stale = false;
            remember();
            trace_job_.submit(
                [make = make_story_, told](Progress& progress) { return make(told->timeline().recorded(progress)); });
        }
    }
    const auto trace = trace_job_.take(prepared_.stale ? Clock::time_point{} : deadline);
    if (const StoryHandle told = value_of(trace); told && trace->current) {
        prepared_.story = told;
        if (place_ && !view_state().user_steps && story().timeline().last() > 0) {
            prepared_.view_state.step = place_->find_in(story());
            history_.step_followed(view_state().step);
        }
    }
}

std::string Editor::failure() const {
    const std::array<std::pair<std::string_view, std::string_view>, 4> parts{
        {{prepared_.stale ? "The result" : "The steps", story_failure_},
         {"The comparison", compared_.failure()},
         {"One-way sight", one_way_.failure()},
         {"The explanation", explanation_.failure()}}};
    for (const auto& [part, cause] : parts) {
        if (!cause.empty()) {
            return fmt::format("{} could not be worked out: {}.", part, cause);
        }
    }
    return {};
}

bool Editor::story_complete() const {
    return !prepared_.stale && story().timeline().recording() != Recording::not_yet;
}

void Editor::update_findings(Clock::time_point deadline) {
    const bool has_result = story_complete() && story().timeline().recording() != Recording::refused;
    const auto keep = [&](auto& shown, auto& cached, bool wanted, auto key, auto compute) {
        if (wanted && has_result) {
            shown = cached.get(key(), compute, deadline);
        } else {
            cached.drop();
            shown = nullptr;
        }
    };
    keep(
        prepared_.compared, compared_, prepared_.comparing(),
        [this] { return std::tuple(prepared_.story, view_state().comparison, view_state().user_steps); },
        [](const auto& key, Progress& progress) {
            return compare(*std::get<0>(key), std::get<1>(key), progress, std::get<2>(key));
        });
    keep(
        prepared_.one_way, one_way_, overlays::one_way.shown(view_state().overlays), [this] { return prepared_.story; },
        one_way_of);
    if (view_state().explained && has_result && prepared_.comparing() == (prepared_.compared != nullptr)) {
        prepared_.explanation = explanation_.get(
            {prepared_.story, prepared_.compared, *view_state().explained, view_state().explained_pane},
            [asked = prepared_](const auto& /*key*/, Progress& progress) { return explain_pane(asked, progress); },
            deadline);
    } else {
        explanation_.drop();
        prepared_.explanation = nullptr;
    }
}

bool Editor::ready() const {
    if (edited_ || !story_complete()) {
        return false;
    }
    return story().timeline().recording() == Recording::refused ||
           (prepared_.comparing() == (prepared_.compared != nullptr) &&
            overlays::one_way.shown(view_state().overlays) == (prepared_.one_way != nullptr) &&
            view_state().explained.has_value() == (prepared_.explanation != nullptr));
}

} // namespace fovscope

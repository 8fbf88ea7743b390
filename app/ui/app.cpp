#include "ui/app.hpp"

#include "session/files/saving.hpp"
#include "ui/commands.hpp"
#include "ui/dialogs/all.hpp"

#include <cassert>

namespace fovscope::ui {

App::App(Launch launch)
    : session(*this, std::move(launch.folders)), run([this](CommandId id) { run_command(*this, id); }) {
    exporter.last_request.figure.caption = Caption::narration;
    exporter.last_request.figure.theme = &session.theme();
    arrangement.layout = launch.layout;
    start(session, std::move(launch.start));
    if (launch.offer_tour && !std::exchange(session.settings.tour_offered, true)) {
        arrangement.offering_tour = session.shows_own() && !session.has_unsaved_work();
        session.store_settings();
    }
}

void App::update() {
    if (quitting) { // the autosave has been discarded, and must not be written again
        return;
    }
    tools.catch_up();
    session.update();
    if (const auto written = exporter.writing().take()) {
        written->value ? tell(*written->value) : complain("Exporting failed", written->message());
    }
    if (notices.passing && Clock::now() >= notices.passing->until) {
        notices.passing.reset();
    }
    arrangement.offering_tour = arrangement.offering_tour && !session.maker;
}

std::optional<Clock::time_point> App::next_due() const {
    std::optional<Clock::time_point> due = session.next_due();
    if (notices.passing) {
        due = earliest(due, notices.passing->until);
    }
    if (view.moving()) {
        due = earliest(due, Clock::now());
    }
    if (session.hunter.busy() || exporter.busy()) {
        due = earliest(due, Clock::now() + std::chrono::milliseconds(200)); // to move the progress bar
    }
    return due;
}

Picture App::map_picture(Point size, float scale) {
    static constexpr Style breakpoint{
        .meaning = "breakpoint", .glyph = Glyph::box, .role = ColourRole::loss, .width = 2, .size = 0.7};
    const auto extras = [this](std::size_t pane, Drawing& drawing) {
        for (const Breakpoint& each : session.editor.view_state().breakpoints) {
            if (const Cell* cell = std::get_if<Cell>(&each)) {
                drawing.mark_cell(breakpoint, *cell);
            }
        }
        if (view.pointed_at && pane == 0) {
            view.pointed_at(drawing);
        }
        if (const Study* study = session.lesson()) {
            study->draw(drawing);
        }
        tools.draw(pane, drawing);
    };
    const Motion motion{session.playback.pace(), session.settings.follow_step, session.settings.animate_steps,
                        tools.dragging(), Clock::now()};
    return view.picture(session.editor.prepared(), session.theme(), size, {scale, true, tools.hovered(), extras},
                        motion);
}

void App::request_quit() {
    if (dialogs.top_title() != unsaved_question) {
        fovscope::request_quit(session, [this] { quitting = true; });
    }
}

void App::ask(std::string title, std::string question, std::vector<Answer> answers) {
    dialogs.open(question_box(std::move(title), std::move(question), std::move(answers)));
}

void App::ask_where_to_save(std::string title, const std::filesystem::path& suggested, std::string ending,
                            PathAction chosen) {
    dialogs.open(save_dialog(std::move(title), suggested, std::move(ending), std::move(chosen)));
}

void App::ask_how_to_import(ImportSource source) {
    dialogs.open(import_dialog(session, std::move(source)));
}

void App::edit_draft_question() {
    dialogs.open(lesson_question_dialog(session.maker.value()));
}

std::optional<Rect> App::area_in_view() const {
    if (view.panes().empty()) {
        return std::nullopt;
    }
    const Rect map = session.editor.scene().map.bounds();
    const Rect seen = view.panes().front().in_view();
    const Rect area = Rect{glm::round(seen.min * 4.0) / 4.0, glm::round(seen.max * 4.0) / 4.0}.within(map);
    return area == map || area.empty() ? std::nullopt : std::optional(area);
}

void App::end_gesture() {
    tools.release();
}

void App::show_document(std::optional<Rect> area) {
    view.fit(area);
    notices.passing.reset();
    side_panel.table_scroll.reset();
    arrangement.offering_tour = false;
    if (session.lesson() != nullptr) {
        arrangement.page_turned = true;
        tools.tool = Tool::brush;
        tools.symbol.reset();
    }
}

void App::set_view_aside() {
    aside_.push_back({view, side_panel.tab, tools.tool, tools.symbol});
}

void App::bring_view_back() {
    assert(!aside_.empty());
    view = aside_.back().view;
    side_panel.tab = aside_.back().tab;
    tools.tool = aside_.back().tool;
    tools.symbol = aside_.back().material;
    aside_.pop_back();
    notices.passing.reset();
}

} // namespace fovscope::ui

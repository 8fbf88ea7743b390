#include "figures/panes.hpp"
#include "session/actions.hpp"
#include "support/text.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/side_panel.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

void draw_one_way_summary(Editor& editor, MapView& view) {
    const PreparedView& prepared = editor.prepared();
    if (!overlays::one_way.shown(prepared.view_state.overlays)) {
        return;
    }
    if (!prepared.one_way) {
        paragraph("Looking back from every floor cell…", ColourRole::dim_text);
        return;
    }
    narrate(view, one_way_sentence(*prepared.one_way, prepared.scene->query));
    if (!prepared.one_way->cannot_see_back.empty() || !prepared.one_way->see_unseen.empty()) {
        paragraph("Click a marked cell to swap the ends.", ColourRole::dim_text, Face::fine);
    }
}

std::string_view sight_words(const MonsterSight& sight) {
    if (sight.seen == sight.sees) {
        return sight.seen ? "we see each other" : "neither sees";
    }
    return sight.seen ? "one way: I see it" : "one way: it sees me";
}

void draw_monsters(Session& session, MapView& view) {
    if (session.editor.scene().monsters.empty()) {
        return;
    }
    heading("Monsters · click one to ask why");
    const auto [monsters, failure] = session.findings.monsters();
    if (!monsters) {
        paragraph(failure.empty() ? "Looking from each…" : capitalised(failure) + ".", ColourRole::dim_text);
        return;
    }
    begin_region("monsters", {0, std::max(ImGui::GetContentRegionAvail().y, 3 * row_height())});
    for (const MonsterSight& sight : *monsters) {
        const Cell cell = sight.monster.cell;
        const bool one_way = sight.seen != sight.sees;
        const RowClick click =
            action_row(fmt::format("{} {}", sight.monster.letter, cell), one_way, sight_words(sight),
                       sight.one_way_by_walls ? "Shrink" : "",
                       one_way && !sight.one_way_by_walls
                           ? "The cone or the lights make it so. For its side, ask why and then look from there."
                           : "");
        if (click.action) {
            session.hunter.start_shrinking(session, &property_named("symmetry"), cell);
        } else if (click.row) {
            ask_why(session, cell);
            view.show(cell);
        } else if (click.hovered) {
            view.point_at(cell);
        }
    }
    ImGui::EndChild();
}

bool is_on_timeline(const Editor& editor, const Story& story) {
    return &story == &editor.stepped() && !editor.prepared().is_sheet();
}

void go_to_step_of(Session& session, const Story& story, Step step) {
    if (is_on_timeline(session.editor, story)) {
        go_to_step(session, step);
        return;
    }
    go_to_step(session, session.editor.last()); // This stops playback.
    const bool changes_work =
        story.scene().query != session.editor.scene().query || session.editor.view_state().user_steps;
    session.editor.open_run(story.scene().query, step);
    if (changes_work) {
        session.front.tell("That run is now on the timeline. Undo brings back what was there.");
    }
}

void draw_decision(Session& session, MapView& view, const PaneExplanation& explanation) {
    const Story& story = *explanation.stepped;
    const Step step = explanation.decision.step;
    if (step == 0) {
        paragraph(decision_sentence(story, explanation), ColourRole::dim_text);
        return;
    }
    // The sentence of a step that reveals the cell would only repeat the answer.
    if (!explanation.decision.against.empty()) {
        narrate(view, decision_sentence(story, explanation) + " " + story.sentence_about(explanation.cell, step));
    }
    const bool direct = is_on_timeline(session.editor, story);
    if (button(direct ? "Go to the deciding step" : "Open its run at the deciding step", Emphasis::primary)) {
        go_to_step_of(session, story, step);
    }
    tooltip(fmt::format("Step {}. {}", grouped(step), story.sentence_about(explanation.cell, step)));
}

void draw_cell_buttons(Session& session, Tools& tools, const PaneExplanation& explanation) {
    if (pane_count(session.editor.prepared()) == 2 && button("Ask the other pane")) {
        session.editor.view_state().explained_pane = 1 - explanation.pane;
    }
    if (const EnabledIf elsewhere(explanation.cell != session.editor.scene().query.origin); button("Look from there")) {
        tools.swap_ends(explanation.cell);
    }
    tooltip("Moves the origin to this cell, and asks about the cell that it leaves.");
    ImGui::SameLine();
    if (button("Close", Emphasis::plain, std::min(room_across(), px(62)))) {
        session.editor.view_state().explained.reset();
    }
    if (explanation.fault_step && button("Go to the copied fault")) {
        go_to_step_of(session, *explanation.story, *explanation.fault_step);
    }
    if (explanation.one_way && explanation.story->scene().query == session.editor.scene().query &&
        button("Shrink this one-way sight")) {
        session.hunter.start_shrinking(session, &property_named("symmetry"), explanation.cell);
    }
    if (bool set = has_breakpoint(session.editor, explanation.cell); checkbox("Break at this cell", set)) {
        toggle(session.editor.view_state().breakpoints, explanation.cell);
    }
}

void draw_its_steps(Session& session, MapView& view, const PaneExplanation& explanation) {
    const Story& story = *explanation.stepped;
    if (story.timeline().last() == 0) {
        return;
    }
    const std::vector<Step>& against = explanation.decision.against;
    std::vector<Step> steps;
    std::set_union(explanation.steps.begin(), explanation.steps.end(), against.begin(), against.end(),
                   std::back_inserter(steps));
    heading(steps.empty() ? "No event touched it"
                          : counted(steps.size(), "event") + (against.empty() ? " touched it" : " bore on it"));
    begin_region("events", {0, std::max(ImGui::GetContentRegionAvail().y, 3 * row_height())});
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(steps.size()), row_height());
    while (clipper.Step()) {
        for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
            const Step step = steps[static_cast<std::size_t>(index)];
            if (draw_event_row(session, view, story, step, explanation.cell)) {
                go_to_step_of(session, story, step);
            }
        }
    }
    ImGui::EndChild();
}

} // namespace

void draw_why_tab(Session& session, MapView& view, Tools& tools) {
    draw_one_way_summary(session.editor, view);
    const std::optional<Cell> cell = session.editor.view_state().explained;
    const auto explanation = session.editor.prepared().explanation;
    if (!cell) {
        paragraph("Why is a cell visible or hidden? Point at it and press Y, or click it with the Why tool.",
                  ColourRole::dim_text);
        if (tools.tool != Tool::why && button("Pick a cell")) {
            tools.tool = Tool::why;
        }
        draw_monsters(session, view);
        return;
    }
    if (!explanation || explanation->cell != *cell) {
        heading(fmt::format("Why {}?", *cell));
        const std::string failure = session.editor.failure();
        paragraph(session.editor.ready() ? "There is no result to explain."
                                         : (failure.empty() ? "Working it out…" : failure),
                  ColourRole::dim_text);
        if (button(session.editor.ready() || !failure.empty() ? "Close" : "Stop")) {
            session.editor.view_state().explained.reset();
        }
        return;
    }
    heading(fmt::format("Why is {} {}?", *cell, explanation->seen_in_pane ? "visible" : "hidden"));
    narrate(view, explanation->sentence);
    draw_decision(session, view, *explanation);
    draw_cell_buttons(session, tools, *explanation);
    draw_its_steps(session, view, *explanation);
}

} // namespace fovscope::ui

#include "platform/host.hpp"
#include "session/actions.hpp"
#include "support/text.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/side_panel.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

void draw_property(Session& session, MapView& view, const Property& property, const PropertyResult* check) {
    constexpr std::array<std::string_view, 3> standings{"holds", "broken", "does not apply"};
    const Violation* violation = check != nullptr && check->violation ? &*check->violation : nullptr;
    std::string details = capitalised(std::string(property.definition));
    if (check != nullptr && (violation != nullptr || !check->note.empty())) {
        details += fmt::format("\n\nHere: {}.", violation != nullptr ? violation->sentence : check->note);
    }
    const RowClick click = action_row(property.title, violation != nullptr,
                                      check != nullptr ? standings.at(static_cast<std::size_t>(check->status)) : "…",
                                      violation != nullptr ? "Shrink" : "", details);
    if (violation == nullptr) {
        return;
    }
    const Cell cell = violation->viewer.value_or(violation->cell);
    if (click.hovered) {
        view.point_at(cell);
    }
    if (click.action) {
        session.hunter.start_shrinking(session, &property, std::nullopt);
    }
    if (click.row) {
        ask_why(session, cell);
        view.show(cell);
        session.front.tell(capitalised(violation->sentence) + ".");
    }
}

void draw_goal(HuntChoice& choice) {
    std::vector<decltype(choice.goal)> goals;
    std::vector<std::string> titles;
    for (const Property& property : properties()) {
        goals.emplace_back(&property);
        titles.push_back("breaks " + lowered(property.title));
    }
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        goals.emplace_back(algorithm.algorithm);
        titles.push_back(fmt::format("differs from {}", algorithm.title));
    }
    const auto current = static_cast<std::size_t>(std::ranges::find(goals, choice.goal) - goals.begin());
    choice.goal = goals.at(drop_down("Goal", titles, current).value_or(current));
}

void draw_hunt(Session& session, MapView& view) {
    Hunter& hunter = session.hunter;
    heading("Hunt for the smallest map that");
    if (hunter.busy()) {
        progress_bar(hunter.progress(), room_across() - px(84));
        ImGui::SameLine();
        if (button("Cancel", Emphasis::plain, room_across())) {
            hunter.cancel();
        }
        return;
    }
    draw_goal(hunter.choice);
    field_name("Seed", 40);
    integer_field("Hunt seed", hunter.choice.seed, 0, 999'999'999, px(54));
    ImGui::SameLine(0, px(10));
    field_name("Seconds", 62);
    integer_field("Seconds", hunter.choice.seconds, 1, 3600, px(44));
    ImGui::SameLine(0, px(10));
    if (button("Hunt", Emphasis::primary, room_across())) {
        hunter.start_hunt(session);
    }
    if (hunter.offers_find(session.editor.scene()) && button("Open the map that it found")) {
        hunter.open_find(session);
    }
    narrate(view, hunter.report(session.editor.scene()));
}

} // namespace

void draw_checks_tab(Session& session, MapView& view) {
    const auto [checks, failure] = session.findings.checks();
    for (std::size_t index = 0; index < properties().size(); ++index) {
        draw_property(session, view, properties()[index], checks ? &checks->at(index) : nullptr);
    }
    gap(2);
    if (!failure.empty()) {
        paragraph(failure, ColourRole::dim_text, Face::fine);
    }
    draw_hunt(session, view);
    if (!platform::capabilities().runs_programs) {
        gap(4);
        paragraph("To hunt in a program of your own, you need the desktop fovscope.", ColourRole::dim_text, Face::fine);
        if (button("Get it")) {
            platform::host().show_about();
        }
    }
}

} // namespace fovscope::ui

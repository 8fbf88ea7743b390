#include "platform/host.hpp"
#include "support/text.hpp"
#include "ui/actions.hpp"
#include "ui/hunt_actions.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/narrate.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

std::vector<PropertyResult> check_all(const std::shared_ptr<const Scene>& scene, Progress& progress) {
    std::vector<PropertyResult> checks;
    for (const Property& property : properties()) {
        checks.push_back(check_property(property, *scene, progress));
    }
    return checks;
}

void draw_property(App& app, const Property& property, const PropertyResult* check) {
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
        app.pointed_at = [cell](Drawing& drawing) { drawing.mark_cell(styles::pointed_cell, cell); };
    }
    if (click.action) {
        start_shrinking(app, &property, std::nullopt);
    }
    if (click.row) {
        ask_why(app, cell);
        app.view.show(cell);
        app.tell(capitalised(violation->sentence) + ".");
    }
}

void draw_hunt(App& app) {
    Hunting& hunting = app.hunting;
    heading("Hunt for the smallest map that");
    std::vector<std::string> goals;
    for (const Property& property : properties()) {
        goals.push_back("breaks " + lowered(property.title));
    }
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        goals.push_back(fmt::format("differs from {}", algorithm.title));
    }
    if (hunting.job.busy()) {
        progress_bar(hunting.job.progress(), room_across() - px(84));
        ImGui::SameLine();
        if (button("Cancel", Emphasis::plain, room_across())) {
            hunting.job.cancel();
            hunting.report = "Cancelled.";
        }
        return;
    }
    hunting.goal = drop_down("Goal", goals, hunting.goal).value_or(hunting.goal);
    field_name("Seed", 40);
    integer_field("Hunt seed", hunting.seed, 0, 999'999'999, px(54));
    ImGui::SameLine(0, px(10));
    field_name("Seconds", 62);
    integer_field("Seconds", hunting.seconds, 1, 3600, px(44));
    ImGui::SameLine(0, px(10));
    if (button("Hunt", Emphasis::primary, room_across())) {
        start_hunt(app);
    }
    if (hunting.found && hunting.found->scene != app.editor.scene() && button("Open the map that it found")) {
        open_find(app);
    }
    narrate(app, hunting.report);
}

} // namespace

void draw_checks_tab(App& app) {
    const auto checks =
        app.checks.get(app.editor.prepared().scene, check_all, Clock::now() + std::chrono::milliseconds(8));
    for (std::size_t index = 0; index < properties().size(); ++index) {
        draw_property(app, properties()[index], checks ? &checks->at(index) : nullptr);
    }
    gap(2);
    if (!app.checks.failure().empty()) {
        paragraph(app.checks.failure(), ColourRole::dim_text, Face::fine);
    }
    draw_hunt(app);
    if (!platform::capabilities().runs_programs) {
        gap(4);
        paragraph("To hunt in a program of your own, you need the desktop fovscope.", ColourRole::dim_text, Face::fine);
        if (button("Get it")) {
            platform::host().show_about();
        }
    }
}

} // namespace fovscope::ui

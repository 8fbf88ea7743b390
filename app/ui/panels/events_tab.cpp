#include "support/overloaded.hpp"
#include "support/text.hpp"
#include "ui/command_id.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/side_panel.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

std::string breakpoint_text(const Breakpoint& breakpoint) {
    return std::visit(Overloaded{[](Cell cell) { return fmt::format("Cell {}", cell); },
                                 [](const EventKind& kind) { return "Every " + kind.name; },
                                 [](const ProcedureLine& line) {
                                     const auto procedure = story_info(line.algorithm).procedure;
                                     const auto index = static_cast<std::size_t>(line.line);
                                     return fmt::format("{}: {}", fov::info(line.algorithm).name,
                                                        index < procedure.size() ? trimmed(procedure[index])
                                                                                 : "no such line");
                                 }},
                      breakpoint);
}

void draw_breakpoints(Editor& editor, const RunCommand& run) {
    std::vector<Breakpoint>& breakpoints = editor.view_state().breakpoints;
    if (breakpoints.empty()) {
        paragraph(
            "To set a breakpoint, click left of an event, click a line of the procedure, or press F9 over a cell.",
            ColourRole::dim_text, Face::fine);
        return;
    }
    begin_region("breakpoints", {0, row_height() * std::min(static_cast<float>(breakpoints.size()), 3.5F)});
    std::optional<Breakpoint> removed;
    for (const Breakpoint& breakpoint : breakpoints) {
        if (list_row(breakpoint_text(breakpoint), false, "remove")) {
            removed = breakpoint;
        }
    }
    ImGui::EndChild();
    if (removed) {
        toggle(breakpoints, *removed);
    }
    constexpr std::array<std::string_view, 2> titles{"Previous breakpoint", "Next breakpoint"};
    if (const auto chosen = segmented(titles, std::nullopt)) {
        run(*chosen == 0 ? CommandId::previous_breakpoint : CommandId::next_breakpoint);
    }
}

// ImGui scrolls in floats, which cannot count the pixels of a million rows, so this list scrolls by whole rows itself.
void draw_list(Session& session, MapView& view, EventList& events, std::span<const std::uint32_t> steps) {
    const float height = std::max(ImGui::GetContentRegionAvail().y, 3 * row_height());
    const auto shown = static_cast<std::ptrdiff_t>(height / row_height());
    const std::ptrdiff_t greatest = std::max<std::ptrdiff_t>(std::ssize(steps) - shown, 0);
    if (const Step step = session.editor.step(); std::exchange(events.followed, step) != step) {
        const std::ptrdiff_t current = std::lower_bound(steps.begin(), steps.end(), step) - steps.begin();
        events.top_row =
            current < events.top_row || current >= events.top_row + shown ? current - shown / 2 : events.top_row;
    }
    begin_region("events", {room_across() - px(14), height},
                 ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    if (ImGui::IsWindowHovered()) {
        events.top_row -= std::lround(3 * ImGui::GetIO().MouseWheel);
    }
    events.top_row = std::clamp<std::ptrdiff_t>(events.top_row, 0, greatest);
    for (const Step step : steps.subspan(static_cast<std::size_t>(events.top_row))
                               .first(static_cast<std::size_t>(std::min(shown, std::ssize(steps))))) {
        draw_event_row(session, view, step);
    }
    ImGui::EndChild();
    if (greatest > 0) {
        ImGui::SameLine(0, px(4));
        int from_end = static_cast<int>(greatest - events.top_row);
        ImGui::PushStyleColor(ImGuiCol_SliderGrab, colour(ColourRole::dim_text));
        ImGui::VSliderInt("##scroll", {px(10), height}, &from_end, 0, static_cast<int>(greatest), "",
                          ImGuiSliderFlags_NoInput);
        ImGui::PopStyleColor();
        add_landmark("Event scroll");
        events.top_row = greatest - from_end;
    }
}

} // namespace

void draw_events_tab(Session& session, MapView& view, const RunCommand& run, EventList& events) {
    draw_breakpoints(session.editor, run);
    const bool changed = text_field("Filter", events.filter, "Filter by kind, cell or both: bump 12,5", 0);
    const auto steps = events.steps.get(
        std::pair(session.editor.prepared().stepped(), events.filter),
        [](const auto& key, Progress&) { return matching_steps(*key.first, key.second); },
        Clock::now() + std::chrono::milliseconds(12));
    if (changed) {
        events.followed.reset();
    }
    if (steps && session.editor.last() > 0) {
        label(fmt::format("{} of {}", grouped(steps->size()), counted(session.editor.last(), "event")),
              ColourRole::dim_text, Face::fine);
        draw_list(session, view, events, *steps);
    }
}

} // namespace fovscope::ui

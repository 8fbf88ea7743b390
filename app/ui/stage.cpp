#include "session/files/links.hpp"
#include "ui/layout.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/caption.hpp"
#include "ui/panels/slim_timeline.hpp"
#include "ui/presenting.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

std::vector<BarButton> page_buttons(App& app) {
    if (app.session.lesson() == nullptr) {
        return {};
    }
    const Study& study = *app.session.lesson();
    const bool more = app.arrangement.caption.more_below;
    const bool answers = !more && app.session.lesson_is_asking();
    return {{"Back", 48, [&app] { read_back(app.session, app.arrangement); }, "PgUp",
             can_read_back(app.session, app.arrangement)},
            {fmt::format("{} of {}", study.place().page + 1, study.lesson().pages.size()), 50},
            {more ? "More" : (answers ? "Answer" : "Next"), 62, [&app] { read_on(app.session, app.arrangement); },
             "PgDn", can_read_on(app.session, app.arrangement), answers ? Emphasis::plain : Emphasis::primary}};
}

/// Returns the area above the bar.
Rect draw_stage_bar(App& app, Point size, const std::vector<BarButton>& last_buttons) {
    std::vector<BarButton> buttons = page_buttons(app);
    buttons.insert(buttons.end(), last_buttons.begin(), last_buttons.end());
    const double top = size.y - slim_timeline_height();
    draw_slim_timeline(app.session, app.run, {{0, top}, size}, buttons);
    return {{0, 0}, {size.x, top}};
}

constexpr double caption_share = 0.4; // of the width or the height, at most

/// A lesson's page stands beside the map where that leaves it larger. Several maps want the whole width.
bool caption_goes_beside(const App& app, const Rect& area) {
    if (app.session.lesson() == nullptr || area.size().x < 1.6 * area.size().y ||
        pane_count(app.session.editor.prepared()) > 1) {
        return false;
    }
    const auto cell_size = [&](Point share) {
        const Point room_for_rulers_and_legend{px(50), px(90)};
        const Point fits =
            (area.size() * share - room_for_rulers_and_legend) / app.session.editor.scene().map.bounds().size();
        return std::min(fits.x, fits.y);
    };
    return cell_size({1 - caption_share, 1}) >= cell_size({1, 1 - caption_share});
}

Rect draw_caption_beside(App& app, const CaptionType& type, const Rect& area) {
    const double edge = std::round(area.min.x + caption_share * area.size().x);
    draw_caption(app.session, app.view, app.arrangement, type, {area.min, {edge, area.max.y}});
    return {{edge, area.min.y}, area.max};
}

double height_across(const App& app, const CaptionType& type, const Rect& area) {
    return caption_height(app.session, type, {area.size().x, std::round(caption_share * area.size().y)});
}

Rect draw_caption_above(App& app, const CaptionType& type, const Rect& area) {
    const double edge = area.min.y + height_across(app, type, area);
    draw_caption(app.session, app.view, app.arrangement, type, {area.min, {area.max.x, edge}});
    return {{area.min.x, edge}, area.max};
}

/// Scrolls to the running line of the procedure whenever that line changes.
void follow_running_line(const App& app) {
    const Editor& editor = app.session.editor;
    const int line = editor.step() > 0 && editor.step() < editor.last() ? editor.story().line_at(editor.step()) : -1;
    ImGuiStorage& remembered = *ImGui::GetStateStorage();
    const ImGuiID followed = ImGui::GetID("followed line");
    const auto procedure = find_landmark("Procedure");
    if (line < 0 || !procedure || remembered.GetInt(followed, -1) == line) {
        return;
    }
    remembered.SetInt(followed, line);
    const auto lines = static_cast<double>(story_info(editor.scene().query.algorithm).procedure.size());
    const double below = procedure->size().y * (line + 1) / lines + 2 * ImGui::GetStyle().WindowPadding.y;
    ImGui::SetScrollY(std::max(static_cast<float>(below) - ImGui::GetWindowHeight(), 0.0F));
}

Rect draw_procedure_beside(App& app, const Rect& area) {
    const double edge = area.max.x - std::min<double>(px(352), std::round(0.55 * area.size().x));
    const Panel panel("Procedure panel", {{edge, area.min.y}, area.max});
    // The side table would give the answer away.
    app.session.lesson_is_asking() ? draw_procedure(app.session.editor)
                                   : draw_steps_tab(app.session.editor, app.view, app.side_panel.table_scroll);
    follow_running_line(app);
    return {area.min, {edge, area.max.y}};
}

} // namespace

Rect draw_presenting(App& app, Point size) {
    // The caption goes above the map, since the audience's heads hide the foot of a screen.
    constexpr CaptionType type{Face::large, 1, 0.72F};
    const bool has_procedure = !app.session.editor.prepared().is_sheet();
    const bool procedure = has_procedure && app.arrangement.shows_procedure();
    const Rect area = draw_stage_bar(
        app, size,
        {{"Procedure", 84, [&app] { app.run(CommandId::show_procedure); }, hint_for(CommandId::show_procedure),
          has_procedure, procedure ? Emphasis::chosen : Emphasis::plain},
         {"Leave", 54, [&app] { app.run(CommandId::present); }, "Stop presenting (Esc)"}});
    if (!procedure) {
        return caption_goes_beside(app, area) ? draw_caption_beside(app, type, area)
                                              : draw_caption_above(app, type, area);
    }
    return area.size().x >= px(860) ? draw_caption_above(app, type, draw_procedure_beside(app, area))
                                    : draw_procedure_beside(app, draw_caption_above(app, type, area));
}

Rect draw_embedded(App& app, Point size) {
    constexpr CaptionType type;
    const Rect area =
        draw_stage_bar(app, size, {{"Reset", 54, [&app] { reset_to_link(app.session); }, "Take back your changes"}});
    if (caption_goes_beside(app, area)) {
        return draw_caption_beside(app, type, area);
    }
    const double edge = area.max.y - height_across(app, type, area);
    draw_caption(app.session, app.view, app.arrangement, type, {{area.min.x, edge}, area.max});
    return {area.min, {area.max.x, edge}};
}

} // namespace fovscope::ui

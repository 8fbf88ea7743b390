// The panel beside the map, and its tabs. Each tab is in the file of its name.
#pragma once

#include "session/session.hpp"
#include "ui/command_id.hpp"
#include "ui/model/tools.hpp"

namespace fovscope::ui {

struct TableScroll {
    std::optional<std::size_t> followed_row; ///< the row that the side table last scrolled to
};

struct EventList {
    std::string filter;
    std::ptrdiff_t top_row = 0;
    std::optional<Step> followed; ///< the step that the list last scrolled to
    Cached<std::pair<std::shared_ptr<const Story>, std::string>, std::vector<std::uint32_t>> steps;
};

/// What the panel remembers from frame to frame.
struct SidePanel {
    Tab tab = Tab::steps;
    std::optional<TableScroll> table_scroll; ///< absent until the side table is drawn, which then starts at its top
    EventList events;
};

void draw_side_panel(Session& session, MapView& view, Tools& tools, const RunCommand& run, SidePanel& side_panel,
                     const Rect& rect);

void draw_steps_tab(Editor& editor, MapView& view, std::optional<TableScroll>& table_scroll);
void draw_why_tab(Session& session, MapView& view, Tools& tools);
void draw_events_tab(Session& session, MapView& view, const RunCommand& run, EventList& events);
void draw_compare_tab(Session& session, MapView& view, const RunCommand& run);
void draw_checks_tab(Session& session, MapView& view);

/// The listing alone, without the side table.
void draw_procedure(Editor& editor);

// These are shared by several tabs.

/// One event in a list. A click goes to its step, and a click on its dot breaks on its kind.
void draw_event_row(Session& session, MapView& view, Step step);

/// The same row for a step of any run, and it returns whether the step was clicked. In a list of the steps `about` one
/// cell, it says whose line or scan the step is part of.
bool draw_event_row(Session& session, MapView& view, const Story& story, Step step, std::optional<Cell> about);
/// The dot that shows a breakpoint, or where one would go.
void draw_breakpoint_dot(Point centre, bool set);
bool has_breakpoint(const Editor& editor, const Breakpoint& breakpoint);

} // namespace fovscope::ui

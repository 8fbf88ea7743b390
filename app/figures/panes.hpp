// A view is shown in panes: one, two for a comparison, or one for each algorithm.
#pragma once

#include "figures/prepared_view.hpp"

namespace fovscope {

struct PaneTitle {
    std::string name;
    std::string detail;
};

std::size_t pane_count(const PreparedView& prepared);
PaneTitle pane_title(const PreparedView& prepared, std::size_t pane);
Drawing draw_pane(const PreparedView& prepared, std::size_t pane, const Viewport& viewport);

/// Explains the cell that the view asks about, in the pane that it asks about. In a comparison, the sentence names that
/// pane. The comparison must be ready. Throws Problem if the pane's algorithm could not be run.
PaneExplanation explain_pane(const PreparedView& prepared, const Progress& progress);

/// At the end of a run, what was asked for is plainer without the algorithm's own marks under it.
bool shows_result_alone(const PreparedView& prepared);

/// A finished run over many cells is first a picture of what is seen. Of the algorithm's own overlays, it shows only
/// those that the user switched on, until the run is stepped or the view is zoomed in.
bool holds_back_detail(const PreparedView& prepared, const Rect& in_view);

/// The cells that a figure of the view must not leave out.
Rect interest_of(const PreparedView& prepared);

} // namespace fovscope

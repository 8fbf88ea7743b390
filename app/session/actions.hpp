// What both a key and a widget can do to the scene, and to how it is looked at.
#pragma once

#include "scene/generators.hpp"
#include "session/session.hpp"

namespace fovscope {

/// The radius at which the whole map is in range from anywhere on it.
double longest_radius(const Map& map);

/// Under a preset the radius stays a whole number above 0.
void set_radius(Editor& editor, double radius);
void change_radius(Session& session, double by);
void toggle_unlimited(Session& session);
void toggle_cone(Session& session);
/// Gives the algorithm's first setting its next value.
void next_setting_value(Editor& editor);
void toggle_overlay(OverlayChoices& choices, const Overlay& overlay);

/// Gives the scene other walls, and moves the origin if it lands in one. A monster that does is removed.
void replace_walls(Editor& editor, Map map);
void generate_next(Session& session, Terrain terrain);
void finish_generating(Session& session, Clock::time_point deadline = {});

void go_to_step(Session& session, Step step);
void run_to_breakpoint(Session& session, Heading heading);

/// Asks why the cell is visible or hidden.
void ask_why(Session& session, Cell cell, std::size_t pane = 0);
void choose_comparison(Session& session, Comparison comparison);
void toggle_side_by_side(Session& session);
/// Whether the second side is `bresenham`, whose lines are the paths of shots.
bool comparing_with_shots(const Editor& editor);
void toggle_shots(Session& session);

} // namespace fovscope

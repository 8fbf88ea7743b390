// What both a key and a widget can do to the scene and how it is looked at.
#pragma once

#include "scene/generators.hpp"
#include "ui/app.hpp"

namespace fovscope::ui {

/// The radius at which the whole map is in range from anywhere on it.
double longest_radius(const Map& map);

/// Under a preset it stays a whole number, and more than 0.
void set_radius(App& app, double radius);
void change_radius(App& app, double by);
void toggle_unlimited(App& app);
void toggle_cone(App& app);
void change_cone(App& app, double turn_by, double widen_by);
void change_light_radius(App& app, double by);
/// Of the algorithm's first setting.
void next_setting_value(App& app);
void toggle_overlay(App& app, const Overlay& overlay);

/// Other walls, with the origin moved off any that it lands in.
void replace_walls(App& app, Map map);
void generate_next(App& app, Terrain terrain);
void finish_generating(App& app, Clock::time_point deadline = {});

/// The side tab that goes with what a newly opened document shows.
void show_fitting_tab(App& app);

void go_to_step(App& app, Step step);
void run_to_breakpoint(App& app, Heading heading);

/// Asks why the cell is visible or hidden.
void ask_why(App& app, Cell cell);

void choose_comparison(App& app, Comparison comparison);
void toggle_side_by_side(App& app);

/// The comparison with `bresenham`, whose lines are the paths of shots.
bool comparing_with_shots(const App& app);
void toggle_shots(App& app);

/// By that much, or with 0 back to what suits the screen.
void change_ui_scale(App& app, double by);

/// Esc: takes away the latest thing that is laid over the plain scene.
void back_out(App& app);

} // namespace fovscope::ui

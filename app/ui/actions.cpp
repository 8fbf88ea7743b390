#include "ui/actions.hpp"

#include "scene/settings.hpp"
#include "support/text.hpp"
#include "ui/file_actions.hpp"
#include "ui/layout.hpp"
#include "ui/toolkit/skin.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope::ui {

double longest_radius(const Map& map) {
    return std::ceil(glm::length(map.bounds().size()));
}

void set_radius(App& app, double radius) {
    const bool whole = preset_of(app.editor.scene()) != nullptr;
    app.editor.edit().query.radius = whole ? std::max(std::floor(radius), 1.0) : radius;
}

void change_radius(App& app, double by) {
    const double radius = app.editor.scene().query.radius;
    const double step = preset_of(app.editor.scene()) != nullptr ? 2 * by : by;
    set_radius(app, radius == fov::unlimited ? app.limited_radius : std::max(0.0, radius + step));
}

void toggle_unlimited(App& app) {
    if (app.editor.scene().query.radius == fov::unlimited) {
        set_radius(app, app.limited_radius);
    } else {
        app.limited_radius = std::exchange(app.editor.edit().query.radius, fov::unlimited);
    }
}

void toggle_cone(App& app) {
    std::optional<fov::Arc>& arc = app.editor.edit().query.arc;
    arc = arc ? std::nullopt : std::optional(fov::Arc{315, 45});
}

void change_cone(App& app, double turn_by, double widen_by) {
    if (std::optional<fov::Arc>& arc = app.editor.edit().query.arc) {
        const double middle = arc->from + opening_of(*arc) / 2 + turn_by;
        const double half = std::clamp(opening_of(*arc) + widen_by, 0.0, widest_cone) / 2;
        arc = {within_turn(middle - half), within_turn(middle + half)};
    }
}

void change_light_radius(App& app, double by) {
    if (const auto light = app.tools.chosen_light()) {
        double& radius = app.editor.edit().query.lights[*light].radius;
        radius = std::clamp(radius + by, 0.0, longest_radius(app.editor.scene().map));
    }
}

void next_setting_value(App& app) {
    fov::Query& query = app.editor.edit().query;
    if (const auto settings = fov::info(query.algorithm).settings; !settings.empty()) {
        const fov::SettingInfo& setting = settings.front();
        const auto next = std::ranges::upper_bound(setting.values, setting.get(query.options));
        setting.set(query.options, next == setting.values.end() ? setting.values.front() : *next);
    }
}

void toggle_overlay(App& app, const Overlay& overlay) {
    OverlayChoices& choices = app.editor.view_state().overlays;
    const bool shown = overlay.shown(choices);
    choices[std::string(overlay.name)] = !shown;
}

void replace_walls(App& app, Map map) {
    Scene& scene = app.editor.edit();
    map.symbols() = scene.map.symbols();
    scene.map = std::move(map);
    if (scene.map.opaque(scene.query.origin)) {
        scene.query.origin = default_origin(scene.map);
    }
    app.editor.forget();
    scene.labels.clear();
    scene.map.symbols().clear();
}

void generate_next(App& app, Terrain terrain) {
    const Map& map = app.editor.scene().map;
    app.generator.submit([terrain, width = map.width(), height = map.height(), seed = ++app.generator_seed](Progress&) {
        return generate(terrain, width, height, seed);
    });
    finish_generating(app, Clock::now() + std::chrono::milliseconds(50));
}

void finish_generating(App& app, Clock::time_point deadline) {
    auto made = app.tools.dragging() ? std::nullopt : app.generator.take(deadline);
    if (made && made->current && !made->value) {
        app.dialogs.complain("Generating failed", made->message());
    } else if (made && made->current && made->value->bounds() == app.editor.scene().map.bounds()) {
        replace_walls(app, std::move(*made->value));
        app.tell(fmt::format("Generated with seed {}. File > New takes any seed and size.", app.generator_seed));
    }
}

void show_fitting_tab(App& app) {
    const Tab otherwise = app.editor.view_state().explained ? Tab::why : Tab::steps;
    app.tab = app.editor.prepared().comparing() ? Tab::compare : otherwise;
}

void go_to_step(App& app, Step step) {
    app.playback.go_to(app.editor, step);
}

void run_to_breakpoint(App& app, Heading heading) {
    const Editor& editor = app.editor;
    if (editor.view_state().breakpoints.empty()) {
        app.tell("There are no breakpoints. Click a line of the procedure, or press F9 over a cell.");
        return;
    }
    const bool forward = heading == Heading::forward;
    const Step from = forward && editor.step() == editor.last() ? 0 : editor.step();
    if (const auto step =
            first_break(editor.stepped(), editor.view_state().breakpoints, from, forward ? editor.last() : 0)) {
        go_to_step(app, *step);
    } else {
        app.tell(fmt::format("No breakpoint is hit {} this step.", forward ? "after" : "before"));
    }
}

void ask_why(App& app, Cell cell) {
    app.editor.view_state().explained = cell;
    app.tab = Tab::why;
}

void choose_comparison(App& app, Comparison comparison) {
    app.editor.view_state().comparison = std::move(comparison);
    if (std::exchange(app.editor.view_state().user_steps, {})) {
        app.editor.view_state().step.reset();
    }
    app.tab = app.editor.prepared().comparing() ? Tab::compare : app.tab;
}

void toggle_side_by_side(App& app) {
    const fov::Query& query = app.editor.scene().query;
    const auto next = (static_cast<std::size_t>(query.algorithm) + 1) % fov::algorithms().size();
    const bool open = std::holds_alternative<OtherSettings>(app.editor.view_state().comparison);
    choose_comparison(app, open ? Comparison{} : OtherSettings{fov::algorithms()[next].algorithm});
}

bool comparing_with_shots(const App& app) {
    const auto* other = std::get_if<OtherSettings>(&app.editor.view_state().comparison);
    return other != nullptr && is_shots(other->applied_to(app.editor.scene().query), app.editor.scene().query);
}

void toggle_shots(App& app) {
    choose_comparison(app, comparing_with_shots(app)
                               ? Comparison{}
                               : OtherSettings{.algorithm = fov::Algorithm::bresenham, .walls_only = true});
}

void change_ui_scale(App& app, double by) {
    const double before = px(100) / 100;
    const Point size = to_point(ImGui::GetIO().DisplaySize);
    if (app.arrangement.presenting()) {
        double& enlargement = app.arrangement.enlargement;
        enlargement = by == 0 ? 0 : enlargement + by;
        enlargement -= fitting_scale(app, before, size) == before ? by : 0; // at its limit
        return;
    }
    const double wanted = std::clamp(before + by, 1.0, 4.0);
    if (by > 0 && fitting_scale(app, wanted, size) <= before) {
        app.tell(wanted > before ? "Any larger, and no room would be left for the map. Enlarge the window first."
                                 : "That is the largest text.");
        return;
    }
    app.settings.ui_scale = by == 0 ? 0 : wanted;
    app.store_settings();
}

void back_out(App& app) {
    ViewState& view_state = app.editor.view_state();
    app.offering_tour = false;
    if (app.notice) {
        app.notice.reset();
    } else if (app.hunting.job.busy()) {
        app.hunting.job.cancel();
    } else if (app.tools.annotator.chosen()) {
        app.tools.annotator.let_go();
    } else if (app.tools.selection()) {
        app.tools.select(std::nullopt);
    } else if (view_state.explained) {
        view_state.explained.reset();
    } else {
        choose_comparison(app, {});
    }
}

} // namespace fovscope::ui

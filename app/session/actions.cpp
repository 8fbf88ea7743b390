#include "session/actions.hpp"

#include "compare/difference.hpp"
#include "scene/settings.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {

double longest_radius(const Map& map) {
    return std::ceil(glm::length(map.bounds().size()));
}

void set_radius(Editor& editor, double radius) {
    const bool whole = preset_of(editor.scene()) != nullptr;
    editor.edit().query.radius = whole ? std::max(std::floor(radius), 1.0) : radius;
}

void change_radius(Session& session, double by) {
    const double radius = session.editor.scene().query.radius;
    const double step = preset_of(session.editor.scene()) != nullptr ? 2 * by : by;
    set_radius(session.editor, radius == fov::unlimited ? session.remembered.radius : std::max(0.0, radius + step));
}

void toggle_unlimited(Session& session) {
    if (session.editor.scene().query.radius == fov::unlimited) {
        set_radius(session.editor, session.remembered.radius);
    } else {
        session.remembered.radius = std::exchange(session.editor.edit().query.radius, fov::unlimited);
    }
}

void toggle_cone(Session& session) {
    std::optional<fov::Arc>& arc = session.editor.edit().query.arc;
    if (arc) {
        session.remembered.cone = *std::exchange(arc, std::nullopt);
    } else {
        arc = session.remembered.cone;
    }
}

void next_setting_value(Editor& editor) {
    fov::Query& query = editor.edit().query;
    if (const auto settings = fov::info(query.algorithm).settings; !settings.empty()) {
        const fov::SettingInfo& setting = settings.front();
        const auto next = std::ranges::upper_bound(setting.values, setting.get(query.options));
        setting.set(query.options, next == setting.values.end() ? setting.values.front() : *next);
    }
}

void toggle_overlay(OverlayChoices& choices, const Overlay& overlay) {
    const bool shown = overlay.shown(choices);
    choices[std::string(overlay.name)] = !shown;
}

void replace_walls(Editor& editor, Map map) {
    Scene& scene = editor.edit();
    map.symbols() = scene.map.symbols();
    scene.map = std::move(map);
    if (scene.map.opaque(scene.query.origin)) {
        scene.query.origin = default_origin(scene.map);
    }
    editor.forget();
    std::erase_if(scene.monsters, [&scene](const Monster& each) { return scene.map.opaque(each.cell); });
    scene.map.symbols().clear();
}

void generate_next(Session& session, Terrain terrain) {
    const Map& map = session.editor.scene().map;
    session.generating.job.submit(
        [terrain, width = map.width(), height = map.height(), seed = ++session.generating.seed](Progress&) {
            return generate(terrain, width, height, seed);
        });
    finish_generating(session, Clock::now() + std::chrono::milliseconds(50));
}

void finish_generating(Session& session, Clock::time_point deadline) {
    auto made = session.front.user_is_busy() ? std::nullopt : session.generating.job.take(deadline);
    if (made && made->current && !made->value) {
        session.front.complain("Generating failed", made->message());
    } else if (made && made->current && made->value->bounds() == session.editor.scene().map.bounds()) {
        replace_walls(session.editor, std::move(*made->value));
        session.front.tell(
            fmt::format("Generated with seed {}. File > New takes any seed and size.", session.generating.seed));
    }
}

void go_to_step(Session& session, Step step) {
    session.playback.go_to(session.editor, step);
}

void run_to_breakpoint(Session& session, Heading heading) {
    const Editor& editor = session.editor;
    if (editor.view_state().breakpoints.empty()) {
        session.front.tell("There are no breakpoints. Click a line of the procedure, or press F9 over a cell.");
        return;
    }
    const bool forward = heading == Heading::forward;
    const Step from = forward && editor.step() == editor.last() ? 0 : editor.step();
    if (const auto step =
            first_break(editor.stepped(), editor.view_state().breakpoints, from, forward ? editor.last() : 0)) {
        go_to_step(session, *step);
    } else {
        session.front.tell(fmt::format("No breakpoint is hit {} this step.", forward ? "after" : "before"));
    }
}

void ask_why(Session& session, Cell cell, std::size_t pane) {
    session.editor.view_state().explained_pane = pane;
    session.editor.view_state().explained = cell;
    session.front.show_tab(Tab::why);
}

void choose_comparison(Session& session, Comparison comparison) {
    session.editor.view_state().comparison = std::move(comparison);
    session.editor.view_state().explained_pane = 0;
    if (std::exchange(session.editor.view_state().user_steps, {})) {
        session.editor.view_state().step.reset();
    }
    if (session.editor.prepared().comparing()) {
        session.front.show_tab(Tab::compare);
    }
}

void toggle_side_by_side(Session& session) {
    const fov::Query& query = session.editor.scene().query;
    const auto next = (static_cast<std::size_t>(query.algorithm) + 1) % fov::algorithms().size();
    const bool open = std::holds_alternative<OtherSettings>(session.editor.view_state().comparison);
    choose_comparison(session, open ? Comparison{} : OtherSettings{fov::algorithms()[next].algorithm});
}

bool comparing_with_shots(const Editor& editor) {
    const auto* other = std::get_if<OtherSettings>(&editor.view_state().comparison);
    return other != nullptr && is_shots(other->applied_to(editor.scene().query), editor.scene().query);
}

void toggle_shots(Session& session) {
    choose_comparison(session, comparing_with_shots(session.editor)
                                   ? Comparison{}
                                   : OtherSettings{.algorithm = fov::Algorithm::bresenham, .walls_only = true});
}

} // namespace fovscope

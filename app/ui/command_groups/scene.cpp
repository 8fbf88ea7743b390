// The keys that change the rules of sight, and those that act on the map. They are in no menu.
#include "scene/names.hpp"
#include "scene/settings.hpp"
#include "session/actions.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/edit_actions.hpp"
#include "ui/toolkit/skin.hpp"

namespace fovscope::ui {
namespace {

/// Takes away the latest thing that lies over the plain scene.
void back_out(App& app) {
    ViewState& view_state = app.session.editor.view_state();
    app.arrangement.offering_tour = false;
    if (app.notices.passing) {
        app.notices.passing.reset();
    } else if (app.session.hunter.busy()) {
        app.session.hunter.cancel();
    } else if (app.tools.annotator.chosen()) {
        app.tools.annotator.let_go();
    } else if (app.tools.selection()) {
        app.tools.select(std::nullopt);
    } else if (view_state.explained) {
        view_state.explained.reset();
    } else {
        choose_comparison(app.session, {});
    }
}

} // namespace

CommandGroup sight_commands() {
    CommandGroup group{"Sight", false};
    std::vector<Command> algorithms;
    for (const fov::AlgorithmInfo& info : fov::algorithms().first(numbered_algorithms)) {
        algorithms.push_back(command("", {plain(SDLK_1 + static_cast<int>(info.algorithm))}, [&info](App& app) {
            choose_algorithm(app.session.editor.edit(), info.algorithm);
            if (app.arrangement.layout != Layout::full) { // where no panel names it
                app.tell(std::string(info.title));
            }
        }));
    }
    add_family(group, "Choose the algorithm", fmt::format("1 … {}", algorithms.size()), algorithms);
    group.commands.push_back(command(CommandId::choose_algorithm, "All algorithms and presets", {plain(SDLK_8)},
                                     [](App& app) { app.dialogs.open(algorithm_dialog(app.session.editor)); }));
    add_pair(group, "Radius", "[  ]", plain(SDLK_LEFTBRACKET), plain(SDLK_RIGHTBRACKET),
             [](App& app, int sign) { change_radius(app.session, 0.5 * sign); });
    group.commands.push_back(command("Unlimited radius", {plain(SDLK_u)}, in_session(toggle_unlimited)));
    group.commands.push_back(command("Next shape", {plain(SDLK_h)}, [](App& app) {
        fov::Shape& shape = app.session.editor.edit().query.shape;
        shape = all_shapes.at(shape < fov::Shape::diamond ? static_cast<std::size_t>(shape) + 1 : 0);
    }));
    group.commands.push_back(command(CommandId::cone, "Cone", {plain(SDLK_o)}, in_session(toggle_cone)));
    add_pair(group, "Turn the cone", ",  .", plain(SDLK_PERIOD), plain(SDLK_COMMA),
             [](App& app, int sign) { change_cone(app.session.editor, 5 * sign, 0); });
    add_family(
        group, "Widen the cone", "<  >",
        {command("", {plain(SDLK_LESS), shift(SDLK_COMMA)}, [](App& app) { change_cone(app.session.editor, 0, -10); })
             .repeating(),
         command("", {plain(SDLK_GREATER), shift(SDLK_PERIOD)}, [](App& app) {
             change_cone(app.session.editor, 0, 10);
         }).repeating()});
    group.commands.push_back(command(CommandId::light_walls, "Light walls", {plain(SDLK_k)},
                                     [](App& app) { app.session.editor.edit().query.light_walls ^= true; }));
    group.commands.push_back(command(CommandId::sealed, "Sealed diagonals", {shift(SDLK_k)},
                                     [](App& app) { app.session.editor.edit().query.sealed ^= true; }));
    group.commands.push_back(
        command("The algorithm's option", {plain(SDLK_g)}, [](App& app) { next_setting_value(app.session.editor); }));
    std::vector<Command> shown;
    constexpr std::size_t digits = 9;
    shown.reserve(digits);
    for (std::size_t index = 0; index < digits; ++index) {
        shown.push_back(command("", {shift(SDLK_1 + static_cast<int>(index))}, [index](App& app) {
            if (const auto all =
                    overlays::of(app.session.editor.scene().query.algorithm, app.session.editor.scene().query.lighting);
                index < all.size()) {
                toggle_overlay(app.session.editor.view_state().overlays, all[index]);
            }
        }));
    }
    add_family(group, "Overlays, in order", "Shift+1 … 9", shown);
    return group;
}

CommandGroup map_commands() {
    CommandGroup group{"On the map", false};
    const std::array tool_keys{plain(SDLK_b), plain(SDLK_l), plain(SDLK_r), plain(SDLK_f), plain(SDLK_i),
                               plain(SDLK_p), plain(SDLK_t), shift(SDLK_b), shift(SDLK_t)};
    for (std::size_t tool = 0; tool < tool_keys.size(); ++tool) {
        group.commands.push_back(command(fmt::format("{} tool", tool_names.at(tool)), {tool_keys.at(tool)},
                                         [tool](App& app) { app.tools.tool = static_cast<Tool>(tool); }));
    }
    group.commands.push_back(command("Note tool, or its next kind", {shift(SDLK_a)}, [](App& app) {
        if (Annotation::Kind& kind = app.tools.annotator.kind;
            std::exchange(app.tools.tool, Tool::note) == Tool::note) {
            kind = static_cast<Annotation::Kind>((static_cast<std::size_t>(kind) + 1) % note_kind_names.size());
        }
    }));
    group.commands.push_back(command("Probe with Bresenham's line", {shift(SDLK_p)}, [](App& app) {
        const bool in_hand = std::exchange(app.tools.tool, Tool::probe) == Tool::probe;
        app.tools.probe = in_hand && app.tools.probe == ProbeLine::bresenham ? ProbeLine::strict : ProbeLine::bresenham;
    }));
    add_pair(group, "The light's radius", "Ctrl+[  ]", ctrl(SDLK_LEFTBRACKET), ctrl(SDLK_RIGHTBRACKET),
             [](App& app, int sign) { change_light_radius(app.session.editor, app.tools, 0.5 * sign); });
    group.commands.push_back(command("Remove what is chosen", {plain(SDLK_DELETE)},
                                     [](App& app) { remove_chosen(app.session.editor, app.tools); }));
    const auto walk = [](std::vector<Shortcut> keys, Cell offset) {
        return command("", std::move(keys),
                       [offset](App& app) {
                           app.session.editor.walk(offset);
                           app.view.show(app.session.editor.scene().query.origin);
                       })
            .repeating();
    };
    add_family(group, "Walk (or numpad)", "W A S D",
               {walk({plain(SDLK_w), plain(SDLK_KP_8)}, {0, -1}), walk({plain(SDLK_a), plain(SDLK_KP_4)}, {-1, 0}),
                walk({plain(SDLK_s), plain(SDLK_x), plain(SDLK_KP_2)}, {0, 1}),
                walk({plain(SDLK_d), plain(SDLK_KP_6)}, {1, 0})});
    add_family(group, "Walk diagonally", "Q E Z C",
               {walk({plain(SDLK_q), plain(SDLK_KP_7)}, {-1, -1}), walk({plain(SDLK_e), plain(SDLK_KP_9)}, {1, -1}),
                walk({plain(SDLK_z), plain(SDLK_KP_1)}, {-1, 1}), walk({plain(SDLK_c), plain(SDLK_KP_3)}, {1, 1})});
    const auto pan = [](SDL_Keycode key, Point by) {
        return command("", {ctrl(key)}, [by](App& app) { app.view.pan(by * double{px(60)}); }).repeating();
    };
    add_family(group, "Pan", "Ctrl+arrows",
               {pan(SDLK_LEFT, {1, 0}), pan(SDLK_RIGHT, {-1, 0}), pan(SDLK_UP, {0, 1}), pan(SDLK_DOWN, {0, -1})});
    group.commands.push_back(command("Back out", {plain(SDLK_ESCAPE)}, back_out));
    return group;
}

} // namespace fovscope::ui

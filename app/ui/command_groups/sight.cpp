#include "scene/names.hpp"
#include "scene/settings.hpp"
#include "ui/actions.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/dialogs/all.hpp"

namespace fovscope::ui {

CommandGroup sight_commands() {
    CommandGroup group{"Sight", false};
    std::vector<Command> algorithms;
    for (const fov::AlgorithmInfo& info : fov::algorithms().first(numbered_algorithms)) {
        algorithms.push_back(command("", {plain(SDLK_1 + static_cast<int>(info.algorithm))}, [&info](App& app) {
            choose_algorithm(app.editor.edit(), info.algorithm);
            if (app.arrangement.layout != Layout::full) { // where no panel names it
                app.tell(std::string(info.title));
            }
        }));
    }
    add_family(group, "Choose the algorithm", fmt::format("1 … {}", algorithms.size()), algorithms);
    group.commands.push_back(command(CommandId::choose_algorithm, "All algorithms and presets", {plain(SDLK_8)},
                                     [](App& app) { app.dialogs.open(algorithm_dialog()); }));
    add_pair(group, "Radius", "[  ]", plain(SDLK_LEFTBRACKET), plain(SDLK_RIGHTBRACKET),
             [](App& app, int sign) { change_radius(app, 0.5 * sign); });
    group.commands.push_back(command("Unlimited radius", {plain(SDLK_u)}, toggle_unlimited));
    group.commands.push_back(command("Next shape", {plain(SDLK_h)}, [](App& app) {
        fov::Shape& shape = app.editor.edit().query.shape;
        shape = all_shapes.at(shape < fov::Shape::diamond ? static_cast<std::size_t>(shape) + 1 : 0);
    }));
    group.commands.push_back(command(CommandId::cone, "Cone", {plain(SDLK_o)}, toggle_cone));
    add_pair(group, "Turn the cone", ",  .", plain(SDLK_PERIOD), plain(SDLK_COMMA),
             [](App& app, int sign) { change_cone(app, 5 * sign, 0); });
    add_family(
        group, "Widen the cone", "<  >",
        {command("", {plain(SDLK_LESS), shift(SDLK_COMMA)}, [](App& app) { change_cone(app, 0, -10); }).repeating(),
         command("", {plain(SDLK_GREATER), shift(SDLK_PERIOD)}, [](App& app) {
             change_cone(app, 0, 10);
         }).repeating()});
    group.commands.push_back(command(CommandId::light_walls, "Light walls", {plain(SDLK_k)},
                                     [](App& app) { app.editor.edit().query.light_walls ^= true; }));
    group.commands.push_back(command(CommandId::sealed, "Sealed diagonals", {shift(SDLK_k)},
                                     [](App& app) { app.editor.edit().query.sealed ^= true; }));
    group.commands.push_back(command("The algorithm's option", {plain(SDLK_g)}, next_setting_value));
    std::vector<Command> shown;
    constexpr std::size_t digits = 9;
    shown.reserve(digits);
    for (std::size_t index = 0; index < digits; ++index) {
        shown.push_back(command("", {shift(SDLK_1 + static_cast<int>(index))}, [index](App& app) {
            if (const auto all = overlays::of(app.editor.scene().query.algorithm, app.editor.scene().query.lighting);
                index < all.size()) {
                toggle_overlay(app, all[index]);
            }
        }));
    }
    add_family(group, "Overlays, in order", "Shift+1 … 9", shown);
    return group;
}

} // namespace fovscope::ui

#include "ui/actions.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/edit_actions.hpp"
#include "ui/toolkit/skin.hpp"

namespace fovscope::ui {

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
             [](App& app, int sign) { change_light_radius(app, 0.5 * sign); });
    group.commands.push_back(command("Remove what is chosen", {plain(SDLK_DELETE)}, remove_chosen));
    const auto walk = [](std::vector<Shortcut> keys, Cell offset) {
        return command("", std::move(keys),
                       [offset](App& app) {
                           app.editor.walk(offset);
                           app.view.show(app.editor.scene().query.origin);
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

#include "formats/map_text.hpp"
#include "ui/actions.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/edit_actions.hpp"
#include "ui/share_actions.hpp"

namespace fovscope::ui {
namespace {

bool has_result(const App& app) {
    return app.editor.story().timeline().recording() != Recording::refused;
}

} // namespace

CommandGroup edit_commands() {
    const auto has_selection = [](const App& app) { return app.tools.selection().has_value(); };
    const auto turning = [](Turn turn) { return [turn](App& app) { turn_map(app, turn); }; };
    return {
        "Edit",
        true,
        {command("Undo", {ctrl(SDLK_z)}, undo).repeating().when([](const App& app) {
             return app.editor.history().can_undo();
         }),
         command("Redo", {ctrl(SDLK_y), ctrl_shift(SDLK_z)}, redo).repeating().when([](const App& app) {
             return app.editor.history().can_redo();
         }),
         command("Copy the map or selection", {ctrl(SDLK_c)}, copy_map).apart(),
         command("Copy the result", {ctrl_shift(SDLK_c)},
                 [](App& app) {
                     copy_text(app, result_text(app.editor.story().scene(), app.editor.story().timeline().result()),
                               "the result");
                 })
             .when(has_result),
         command("Paste a map or a result", {ctrl(SDLK_v)}, paste),
         command("Select all", {ctrl(SDLK_a)}, select_all).apart(),
         command("Cut", {ctrl(SDLK_x)}, cut_selection).when(has_selection),
         command("Crop to the selection", {ctrl_shift(SDLK_x)}, [](App& app) { reframe(app, *app.tools.selection()); })
             .when(has_selection),
         command("Mirror left to right", {ctrl(SDLK_f)}, turning(Turn::mirror_left_right)),
         command("Mirror top to bottom", {ctrl_shift(SDLK_f)}, turning(Turn::mirror_top_bottom)),
         command("Rotate clockwise", {ctrl(SDLK_g)}, turning(Turn::clockwise)),
         command("Rotate anticlockwise", {ctrl_shift(SDLK_g)}, turning(Turn::anticlockwise)),
         command("Resize…", {ctrl(SDLK_r)}, [](App& app) { app.dialogs.open(resize_dialog(app)); }).apart(),
         command(
             "Clear the walls", {ctrl(SDLK_BACKSPACE)},
             [](App& app) { replace_walls(app, {app.editor.scene().map.width(), app.editor.scene().map.height()}); }),
         command("Clear the annotations", {}, [](App& app) { app.editor.view_state().annotations.clear(); })
             .when([](const App& app) { return !app.editor.view_state().annotations.empty(); }),
         command("Generate rooms", {ctrl(SDLK_1)}, [](App& app) { generate_next(app, Terrain::rooms); }),
         command("Generate a cave", {ctrl(SDLK_2)}, [](App& app) { generate_next(app, Terrain::cave); }),
         command("Generate pillars", {ctrl(SDLK_3)}, [](App& app) { generate_next(app, Terrain::pillars); }),
         command("Forget what was seen", {ctrl(SDLK_m)}, [](App& app) { app.editor.forget(); }).apart()}};
}

} // namespace fovscope::ui

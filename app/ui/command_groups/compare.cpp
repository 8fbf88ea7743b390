#include "ui/actions.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/hunt_actions.hpp"
#include "ui/share_actions.hpp"

namespace fovscope::ui {
namespace {

template <class Kind> bool comparing_with(const App& app) {
    return std::holds_alternative<Kind>(app.editor.view_state().comparison);
}

} // namespace

CommandGroup compare_commands() {
    return {"Compare",
            true,
            {command(CommandId::side_by_side, "Side by side", {plain(SDLK_m)}, toggle_side_by_side)
                 .ticked(comparing_with<OtherSettings>),
             command(CommandId::contact_sheet, "All algorithms", {shift(SDLK_m)},
                     [](App& app) {
                         choose_comparison(app, comparing_with<ContactSheet>(app) ? Comparison{} : ContactSheet{});
                     })
                 .ticked(comparing_with<ContactSheet>),
             command(CommandId::paste_result, "Paste my result", {ctrl_shift(SDLK_v)}, paste_result)
                 .ticked(comparing_with<CellSet>),
             command(CommandId::first_wrong_reveal, "First wrong reveal", {shift(SDLK_w)},
                     [](App& app) {
                         go_to_step(app, *app.editor.prepared().compared->first_wrong_reveal);
                         app.tab = Tab::steps;
                     })
                 .when([](const App& app) {
                     return app.editor.prepared().compared && app.editor.prepared().compared->first_wrong_reveal;
                 }),
             command("Seen but cannot be hit", {shift(SDLK_h)}, toggle_shots).ticked(comparing_with_shots),
             command("Why this cell?", {plain(SDLK_y)},
                     [](App& app) {
                         if (const auto cell = app.tools.hovered()) {
                             ask_why(app, *cell);
                         } else {
                             app.tools.tool = Tool::why;
                             app.tell("Click a cell to ask why it is visible or hidden.");
                         }
                     })
                 .apart(),
             command("One-way sight", {plain(SDLK_v)},
                     [](App& app) {
                         toggle_overlay(app, overlays::one_way);
                         app.tab = overlays::one_way.shown(app.editor.view_state().overlays) ? Tab::why : app.tab;
                     })
                 .ticked([](const App& app) { return overlays::one_way.shown(app.editor.view_state().overlays); }),
             command("Swap the ends", {shift(SDLK_v)}, on_hovered([](App& app, Cell cell) {
                         // Straight after a swap the pointer is on the origin, and the cell asked about is the other
                         // end.
                         app.tools.swap_ends(cell == app.editor.scene().query.origin
                                                 ? app.editor.view_state().explained.value_or(cell)
                                                 : cell);
                     })),
             command("Check properties", {ctrl(SDLK_k)}, [](App& app) { app.tab = Tab::checks; }).apart(),
             command("Hunt", {ctrl(SDLK_h)}, start_hunt)}};
}

} // namespace fovscope::ui

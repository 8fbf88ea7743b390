#include "ui/map_picture.hpp"

#include "ui/lessons/lessons.hpp"

namespace fovscope::ui {

Picture map_picture(App& app, Point size, float scale) {
    static constexpr Style breakpoint{
        .meaning = "breakpoint", .glyph = Glyph::box, .role = ColourRole::loss, .width = 2, .size = 0.7};
    const auto extras = [&app](std::size_t pane, Drawing& drawing) {
        for (const Breakpoint& each : app.editor.view_state().breakpoints) {
            if (const Cell* cell = std::get_if<Cell>(&each)) {
                drawing.mark_cell(breakpoint, *cell);
            }
        }
        if (app.pointed_at && pane == 0) {
            app.pointed_at(drawing);
        }
        draw_lesson_marks(app, drawing);
        app.tools.draw(pane, drawing);
    };
    const Motion motion{app.playback.pace(), app.settings.follow_step, app.settings.animate_steps, app.tools.dragging(),
                        Clock::now()};
    return app.view.picture(app.editor.prepared(), app.theme(), size, {scale, true, app.tools.hovered(), extras},
                            motion);
}

} // namespace fovscope::ui

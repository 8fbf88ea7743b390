#include "ui/layout.hpp"

#include "ui/lessons/lessons.hpp"
#include "ui/panels/all.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {

float fitting_scale(const App& /*app*/, double wanted, Point size) {
    const Point fits = glm::floor(size / least_size * 4.0) / 4.0;
    return static_cast<float>(std::max(std::min({wanted, fits.x, fits.y}), 1.0));
}

Rect draw_panels(App& app, Point size) {
    const double top = draw_menu_bar(app);
    const double bottom = size.y - 2 * ImGui::GetStyle().WindowPadding.y - px(56);
    const Rect column = app.side_panels ? Rect{{px(size.x >= px(1500) ? 268 : 256), top}, {size.x - px(344), bottom}}
                                        : Rect{{0, top}, {size.x, bottom}};
    const Rect map_area = draw_lesson_band(app, column);
    if (app.side_panels) {
        draw_settings_panel(app, {{0, top}, {map_area.min.x, bottom}});
        (lesson_is_asking(app) ? draw_lesson_curtain : draw_side_panel)(app, {{map_area.max.x, top}, {size.x, bottom}});
    }
    draw_timeline_panel(app, {{0, bottom}, size});
    const Rect view_area = draw_notices(app, map_area);
    app.dialogs.draw(app);
    draw_lesson_pointers(app);
    add_landmark("Map", view_area);
    return view_area;
}

} // namespace fovscope::ui

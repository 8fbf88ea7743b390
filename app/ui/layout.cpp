#include "ui/layout.hpp"

#include "ui/command_groups/all.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/panels/all.hpp"
#include "ui/panels/caption.hpp"
#include "ui/panels/note_editor.hpp"
#include "ui/panels/slim_timeline.hpp"
#include "ui/presenting.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

bool is_in_side_panel(std::string_view widget) {
    return widget == "Procedure" || widget == "Side table" || widget.ends_with(" tab");
}

/// A page that has just been turned to unfolds what it points at.
void unfold_for_page(App& app) {
    Arrangement& arrangement = app.arrangement;
    if (app.session.lesson() == nullptr) {
        arrangement.procedure_for_page = false;
    } else if (arrangement.page_turned) {
        arrangement.procedure_for_page = false;
        for (const std::string& widget : app.session.lesson()->page().widgets) {
            if (!widget.ends_with(" menu") && !widget.ends_with(" button")) {
                arrangement.unfolded = is_in_side_panel(widget) ? Side::steps : Side::settings;
            }
            arrangement.procedure_for_page |= is_in_side_panel(widget) && !widget.ends_with(" tab");
        }
    }
}

/// A tab that has just been turned to is unfolded, but not in mid-stroke, when the map must keep its place.
void unfold_for_tab(App& app) {
    if (!app.tools.dragging() && std::exchange(app.arrangement.tab_shown, app.side_panel.tab) != app.side_panel.tab) {
        app.arrangement.unfolded = Side::steps;
    }
}

/// An upright window has the panels under the map.
bool is_upright(Point size) {
    return size.y > size.x;
}

bool folds_panels(Point size) {
    return size.x < px(is_upright(size) ? 600 : 1100);
}

struct Places {
    std::optional<Rect> settings;
    std::optional<Rect> steps;
    Rect map;
};

Places places_in(const Rect& area, bool upright, bool settings, bool steps) {
    Places places{{}, {}, area};
    const double settings_width = px(area.size().x >= px(1500) ? 268 : 256);
    if (upright && (settings || steps)) {
        places.map.max.y -= std::round(std::min<double>(0.38 * area.size().y, px(520)));
        const double middle = settings && steps ? std::max(settings_width, std::round(0.4 * area.size().x))
                                                : (settings ? area.max.x : area.min.x);
        places.settings = Rect{{area.min.x, places.map.max.y}, {middle, area.max.y}};
        places.steps = Rect{{middle, places.map.max.y}, area.max};
    } else {
        places.map.min.x += settings ? settings_width : 0;
        places.map.max.x -= steps ? px(344) : 0;
        places.settings = Rect{area.min, {places.map.min.x, area.max.y}};
        places.steps = Rect{{places.map.max.x, area.min.y}, area.max};
    }
    places.settings = settings ? places.settings : std::nullopt;
    places.steps = steps ? places.steps : std::nullopt;
    return places;
}

/// Returns the top of the timeline.
double draw_fitting_timeline(App& app, Point size) {
    const bool slim = size.x < px(900) || size.y < px(560);
    const double top = size.y - (slim ? slim_timeline_height() : 2 * ImGui::GetStyle().WindowPadding.y + px(56));
    slim ? draw_slim_timeline(app.session, app.run, {{0, top}, size})
         : draw_timeline_panel(app.session, app.tools, app.run, {{0, top}, size});
    return top;
}

Rect draw_bands(App& app, const Rect& column) {
    return draw_maker_band(app.session, app.dialogs, app.clipboard, app.run,
                           draw_lesson_band(app.session, app.view, app.arrangement, app.run, column));
}

Rect draw_full(App& app, Point size) {
    const bool folds = folds_panels(size);
    const double top = draw_menu_bar(app, folds);
    const Rect area{{0, top}, {size.x, draw_fitting_timeline(app, size)}};
    const auto shows = [&](Side side) {
        return app.arrangement.side_panels && (!folds || app.arrangement.unfolded == side);
    };
    const auto places_within = [&](const Rect& rest) {
        return places_in(rest, is_upright(size), shows(Side::settings), shows(Side::steps));
    };
    // A band runs over the panels too where the map's column alone would be too narrow for it.
    Places places = places_within(area);
    if (places.map.size().x < px(480) || is_upright(size)) {
        places = places_within(draw_bands(app, area));
    } else {
        places.map = draw_bands(app, places.map);
    }
    if (places.settings) {
        draw_settings_panel(app.session, app.view, app.tools, app.run, *places.settings);
    }
    if (places.steps) {
        app.session.lesson_is_asking()
            ? draw_lesson_curtain(*app.session.lesson(), *places.steps)
            : draw_side_panel(app.session, app.view, app.tools, app.run, app.side_panel, *places.steps);
    } else if (folds && app.session.lesson() == nullptr && places.map.size().y >= px(400)) {
        const double bottom = places.map.max.y;
        places.map.max.y -= caption_height(app.session, {}, places.map.size());
        draw_caption(app.session, app.view, app.arrangement, {},
                     {{places.map.min.x, places.map.max.y}, {places.map.max.x, bottom}});
    }
    return places.map;
}

} // namespace

float fitting_scale(const App& app, double wanted, Point size) {
    const auto in_quarters = [size](Point design) {
        const Point fits = glm::floor(size / design * 4.0) / 4.0;
        return std::min(fits.x, fits.y);
    };
    // An audience reads text by its share of the screen, not by its pixels, so the scale follows the screen's size.
    if (app.arrangement.presenting()) {
        wanted = in_quarters({680, 480}) + app.arrangement.enlargement;
    }
    return static_cast<float>(std::max(std::min(wanted, in_quarters(smallest_size)), 1.0));
}

Rect draw_panels(App& app, Point size) {
    follow_full_screen(app.arrangement);
    unfold_for_tab(app);
    unfold_for_page(app);
    constexpr std::array layouts{draw_full, draw_presenting, draw_embedded};
    const Rect map_area = layouts.at(static_cast<std::size_t>(app.arrangement.layout))(app, size);
    const Rect view_area = draw_notices(app.session, app.view, app.tools, app.notices, map_area);
    if (app.dialogs.empty()) {
        draw_step_pointer(app.session.editor, app.view, app.tools);
        draw_note_editor(app.session.editor, app.view, app.tools);
    } else {
        app.tools.annotator.let_go();
    }
    app.dialogs.draw(app);
    if (const Study* study = app.session.lesson()) {
        draw_lesson_pointers(*study);
    }
    add_landmark("Map", view_area);
    return view_area;
}

} // namespace fovscope::ui

#include "ui/model/cone_handles.hpp"

#include "stories/common/sector.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope::ui {
namespace {

/// Rounds to whole degrees, and snaps to the multiples of 45, which fovlib handles exactly.
double snapped_angle(double degrees) {
    const double nearest = 45 * std::round(degrees / 45);
    return within_turn(std::abs(degrees - nearest) <= 2.5 ? nearest : std::round(degrees));
}

struct PlacedHandle {
    ConeHandle handle;
    Point place;
};

std::vector<PlacedHandle> cone_handles(const Scene& scene, const Projection& pane) {
    if (!scene.query.arc) {
        return {};
    }
    const Point eye = scene.map.geometry().centre(scene.query.origin);
    const Points room = clipped(field_of(scene), pane.in_view());
    const auto place = [&](double degrees) {
        const double available = glm::distance(eye, exit_point(room, eye, direction_at(degrees))) - 0.5;
        const double wanted = 0.3 * pane.in_view().size().y;
        return eye + direction_at(degrees) * std::max(std::min(available, wanted), 0.9);
    };
    const auto [from, to] = *scene.query.arc;
    return {{ConeHandle::to, place(to)},
            {ConeHandle::from, place(from)},
            {ConeHandle::turn, place(from + opening_of(*scene.query.arc) / 2)}};
}

} // namespace

double opening_of(fov::Arc arc) {
    return arc.to - arc.from >= 360 ? widest_cone : within_turn(arc.to - arc.from);
}

std::optional<ConeHandle> cone_handle_at(const Scene& scene, const Projection& pane, Point point, double scale) {
    for (const PlacedHandle& placed : cone_handles(scene, pane)) {
        if (glm::distance(placed.place, point) * pane.cell_pixels <= 11 * scale) {
            return placed.handle;
        }
    }
    return std::nullopt;
}

void drag_cone_handle(ConeHandle handle, Point point, Scene& scene) {
    fov::Query& query = scene.query;
    if (!query.arc) {
        return;
    }
    const double angle = snapped_angle(degrees_of(point - scene.map.geometry().centre(query.origin)));
    const double width = opening_of(*query.arc);
    if (handle == ConeHandle::turn) {
        query.arc = {within_turn(angle - width / 2), within_turn(angle + width / 2)};
    } else if (handle == ConeHandle::from) {
        query.arc = {angle, within_turn(query.arc->to)};
    } else {
        query.arc = {within_turn(query.arc->from), angle};
    }
}

void draw_cone_handles(const Scene& scene, const Projection& pane, Drawing& drawing) {
    for (const PlacedHandle& placed : cone_handles(scene, pane)) {
        const bool turns = placed.handle == ConeHandle::turn;
        const double size =
            (turns ? 0.36 : 0.3) * std::max(1.0, 48 * drawing.viewport().scale / drawing.viewport().cell_pixels);
        drawing.mark({turns ? "drag to turn the cone" : "drag to widen it", turns ? Glyph::diamond : Glyph::disc,
                      ColourRole::light, 1, 1, 1, size},
                     placed.place);
    }
}

} // namespace fovscope::ui

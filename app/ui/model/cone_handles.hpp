// The three handles on the map that turn and widen the cone.
#pragma once

#include "drawing/camera.hpp"
#include "scene/scene.hpp"

namespace fovscope::ui {

/// In degrees. A cone that is edited stays short of the full circle, whose two ends could not be told apart.
inline constexpr double widest_cone = 358;
double opening_of(fov::Arc arc);

enum class ConeHandle : std::uint8_t { from, to, turn };

/// `point` is on the map.
std::optional<ConeHandle> cone_handle_at(const Scene& scene, const Projection& pane, Point point, double scale);
void drag_cone_handle(ConeHandle handle, Point point, Scene& scene);
void draw_cone_handles(const Scene& scene, const Projection& pane, Drawing& drawing);

} // namespace fovscope::ui

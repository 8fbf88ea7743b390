// Rays, as Ray tracing and the Bucket of LOS both tell of them.
#pragma once

#include "drawing/drawing.hpp"
#include "stories/common/sector.hpp"

namespace fovscope {

/// A ray, as far as it has come.
struct Ray {
    EventAt<fov::event::RayStart> start;
    Sector sector;
    Cell source;
    std::span<const std::uint32_t> steps; ///< its RayStep events
    Point tip;                            ///< where its straight line has come to
};

/// The last ray to start by `step`. There must be one.
Ray ray_at(const Timeline& timeline, Step step, Cell source);

/// Draws its line and its cells.
void draw_ray(const Timeline& timeline, const Ray& ray, Drawing& drawing);

/// Faintly draws the rays that ended from `first` to `step`, or an even sample of them if there are thousands.
void draw_earlier_rays(const Timeline& timeline, Step first, Step step, Cell source, Drawing& drawing);

/// The sentence for a RayEnd.
std::string tell_ray_end(const Timeline& timeline, Step step);

} // namespace fovscope

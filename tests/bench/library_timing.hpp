// A view is a query and a visit to every visible cell. Each function looks once from each of the scene's origins.
#pragma once

#include "library_scenes.hpp"

#include <fov/presets.hpp>

namespace bench {

/// Both numbers are the mean for one view.
struct Timing {
    double seconds = 0;
    double cells = 0;
};

[[nodiscard]] Timing time_fovlib(const LibraryScene& scene, fov::Query query);

/// libtcod clears its whole map for each query, so it is given one that is already cropped to the radius.
[[nodiscard]] Timing time_libtcod(const LibraryScene& scene, const fov::Preset& mode);

} // namespace bench

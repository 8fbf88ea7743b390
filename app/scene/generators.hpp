#pragma once

#include "scene/scene.hpp"

namespace fovscope {

enum class Terrain : std::uint8_t { empty, rooms, cave, pillars };

/// The same arguments always give the same map. Throws Problem for a size past the limit.
Map generate(Terrain terrain, int width, int height, std::uint64_t seed);

} // namespace fovscope

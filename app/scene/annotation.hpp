#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace fovscope {

/// A point of the map, where cell (0, 0) spans 0 to 1.
struct MapPoint {
    double x = 0;
    double y = 0;

    friend bool operator==(MapPoint, MapPoint) = default;
};

/// Something that the user has drawn over the map, for a reader. It has no effect on sight.
struct Annotation {
    enum class Kind : std::uint8_t { text, arrow, line, cells };

    static constexpr std::size_t max_count = 500;
    static constexpr std::size_t max_bytes = 1000;

    Kind kind = Kind::text;
    MapPoint from{}; ///< the middle of a text; for cells, the centre of one corner's cell
    MapPoint to{};   ///< for a text, the same as `from`
    std::string text{};

    friend bool operator==(const Annotation&, const Annotation&) = default;
};

/// In the order in which they are drawn.
using Annotations = std::vector<Annotation>;

} // namespace fovscope

#pragma once

#include "support/plane.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace fovscope {

/// Something that the user has drawn over the map, for a reader. It has no effect on sight.
struct Annotation {
    enum class Kind : std::uint8_t { text, arrow, line, cells };

    static constexpr std::size_t max_count = 500;
    static constexpr std::size_t max_bytes = 1000;

    Kind kind = Kind::text;
    Point from{}; ///< the middle of a text; for cells, the centre of one corner's cell
    Point to{};   ///< for a text, the same as `from`
    std::string text{};

    friend bool operator==(const Annotation&, const Annotation&) = default;
};

/// In the order in which they are drawn.
using Annotations = std::vector<Annotation>;

} // namespace fovscope

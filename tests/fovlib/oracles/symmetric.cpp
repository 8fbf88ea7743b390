// A wall is visible when its span overlaps the light, and a floor when its centre lies in the light.
#include "geometry.hpp"

namespace oracle::symmetric {
namespace {

using Shadows = std::vector<Span>;

/// The test for a lopsided quarter, in which a single point of light is enough.
bool lit_by_any_point(Span own, const Shadows& shadows) {
    const auto covers = [](Span span, double slope) { return span.low < slope && slope < span.high; };
    return first_light(own.low, shadows, covers) <= own.high;
}

bool lit_by_a_beam(Span own, const Shadows& shadows) {
    const auto covers_above = [](Span span, double slope) { return span.low <= slope && slope < span.high; };
    if (own.low < own.high) {
        return first_light(own.low, shadows, covers_above) < own.high;
    }
    const double centre = own.low;
    const auto covers_below = [centre](Span span) { return span.low < centre && centre <= span.high; };
    return (centre < 1 && first_light(centre, shadows, covers_above) == centre) ||
           (centre > 0 && std::none_of(shadows.begin(), shadows.end(), covers_below));
}

/// On the maps of these tests, floats can go wrong only for a centre that is exactly at an end of the light.
bool lost_in_singles(int along, int across, const Shadows& shadows) {
    const double centre = 1.0 * across / along;
    const float rounded = static_cast<float>(along) * static_cast<float>(centre);
    const auto column = static_cast<float>(across);
    return std::any_of(shadows.begin(), shadows.end(), [&](Span span) {
        return (span.high == centre && rounded > column) || (span.low == centre && rounded < column);
    });
}

// A quadrant is two octants, since only walls on the axis shade either side of it, and those shade both.
bool sees(const fov::Grid& grid, const fov::Query& query, Cell target) {
    const Cell offset = target - query.origin;
    const auto lit = query.options.lopsided && offset.x * offset.y < 0 ? lit_by_any_point : lit_by_a_beam;
    return in_some_octant(grid, query.origin, target, diamond_span, [&](int along, int across, const Shadows& shadows) {
        if (grid.opaque(target)) {
            const Span own = diamond_span(along, across);
            return lit({std::max(own.low, 0.0), std::min(own.high, 1.0)}, shadows);
        }
        const double centre = 1.0 * across / along;
        return lit({centre, centre}, shadows) && !(query.options.singles && lost_in_singles(along, across, shadows));
    });
}

const Registration registration{"symmetric", {.reached = each_cell<sees>, .symmetry = Symmetry::floors}};

} // namespace
} // namespace oracle::symmetric

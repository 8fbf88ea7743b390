// Shadowcasting on bitboards. Rays of nearly equal slope cross the same cells, so a few dozen rays stand for all of
// them.
#include "bitboard.hpp"

namespace fov::detail {
namespace {

constexpr std::size_t shadow_ray_count = 34;

struct ShadowRay {
    Word stopped_by = 0;
    Word lights = 0;
};

/// The slopes that a cell of an octant spans.
struct Span {
    Slope low;
    Slope high;
};

constexpr Span span_of(bool diamonds, int along, int across) {
    const int slant = diamonds ? 0 : 1;
    return {{2 * across - 1, 2 * along + slant}, {2 * across + 1, 2 * along - slant}};
}

/// Every slope at which some cell begins, and the diagonal, in falling order. Unused entries are 0.
constexpr std::array<Slope, shadow_ray_count + 1> edges_of(bool diamonds) {
    std::array<Slope, shadow_ray_count + 1> edges{Slope{1, 1}};
    std::size_t count = 1;
    for (int along = 1; along <= bitboard_reach; ++along) {
        for (int across = 1; across <= along; ++across) {
            const Slope edge = span_of(diamonds, along, across).low;
            if (std::find(edges.begin(), edges.end(), edge) == edges.end()) {
                edges.at(count++) = edge;
            }
        }
    }
    std::sort(edges.begin(), edges.end(), [](Slope a, Slope b) { return a > b; });
    return edges;
}

// With square walls, a range of light includes its ends, and one end is always a slope at which some cell begins. So
// those slopes are the only rays needed. With diamonds, light must have some width, so each ray stands for all the
// slopes between two neighbouring edges. Rays that are left over light nothing.
constexpr std::array<ShadowRay, shadow_ray_count> shadow_rays(bool diamonds, unsigned moved) {
    const auto edges = edges_of(diamonds);
    std::array<ShadowRay, shadow_ray_count> rays{};
    for (std::size_t index = 0; index < rays.size() && edges[index] > Slope{}; ++index) {
        const Span ray{edges[diamonds ? index + 1 : index], edges[index]};
        rays[index].stopped_by = cells_where([=](int along, int across) {
            const Span cell = span_of(diamonds, along, across);
            return cell.low < ray.high && ray.low < cell.high;
        });
        rays[index].lights = cells_where([=](int along, int across) {
            const Span cell = diamonds ? Span{{across, along}, {across, along}} : span_of(false, along, across);
            return cell.low <= ray.high && ray.low <= cell.high;
        });
        rays[index].lights >>= moved;
    }
    return rays;
}

// In shadowcast a wall does not shade the cell beside it at the same depth, which has the next bit. So a ray lights a
// cell if it reaches the bit before, and the cells are moved down by one while the rays are cast.
template <Algorithm Kind> Octants cast_shadow_rays(const Bitboards& boards) {
    constexpr unsigned moved = Kind == Algorithm::shadowcast ? 1 : 0;
    static constexpr auto rays = shadow_rays(Kind == Algorithm::symmetric, moved);
    Octants lit = cast_rays(rays, [walls = boards.walls](ShadowRay ray, std::size_t octant) {
        const Word met = walls[octant] & ray.stopped_by;
        return up_to_first(met) & (Kind == Algorithm::symmetric ? ray.lights | met : ray.lights);
    });
    for (Word& cells : lit) {
        cells = cells << moved | bit_of(1, 0);
    }
    return lit;
}

} // namespace

template <Algorithm Kind> Octants shadowcast_bitboards(const Bitboards& boards) {
    return run_for_this_cpu<cast_shadow_rays<Kind>>(boards);
}

template Octants shadowcast_bitboards<Algorithm::spiral>(const Bitboards&);
template Octants shadowcast_bitboards<Algorithm::shadowcast>(const Bitboards&);
template Octants shadowcast_bitboards<Algorithm::symmetric>(const Bitboards&);

} // namespace fov::detail

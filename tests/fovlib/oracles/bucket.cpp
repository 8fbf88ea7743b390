// Rays through the nearest corner of every square, with the article's lights.
#include "oracles.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <map>

namespace oracle {

const std::vector<BucketRay>& bucket_rays(int reach) {
    static std::map<int, std::vector<BucketRay>> known;
    const auto [entry, is_new] = known.try_emplace(reach);
    if (!is_new) {
        return entry->second;
    }
    std::map<double, Cell, std::greater<>> directions{{0.0, {1, 0}}};
    for (int along = 1; along <= reach; ++along) {
        for (int across = 1; across <= along; ++across) {
            directions[(2.0 * across - 1) / (2 * along - 1)] = {2 * along - 1, 2 * across - 1};
        }
    }
    for (const auto& [slope, ray] : directions) {
        Cells& squares = entry->second.emplace_back(BucketRay{{ray.y, ray.x}}).squares;
        for (int along = 1; along <= reach; ++along) {
            for (int across = 0; across <= along; ++across) {
                if (2 * std::abs(ray.x * across - ray.y * along) < ray.x + ray.y) {
                    squares.push_back({along, across});
                }
            }
        }
    }
    return entry->second;
}

namespace bucket {
namespace {

/// Calls `enter(cell, before)` for each step of each ray that is followed.
template <class Enter>
void send_rays(const fov::Grid& grid, const fov::Query& query, Cell source, double radius, Enter enter) {
    const std::vector<BucketRay>& rays = bucket_rays(reach_of(grid, radius));
    for (int octant = 0; octant < 8; ++octant) {
        Cell last_wall; // starts as the source's own square, which no ray crosses
        for (const BucketRay& ray : rays) {
            if (query.options.skip && holds(ray.squares, last_wall)) {
                continue;
            }
            Cell before = source;
            for (const Cell square : ray.squares) {
                const Cell cell = source + from_octant(octant, square.x, square.y);
                if (!grid.contains(cell) || !in_range(radius, query.shape, square)) {
                    break;
                }
                enter(cell, before);
                if (grid.opaque(cell)) {
                    last_wall = square;
                    break;
                }
                before = cell;
            }
        }
    }
}

Cells reached(const fov::Grid& grid, const fov::Query& query) {
    std::vector<Cells> fields;
    fields.reserve(query.lights.size());
    for (const fov::Light& light : query.lights) {
        fields.push_back(bucket_light(grid, query, light));
    }
    Cells cells;
    send_rays(grid, query, query.origin, query.radius, [&](Cell cell, Cell before) {
        const auto shows = [&](const Cells& field) {
            return holds(field, cell) && (!grid.opaque(cell) || holds(field, before));
        };
        if (fields.empty() || std::any_of(fields.begin(), fields.end(), shows)) {
            cells.push_back(cell);
        }
    });
    return cells;
}

const Registration registration{"bucket", {reached}};

} // namespace
} // namespace bucket

Cells bucket_light(const fov::Grid& grid, const fov::Query& query, const fov::Light& light) {
    Cells cells{light.cell};
    bucket::send_rays(grid, query, light.cell, light.radius,
                      [&](Cell cell, Cell /*before*/) { cells.push_back(cell); });
    return in_reading_order(std::move(cells));
}

} // namespace oracle

#include "trace.hpp"

#include <algorithm>
#include <functional>
#include <set>

namespace event_checks::bucket {
namespace {

using Rays = std::vector<oracle::BucketRay>;

/// Called with a cell that a ray enters, and the one before it.
using Enter = std::function<void(Cell, Cell)>;

int last_ray_through(const Rays& rays, Cell square) {
    const auto through = [&](const oracle::BucketRay& ray) { return oracle::holds(ray.squares, square); };
    return static_cast<int>(rays.rend() - std::find_if(rays.rbegin(), rays.rend(), through)) - 1;
}

void check_table(Trace& trace, int reach) {
    Cells squares;
    for (int along = 1; along <= reach; ++along) {
        for (int across = 0; across <= along; ++across) {
            squares.push_back({along, across});
        }
    }
    trace.expect(event::TableSquares{reach, static_cast<int>(squares.size()) + 1});
    const Rays& rays = oracle::bucket_rays(reach);
    std::set<Slope> known;
    for (const auto [along, across] : squares) {
        const Slope slope{std::max(2 * across - 1, 0), 2 * along - 1};
        if (known.insert(slope).second) {
            const auto ray =
                std::find_if(rays.begin(), rays.end(), [&](const auto& one) { return one.slope == slope; });
            trace.expect(event::RayTraced{along, across, slope, static_cast<int>(ray->squares.size())});
        } else {
            trace.expect(event::RayDropped{along, across, slope});
        }
    }
    for (std::size_t ray = 0; ray < known.size(); ++ray) {
        trace.expect(event::RaySorted{static_cast<int>(ray), rays[ray].slope});
    }
    for (const Cell square : squares) {
        trace.expect(event::LastRay{square.x, square.y, last_ray_through(rays, square)});
    }
}

class Check {
public:
    explicit Check(Trace& trace) : trace_(trace) {}

    void run() {
        for (const fov::Light& light : trace_.query.lights) {
            const int index = static_cast<int>(marks_.size());
            trace_.expect(event::LightPass{light.cell, index, reach_after_table(light.radius)});
            Cells& marked = marks_.emplace_back();
            const auto mark = [&](Cell cell, Cell /*before*/) {
                if (!oracle::holds(marked, cell)) {
                    trace_.expect(event::LightMark{cell, index});
                    marked.push_back(cell);
                }
            };
            mark(light.cell, light.cell);
            pass(light.cell, light.radius, mark);
        }
        trace_.expect(event::SightPass{reach_after_table(trace_.query.radius)});
        pass(trace_.query.origin, trace_.query.radius, [&](Cell cell, Cell before) { look_at(cell, before); });
    }

private:
    int reach_after_table(double radius) {
        const int reach = oracle::reach_of(trace_.grid, radius);
        if (tables_.insert(reach).second) {
            check_table(trace_, reach);
        }
        return reach;
    }

    [[nodiscard]] bool share_a_light(Cell a, Cell b) const {
        const auto marks_both = [&](const Cells& cells) { return oracle::holds(cells, a) && oracle::holds(cells, b); };
        return marks_.empty() || std::any_of(marks_.begin(), marks_.end(), marks_both);
    }

    void look_at(Cell cell, Cell before) {
        if (share_a_light(cell, trace_.grid.opaque(cell) ? before : cell)) {
            trace_.reach(cell);
        } else if (!trace_.revealed(cell)) {
            trace_.expect(event::Unlit{cell, before, share_a_light(cell, cell)});
        }
    }

    void pass(Cell source, double radius, const Enter& enter) {
        const int reach = oracle::reach_of(trace_.grid, radius);
        const Rays& rays = oracle::bucket_rays(reach);
        trace_.frames<event::Octant>(reach > 0 ? 8 : 0, source, [&](const Frame& frame) {
            for (int ray = 0; ray < static_cast<int>(rays.size());) {
                ray = follow(frame, rays, ray, radius, enter) + 1;
            }
        });
    }

    /// Checks one ray. Returns its index, or that of the last ray that is skipped after it.
    int follow(const Frame& frame, const Rays& rays, int index, double radius, const Enter& enter) {
        const oracle::BucketRay& ray = rays[static_cast<std::size_t>(index)];
        trace_.expect(event::RayStart{index, ray.slope});
        Cell before = frame.centre;
        for (const Cell square : ray.squares) {
            const Cell cell = frame.cell(square);
            if (!oracle::in_range(radius, trace_.query.shape, square)) {
                break;
            }
            if (!trace_.grid.contains(cell)) {
                trace_.expect(event::RayEnd{index, Ending::map_edge});
                return index;
            }
            trace_.expect(event::RayStep{cell, index});
            enter(cell, before);
            if (trace_.grid.opaque(cell)) {
                trace_.expect(event::RayEnd{index, Ending::wall});
                const int last = trace_.query.options.skip ? last_ray_through(rays, square) : index;
                if (last > index) {
                    trace_.expect(event::Skip{cell, index + 1, last});
                }
                return last;
            }
            before = cell;
        }
        trace_.expect(event::RayEnd{index, Ending::range});
        return index;
    }

    Trace& trace_;
    std::set<int> tables_;
    std::vector<Cells> marks_;
};

const Registration registration{"bucket", [](Trace& trace) { Check(trace).run(); }};

} // namespace
} // namespace event_checks::bucket

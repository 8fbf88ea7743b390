// A Bucket of LOS, by Pieter Droogendijk: follows the precomputed rays of table.hpp from a viewer or from a light.
#include "definition.hpp"
#include "fast.hpp"

namespace fov::detail {
namespace {

class Bucket {
public:
    Bucket(Scan& scan, EventSink sink) : scan_(scan), sink_(sink), table_(bucket_table(scan.reach)) {}

    void run() {
        if (table_->rays.empty()) {
            return;
        }
        // The article numbers the octants clockwise, from the one just north of west.
        for (int index = 0; index < 8; ++index) {
            const Axes& axes = octants[static_cast<std::size_t>((11 - index) % 8)];
            sink_(event::Octant{index, axes.along, axes.across});
            for (int ray = 0; ray < static_cast<int>(table_->rays.size()) && !sink_.stopped();) {
                ray = follow(ray, axes);
            }
        }
    }

private:
    /// Follows one ray to its end, and returns the index of the next ray to follow.
    int follow(int index, const Axes& axes) {
        const BucketRay& ray = table_->rays[static_cast<std::size_t>(index)];
        sink_(event::RayStart{index, ray.slope});
        Square square;
        Cell before = scan_.origin;
        Ending ending = Ending::range;
        for (const Move move : ray.moves) {
            square.advance(move);
            const Cell offset = axes.offset(square.along, square.across);
            const Cell cell = scan_.origin + offset;
            if (!scan_.range.contains(offset)) {
                break;
            }
            if (!scan_.grid.contains(cell)) {
                ending = Ending::map_edge;
                break;
            }
            sink_(event::RayStep{cell, index});
            scan_.try_reveal_from(before, cell, sink_);
            if (scan_.grid.opaque(cell)) {
                sink_(event::RayEnd{index, Ending::wall});
                const int last = scan_.options.skip ? table_->last_ray[square.index()] : index;
                if (last > index) {
                    sink_(event::Skip{cell, index + 1, last});
                }
                return last + 1;
            }
            before = cell;
        }
        sink_(event::RayEnd{index, ending});
        return index + 1;
    }

    Scan& scan_;
    EventSink sink_;
    std::shared_ptr<const BucketTable> table_;
};

constexpr std::array bucket_settings{
    toggle(&Options::skip, "skip", "Skip rays after a wall",
           "After a wall, the other rays through it are left out, which can lose cells.")};

} // namespace

// The table grows with the cube of the reach.
extern constexpr Definition bucket{{.algorithm = Algorithm::bucket,
                                    .name = "bucket",
                                    .title = "Bucket of LOS",
                                    .author = "Pieter Droogendijk",
                                    .max_reach = 512,
                                    .uses_lights = true,
                                    .settings = bucket_settings,
                                    .depends_on_extent = true},
                                   bucket_rays::run_fast,
                                   [](Scan& scan, EventSink sink) { Bucket(scan, sink).run(); },
                                   trace_bucket_table};

} // namespace fov::detail

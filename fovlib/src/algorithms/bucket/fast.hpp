// The fast path of bucket. Which ray comes next depends on the wall that ended the last one, so the rays are still
// taken in turn. But after a ray that met no wall, the next ray can only change the squares that no earlier ray
// crosses. The table lists those new squares for all the rays in one array, which is walked until it comes to a wall.
#pragma once

#include "algorithms/straight_row.hpp"
#include "table.hpp"

namespace fov::detail::bucket_rays {

/// One octant. `ByLights` is true if the viewer needs light to see. Each cell then goes through the same test of light
/// as in the traced procedure.
template <bool ByLights> class FastOctant {
public:
    FastOctant(Scan& scan, const BucketTable& table, SweepTables& tables, const Axes& axes)
        : scan_(scan), table_(table), axes_(axes), cells_(scan, axes), limits_(tables.limits.data()),
          rows_(std::min(scan.reach, cells_to_edge(scan.grid, scan.origin, axes.along))) {
        tables.cut_to(rows_, cells_to_edge(scan.grid, scan.origin, axes.across));
    }

    void run() {
        const bool skips = scan_.options.skip;
        const std::size_t count = table_.rays.size();
        for (std::size_t ray = 0; ray < count; ++ray) {
            Square wall = follow(table_.rays[ray]);
            if (wall.along == 0) {
                const NewSquare* found = ray + 1 < count ? follow_while_clear(table_.rays[ray + 1]) : nullptr;
                if (found == nullptr) {
                    return;
                }
                ray = static_cast<std::size_t>(found->ray);
                wall = ByLights ? follow(table_.rays[ray]) : Square{found->along, found->across};
            }
            ray = skips ? static_cast<std::size_t>(table_.last_ray[wall.index()]) : ray;
        }
    }

private:
    [[nodiscard]] Cell cell_of(Square square) const { return scan_.origin + axes_.offset(square.along, square.across); }

    /// Lights the square, and returns whether it is a wall.
    bool enter(Square before, Square square) {
        cells_.move_to(square.along);
        if constexpr (ByLights) {
            scan_.try_reveal_from(cell_of(before), cell_of(square), NoSink{});
        } else {
            cells_.light(square.across);
        }
        return cells_.wall(square.across);
    }

    /// Lights the squares of one ray. Returns the wall that ends it, or the origin if it meets none.
    Square follow(const BucketRay& ray) {
        Square square;
        for (const Move move : ray.moves) {
            const Square before = square;
            square.advance(move);
            if (square.across > limits_[square.along]) {
                break;
            }
            if (enter(before, square)) {
                return square;
            }
        }
        return {};
    }

    /// Lights the new squares of `first` and of the rays after it, given that the ray before `first` met no wall.
    /// Returns the first wall among them, or null.
    const NewSquare* follow_while_clear(const BucketRay& first) {
        for (const NewSquare& entry : std::span(table_.new_squares).subspan(first.first_new_square)) {
            const Square square{entry.along, entry.across};
            if (square.along > rows_ || square.across > limits_[square.along]) {
                continue;
            }
            // The test of light needs the square before a wall, so the caller follows that ray whole. A floor does not
            // need it.
            if ((ByLights && scan_.grid.opaque(cell_of(square))) || enter({}, square)) {
                return &entry;
            }
        }
        return nullptr;
    }

    Scan& scan_;
    const BucketTable& table_;
    Axes axes_;
    StraightRow cells_;
    const std::int16_t* limits_;
    int rows_;
};

FOV_HINT(flatten) inline void run_fast(Scan& scan) {
    const std::shared_ptr<const BucketTable> table = bucket_table(scan.reach);
    auto& tables = scan.workspace.get<SweepTables>();
    tables.prepare(scan);
    for (const Axes& axes : octants) {
        if (scan.lights != nullptr) {
            FastOctant<true>(scan, *table, tables, axes).run();
        } else if (scan.needs_octant(axes)) {
            FastOctant<false>(scan, *table, tables, axes).run();
        }
    }
    apply_arc_and_walls(scan);
}

} // namespace fov::detail::bucket_rays

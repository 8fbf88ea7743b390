// The passive half of "A Bucket of LOS": the sorted rays of one octant.
#pragma once

#include "scan.hpp"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace fov::detail {

/// From one square of a ray to the next. A byte a square keeps the largest table at 80 MB.
enum class Move : std::uint8_t { along = 1, across = 2, both = 3 };

struct Square {
    int along = 0;
    int across = 0;

    void advance(Move move) {
        along += static_cast<int>(move) & 1;
        across += static_cast<int>(move) >> 1;
    }

    [[nodiscard]] std::size_t index() const {
        const int position = along * (along + 1) / 2 + across;
        return static_cast<std::size_t>(position);
    }
};

struct BucketRay {
    Slope slope;
    std::vector<Move> moves;
    std::size_t first_fresh = 0; // where the squares that are new with it start
};

/// A square, and the first ray that holds it.
struct FreshSquare {
    std::int16_t along;
    std::int16_t across;
    int ray;
};

struct BucketTable {
    int reach = 0;
    std::vector<BucketRay> rays;      // steepest first
    std::vector<int> last_ray;        // by Square::index
    std::vector<FreshSquare> fresh{}; // by ray, and then in the order of the ray

    [[nodiscard]] std::size_t bytes() const;
};

/// From the cache.
std::shared_ptr<const BucketTable> bucket_table(int reach);

/// Builds the table afresh, so that `sink` gets every step, and leaves it in the cache.
void trace_bucket_table(int reach, EventSink sink);

} // namespace fov::detail

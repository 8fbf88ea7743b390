// The precomputed table of "A Bucket of LOS": the sorted rays of one octant.
#pragma once

#include "scan.hpp"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace fov::detail {

/// The step from one square of a ray to the next. At one byte a step, the largest table takes 80 MB.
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
    std::size_t first_new_square = 0; // index in `new_squares` of the first square that no earlier ray crosses
};

/// A square, and the first ray that crosses it.
struct NewSquare {
    std::int16_t along;
    std::int16_t across;
    int ray;
};

struct BucketTable {
    int reach = 0;
    std::vector<BucketRay> rays;          // steepest first
    std::vector<int> last_ray;            // the last ray that crosses each square, by Square::index
    std::vector<NewSquare> new_squares{}; // sorted by ray, and then outwards along the ray

    [[nodiscard]] std::size_t bytes() const;
};

/// Returns the table from the cache, building it first if need be.
std::shared_ptr<const BucketTable> bucket_table(int reach);

/// Builds the table afresh, so that `sink` gets every step, and leaves it in the cache.
void trace_bucket_table(int reach, EventSink sink);

} // namespace fov::detail

#include "table.hpp"

#include "algorithms/table_cache.hpp"

#include <numeric>
#include <tuple>

namespace fov::detail {
namespace {

/// The squares whose inside a ray crosses, out to the reach.
std::vector<Move> moves_of(Slope slope, int reach) {
    std::vector<Move> moves(static_cast<std::size_t>(reach) + static_cast<std::size_t>(reach * slope.rise / slope.run) +
                            1);
    auto next = moves.begin();
    // Positive if the ray passes above the far corner of its current square, and 0 if it goes through that corner.
    int over_corner = slope.rise - slope.run;
    for (int along = 0; along < reach || over_corner > 0;) {
        const bool steps_along = over_corner <= 0;
        const bool steps_across = over_corner >= 0;
        *next++ = static_cast<Move>((steps_along ? 1 : 0) | (steps_across ? 2 : 0));
        along += steps_along ? 1 : 0;
        over_corner += (steps_along ? 2 * slope.rise : 0) - (steps_across ? 2 * slope.run : 0);
    }
    moves.erase(next, moves.end());
    return moves;
}

template <class Sink> void trace_rays(BucketTable& table, Sink sink) {
    for (int along = 1; along <= table.reach && !sink.stopped(); ++along) {
        for (int across = 0; across <= along; ++across) {
            const Slope slope = across == 0 ? Slope{0, along} : Slope{2 * across - 1, 2 * along - 1};
            // Squares come nearest first, so a slope is new exactly when its fraction is in lowest terms.
            if (std::gcd(slope.rise, slope.run) > 1) {
                sink(event::RayDropped{along, across, slope});
                continue;
            }
            table.rays.push_back({slope, moves_of(slope, table.reach)});
            sink(event::RayTraced{along, across, slope, static_cast<int>(table.rays.back().moves.size())});
        }
    }
}

void order_new_squares(BucketTable& table) {
    std::vector<NewSquare>& new_squares = table.new_squares;
    std::sort(new_squares.begin(), new_squares.end(), [](NewSquare a, NewSquare b) {
        return std::tie(a.ray, a.along, a.across) < std::tie(b.ray, b.along, b.across);
    });
    std::size_t next = 0;
    for (std::size_t index = 0; index < table.rays.size(); ++index) {
        table.rays[index].first_new_square = next;
        while (next < new_squares.size() && new_squares[next].ray == static_cast<int>(index)) {
            ++next;
        }
    }
}

template <class Sink> BucketTable build_bucket(int reach, Sink sink) {
    BucketTable table{reach, {}, std::vector<int>(Square{reach + 1, 0}.index())};
    sink(event::TableSquares{reach, static_cast<int>(table.last_ray.size())});
    trace_rays(table, sink);
    if (sink.stopped()) {
        return table;
    }
    std::sort(table.rays.begin(), table.rays.end(), [](const auto& a, const auto& b) { return a.slope > b.slope; });
    int index = 0;
    for (const BucketRay& ray : table.rays) {
        sink(event::RaySorted{index++, ray.slope});
    }
    // The rays that cross a square are those between its two outermost corners, so they are consecutive in the sorted
    // list.
    const auto count_while = [&rays = table.rays](auto holds) {
        return std::partition_point(rays.begin(), rays.end(), holds) - rays.begin();
    };
    for (int along = 1; along <= reach; ++along) {
        for (int across = 0; across <= along; ++across) {
            const Square square{along, across};
            const Slope low{2 * across - 1, 2 * along + 1};
            const Slope high{2 * across + 1, 2 * along - 1};
            const auto first = count_while([high](const BucketRay& ray) { return ray.slope >= high; });
            const auto last = count_while([low](const BucketRay& ray) { return ray.slope > low; }) - 1;
            table.new_squares.push_back(
                {static_cast<std::int16_t>(along), static_cast<std::int16_t>(across), static_cast<int>(first)});
            table.last_ray[square.index()] = static_cast<int>(last);
            sink(event::LastRay{along, across, static_cast<int>(last)});
        }
    }
    order_new_squares(table);
    return table;
}

TableCache<BucketTable>& bucket_tables() {
    static TableCache<BucketTable> cache;
    return cache;
}

} // namespace

std::size_t BucketTable::bytes() const {
    std::size_t total =
        last_ray.size() * sizeof(int) + rays.size() * sizeof(BucketRay) + new_squares.capacity() * sizeof(NewSquare);
    for (const BucketRay& ray : rays) {
        total += ray.moves.capacity();
    }
    return total;
}

std::shared_ptr<const BucketTable> bucket_table(int reach) {
    return bucket_tables().get(reach, [reach] { return build_bucket(reach, NoSink{}); });
}

void trace_bucket_table(int reach, EventSink sink) {
    BucketTable table = build_bucket(reach, sink);
    if (!sink.stopped()) { // a stopped run may have left the table unfinished
        bucket_tables().get(reach, [&table] { return std::move(table); });
    }
}

} // namespace fov::detail

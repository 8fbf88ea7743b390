#include "cone.hpp"

#include <cmath>
#include <numbers>

namespace fov::detail {
namespace {

// Angles become whole ticks before any trigonometry, so that mirrored angles give mirrored directions.
constexpr std::int64_t ticks_per_degree = 100'000;
constexpr std::int64_t eighth_turn = 45 * ticks_per_degree;
constexpr std::int64_t full_turn = 8 * eighth_turn;

std::int64_t ticks_of(double degrees) {
    return (std::llround(std::fmod(degrees, 360.0) * ticks_per_degree) + full_turn) % full_turn;
}

Direction direction_of(std::int64_t ticks) {
    constexpr int length = 1 << 24; // long enough for neighbouring ticks to differ
    const std::int64_t octant = ticks / eighth_turn;
    const std::int64_t from_axis = octant % 2 == 0 ? ticks % eighth_turn : eighth_turn - ticks % eighth_turn;
    const double radians = static_cast<double>(from_axis) / eighth_turn * std::numbers::pi / 4;
    const auto across = static_cast<int>(std::lround(std::tan(radians) * length));
    const Cell offset = octants[static_cast<std::size_t>(octant)].offset(length, across);
    return {offset.x, offset.y};
}

} // namespace

void Cone::narrow_to(Arc arc) {
    // Allow half a tick, because in doubles (x + 360) − x can fall just short of 360.
    if (arc.to - arc.from >= 360.0 - 0.5 / ticks_per_degree) {
        return;
    }
    const std::int64_t from = ticks_of(arc.from);
    const std::int64_t to = ticks_of(arc.to);
    if (from == to && arc.to - arc.from > 359.0) {
        return;
    }
    full_ = false;
    wide_ = (to - from + full_turn) % full_turn >= full_turn / 2;
    from_ = direction_of(from);
    to_ = direction_of(to);
}

} // namespace fov::detail

// The arithmetic of mrpas, in exact fractions and in libtcod's doubles, and its rule for a cell and a shadow.
#pragma once

#include "geometry.hpp"

#include <algorithm>

namespace fov::detail::restrictive {

/// The octants with a vertical axis and then those with a horizontal one, each group counter-clockwise from the
/// north-east.
inline constexpr std::array<Axes, 8> octant_order{octants[1], octants[2], octants[5], octants[6],
                                                  octants[0], octants[3], octants[4], octants[7]};

constexpr bool is_horizontal(const Axes& axes) {
    return axes.along.x != 0;
}

template <class Angle> struct Angles {
    Angle low;
    Angle centre;
    Angle high;
};

template <class Angle> struct Shadow {
    Angle low;
    Angle high;

    void widen(const Angle& other_low, const Angle& other_high) {
        low = std::min(low, other_low);
        high = std::max(high, other_high);
    }
};

constexpr Angles<Slope> exact_angles(int along, int across) {
    return {{2 * across - 1, 2 * along}, {across, along}, {2 * across + 1, 2 * along}};
}

struct ExactRow {
    using Angle = Slope;

    explicit ExactRow(int row) : along(row) {}

    [[nodiscard]] Angles<Slope> angles(int across) const { return exact_angles(along, across); }

    /// The row's first cell, ⌊(edge + half) ÷ unit⌋, where `unit` is the width of a cell and `half` is half of that.
    [[nodiscard]] int first(Slope edge) const {
        return static_cast<int>((std::int64_t{edge.rise} * along + edge.run / 2) / edge.run); // `run` is 1 or even
    }

    int along;
};

struct RoundedRow {
    using Angle = double;

    explicit RoundedRow(int along) : unit(as_double(1.0 / along)), half(unit / 2) {}

    [[nodiscard]] Angles<double> angles(int across) const {
        const double centre = as_double(across * unit);
        return {as_double(centre - half), centre, as_double(centre + half)};
    }

    [[nodiscard]] double sum(double edge) const { return as_double(edge + half); }
    [[nodiscard]] double quotient(double edge) const { return as_double(sum(edge) / unit); }
    [[nodiscard]] int first(double edge) const { return static_cast<int>(quotient(edge)); }

    /// Stores the value and reads it back, so that no compiler fuses two operations or keeps extra digits between them.
    static double as_double(double value) {
        const volatile double kept = value;
        return kept;
    }

    double unit;
    double half;
};

enum class Overlap : std::uint8_t {
    apart,
    partly, ///< a floor stays lit, and a wall widens the shadow
    hidden,
};

template <class Angle> Overlap overlap_of(const Angles<Angle>& cell, bool wall, const Shadow<Angle>& shadow) {
    if (cell.high < shadow.low || shadow.high < cell.low) {
        return Overlap::apart;
    }
    const bool hidden = wall ? shadow.low <= cell.low && cell.high <= shadow.high
                             : shadow.low < cell.centre && cell.centre < shadow.high;
    return hidden ? Overlap::hidden : Overlap::partly;
}

} // namespace fov::detail::restrictive

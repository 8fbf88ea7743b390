// mrpas has no definition apart from its procedure: what a wall hides depends on the order in which earlier walls moved
// the edge and widened the shadows. So this is only a second, plain writing of that procedure, which checks the fast
// paths and the rules of range and arc. The true oracle is libtcod: peers/libtcod_test.cpp holds both the plain
// algorithm and the preset to it.
#include "oracles.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace oracle::mrpas {
namespace {

class Fraction {
public:
    explicit Fraction(int above = 0, int below = 1)
        : value_{above / std::gcd(above, below), below / std::gcd(above, below)} {}

    friend Fraction operator+(Fraction a, Fraction b) {
        return Fraction(a.value_.rise * b.value_.run + b.value_.rise * a.value_.run, a.value_.run * b.value_.run);
    }
    friend Fraction operator-(Fraction a, Fraction b) { return a + Fraction(-1) * b; }
    friend Fraction operator*(Fraction a, Fraction b) {
        return Fraction(a.value_.rise * b.value_.rise, a.value_.run * b.value_.run);
    }
    friend Fraction operator/(Fraction a, Fraction b) { return a * Fraction(b.value_.run, b.value_.rise); }
    friend auto operator<=>(Fraction a, Fraction b) { return a.value_ <=> b.value_; }

    /// Rounds down, as the conversion of a double does for the positive numbers here.
    explicit operator int() const { return value_.rise / value_.run; }

private:
    fov::Slope value_;
};

template <class Number> class Octant {
public:
    /// `lit` has a wall for each cell that any octant has lit.
    Octant(const fov::Grid& grid, const fov::Query& query, int octant, fov::Grid& lit)
        : grid_(grid), origin_(query.origin), octant_(octant), skips_(query.options.skipped_shadow && octant < 4),
          lit_(lit) {}

    /// Returns whether any visited cell is lit.
    bool scan_row(int along) {
        const Number unit = Number(1) / Number(along);
        const Number half = unit / Number(2);
        const std::size_t old = shadows_.size();
        bool any_lit = false;
        for (auto across = static_cast<int>((edge_ + half) / unit); across <= along; ++across) {
            const Cell cell = cell_at(along, across);
            if (!grid_.contains(cell)) {
                break;
            }
            const Number centre = Number(across) * unit;
            if (old == 0 || lit_floor(cell_at(along - 1, across)) || lit_floor(cell_at(along - 1, across - 1))) {
                const Interval own{centre - half, centre + half};
                if (grid_.opaque(cell) ? lights_wall(own, old) : lights_floor(own, centre, old)) {
                    lit_.set_opaque(cell, true);
                }
            }
            any_lit = any_lit || lit_.opaque(cell);
        }
        return any_lit;
    }

private:
    struct Interval {
        Number low;
        Number high;
    };

    [[nodiscard]] Cell cell_at(int along, int across) const { return origin_ + from_octant(octant_, along, across); }
    [[nodiscard]] bool lit_floor(Cell cell) const { return !grid_.opaque(cell) && lit_.opaque(cell); }

    /// Whether `darkens` holds for one of the old shadows that the cell meets, oldest first.
    template <class Darkens> bool any_met(Interval own, std::size_t old, Darkens darkens) {
        for (std::size_t at = 0; at < old; ++at) {
            if (own.low <= shadows_[at].high && shadows_[at].low <= own.high) {
                if (darkens(shadows_[at])) {
                    return true;
                }
                at += skips_ ? 1U : 0U;
            }
        }
        return false;
    }

    bool lights_floor(Interval own, Number centre, std::size_t old) {
        return !any_met(own, old, [&](Interval shadow) { return shadow.low < centre && centre < shadow.high; });
    }

    bool lights_wall(Interval own, std::size_t old) {
        bool widened = false;
        const auto covers_or_grows = [&](Interval& shadow) {
            const bool covers = shadow.low <= own.low && own.high <= shadow.high;
            shadow = {std::min(shadow.low, own.low), std::max(shadow.high, own.high)};
            widened = true;
            return covers;
        };
        if (any_met(own, old, covers_or_grows)) {
            return false;
        }
        if (own.low <= edge_) {
            edge_ = own.high;
        } else if (!widened) {
            shadows_.push_back(own);
        }
        return true;
    }

    const fov::Grid& grid_;
    Cell origin_;
    int octant_;
    bool skips_;
    fov::Grid& lit_;
    Number edge_{};
    std::vector<Interval> shadows_;
};

template <class Number> Cells scan(const fov::Grid& grid, const fov::Query& query) {
    fov::Grid lit(grid.width(), grid.height());
    for (int octant = 7; octant >= 0; --octant) {
        Octant<Number> rows(grid, query, octant, lit);
        for (int along = 1; rows.scan_row(along);) {
            ++along;
        }
    }
    Cells cells = all_cells(grid);
    std::erase_if(cells, [&](Cell cell) { return !lit.opaque(cell); });
    return cells;
}

Cells reached(const fov::Grid& grid, const fov::Query& query) {
    return query.options.doubles ? scan<double>(grid, query) : scan<Fraction>(grid, query);
}

const Registration registration{"mrpas", {.reached = reached, .treats_axes_alike = false}};

} // namespace
} // namespace oracle::mrpas

// Restrictive Precise Angle Shadowcasting, by Dominik Marczuk: each cell has three angles, and walls list their
// shadows.
#include "definition.hpp"
#include "fast_bitboard.hpp"
#include "fast_long_range.hpp"
#include "fast_short_range.hpp"

namespace fov::detail {
namespace restrictive {
namespace {

/// Every angle is kept both as a fraction and as a double, so that an event can show where rounding changes a decision.
template <template <class> class Numbers> struct ExactAndRounded {
    Numbers<Slope> exact;
    Numbers<double> rounded;
};

class TracedOctant {
public:
    /// `lit` holds the cells that any octant has lit, even those that the range, the arc or unlit walls keep out of the
    /// result.
    TracedOctant(Scan& scan, const Axes& axes, BitWindow& lit, EventSink sink)
        : scan_(scan), axes_(axes), lit_(lit), sink_(sink), doubles_(scan.options.doubles),
          skips_(is_horizontal(axes) && scan.options.skipped_shadow) {}

    Ending run() {
        const int rows = cells_to_edge(scan_.grid, scan_.origin, axes_.along);
        for (int along = 1;; ++along) {
            if (along > rows) {
                return Ending::map_edge;
            }
            if (along > scan_.reach || sink_.stopped()) {
                return Ending::range;
            }
            if (!scan_row(along)) {
                return Ending::wall;
            }
        }
    }

private:
    struct Visited {
        Cell cell;
        bool wall;
        ExactAndRounded<Angles> angles;
    };

    [[nodiscard]] Cell cell_at(int along, int across) const { return scan_.origin + axes_.offset(along, across); }
    [[nodiscard]] bool lit_floor(Cell cell) const { return lit_.contains(cell) && !scan_.grid.opaque(cell); }

    /// Visits one row, and returns whether any of its cells is lit.
    bool scan_row(int along) {
        const ExactRow exact(along);
        const RoundedRow rounded(along);
        const int first = doubles_ ? rounded.first(rounded_edge_) : exact.first(edge_);
        const int last = std::min(along, cells_to_edge(scan_.grid, scan_.origin, axes_.across));
        if (first > last) {
            return false;
        }
        if (first != exact.first(edge_)) {
            sink_(event::StartRounded{cell_at(along, first), rounded.sum(rounded_edge_), rounded.unit,
                                      rounded.quotient(rounded_edge_)});
        }
        old_ = shadows_.size();
        sink_(event::AngleRow{along, first, last, edge_, static_cast<int>(old_)});
        bool any_lit = false;
        for (int across = first; across <= last; ++across) {
            const Cell cell = cell_at(along, across);
            visit({cell, scan_.grid.opaque(cell), {exact.angles(across), rounded.angles(across)}},
                  cell_at(along - 1, across), cell_at(along - 1, across - 1));
            any_lit = any_lit || lit_.contains(cell);
        }
        return any_lit;
    }

    void visit(const Visited& at, Cell straight, Cell diagonal) {
        const auto [low, centre, high] = at.angles.exact;
        sink_(event::ThreeAngles{at.cell, low, centre, high});
        if (old_ > 0 && !lit_floor(straight) && !lit_floor(diagonal)) {
            sink_(event::NoLitParent{at.cell, straight, diagonal});
            return;
        }
        widened_ = false;
        if (hidden(at)) {
            return;
        }
        lit_.insert(at.cell);
        scan_.try_reveal(at.cell, sink_);
        if (at.wall) {
            cast_shadow(at);
        }
    }

    [[nodiscard]] Overlap overlap_with(const Visited& at, std::size_t index, bool in_doubles) const {
        return in_doubles ? overlap_of(at.angles.rounded, at.wall, shadows_[index].rounded)
                          : overlap_of(at.angles.exact, at.wall, shadows_[index].exact);
    }

    /// A floor changes no shadow, so it can be tested beforehand both in fractions and in doubles.
    [[nodiscard]] bool hides_floor(const Visited& at, bool in_doubles) const {
        for (std::size_t index = 0; index < old_; ++index) {
            const Overlap met = overlap_with(at, index, in_doubles);
            if (met == Overlap::hidden) {
                return true;
            }
            index += skips_ && met == Overlap::partly ? 1 : 0;
        }
        return false;
    }

    bool hidden(const Visited& at) {
        const bool rounding_matters = doubles_ && (at.wall || hides_floor(at, true) != hides_floor(at, false));
        const bool skipping_matters = skips_ && (at.wall || !hides_floor(at, doubles_));
        for (std::size_t index = 0; index < old_; ++index) {
            ExactAndRounded<Shadow>& shadow = shadows_[index];
            const Overlap met = overlap_with(at, index, doubles_);
            if (rounding_matters) {
                report_tie(at, index, met);
            }
            if (met == Overlap::apart) {
                continue;
            }
            if (met == Overlap::hidden) {
                sink_(event::InShadow{at.cell, static_cast<int>(index), shadow.exact.low, shadow.exact.high});
                return true;
            }
            if (at.wall) {
                shadow.exact.widen(at.angles.exact.low, at.angles.exact.high);
                shadow.rounded.widen(at.angles.rounded.low, at.angles.rounded.high);
                widened_ = true;
                sink_(event::ShadowWidened{at.cell, static_cast<int>(index), shadow.exact.low, shadow.exact.high});
            }
            if (skips_ && ++index < old_ && skipping_matters) {
                report_skip(at, index);
            }
        }
        return false;
    }

    // An old shadow is wider than the cell, so at most one angle ties with one of its ends.
    void report_tie(const Visited& at, std::size_t index, Overlap met) const {
        const Overlap truly = overlap_with(at, index, false);
        if (met == truly || (!at.wall && !skips_ && met != Overlap::hidden && truly != Overlap::hidden)) {
            return;
        }
        const auto& [cell, rounded_cell] = at.angles;
        const auto& [shadow, rounded_shadow] = shadows_[index];
        for (const auto& [angle, rounded] :
             {std::pair(cell.low, rounded_cell.low), std::pair(cell.high, rounded_cell.high),
              std::pair(cell.centre, rounded_cell.centre)}) {
            if (angle == shadow.low || angle == shadow.high) {
                sink_(event::TieRounded{at.cell, static_cast<int>(index), angle, rounded,
                                        angle == shadow.low ? rounded_shadow.low : rounded_shadow.high});
            }
        }
    }

    void report_skip(const Visited& at, std::size_t index) const {
        const Overlap missed = std::max(overlap_with(at, index, doubles_), overlap_with(at, index, false));
        if (missed == Overlap::hidden || (missed == Overlap::partly && at.wall)) {
            const auto [low, high] = shadows_[index].exact;
            sink_(event::ShadowSkipped{at.cell, static_cast<int>(index), low, high, missed == Overlap::hidden});
        }
    }

    void cast_shadow(const Visited& at) {
        const auto& [exact, rounded] = at.angles;
        const bool on_edge = doubles_ ? rounded.low <= rounded_edge_ : exact.low <= edge_;
        if (on_edge != (exact.low <= edge_)) {
            sink_(event::TieRounded{at.cell, event::TieRounded::the_edge, exact.low, rounded.low, rounded_edge_});
        }
        if (on_edge) {
            edge_ = exact.high;
            rounded_edge_ = rounded.high;
            sink_(event::EdgeMoved{at.cell, edge_});
        } else if (!widened_) {
            sink_(event::ShadowAdded{at.cell, static_cast<int>(shadows_.size()), exact.low, exact.high});
            shadows_.push_back({{exact.low, exact.high}, {rounded.low, rounded.high}});
        }
    }

    Scan& scan_;
    Axes axes_;
    BitWindow& lit_;
    EventSink sink_;
    bool doubles_;
    bool skips_;
    std::vector<ExactAndRounded<Shadow>> shadows_;
    std::size_t old_ = 0;
    Slope edge_;
    double rounded_edge_ = 0;
    bool widened_ = false;
};

void traced_scan(Scan& scan, EventSink sink) {
    BitWindow lit;
    reset_around(lit, scan.grid, scan.origin, scan.reach);
    int index = 0;
    for (const Axes& axes : octant_order) {
        sink(event::Octant{index++, axes.along, axes.across});
        sink(event::OctantEnded{TracedOctant(scan, axes, lit, sink).run()});
    }
}

void untraced_scan(Scan& scan) {
    if (fits_bitboards(scan) && !scan.options.doubles && !scan.options.skipped_shadow) {
        scan_bitboards(scan, light_bitboards);
        return;
    }
    if (scan.reach <= short_reach) {
        scan.options.doubles ? run_for_this_cpu<short_range_scan<RoundedRow>>(scan)
                             : run_for_this_cpu<short_range_scan<FixedRow>>(scan);
    } else {
        scan.options.doubles ? long_range_scan<RoundedRow>(scan) : long_range_scan<ExactRow>(scan);
    }
    apply_range_arc_and_walls(scan);
}

constexpr std::array settings{
    copied_fault(&Options::doubles, "doubles", "Angles in doubles",
                 "Angles are 64-bit floats, as in libtcod, so rounding decides exact ties."),
    copied_fault(&Options::skipped_shadow, "skipped_shadow", "Skipped shadow",
                 "As in libtcod, the level octants pass over the shadow after each one that a cell meets.")};

} // namespace
} // namespace restrictive

extern constexpr Definition mrpas{
    {.algorithm = Algorithm::mrpas,
     .name = "mrpas",
     .title = "Restrictive shadowcasting",
     .author = "Dominik Marczuk",
     .max_reach = no_reach_limit,
     .settings = restrictive::settings,
     .depends_on_extent = true}, // because of `skipped_shadow`, which depends on what else is in the list
    restrictive::untraced_scan,
    restrictive::traced_scan};

} // namespace fov::detail

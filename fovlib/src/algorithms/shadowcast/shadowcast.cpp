// Recursive shadowcasting, by Björn Bergström: walls are squares, and a cell is lit when light touches any of it.
#include "algorithms/shadow_stack.hpp"
#include "definition.hpp"
#include "fast.hpp"

namespace fov::detail {
namespace {

/// The rules of ShadowStack for one octant.
template <class Sink> class SquareWalls {
public:
    SquareWalls(const Options& options, Sink sink) : sink_(sink), inverted_beams_(options.inverted_beams) {}

    static Slope low_side(int depth, int across) { return {2 * across - 1, 2 * depth + 1}; }
    static Slope high_side(int depth, int across) { return {2 * across + 1, 2 * depth - 1}; }

    /// An ordinary beam meets a cell in every row. An inverted beam, whose edges have crossed, skips each row in which
    /// no single cell spans it.
    static bool find_row(ShadowView& view, int deepest) {
        view.inverted = view.low > view.high;
        for (;; ++view.depth) {
            view.next = first_cell(view.depth, view.low);
            view.last = last_cell(view.depth, view.high);
            if (view.next <= view.last || view.depth > deepest) {
                return true;
            }
            if (too_wide(view)) {
                return false;
            }
        }
    }

    bool lights(const ShadowView& view, Cell cell, bool /*is_wall*/) {
        if (view.inverted) {
            sink_(event::InvertedLight{cell});
        }
        return true;
    }

    /// A beam of no width survives. With `inverted_beams`, so does an inverted one that ends at its row's first wall.
    bool recurses(const ShadowView& view, Cell wall) {
        const Slope high = low_side(view.depth, view.next);
        if (view.low <= high) {
            return true;
        }
        const bool kept = keeps_inverted(view);
        if (kept) {
            sink_(event::InvertedBeam{wall, view.low, high});
        }
        return kept;
    }

    [[nodiscard]] bool goes_on(const ShadowView& view) const { return view.low <= view.high || keeps_inverted(view); }

private:
    /// The first cell whose high side reaches `low`.
    static int first_cell(int depth, Slope low) {
        const std::int64_t across =
            ceil_div(std::int64_t{low.rise} * (2 * depth - 1) - low.run, 2 * std::int64_t{low.run});
        return std::max(static_cast<int>(across), 0);
    }

    /// The last cell whose low side reaches `high`.
    static int last_cell(int depth, Slope high) {
        const std::int64_t across =
            floor_div(std::int64_t{high.rise} * (2 * depth + 1) + high.run, 2 * std::int64_t{high.run});
        return std::min(static_cast<int>(across), depth);
    }

    /// Whether no square at this depth or beyond could span an inverted beam, wherever it stood in its row:
    /// low × (2 × depth − 1) − high × (2 × depth + 1) > 2.
    static bool too_wide(const ShadowView& view) {
        const std::int64_t low = std::int64_t{view.low.rise} * view.high.run;
        const std::int64_t high = std::int64_t{view.high.rise} * view.low.run;
        return low * (2 * view.depth - 1) - high * (2 * view.depth + 1) >
               2 * std::int64_t{view.low.run} * view.high.run;
    }

    /// rot.js checks a beam's edges only when it makes a call, and the run nearest the axis needs none.
    [[nodiscard]] bool keeps_inverted(const ShadowView& view) const {
        return inverted_beams_ && view.after_floor && !view.after_walls;
    }

    Sink sink_;
    bool inverted_beams_;
};

template <class Sink> class Shadowcast {
public:
    Shadowcast(Scan& scan, Sink sink) : scan_(scan), sink_(sink) {}

    void run() {
        int index = 0;
        for (const Axes& axes : octants) {
            sink_(event::Octant{index++, axes.along, axes.across});
            if (scan_.needs_octant(axes)) {
                ShadowStack(scan_, axes, SquareWalls(scan_.options, sink_), sink_).run({0, 1}, {1, 1});
            }
        }
    }

private:
    Scan& scan_;
    Sink sink_;
};

constexpr std::array shadowcast_settings{
    copied_fault(&Options::inverted_beams, "inverted_beams", "Inverted beams",
                 "As in rot.js, the beam nearest the axis lives on after a wall has taken all of it.")};

void untraced_shadowcast(Scan& scan) {
    fits_fast_shadowcast(scan) ? fast_shadowcast(scan) : untraced_run<Shadowcast>(scan);
}

} // namespace

extern constexpr Definition shadowcast{{.algorithm = Algorithm::shadowcast,
                                        .name = "shadowcast",
                                        .title = "Recursive shadowcasting",
                                        .author = "Björn Bergström",
                                        .max_reach = no_reach_limit,
                                        .settings = shadowcast_settings},
                                       untraced_shadowcast,
                                       traced_run<Shadowcast>};

} // namespace fov::detail

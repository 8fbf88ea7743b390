// Symmetric shadowcasting, by Albert Ford: walls are diamonds, and a floor is lit only when its centre is.
#include "algorithms/shadow_stack.hpp"
#include "definition.hpp"
#include "fast.hpp"

namespace fov::detail {
namespace {

/// North, east, south and west.
constexpr std::array<Axes, 4> symmetric_quadrants{
    {{{0, -1}, {1, 0}}, {{1, 0}, {0, 1}}, {{0, 1}, {1, 0}}, {{-1, 0}, {0, 1}}}};

/// The rules of ShadowStack for one quadrant, or half of one.
template <class Sink> class DiamondWalls {
public:
    DiamondWalls(const Options& options, const Axes& axes, Sink sink)
        : sink_(sink), lopsided_(options.lopsided), singles_(options.singles),
          loose_sign_(lopsided_ ? -axes.offset(1, 1).x * axes.offset(1, 1).y : 0) {}

    static Slope low_side(int depth, int column) { return {2 * column - 1, 2 * depth}; }
    static Slope high_side(int depth, int column) { return {2 * column + 1, 2 * depth}; }

    /// Rounds depth × each slope to a column. A half means that a cell only touches the light. It rounds inwards, to
    /// leave that cell out, except where the scan is lopsided.
    bool find_row(ShadowView& view, int /*deepest*/) const {
        view.next = loose(view.low) ? half_down(view.depth, view.low) : half_up(view.depth, view.low);
        view.last = loose(view.high) ? half_up(view.depth, view.high) : half_down(view.depth, view.high);
        return true;
    }

    bool lights(const ShadowView& view, Cell cell, bool is_wall) {
        if constexpr (traced<Sink>) {
            const Slope from = std::max(view.low, low_side(view.depth, view.next));
            if (from == std::min(view.high, high_side(view.depth, view.next))) {
                sink_(event::PointOfLight{cell, from});
            }
        }
        // A centre between the ends of a row is at least half a cell inside the light.
        if (is_wall || (view.next > view.first && view.next < view.last)) {
            return true;
        }
        const Slope centre{view.next, view.depth};
        const bool exact = view.low <= centre && centre <= view.high;
        return singles_ && view.depth >= first_rounded_depth ? lights_in_singles(view, cell, exact) : exact;
    }

    [[nodiscard]] bool recurses(const ShadowView& view, Cell /*wall*/) const {
        return holds_light(view, low_side(view.depth, view.next));
    }

    [[nodiscard]] bool goes_on(const ShadowView& view) const { return holds_light(view, view.high); }

private:
    bool lights_in_singles(const ShadowView& view, Cell cell, bool exact) {
        const auto column = static_cast<float>(view.next);
        const float low = single_product(view.depth, view.low);
        const float high = single_product(view.depth, view.high);
        const bool rounded = low <= column && column <= high;
        if (rounded != exact) {
            const bool at_low = (view.low <= Slope{view.next, view.depth}) != (low <= column);
            sink_(event::RoundedEdge{cell, at_low ? view.low : view.high, at_low ? low : high, rounded});
        }
        return rounded;
    }

    static int half_up(int depth, Slope slope) {
        return static_cast<int>(
            floor_div(2 * std::int64_t{depth} * slope.rise + slope.run, 2 * std::int64_t{slope.run}));
    }

    static int half_down(int depth, Slope slope) { return -half_up(depth, {-slope.rise, slope.run}); }

    /// depth × slope, with the slope and then the product rounded to 32 bits. `volatile` makes each rounding happen
    /// on a processor whose registers are wider.
    static float single_product(int depth, Slope slope) {
        const volatile float quotient = static_cast<float>(slope.rise) / static_cast<float>(slope.run);
        const volatile float product = static_cast<float>(depth) * quotient;
        return product;
    }

    [[nodiscard]] bool loose(Slope edge) const { return edge.rise * loose_sign_ > 0; }

    /// Light of no width is dropped, unless the scan is lopsided and that light has passed a floor.
    [[nodiscard]] bool holds_light(const ShadowView& view, Slope high) const {
        return view.low < high || (lopsided_ && view.after_floor);
    }

    Sink sink_;
    bool lopsided_;
    bool singles_;
    int loose_sign_; // the sign of the slopes that point north-east or south-west; 0 unless lopsided
};

template <class Sink> class Symmetric {
public:
    Symmetric(Scan& scan, Sink sink) : scan_(scan), sink_(sink) {}

    void run() {
        int index = 0;
        for (const Axes& axes : symmetric_quadrants) {
            sink_(event::Quadrant{index++, axes.along, axes.across});
            const Cell left = axes.offset(1, -1);
            const Cell right = axes.offset(1, 1);
            if (scan_.needs_quarter({left.x, left.y}, {right.x, right.y})) {
                ShadowStack(scan_, axes, DiamondWalls(scan_.options, axes, sink_), sink_).run({-1, 1}, {1, 1});
            }
        }
    }

private:
    Scan& scan_;
    Sink sink_;
};

constexpr std::array symmetric_settings{
    copied_fault(&Options::lopsided, "lopsided", "Lopsided",
                 "As in libtcod, a single point of light counts to the north-east and the south-west."),
    copied_fault(&Options::singles, "singles", "32-bit floats",
                 "As in libtcod, a floor's centre is tested in 32-bit floats, which miss some ties from depth 22 on.")};

/// Lights one quarter. A lopsided one is scanned by the procedure as two octants, which is sound because only a wall on
/// an axis shades both sides of it. Any other is swept, unless the bitboards have already lit it.
template <int Sign> struct SymmetricQuarter {
    static void sweep(Scan& scan, int down) {
        if (!is_lopsided(scan.options, {Sign, down})) {
            if (!fits_bitboards(scan)) {
                run_for_this_cpu<FastSymmetric<Sign>::sweep>(scan, down);
            }
            return;
        }
        for (const Axes& axes : {Axes{{Sign, 0}, {0, down}}, Axes{{0, down}, {Sign, 0}}}) {
            ShadowStack(scan, axes, DiamondWalls(scan.options, axes, NoSink{}), NoSink{}).run({0, 1}, {1, 1});
        }
    }
};

void untraced_symmetric(Scan& scan) {
    if (fits_bitboards(scan) && !scan.options.lopsided) {
        scan_bitboards(scan, shadowcast_bitboards<Algorithm::symmetric>);
        return;
    }
    if (fits_bitboards(scan)) {
        const Bitboards boards = read_bitboards(scan);
        const Octants lit = shadowcast_bitboards<Algorithm::symmetric>(boards);
        write_bitboards(scan, boards, {0, lit[1], lit[2], 0, 0, lit[5], lit[6], 0});
    }
    fits_fast_symmetric(scan) ? sweep_quarters<SymmetricQuarter>(scan) : untraced_run<Symmetric>(scan);
}

} // namespace

extern constexpr Definition symmetric{{.algorithm = Algorithm::symmetric,
                                       .name = "symmetric",
                                       .title = "Symmetric shadowcasting",
                                       .author = "Albert Ford",
                                       .max_reach = no_reach_limit,
                                       .settings = symmetric_settings},
                                      untraced_symmetric,
                                      traced_run<Symmetric>};

} // namespace fov::detail

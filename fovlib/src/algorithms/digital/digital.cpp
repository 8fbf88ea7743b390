// Digital field of view, by Zeb, with the scan of LambdaHack: sight from any part of one diamond to any part of
// another.
//
// No line of a quadrant leans by more than 45°, and such a line touches a diamond exactly when it touches the bar
// between the diamond's left and right tips. So the scan knows only bars, in rows that count away from the origin.
#include "algorithms/waiting_views.hpp"
#include "definition.hpp"

namespace fov::detail {
namespace bars {
namespace {

/// North, east, south and west. `across` is to the right of someone who looks along.
constexpr std::array<Axes, 4> quadrants{{{{0, -1}, {1, 0}}, {{1, 0}, {0, 1}}, {{0, 1}, {-1, 0}}, {{-1, 0}, {0, -1}}}};

/// The end of a bar. Cell c of a row lies between the halves 2c − 1 and 2c + 1.
struct Tip {
    int halves = 0;
    int row = 0;
};

/// The line through two tips, of which the far one is in the later row.
struct Edge {
    Tip near_tip;
    Tip far_tip;

    /// In cells. The rise is at most 65535 × 32766 + 131070, which an int just holds.
    [[nodiscard]] constexpr Slope place_in(int row) const {
        const int rows = far_tip.row - near_tip.row;
        const std::int64_t halves =
            std::int64_t{far_tip.halves} * rows + std::int64_t{far_tip.halves - near_tip.halves} * (row - far_tip.row);
        return {static_cast<int>(halves), 2 * rows};
    }

    /// Positive for a tip to the right of the line, and negative for one to its left.
    [[nodiscard]] constexpr std::int64_t side_of(Tip tip) const {
        return std::int64_t{tip.halves - near_tip.halves} * (far_tip.row - near_tip.row) -
               std::int64_t{far_tip.halves - near_tip.halves} * (tip.row - near_tip.row);
    }
};

/// A link in a list of bumps. Views that come from one view share the older links.
struct Link {
    Tip tip;
    int older = -1;
};

/// The left or the right of a view.
struct Side {
    Edge edge;
    int bumps = -1; // the newest link
};

struct View {
    Side left;
    Side right;
};

template <class Sink> class Procedure {
public:
    Procedure(Scan& scan, Sink sink)
        : scan_(scan), sink_(sink), views_(scan.work.get<WaitingViews<View>>()),
          links_(scan.work.get<std::vector<Link>>()) {}

    void run() {
        links_.reserve(32 * static_cast<std::size_t>(scan_.reach) + 64);
        int index = 0;
        for (const Axes& axes : quadrants) {
            axes_ = axes;
            sink_(event::Quadrant{index++, axes.along, axes.across});
            scan_quadrant();
        }
    }

private:
    void scan_quadrant() {
        row_ = 0;
        last_row_ = room(scan_.grid, scan_.origin, axes_.along);
        leftmost_ = -room(scan_.grid, scan_.origin, {-axes_.across.x, -axes_.across.y});
        rightmost_ = room(scan_.grid, scan_.origin, axes_.across);
        widest_ = scan_.reach;
        // The origin's own tips are the oldest bumps: all sight passes between them.
        links_.assign({{{-1, 0}}, {{1, 0}}});
        views_.reset(scan_);
        push({{{{-1, 0}, {-3, 1}}, 0}, {{{1, 0}, {3, 1}}, 1}});
        while (views_.size() > 0 && !sink_.stopped()) {
            ++row_;
            while (widest_ >= 0 && (row_ > last_row_ || !scan_.range.contains({row_, widest_}))) {
                --widest_;
            }
            for (const View& view : views_.take_row()) {
                scan_view(view);
            }
        }
    }

    // Cells off the map or out of range shade only others that are too, so a row leaves them out.
    void scan_view(const View& view) {
        const Slope left = view.left.edge.place_in(row_);
        const Slope right = view.right.edge.place_in(row_);
        const int first_met = static_cast<int>(floor_div(std::int64_t{left.rise} + left.run / 2, left.run));
        const int last_met = static_cast<int>(ceil_div(std::int64_t{right.rise} - right.run / 2, right.run));
        const int first = std::max({first_met, leftmost_, -widest_});
        const int last = std::min({last_met, rightmost_, widest_});
        sink_(event::DigitalRow{row_, left, right, first, last});
        if (first > last) {
            const bool off_map = row_ > last_row_ || first_met > rightmost_ || last_met < leftmost_;
            sink_(event::DigitalEnd{off_map ? Ending::map_edge : Ending::range});
            return;
        }
        const std::size_t waiting = views_.size();
        visit(view, first, last);
        if (views_.size() == waiting) {
            sink_(event::DigitalEnd{Ending::wall});
        }
    }

    void visit(const View& view, int first, int last) {
        int run_start = first;
        for (int across = first; across <= last; ++across) {
            const Cell cell = cell_at(across, row_);
            const bool wall = scan_.grid.opaque(cell);
            sink_(event::DigitalCell{cell, wall});
            scan_.offer(cell, sink_);
            if (!wall && across < last) {
                continue;
            }
            if (!wall || run_start < across) {
                // Each side is bumped against the other as it was before this row.
                const Side left = run_start > first ? bumped<1>(view.left, view.right, run_start - 1) : view.left;
                push({left, wall ? bumped<-1>(view.right, view.left, across) : view.right});
            }
            run_start = across + 1;
        }
    }

    /// The side after a wall has hemmed it in. `Inwards` is 1 for a left side, and −1 for a right one.
    template <int Inwards> Side bumped(const Side& side, const Side& other, int wall) {
        const Tip tip{2 * wall + Inwards, row_};
        sink_(event::TipBump{cell_at(wall, row_), Inwards > 0, on_map(tip)});

        // Of two pivots, the one further outwards turns the line further inwards beyond the tip.
        Edge edge{link_at(other.bumps).tip, tip};
        for (int at = other.bumps; at >= 0; at = link_at(at).older) {
            const Tip pivot = link_at(at).tip;
            const bool best = at == other.bumps || Inwards * edge.side_of(pivot) < 0;
            if (best) {
                edge.near_tip = pivot;
            }
            sink_(
                event::PivotTried{owner_of(pivot, -Inwards), on_map(pivot), Edge{pivot, tip}.place_in(row_ + 1), best});
        }

        // A line that clears the bumps before and after a bump that does not stick out clears that one too.
        int kept = side.bumps;
        for (; link_at(kept).older >= 0; kept = link_at(kept).older) {
            const Tip middle = link_at(kept).tip;
            if (Inwards * Edge{link_at(link_at(kept).older).tip, tip}.side_of(middle) > 0) {
                break;
            }
            sink_(event::BumpDropped{owner_of(middle, Inwards), on_map(middle)});
        }
        links_.push_back({tip, kept});
        return {edge, static_cast<int>(links_.size()) - 1};
    }

    void push(const View& view) {
        sink_(event::DigitalView{on_map(view.left.edge), on_map(view.right.edge)});
        views_.push(view);
    }

    [[nodiscard]] const Link& link_at(int index) const { return links_[static_cast<std::size_t>(index)]; }

    [[nodiscard]] Cell cell_at(int across, int row) const { return scan_.origin + axes_.offset(row, across); }

    /// The wall whose tip a bump is, or the origin.
    [[nodiscard]] Cell owner_of(Tip bump, int inwards) const {
        return bump.row == 0 ? scan_.origin : cell_at((bump.halves - inwards) / 2, bump.row);
    }

    [[nodiscard]] Corner on_map(Tip tip) const {
        const Cell offset = axes_.offset(2 * tip.row, tip.halves);
        return {2 * scan_.origin.x + 1 + offset.x, 2 * scan_.origin.y + 1 + offset.y};
    }

    [[nodiscard]] Line on_map(Edge edge) const { return {on_map(edge.near_tip), on_map(edge.far_tip)}; }

    Scan& scan_;
    Sink sink_;
    WaitingViews<View>& views_;
    std::vector<Link>& links_;
    Axes axes_;
    int row_ = 0;
    int last_row_ = 0; // these three are the map's limits
    int leftmost_ = 0;
    int rightmost_ = 0;
    int widest_ = 0; // the last cell of this row that is in range, on either side; −1 for none
};

} // namespace
} // namespace bars

extern constexpr Definition digital{{.algorithm = Algorithm::digital,
                                     .name = "digital",
                                     .title = "Digital field of view",
                                     .author = "Zeb",
                                     .max_reach = any_reach},
                                    untraced_run<bars::Procedure>,
                                    traced_run<bars::Procedure>};

} // namespace fov::detail

// Digital field of view, by Zeb, with the scan of LambdaHack: sight from any part of one diamond to any part of
// another.
//
// No line of a quadrant leans by more than 45°, and such a line touches a diamond exactly when it touches the bar
// between the diamond's left and right tips. So the scan knows only bars, in rows that count away from the origin.
#include "algorithms/row_queue.hpp"
#include "definition.hpp"

namespace fov::detail {
namespace bars {
namespace {

/// North, east, south and west. `across` points to the right of someone who looks in the direction `along`.
constexpr std::array<Axes, 4> quadrants{{{{0, -1}, {1, 0}}, {{1, 0}, {0, 1}}, {{0, 1}, {-1, 0}}, {{-1, 0}, {0, -1}}}};

/// The end of a bar. `halves` counts half cells across the row, so cell c lies between 2c − 1 and 2c + 1.
struct Tip {
    int halves = 0;
    int row = 0;
};

/// The line through two tips, of which the far one is in the later row.
struct Edge {
    Tip near_tip;
    Tip far_tip;

    /// Where the line crosses the row, in cells. The rise is at most 65535 × 32766 + 131070, which just fits an int.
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

/// A node in a linked list of bumps, which are the tips that have narrowed a view. Views that split from one view share
/// its nodes.
struct BumpNode {
    Tip tip;
    int older = -1;
};

/// The left or the right side of a view.
struct Side {
    Edge edge;
    int bumps = -1; // index of the newest node of its list
};

struct View {
    Side left;
    Side right;
};

template <class Sink> class Procedure {
public:
    Procedure(Scan& scan, Sink sink)
        : scan_(scan), sink_(sink), views_(scan.workspace.get<RowQueue<View>>()),
          nodes_(scan.workspace.get<std::vector<BumpNode>>()) {}

    void run() {
        nodes_.reserve(32 * static_cast<std::size_t>(scan_.reach) + 64);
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
        last_row_ = cells_to_edge(scan_.grid, scan_.origin, axes_.along);
        leftmost_ = -cells_to_edge(scan_.grid, scan_.origin, {-axes_.across.x, -axes_.across.y});
        rightmost_ = cells_to_edge(scan_.grid, scan_.origin, axes_.across);
        widest_ = scan_.reach;
        // The origin's own tips are the oldest bumps: all sight passes between them.
        nodes_.assign({{{-1, 0}}, {{1, 0}}});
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

    // A cell that is off the map or out of range can only shade other such cells, so the row leaves it out.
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
            scan_.try_reveal(cell, sink_);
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

    /// Returns the side as it is once a wall has narrowed it. `Inwards` is 1 for a left side, and −1 for a right one.
    template <int Inwards> Side bumped(const Side& side, const Side& other, int wall) {
        const Tip tip{2 * wall + Inwards, row_};
        sink_(event::TipBump{cell_at(wall, row_), Inwards > 0, on_map(tip)});

        // The new edge runs through the tip from a bump of the other side, its pivot. Of two pivots, the one further
        // out narrows the view more beyond the tip.
        Edge edge{node_at(other.bumps).tip, tip};
        for (int at = other.bumps; at >= 0; at = node_at(at).older) {
            const Tip pivot = node_at(at).tip;
            const bool best = at == other.bumps || Inwards * edge.side_of(pivot) < 0;
            if (best) {
                edge.near_tip = pivot;
            }
            sink_(
                event::PivotTried{owner_of(pivot, -Inwards), on_map(pivot), Edge{pivot, tip}.place_in(row_ + 1), best});
        }

        // Only the convex hull of the bumps matters: a line that clears a bump's two neighbours clears that bump too,
        // unless it sticks out between them.
        int kept = side.bumps;
        for (; node_at(kept).older >= 0; kept = node_at(kept).older) {
            const Tip middle = node_at(kept).tip;
            if (Inwards * Edge{node_at(node_at(kept).older).tip, tip}.side_of(middle) > 0) {
                break;
            }
            sink_(event::BumpDropped{owner_of(middle, Inwards), on_map(middle)});
        }
        nodes_.push_back({tip, kept});
        return {edge, static_cast<int>(nodes_.size()) - 1};
    }

    void push(const View& view) {
        sink_(event::DigitalView{on_map(view.left.edge), on_map(view.right.edge)});
        views_.push(view);
    }

    [[nodiscard]] const BumpNode& node_at(int index) const { return nodes_[static_cast<std::size_t>(index)]; }

    [[nodiscard]] Cell cell_at(int across, int row) const { return scan_.origin + axes_.offset(row, across); }

    /// The wall that the bump belongs to, or the origin.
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
    RowQueue<View>& views_;
    std::vector<BumpNode>& nodes_;
    Axes axes_;
    int row_ = 0;
    int last_row_ = 0; // this and the next two are where the map ends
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
                                     .max_reach = no_reach_limit},
                                    untraced_run<bars::Procedure>,
                                    traced_run<bars::Procedure>};

} // namespace fov::detail

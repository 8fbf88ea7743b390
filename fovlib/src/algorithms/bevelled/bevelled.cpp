// Adam Milazzo's algorithm: shadowcasting past walls whose free corners are cut off, onto floors that are half as wide.
//
// Within an octant a cell is (column, height), and slopes are height over column from the origin's centre.
#include "algorithms/row_queue.hpp"
#include "definition.hpp"

namespace fov::detail {
namespace bevels {
namespace {

struct View {
    Slope bottom;
    Slope top;
};

template <class Sink> class Procedure {
public:
    Procedure(Scan& scan, Sink sink) : scan_(scan), sink_(sink), views_(scan.workspace.get<RowQueue<View>>()) {}

    void run() {
        int index = 0;
        for (const Axes& axes : octants) {
            axes_ = axes;
            sink_(event::Octant{index++, axes.along, axes.across});
            scan_octant();
        }
    }

private:
    void scan_octant() {
        column_ = 0;
        last_column_ = cells_to_edge(scan_.grid, scan_.origin, axes_.along);
        map_height_ = cells_to_edge(scan_.grid, scan_.origin, axes_.across);
        highest_ = std::min(map_height_, scan_.reach);
        views_.reset(scan_);
        push({{0, 1}, {1, 1}});
        while (views_.size() > 0 && !sink_.stopped()) {
            ++column_;
            while (highest_ >= 0 && (column_ > last_column_ || !scan_.range.contains({column_, highest_}))) {
                --highest_;
            }
            for (const View& view : views_.take_row()) {
                scan_view(view);
            }
        }
    }

    // A cell that is off the map or out of range can only shade other such cells, so the column leaves it out.
    void scan_view(const View& view) {
        sink_(event::BevelColumn{column_, view.bottom, view.top});
        if (const int lowest = entered_by(view.bottom); lowest > highest_) {
            sink_(event::BevelEnd{limit_at(lowest)});
            return;
        }
        const int first = first_cell(view.top);
        const int last = last_cell(view.bottom);
        if (last > first) {
            sink_(event::BevelEnd{limit_at(last)});
            return;
        }
        const std::size_t waiting = views_.size();
        visit(view, first, last);
        if (views_.size() == waiting) {
            sink_(event::BevelEnd{Ending::wall});
        }
    }

    int first_cell(Slope top) {
        int height = entered_by(top);
        if (height <= highest_) {
            const bool wall = is_wall(height);
            const Slope tip = wall ? upper_tip(height) : lower_tip(height + 1);
            const bool raised = wall ? top >= tip : top > tip;
            sink_(event::TopEnters{cell_at(height), wall, tip, raised});
            height += raised ? 1 : 0;
        }
        if (height > highest_) {
            sink_(event::ColumnCut{cell_at(highest_), limit_at(highest_ + 1)});
        }
        return std::min(height, highest_);
    }

    int last_cell(Slope bottom) {
        const int height = entered_by(bottom);
        const bool wall = is_wall(height);
        const Slope tip = wall ? upper_tip(height) : Slope{};
        const bool raised = wall && bottom >= tip;
        sink_(event::BottomEnters{cell_at(height), wall, tip, raised});
        return height + (raised ? 1 : 0);
    }

    void visit(const View& view, int first, int last) {
        int run_start = -1; // the highest floor of the run being visited
        for (int height = first; height >= last; --height) {
            const Cell cell = cell_at(height);
            if (!scan_.grid.opaque(cell)) {
                run_start = std::max(run_start, height);
                test_floor(view, height);
                continue;
            }
            sink_(event::BevelWall{cell});
            scan_.try_reveal(cell, sink_);
            if (run_start >= 0) {
                const Slope top = run_start < first ? top_under(run_start + 1) : view.top;
                const Slope bottom = upper_tip(height);
                sink_(event::UpperTip{cell, bottom});
                pass_run({bottom, top}, height + 1);
                run_start = -1;
            }
        }
        if (run_start >= 0) {
            pass_run({view.bottom, run_start < first ? top_under(run_start + 1) : view.top}, last);
        }
    }

    void test_floor(const View& view, int height) {
        const bool by_centre = scan_.options.symmetric_floors;
        const int low_end = 4 * column_ + (height > 0 ? 1 : -1); // below the axis, the nearer corner is the lower
        const Slope low = by_centre ? Slope{height, column_} : Slope{4 * height - 1, low_end};
        const Slope high = by_centre ? low : Slope{4 * height + 1, 4 * column_ - 1};
        const bool lit = by_centre ? view.top >= low && view.bottom <= high : view.top > low && view.bottom < high;
        sink_(event::InnerSquare{cell_at(height), low, high, lit});
        if (lit) {
            scan_.try_reveal(cell_at(height), sink_);
        }
    }

    Slope top_under(int wall) {
        const Slope tip = lower_tip(wall);
        sink_(event::LowerTip{cell_at(wall), tip, lower_corner_is_cut(wall)});
        return tip;
    }

    void pass_run(const View& view, int run_end) {
        if (view.bottom < view.top) {
            push(view);
        } else {
            sink_(event::RunDropped{cell_at(run_end), view.bottom, view.top});
        }
    }

    void push(const View& view) {
        sink_(event::BevelView{column_ + 1, view.bottom, view.top});
        views_.push(view);
    }

    /// The height of the cell in which a slope meets the column's near side: ⌊slope × (column − ½) + ½⌋.
    [[nodiscard]] int entered_by(Slope slope) const {
        return static_cast<int>((std::int64_t{slope.rise} * (2 * column_ - 1) + slope.run) /
                                (2 * std::int64_t{slope.run}));
    }

    /// The slope to the wall's upper tip. That is the middle of its upper side, or that side's near end if another wall
    /// stands above it.
    [[nodiscard]] Slope upper_tip(int height) const {
        return {2 * height + 1, 2 * column_ - (is_wall(height + 1) ? 1 : 0)};
    }

    /// The slope to the wall's lower tip. That is the middle of its lower side, or that side's far end if the corner
    /// there is not cut off.
    [[nodiscard]] Slope lower_tip(int height) const {
        return {2 * height - 1, 2 * column_ + (lower_corner_is_cut(height) ? 0 : 1)};
    }

    [[nodiscard]] bool lower_corner_is_cut(int height) const {
        return !is_wall(height - 1) && !scan_.grid.opaque(scan_.origin + axes_.offset(column_ + 1, height));
    }

    /// Why the cell at that height is left out of this column: it is off the map, or out of range.
    [[nodiscard]] Ending limit_at(int height) const {
        return column_ > last_column_ || height > map_height_ ? Ending::map_edge : Ending::range;
    }

    [[nodiscard]] bool is_wall(int height) const { return scan_.grid.opaque(cell_at(height)); }
    [[nodiscard]] Cell cell_at(int height) const { return scan_.origin + axes_.offset(column_, height); }

    Scan& scan_;
    Sink sink_;
    RowQueue<View>& views_;
    Axes axes_;
    int column_ = 0;
    int last_column_ = 0; // on the map
    int map_height_ = 0;
    int highest_ = 0; // the last height of this column that is on the map and in range; −1 for none
};

constexpr std::array settings{toggle(&Options::symmetric_floors, "symmetric_floors", "Symmetric floors",
                                     "A floor is lit only when the light holds its centre.")};

} // namespace
} // namespace bevels

extern constexpr Definition bevelled{{.algorithm = Algorithm::bevelled,
                                      .name = "bevelled",
                                      .title = "Bevelled walls",
                                      .author = "Adam Milazzo",
                                      .max_reach = no_reach_limit,
                                      .settings = bevels::settings},
                                     untraced_run<bevels::Procedure>,
                                     traced_run<bevels::Procedure>};

} // namespace fov::detail

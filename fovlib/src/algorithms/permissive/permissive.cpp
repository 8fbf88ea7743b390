// Precise Permissive Field of View, by Jonathon Duerig: views between a shallow and a steep line, bent by walls.
//
// Within a quadrant x runs along and y across, and the source is the square from (0, 0) to (1, 1). Sight starts in the
// eye, which is the whole source or a smaller square in its middle. Points are kept in sixteenths of a cell.
#include "definition.hpp"
#include "eye.hpp"
#include "fast.hpp"

namespace fov::detail {
namespace {

constexpr int infinity = 1 << 20; // in cells

constexpr std::array<Axes, 4> permissive_quadrants{
    {{{1, 0}, {0, -1}}, {{-1, 0}, {0, -1}}, {{-1, 0}, {0, 1}}, {{1, 0}, {0, 1}}}};

/// Positive on the line's steep side, negative on its shallow side.
constexpr std::int64_t height_over(Line line, Corner point) {
    return std::int64_t{line.far_point.x - line.near_point.x} * (point.y - line.near_point.y) -
           std::int64_t{line.far_point.y - line.near_point.y} * (point.x - line.near_point.x);
}

constexpr Corner top_left(Cell square) {
    return {sixteenths * square.x, sixteenths * (square.y + 1)};
}

constexpr Corner bottom_right(Cell square) {
    return {sixteenths * (square.x + 1), sixteenths * square.y};
}

struct PermissiveView {
    int number = 0;
    Line shallow;
    Line steep;
    int shallow_bumps = -1;
    int steep_bumps = -1;
};

template <class Sink> class Permissive {
public:
    Permissive(Scan& scan, Sink sink)
        : scan_(scan), sink_(sink), views_(scan.workspace.get<std::vector<PermissiveView>>()),
          bumps_(scan.workspace.get<std::vector<Bump>>()), eye_(scan.options.permissiveness) {}

    void run() {
        if (!eye_.whole()) {
            sink_(event::SmallEye{scan_.origin, scan_.options.permissiveness, sixteenths});
        }
        int index = 0;
        for (const Axes& axes : permissive_quadrants) {
            axes_ = axes;
            sink_(event::Quadrant{index++, axes.along, axes.across});
            scan_quadrant();
        }
    }

private:
    void scan_quadrant() {
        view_count_ = 1;
        bumps_.clear();
        const int beyond = sixteenths * (eye_.whole() ? infinity : std::max(scan_.grid.width(), scan_.grid.height()));
        views_.assign(1, {1, {eye_.top_left, {beyond, 0}}, {eye_.bottom_right, {0, beyond}}});
        sink_(event::FirstView{on_map(views_[0].shallow), on_map(views_[0].steep)});

        const int width = cells_to_edge(scan_.grid, scan_.origin, axes_.along);
        const int height = cells_to_edge(scan_.grid, scan_.origin, axes_.across);
        Ending ending = Ending::map_edge;
        for (int distance = 1; distance <= width + height && !views_.empty() && !sink_.stopped(); ++distance) {
            if (!scan_diagonal(distance, std::max(0, distance - width), std::min(distance, height))) {
                ending = Ending::range;
                break;
            }
        }
        for (const PermissiveView& view : views_) {
            sink_(event::ViewEnded{view.number, ending});
        }
    }

    /// Returns false if no square of the diagonal is in range. A wall that is out of range shades nothing that is in
    /// range.
    bool scan_diagonal(int distance, int first, int last) {
        bool any_in_range = false;
        current_ = 0;
        for (int y = first; y <= last && current_ < views_.size(); ++y) {
            const Cell square{distance - y, y};
            if (!scan_.range.contains(square)) {
                continue;
            }
            if (!any_in_range) {
                any_in_range = true;
                sink_(event::Diagonal{distance});
            }
            visit(square);
        }
        return any_in_range;
    }

    void visit(Cell square) {
        const Cell cell = cell_of(square);
        sink_(event::Visit{cell});
        while (height_over(views_[current_].steep, bottom_right(square)) >= 0) {
            sink_(event::Case{cell, views_[current_].number, Intrusion::outside});
            if (++current_ == views_.size()) {
                return;
            }
        }
        const PermissiveView& view = views_[current_];
        // A square on an axis always crosses the first view's line along that axis, even where the line ends at the
        // square's corner.
        const bool cuts_shallow = square.y == 0 || height_over(view.shallow, bottom_right(square)) < 0;
        const bool cuts_steep = square.x == 0 || height_over(view.steep, top_left(square)) > 0;
        const Intrusion intrusion = height_over(view.shallow, top_left(square)) <= 0 ? Intrusion::outside
                                    : !scan_.grid.opaque(cell)                       ? Intrusion::open
                                                               : of_wall(cuts_shallow, cuts_steep);
        sink_(event::Case{cell, view.number, intrusion});
        if (intrusion == Intrusion::outside) {
            return;
        }
        scan_.try_reveal(cell, sink_);
        if (intrusion == Intrusion::blocks) {
            end_view(current_, Ending::wall);
        } else if (intrusion == Intrusion::between) {
            split(square);
        } else if (intrusion == Intrusion::bumps) {
            cuts_shallow ? bump_shallow(current_, square) : bump_steep(current_, square);
        }
    }

    static Intrusion of_wall(bool cuts_shallow, bool cuts_steep) {
        if (cuts_shallow && cuts_steep) {
            return Intrusion::blocks;
        }
        return cuts_shallow || cuts_steep ? Intrusion::bumps : Intrusion::between;
    }

    void split(Cell wall) {
        PermissiveView steeper = views_[current_];
        steeper.number = ++view_count_;
        sink_(event::Split{cell_of(wall), views_[current_].number, steeper.number});
        views_.insert(views_.begin() + static_cast<std::ptrdiff_t>(current_) + 1, steeper);
        const std::size_t count = views_.size();
        bump_steep(current_, wall);
        current_ += views_.size() == count ? 1U : 0U;
        bump_shallow(current_, wall);
    }

    void bump_shallow(std::size_t index, Cell wall) {
        PermissiveView& view = views_[index];
        view.shallow.far_point = top_left(wall);
        view.shallow_bumps = link(top_left(wall), view.shallow_bumps);
        sink_(event::ShallowBump{cell_of(wall), view.number, on_map(view.shallow)});
        for (int at = view.steep_bumps; at >= 0; at = bump_at(at).older) {
            if (const Corner corner = bump_at(at).corner; height_over(view.shallow, corner) < 0) {
                view.shallow.near_point = corner;
                sink_(event::NearPointMoved{cell_at(corner, {-1, 0}), view.number, on_map(view.shallow)});
            }
        }
        end_if_dead(index);
    }

    void bump_steep(std::size_t index, Cell wall) {
        PermissiveView& view = views_[index];
        view.steep.far_point = bottom_right(wall);
        view.steep_bumps = link(bottom_right(wall), view.steep_bumps);
        sink_(event::SteepBump{cell_of(wall), view.number, on_map(view.steep)});
        for (int at = view.shallow_bumps; at >= 0; at = bump_at(at).older) {
            if (const Corner corner = bump_at(at).corner; height_over(view.steep, corner) > 0) {
                view.steep.near_point = corner;
                sink_(event::NearPointMoved{cell_at(corner, {0, -1}), view.number, on_map(view.steep)});
            }
        }
        end_if_dead(index);
    }

    // A corner of the eye is not inside it, so a view that is one line through such a corner sees nothing.
    void end_if_dead(std::size_t index) {
        const PermissiveView& view = views_[index];
        const auto on_shallow = [&view](Corner point) { return height_over(view.shallow, point) == 0; };
        if (on_shallow(view.steep.near_point) && on_shallow(view.steep.far_point) &&
            (on_shallow(eye_.top_left) || on_shallow(eye_.bottom_right))) {
            end_view(index, Ending::source_corner);
        }
    }

    void end_view(std::size_t index, Ending ending) {
        sink_(event::ViewEnded{views_[index].number, ending});
        views_.erase(views_.begin() + static_cast<std::ptrdiff_t>(index));
    }

    int link(Corner corner, int older) {
        bumps_.push_back({corner, older});
        return static_cast<int>(bumps_.size()) - 1;
    }

    [[nodiscard]] const Bump& bump_at(int index) const { return bumps_[static_cast<std::size_t>(index)]; }

    [[nodiscard]] Cell cell_of(Cell square) const { return scan_.origin + axes_.offset(square.x, square.y); }

    /// The cell that is `step` away from the square whose bottom left corner is `corner`.
    [[nodiscard]] Cell cell_at(Corner corner, Cell step) const {
        return cell_of(Cell{corner.x / sixteenths, corner.y / sixteenths} + step);
    }

    /// The point in the map's coordinates: in sixteenths of a cell, or in whole cells if the eye is the whole cell.
    [[nodiscard]] Corner on_map(Corner point) const {
        constexpr int half = sixteenths / 2;
        const Cell offset = axes_.offset(point.x - half, point.y - half);
        const Corner fine{sixteenths * scan_.origin.x + half + offset.x, sixteenths * scan_.origin.y + half + offset.y};
        return eye_.whole() ? Corner{fine.x / sixteenths, fine.y / sixteenths} : fine;
    }

    [[nodiscard]] Line on_map(Line line) const { return {on_map(line.near_point), on_map(line.far_point)}; }

    Scan& scan_;
    Sink sink_;
    std::vector<PermissiveView>& views_; // from shallow to steep
    std::vector<Bump>& bumps_;
    Eye eye_;
    Axes axes_;
    std::size_t current_ = 0;
    int view_count_ = 0;
};

constexpr std::array eye_sizes{0, 1, 2, 3, 4, 5, 6, 7, 8};

constexpr std::array permissive_settings{
    SettingInfo{"permissiveness", "Permissiveness",
                "The side of the eye, in eighths of a cell: 8 looks from the whole cell, and 0 from its centre alone.",
                SettingType::number, eye_sizes, false, nullptr, &Options::permissiveness}};

void untraced_permissive(Scan& scan) {
    if (!can_sweep(scan)) {
        untraced_run<Permissive>(scan);
    } else if (Eye(scan.options.permissiveness).whole()) {
        sweep_quarters<FastWholeEye>(scan);
    } else {
        sweep_quarters<FastSmallEye>(scan);
    }
}

} // namespace

extern constexpr Definition permissive{{.algorithm = Algorithm::permissive,
                                        .name = "permissive",
                                        .title = "Precise Permissive",
                                        .author = "Jonathon Duerig",
                                        .max_reach = no_reach_limit,
                                        .settings = permissive_settings},
                                       untraced_permissive,
                                       traced_run<Permissive>};

} // namespace fov::detail

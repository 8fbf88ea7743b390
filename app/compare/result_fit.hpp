// Holds our runs against another program's result: how far they differ, and which range or cone would bring them
// closer.
#pragma once

#include "scene/cells.hpp"
#include "scene/scene.hpp"

#include <array>
#include <compare>
#include <span>
#include <vector>

namespace fovscope {

struct SightRange {
    double radius = fov::unlimited;
    fov::Shape shape = fov::Shape::circle;

    friend auto operator<=>(const SightRange&, const SightRange&) = default;
};

/// The shapes in the order in which they are preferred.
inline constexpr std::array range_shapes{fov::Shape::circle, fov::Shape::square, fov::Shape::diamond,
                                         fov::Shape::open_circle, fov::Shape::wide_circle};

/// How a run with its walls lit differs from the result.
struct RunTally {
    std::size_t with_walls = 0;    ///< cells that differ
    std::size_t without_walls = 0; ///< cells that would differ if its walls were unlit
    std::size_t only_ours = 0;     ///< cells that only the run has; walls count only if the result has any
    std::size_t only_theirs = 0;   ///< cells that only the result has
    std::size_t too_far = 0;       ///< floors of the run that are further out than any cell of the result
};

struct ConeFit {
    fov::Arc arc;
    bool convincing = false; ///< it hides too much, and too cleanly, to fit by chance
};

class ResultFit {
public:
    ResultFit(const Scene& scene, const CellSet& result);

    [[nodiscard]] Cell furthest_cell() const { return furthest_cell_; }

    /// A square range with the whole result in it and a little more, which shows whether the view would go on.
    [[nodiscard]] SightRange survey_range() const;

    /// The least whole radius of that shape that holds the result's floors.
    [[nodiscard]] int least_radius(fov::Shape shape) const;

    /// The least ranges that hold the whole result, of each shape, and then circles with fractions.
    [[nodiscard]] std::vector<SightRange> tight_ranges() const;

    [[nodiscard]] RunTally tally(const fov::Visibility& run) const;

    struct Cropping {
        SightRange range;
        std::size_t mended = 0; ///< how many fewer differences there are within it
    };

    /// The whole radius and the shape that crop a run in `survey_range` to most like the result. Every cell has a vote,
    /// so a stray one does not move it.
    [[nodiscard]] Cropping best_cropping(const fov::Visibility& survey, std::span<const fov::Shape> shapes) const;

    /// The cone that mends most of the run's differences, with ends as round as they can be. If `inner_only`, cells
    /// further out than the result are ignored, since the range may be what hides them.
    [[nodiscard]] std::optional<ConeFit> best_cone(const fov::Visibility& run, bool inner_only = false) const;

private:
    struct Bearing {
        double angle = 0;
        Cell cell;
    };

    [[nodiscard]] bool counts(Cell cell) const { return has_walls_ || !map_.opaque(cell); }
    [[nodiscard]] bool is_too_far(Cell offset) const;

    const Map& map_;
    const CellSet& result_;
    Cell origin_;
    Cell furthest_cell_;
    std::size_t cells_ = 0;
    bool has_walls_ = false;
    int furthest_squared_ = 0;
    int furthest_ring_ = 0;
    int furthest_walk_ = 0; ///< in steps along the axes
    std::array<int, range_shapes.size()> least_radii_{};
    std::vector<Bearing> bearings_; ///< of the cells round the origin, by angle
};

/// In degrees from 0 up to 360, as an arc's ends are. `y` grows downwards.
double angle_of(double x, double y);

/// The radius with the fewest decimals whose circle holds the cells within that squared distance, and no others.
double radius_for_squared(int squared);

/// Whether some cell is at exactly that squared distance.
bool is_squared_distance(int squared);

} // namespace fovscope

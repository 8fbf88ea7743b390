#include "compare/result_fit.hpp"

#include "compare/paths.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace fovscope {
namespace {

/// Cells this far out fix the ends of a cone to a thousandth of a degree.
constexpr int furthest_bearing = 256;

int whole_root(int square) {
    return static_cast<int>(std::sqrt(square));
}

int walk_of(Cell offset) {
    return std::abs(offset.x) + std::abs(offset.y);
}

int least_whole_radius(Cell offset, fov::Shape shape) {
    switch (shape) {
    case fov::Shape::square: return ring_of(offset);
    case fov::Shape::diamond: return walk_of(offset);
    case fov::Shape::open_circle: return whole_root(length_squared(offset)) + 1;
    case fov::Shape::wide_circle: return whole_root(length_squared(offset));
    default: return offset == Cell{} ? 0 : whole_root(length_squared(offset) - 1) + 1;
    }
}

/// The cells of a run that lie in one direction.
struct DirectionVote {
    double angle = 0;
    int only_ours = 0;
    int shared = 0;
};

/// Neighbouring directions, from `first` to `last`. They may wrap round past the end of the list.
struct Sector {
    int gain = 0;
    std::size_t first = 0;
    std::size_t last = 0;
};

/// The sector, without wrapping, in which `sign` times (only ours − shared) has the greatest sum.
Sector heaviest_sector(std::span<const DirectionVote> votes, int sign) {
    Sector best;
    Sector current;
    for (std::size_t index = 0; index < votes.size(); ++index) {
        current = current.gain > 0 ? current : Sector{0, index};
        current.gain += sign * (votes[index].only_ours - votes[index].shared);
        current.last = index;
        best = current.gain > best.gain ? current : best;
    }
    return best;
}

/// The sector that is best hidden. One that wraps is what is left by the sector that is best kept.
Sector sector_to_hide(std::span<const DirectionVote> votes) {
    const Sector hidden = heaviest_sector(votes, 1);
    const Sector kept = heaviest_sector(votes, -1);
    Sector rest{kept.gain, (kept.last + 1) % votes.size(), (kept.first + votes.size() - 1) % votes.size()};
    for (const DirectionVote& vote : votes) {
        rest.gain += vote.only_ours - vote.shared;
    }
    return kept.gain == 0 ? Sector{} : rest.gain > hidden.gain ? rest : hidden;
}

double turn_between(double from, double to) {
    return to > from ? to - from : to - from + 360;
}

/// The roundest angle from `kept` on, in the direction of `sign`, that stops short of `hidden`.
double roundest_angle(double kept, double hidden, int sign) {
    constexpr double ticks = 1e5; // to a degree, as fovlib counts them
    constexpr double slack = 1e-9;
    const double start = sign * kept;
    const double end = start + turn_between(start, sign * hidden);
    double angle = start;
    for (const double unit : {45e5, 15e5, 5e5, 1e5, 1e4, 1e3, 1e2, 1e1}) {
        angle = std::ceil((start - slack) * ticks / unit) * unit;
        if (angle / ticks < end - slack) {
            break;
        }
    }
    return std::fmod(sign * angle + 720 * ticks, 360 * ticks) / ticks;
}

} // namespace

double angle_of(double x, double y) {
    const double angle = std::atan2(0.0 - y, x) * 180 / std::numbers::pi;
    return angle < 0 ? angle + 360 : angle;
}

bool is_squared_distance(int squared) {
    for (int x = 0; 2 * x * x <= squared; ++x) {
        if (const int y = whole_root(squared - x * x); x * x + y * y == squared) {
            return true;
        }
    }
    return false;
}

double radius_for_squared(int squared) {
    int next = squared + 1;
    while (!is_squared_distance(next)) {
        ++next;
    }
    double radius = 0;
    for (const double parts : {1.0, 2.0, 10.0, 100.0, 1e5}) {
        radius = std::ceil(std::sqrt(squared) * parts) / parts;
        if (radius * radius < next) {
            break;
        }
    }
    return radius;
}

ResultFit::ResultFit(const Scene& scene, const CellSet& result)
    : map_(scene.map), result_(result), origin_(scene.query.origin), furthest_cell_(origin_) {
    assert(result.width() == map_.width() && result.height() == map_.height());
    for_each_cell(map_, [&](Cell cell) {
        if (!result.contains(cell)) {
            return;
        }
        const Cell offset = cell - origin_;
        ++cells_;
        furthest_cell_ = length_squared(offset) > furthest_squared_ ? cell : furthest_cell_;
        furthest_squared_ = std::max(furthest_squared_, length_squared(offset));
        furthest_ring_ = std::max(furthest_ring_, ring_of(offset));
        furthest_walk_ = std::max(furthest_walk_, walk_of(offset));
        has_walls_ = has_walls_ || (cell != origin_ && map_.opaque(cell));
        for (const fov::Shape shape : map_.opaque(cell) ? std::span<const fov::Shape>{} : range_shapes) {
            int& least = least_radii_.at(static_cast<std::size_t>(shape));
            least = std::max(least, least_whole_radius(offset, shape));
        }
    });
    const int reach = std::min(static_cast<int>(survey_range().radius), furthest_bearing);
    visit_cells(box_around(map_, origin_, reach), Progress{}, [&](Cell cell) {
        const Cell offset = cell - origin_;
        if (const int steps = std::gcd(offset.x, offset.y); steps > 0) { // One direction must have one angle.
            const Cell direction{offset.x / steps, offset.y / steps};
            bearings_.push_back({angle_of(direction.x, direction.y), cell});
        }
    });
    std::ranges::sort(bearings_, {}, &Bearing::angle);
}

SightRange ResultFit::survey_range() const {
    return {furthest_ring_ + 2.0, fov::Shape::square};
}

int ResultFit::least_radius(fov::Shape shape) const {
    return least_radii_.at(static_cast<std::size_t>(shape));
}

std::vector<SightRange> ResultFit::tight_ranges() const {
    const auto round = [this](fov::Shape shape) {
        return SightRange{static_cast<double>(least_whole_radius(furthest_cell_ - origin_, shape)), shape};
    };
    return {round(fov::Shape::circle),
            {static_cast<double>(furthest_ring_), fov::Shape::square},
            {static_cast<double>(furthest_walk_), fov::Shape::diamond},
            round(fov::Shape::open_circle),
            round(fov::Shape::wide_circle),
            {std::ceil(2 * std::sqrt(furthest_squared_)) / 2},
            {radius_for_squared(furthest_squared_)}};
}

bool ResultFit::is_too_far(Cell offset) const {
    return length_squared(offset) > furthest_squared_ || ring_of(offset) > furthest_ring_ ||
           walk_of(offset) > furthest_walk_;
}

RunTally ResultFit::tally(const fov::Visibility& run) const {
    RunTally tally{.with_walls = cells_, .without_walls = cells_, .only_theirs = cells_};
    for (const Cell cell : run) {
        const bool is_floor = !map_.opaque(cell) || cell == origin_;
        if (result_.contains(cell)) {
            --tally.with_walls;
            --tally.only_theirs;
            tally.without_walls -= is_floor ? 1U : 0U;
        } else {
            ++tally.with_walls;
            tally.without_walls += is_floor ? 1U : 0U;
            tally.only_ours += is_floor || has_walls_ ? 1U : 0U;
            tally.too_far += is_floor && is_too_far(cell - origin_) ? 1U : 0U;
        }
    }
    return tally;
}

ResultFit::Cropping ResultFit::best_cropping(const fov::Visibility& survey, std::span<const fov::Shape> shapes) const {
    const auto radii = 2 * static_cast<std::size_t>(survey_range().radius) + 2;
    std::vector<std::vector<int>> votes(shapes.size(), std::vector<int>(radii));
    for (const Cell cell : survey) {
        const int vote = result_.contains(cell) ? -1 : 1;
        for (std::size_t shape = 0; shape < shapes.size() && counts(cell); ++shape) {
            votes[shape][static_cast<std::size_t>(least_whole_radius(cell - origin_, shapes[shape]))] += vote;
        }
    }
    Cropping best;
    for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
        int mended = 0;
        for (std::size_t beyond = radii - 1; beyond > 0; --beyond) {
            mended += votes[shape][beyond];
            // Of equally good radii the least is taken, and of equally good shapes the first.
            const bool ties = std::cmp_equal(mended, best.mended) && best.range.shape == shapes[shape] && mended > 0;
            if (ties || std::cmp_greater(mended, best.mended)) {
                best = {{static_cast<double>(beyond - 1), shapes[shape]}, static_cast<std::size_t>(mended)};
            }
        }
    }
    return best;
}

std::optional<ConeFit> ResultFit::best_cone(const fov::Visibility& run, bool inner_only) const {
    std::vector<DirectionVote> votes;
    for (const auto& [angle, cell] : bearings_) {
        if (run.contains(cell) && counts(cell) && !(inner_only && is_too_far(cell - origin_))) {
            DirectionVote& vote =
                votes.empty() || votes.back().angle != angle ? votes.emplace_back(DirectionVote{angle}) : votes.back();
            ++(result_.contains(cell) ? vote.shared : vote.only_ours);
        }
    }
    const Sector hidden = votes.empty() ? Sector{} : sector_to_hide(votes);
    if (hidden.gain <= 0) {
        return std::nullopt;
    }
    const std::size_t after = (hidden.last + 1) % votes.size();
    const double last_kept = votes[(hidden.first + votes.size() - 1) % votes.size()].angle;
    int lost = 0; // Many games show the cells beside the viewer, whichever way it faces.
    for (std::size_t index = hidden.first; index != after; index = (index + 1) % votes.size()) {
        lost += votes[index].shared;
    }
    const double width = turn_between(last_kept, votes[after].angle);
    const bool convincing = lost == 0 ? width > 45.5 || (width >= 10 && hidden.gain >= 4)
                                      : width > 45.5 && lost <= 8 && hidden.gain >= 4 * lost;
    return ConeFit{{roundest_angle(votes[after].angle, votes[hidden.last].angle, -1),
                    roundest_angle(last_kept, votes[hidden.first].angle, 1)},
                   convincing};
}

} // namespace fovscope

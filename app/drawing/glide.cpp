#include "drawing/glide.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace fovscope {
namespace {

/// A step that changes more shapes than this is not animated: the eye could not follow them.
constexpr std::size_t most_changes = 48;

using Pair = std::pair<std::size_t, std::size_t>;

bool comes_before(Point a, Point b) {
    return std::tie(a.x, a.y) < std::tie(b.x, b.y);
}

/// The points of a shape or a label, and its index in its drawing.
struct Place {
    std::span<const Point> points;
    std::size_t index = 0;

    bool operator<(const Place& other) const {
        return std::ranges::lexicographical_compare(points, other.points, comes_before);
    }
};

/// The points of a shape that may be animated. A mark that is not the step's belongs to its cell, and never moves.
std::span<const Point> movable(const Shape& shape) {
    const bool moves = shape.form == Form::area || shape.form == Form::path || shape.style.role == ColourRole::step;
    return moves ? std::span<const Point>(shape.points) : std::span<const Point>();
}

std::span<const Point> movable(const Label& label) {
    return {&label.centre, label.plate && label.role == ColourRole::step ? 1U : 0U};
}

template <class Thing> std::vector<Place> places_of(const std::vector<Thing>& things) {
    std::vector<Place> places;
    for (std::size_t index = 0; index < things.size(); ++index) {
        if (const std::span<const Point> points = movable(things[index]); !points.empty()) {
            places.push_back({points, index});
        }
    }
    std::sort(places.begin(), places.end());
    return places;
}

bool alike(const Shape& a, const Shape& b) {
    return a.form == b.form && a.style.named("") == b.style.named("");
}

bool alike(const Label& /*a*/, const Label& /*b*/) {
    return true;
}

/// A thing that only one of two drawings has.
struct Change {
    std::size_t index = 0;
    bool restyled = false; ///< the other drawing has something in another style at the same place
};

template <class Thing> std::vector<Change> only_in(const std::vector<Thing>& these, const std::vector<Thing>& those) {
    const std::vector<Place> others = places_of(those);
    std::vector<Change> changes;
    for (const Place& place : places_of(these)) {
        const auto there = std::equal_range(others.begin(), others.end(), place);
        if (std::none_of(there.first, there.second,
                         [&](const Place& other) { return alike(these[place.index], those[other.index]); })) {
            changes.push_back({place.index, there.first != there.second});
        }
    }
    return changes;
}

/// How far the first shape would move to become the second; nothing if they cannot be the same thing.
std::optional<double> travel(const Shape& from, const Shape& to) {
    if (!alike(from, to)) {
        return std::nullopt;
    }
    if (from.form != Form::area) {
        const bool turns_back =
            glm::dot(from.points.back() - from.points.front(), to.points.back() - to.points.front()) < 0;
        if (from.points.size() != to.points.size() || turns_back) {
            return std::nullopt;
        }
    }
    const Rect a = bounds_of(from.points);
    const Rect b = bounds_of(to.points);
    return glm::distance(a.min, b.min) + glm::distance(a.max, b.max);
}

std::optional<double> travel(const Label& from, const Label& to) {
    return glm::distance(from.centre, to.centre);
}

/// Pairs each thing that vanished with one that appeared, taking the shortest journeys first.
template <class Thing> std::vector<Pair> moves(const std::vector<Thing>& before, const std::vector<Thing>& after) {
    const std::vector<Change> left = only_in(before, after);
    const std::vector<Change> came = only_in(after, before);
    if (std::max(left.size(), came.size()) > most_changes) {
        return {};
    }
    std::vector<std::pair<double, Pair>> journeys;
    for (const Change& from : left) {
        for (const Change& to : came) {
            const bool swapped = from.restyled && to.restyled; // both stayed in place, and only changed style
            if (const auto length = swapped ? std::nullopt : travel(before[from.index], after[to.index])) {
                journeys.emplace_back(*length, Pair{from.index, to.index});
            }
        }
    }
    std::sort(journeys.begin(), journeys.end());
    std::vector<Pair> pairs;
    for (const auto& journey : journeys) {
        const Pair pair = journey.second;
        if (std::ranges::none_of(
                pairs, [pair](Pair other) { return other.first == pair.first || other.second == pair.second; })) {
            pairs.push_back(pair);
        }
    }
    return pairs;
}

Points convex_hull(Points points) {
    std::sort(points.begin(), points.end(), comes_before);
    Points hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t start = hull.size();
        for (const Point point : points) {
            while (hull.size() >= start + 2 && turn(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 1e-9) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

/// Each corner of either goes to its nearest in the other, so the two need not have as many.
Points area_between(const Points& from, const Points& to, double fraction, Point pivot) {
    const auto partner = [pivot](Point corner, const Points& others) {
        const double reach = glm::distance(corner, pivot);
        return *std::ranges::min_element(others, {}, [&](Point other) {
            return glm::distance(corner, other) + 2 * std::abs(glm::distance(other, pivot) - reach);
        });
    };
    Points corners;
    corners.reserve(from.size() + to.size());
    for (const Point corner : from) {
        corners.push_back(glm::mix(corner, partner(corner, to), fraction));
    }
    for (const Point corner : to) {
        corners.push_back(glm::mix(partner(corner, from), corner, fraction));
    }
    const Points hull = convex_hull(std::move(corners));
    return hull.size() >= 3 ? hull : to;
}

} // namespace

void glide(const Drawing& before, double fraction, Point pivot, Drawing& drawing) {
    if (fraction >= 1) {
        return;
    }
    for (const auto& [from, to] : moves(before.shapes(), drawing.shapes())) {
        const Points& start = before.shapes()[from].points;
        Points points = drawing.shapes()[to].points;
        if (drawing.shapes()[to].form == Form::area) {
            points = area_between(start, points, fraction, pivot);
        } else {
            for (std::size_t index = 0; index < points.size(); ++index) {
                points[index] = glm::mix(start[index], points[index], fraction);
            }
        }
        drawing.move_shape(to, std::move(points));
    }
    for (const auto& [from, to] : moves(before.labels(), drawing.labels())) {
        drawing.move_label(to, glm::mix(before.labels()[from].centre, drawing.labels()[to].centre, fraction));
    }
}

} // namespace fovscope

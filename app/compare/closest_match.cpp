#include "compare/closest_match.hpp"

#include "compare/fov_under_test.hpp"
#include "compare/paths.hpp"
#include "scene/names.hpp"
#include "scene/settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

namespace fovscope {
namespace {

/// Walls may end the view short of the radius, which still shapes the rays of some algorithms.
constexpr int radii_beyond = 3;

/// libtcod lights some walls a step past the radius, so the true radius can be less than the result suggests.
constexpr int radii_short = 2;

/// What one pass over a result tells of the rules behind it.
struct ResultExtent {
    std::size_t cells = 0;
    int furthest_squared = 0;
    int furthest_ring = 0;
    bool has_walls = false;
};

ResultExtent extent_of(const Scene& scene, const CellSet& result) {
    ResultExtent extent;
    for_each_cell(scene.map, [&](Cell cell) {
        if (const Cell offset = cell - scene.query.origin; result.contains(cell)) {
            ++extent.cells;
            extent.furthest_squared = std::max(extent.furthest_squared, length_squared(offset));
            extent.furthest_ring = std::max(extent.furthest_ring, ring_of(offset));
            extent.has_walls = extent.has_walls || (offset != Cell{} && scene.map.opaque(cell));
        }
    });
    return extent;
}

int least_whole_radius(Cell offset, fov::Shape shape) {
    const double distance = std::sqrt(length_squared(offset));
    switch (shape) {
    case fov::Shape::square: return ring_of(offset);
    case fov::Shape::diamond: return std::abs(offset.x) + std::abs(offset.y);
    case fov::Shape::open_circle: return static_cast<int>(distance) + 1;
    case fov::Shape::wide_circle: return static_cast<int>(distance);
    default: return static_cast<int>(std::ceil(distance));
    }
}

/// Lower is better. An inexact match pays for a guessed radius, since almost any radius hides a difference or two.
auto merit(const Match& match) {
    constexpr std::size_t price_of_a_guess = 2;
    const std::size_t price = match.differences == 0 ? 0 : price_of_a_guess * static_cast<std::size_t>(match.guess);
    return std::pair(match.differences + price, match.guess != RangeGuess::none);
}

class Matcher {
public:
    Matcher(const Scene& scene, const CellSet& result, const Progress& progress)
        : map_(scene.map), result_(result), progress_(progress), extent_(extent_of(scene, result)) {}

    std::optional<Match> best_for(const Match& rules) {
        best_.reset();
        const fov::Query& query = rules.query;
        consider(rules, query.radius, query.shape, RangeGuess::none);
        if (query.radius != fov::unlimited) {
            consider(rules, fov::unlimited, query.shape, RangeGuess::none);
        }
        const std::vector<fov::Shape> shapes =
            rules.like != nullptr ? std::vector{query.shape}
                                  : std::vector{fov::Shape::circle, fov::Shape::square, fov::Shape::diamond};
        const bool shaped = depends_on_range(query);
        for (const auto& [shape, radius] : likeliest_radii(query, shapes)) {
            for (int more = shaped && rules.like != nullptr ? -radii_short : 0; more <= (shaped ? radii_beyond : 0);
                 ++more) {
                consider(rules, std::max(radius + more, 1), shape, RangeGuess::whole_radius);
            }
        }
        for (const double parts : rules.like != nullptr ? std::vector<double>{} : std::vector{2.0, 10.0, 10000.0}) {
            consider(rules, std::ceil(std::sqrt(extent_.furthest_squared) * parts) / parts, fov::Shape::circle,
                     RangeGuess::fractional_radius);
        }
        return best_;
    }

private:
    /// Returns false if the map is beyond the algorithm's reach.
    bool run(const fov::Query& query) {
        progress_.check();
        try {
            run_query(map_, query, seen_, [this] { progress_.check(); });
            return true;
        } catch (const fov::Error&) {
            return false;
        }
    }

    [[nodiscard]] bool solved() const { return best_ && best_->differences == 0; }

    /// For each shape, the whole radius at which one wide run agrees most with the result. Every cell has a vote, so a
    /// stray one does not move it.
    std::vector<std::pair<fov::Shape, int>> likeliest_radii(fov::Query query, std::span<const fov::Shape> shapes) {
        query.radius = std::max(extent_.furthest_ring, 1);
        query.shape = fov::Shape::square;
        query.light_walls = extent_.has_walls;
        query.arc.reset();
        std::vector<std::pair<fov::Shape, int>> radii;
        if (solved() || !run(query)) {
            return radii;
        }
        for (const fov::Shape shape : shapes) {
            std::vector<int> votes(2 * static_cast<std::size_t>(query.radius) + 2);
            for (const Cell cell : seen_) {
                votes[static_cast<std::size_t>(least_whole_radius(cell - query.origin, shape))] +=
                    result_.contains(cell) ? 1 : -1;
            }
            std::partial_sum(votes.begin(), votes.end(), votes.begin());
            radii.emplace_back(shape, static_cast<int>(std::ranges::max_element(votes) - votes.begin()));
            // An arc, or a poor match, outvotes the outer cells, so the radius that holds them all is tried too.
            const int whole = radius_holding_result(query.origin, shape);
            if (whole != radii.back().second) {
                radii.emplace_back(shape, whole);
            }
        }
        return radii;
    }

    [[nodiscard]] int radius_holding_result(Cell origin, fov::Shape shape) const {
        int radius = 0;
        for (const Cell cell : seen_) {
            radius = result_.contains(cell) ? std::max(radius, least_whole_radius(cell - origin, shape)) : radius;
        }
        return radius;
    }

    void consider(Match match, double radius, fov::Shape shape, RangeGuess guess) {
        match.query.radius = radius;
        match.query.shape = shape;
        match.guess = guess;
        count_differences(match);
        if (std::exchange(match.query.arc, std::nullopt)) {
            count_differences(match);
        }
    }

    /// One run serves light walls both on and off.
    void count_differences(Match match) {
        fov::Query& query = match.query;
        const bool preferred = std::exchange(query.light_walls, true);
        if (solved() || !run(query)) {
            return;
        }
        std::size_t with_walls = extent_.cells;
        std::size_t without_walls = extent_.cells;
        for (const Cell cell : seen_) {
            const auto tally = [agrees = result_.contains(cell)](std::size_t& count) { agrees ? --count : ++count; };
            tally(with_walls);
            if (!map_.opaque(cell) || cell == query.origin) {
                tally(without_walls);
            }
        }
        query.light_walls = with_walls == without_walls ? preferred : with_walls < without_walls;
        match.differences = std::min(with_walls, without_walls);
        if (!best_ || merit(match) < merit(*best_)) {
            best_ = std::move(match);
        }
    }

    const Map& map_;
    const CellSet& result_;
    const Progress& progress_;
    ResultExtent extent_;
    fov::Visibility seen_;
    std::optional<Match> best_;
};

std::vector<Match> rules_to_try(const fov::Query& own) {
    fov::Query plain = own;
    plain.options = {};
    std::vector<Match> all;
    for (const fov::Query& variant : algorithm_variants(plain)) {
        all.push_back({variant});
    }
    for (const fov::Preset& preset : fov::presets()) {
        all.push_back({other_side(preset, own).applied_to(own), &preset});
        all.back().query.sealed = false;
    }
    return all;
}

} // namespace

std::vector<Match> closest_matches(const Scene& scene, const CellSet& result, Progress& progress) {
    assert(result.width() == scene.map.width() && result.height() == scene.map.height());
    Matcher matcher(scene, result, progress);
    const std::vector<Match> tried = rules_to_try(scene.query);
    std::vector<Match> matches;
    for (std::size_t index = 0; index < tried.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(tried.size()));
        std::optional<Match> match = matcher.best_for(tried[index]);
        // Sealing changes nothing on many maps, so it is named only where it does better.
        if (Match other = tried[index]; match && match->differences > 0 && other.like == nullptr) {
            other.query.sealed = !other.query.sealed;
            const std::optional<Match> switched = matcher.best_for(other);
            match = switched && merit(*switched) < merit(*match) ? switched : match;
        }
        if (match) {
            matches.push_back(std::move(*match));
        }
    }
    // Among equals, those nearest the scene's own rules are the likeliest.
    std::ranges::sort(matches, {}, [&own = scene.query](const Match& match) {
        const fov::Query& query = match.query;
        const std::array changed{query.radius != own.radius,   query.shape != own.shape,
                                 query.arc != own.arc,         query.light_walls != own.light_walls,
                                 query.options != own.options, query.sealed != own.sealed};
        return std::tuple(merit(match), std::ranges::count(changed, true), query.algorithm, describe(match));
    });
    return matches;
}

std::span<const Match> best_matches(std::span<const Match> matches) {
    return {matches.begin(),
            std::ranges::find_if(matches, [&](const Match& match) { return merit(match) > merit(matches.front()); })};
}

std::string describe(const Match& match) {
    const fov::Query& query = match.query;
    std::string text = fmt::format("--algorithm {}", name_of(query.algorithm));
    for (const SettingValue& changed : changed_settings(query)) {
        text += fmt::format(" --set {}={}", changed.setting->name, changed.text());
    }
    text = match.like != nullptr ? fmt::format("--like {}", match.like->name) : text;
    if (query.radius != fov::unlimited) {
        text += " --radius " + radius_text(query.radius);
        if (query.shape != fov::Query{}.shape && match.like == nullptr) {
            text += fmt::format(" --shape {}", name_of(query.shape));
        }
    }
    if (query.arc) {
        text += fmt::format(" --arc {},{}", query.arc->from, query.arc->to);
    }
    text += query.sealed ? " --sealed" : "";
    return query.light_walls ? text : text + " --no-light-walls";
}

} // namespace fovscope

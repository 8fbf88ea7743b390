// For most algorithms the range and the cone only crop the result, so one run shows which of them fit. That is the
// survey. For the others the radius also aims the rays. If the survey finds nothing exact, their radii are tried one by
// one.
#include "compare/closest_match.hpp"

#include "compare/fov_under_test.hpp"
#include "compare/paths.hpp"
#include "compare/result_fit.hpp"
#include "scene/settings.hpp"

#include <fov/sealing.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace fovscope {
namespace {

/// A match that differs in no more cells than this may become exact with a slightly different radius.
constexpr std::size_t nearly_exact = 8;

/// Lower is better. An inexact match pays for its guesses, since almost any radius or cone hides a difference or two.
auto merit(const Match& match) {
    const std::size_t price = 2 * static_cast<std::size_t>(match.guess) + (match.guessed_cone ? 3U : 0U);
    return std::tuple(match.differences + (match.differences == 0 ? 0 : price), match.guessed_cone,
                      match.guess != RangeGuess::none);
}

/// An algorithm with all its settings and its sealing, or a preset.
struct Variant {
    Match rules;
    std::set<SightRange> tried{};

    [[nodiscard]] std::span<const fov::Shape> shapes() const {
        return rules.like != nullptr ? std::span(&rules.like->shape, 1) : std::span<const fov::Shape>(range_shapes);
    }

    /// A preset has one shape and a whole radius, and may take 0 for no limit.
    [[nodiscard]] bool allows(SightRange range) const {
        return rules.like == nullptr || (range.shape == rules.like->shape && range.radius == std::floor(range.radius) &&
                                         (range.radius > 0 || !rules.like->zero_is_unlimited));
    }

    /// Lights have the shape of the range too.
    [[nodiscard]] bool is_aimed_by_range() const {
        return depends_on_range(rules.query) || fov::uses_lights(rules.query);
    }
};

/// Spiral narrows its light to a cone, where other algorithms keep the cells whose centre is in it. So the cone that
/// fits the centres is only a start for it.
struct RoughBeam {
    Match match;
    std::size_t cells_to_hide = 0;
    bool convincing = false;
};

/// Variants that differ only in copied faults and sealing, the plainest first. They give one match between them.
struct Family {
    std::vector<Variant> variants{};
    std::optional<Match> best{};
    std::vector<RoughBeam> beams{};

    [[nodiscard]] bool is_exact() const { return best && best->differences == 0; }
    [[nodiscard]] bool is_solved() const { return is_exact() && !best->guessed_cone; }
};

/// The query with every combination of its algorithm's copied faults, or of its other settings. The query comes first.
std::vector<fov::Query> setting_combinations(const fov::Query& query, bool faults) {
    std::vector<fov::Query> all{query};
    for (const fov::SettingInfo& setting : fov::info(query.algorithm).settings) {
        const std::vector<fov::Query> earlier = setting.copied_fault == faults ? all : std::vector<fov::Query>{};
        for (const fov::Query& before : earlier) {
            for (const int value : setting.values) {
                if (value != setting.get(before.options)) {
                    all.push_back(SettingValue{&setting, value}.applied_to(before));
                }
            }
        }
    }
    return all;
}

Family family_of(const fov::Query& plain, const fov::Query& own, bool sealing_matters) {
    Family family;
    for (const bool sealed : sealing_matters ? std::vector{own.sealed, !own.sealed} : std::vector{own.sealed}) {
        for (fov::Query query : setting_combinations(plain, true)) {
            query.sealed = sealed;
            const bool is_own = query.algorithm == own.algorithm && sealed == own.sealed &&
                                changed_settings(query, own.options).empty();
            family.variants.insert(is_own ? family.variants.begin() : family.variants.end(), Variant{{query}});
        }
    }
    return family;
}

std::vector<Family> families_for(const Scene& scene, int reach, const Progress& progress) {
    const fov::Query& own = scene.query;
    const bool has_gaps = find_cell(box_around(scene.map, own.origin, reach), progress, [&](Cell cell) {
                              return fov::gap_before(scene.map.grid(), own.origin, cell).has_value();
                          }).has_value();
    std::vector<Family> families;
    fov::Query plain = own;
    plain.options = {};
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        plain.algorithm = algorithm.algorithm;
        for (const fov::Query& query : setting_combinations(plain, false)) {
            families.push_back(family_of(query, own, has_gaps || !own.lights.empty()));
        }
    }
    for (const fov::Preset& preset : fov::presets()) {
        fov::Query query = other_side(preset, own).applied_to(own);
        query.sealed = false;
        families.push_back({{Variant{{query, &preset}}}});
    }
    return families;
}

class Matcher {
public:
    Matcher(const Scene& scene, const CellSet& result, Progress& progress)
        : map_(scene.map), own_(scene.query), progress_(progress), fit_(scene, result),
          reach_(reach_of(map_, fit_.survey_range().radius)), families_(families_for(scene, reach_, progress)),
          area_(static_cast<double>(box_around(map_, own_.origin, reach_).area())) {}

    Matches run() {
        for (std::size_t index = 0; index < families_.size(); ++index) {
            progress_.report(0.5 * static_cast<double>(index) / static_cast<double>(families_.size()));
            for (Variant& variant : families_[index].variants) {
                survey(families_[index], variant);
            }
        }
        // What follows may take a third of a second, and as long again for each 400×400 cells.
        work_ = 0;
        budget_ = leader() == nullptr ? 3e8 + 2000 * area_ : 2e7 + 200 * area_;
        try_tight_ranges();
        scan_radii();
        share_leading_range();
        Matches matches{{}, leader() == nullptr ? by_slight_cone_ : std::nullopt};
        for (Family& family : families_) {
            family.best ? matches.ranked.push_back(std::move(*family.best)) : void();
        }
        return matches;
    }

private:
    /// The best of the exact matches so far.
    [[nodiscard]] const Match* leader() const {
        const Match* best = nullptr;
        for (const Family& family : families_) {
            best = family.is_exact() && (best == nullptr || merit(*family.best) < merit(*best)) ? &*family.best : best;
        }
        return best;
    }

    /// Runs with walls lit, which serves for unlit ones too. Returns nothing if the map is beyond the algorithm's
    /// reach.
    std::optional<RunTally> run(fov::Query query) {
        budget_ > 0 ? progress_.report(0.5 + 0.5 * std::min(work_ / budget_, 1.0)) : progress_.check();
        const int reach = reach_of(map_, query.radius);
        const int max_reach = fov::info(query.algorithm).max_reach;
        if (reach > max_reach) {
            return std::nullopt;
        }
        query.light_walls = true;
        run_query(map_, query, seen_, [this] { progress_.check(); });
        // Work is counted in rough nanoseconds, not timed, so that the answer is repeatable. An algorithm's limit is
        // about where a new table of rays takes half a second.
        const bool is_new_reach = std::exchange(last_reach_[query.algorithm], reach) != reach;
        work_ += is_new_reach && depends_on_range(query) ? 4e8 * std::pow(1.0 * reach / max_reach, 3) : 0;
        const std::size_t one_scan = 1000 + box_around(map_, own_.origin, reach).area() / 8 + 30 * seen_.count();
        work_ += static_cast<double>(one_scan * (1 + (fov::uses_lights(query) ? query.lights.size() : 0)));
        return fit_.tally(seen_);
    }

    /// Gives the match its differences, with its walls lit or unlit as suits it.
    static Match scored(Match match, const RunTally& tally) {
        if (tally.with_walls != tally.without_walls) {
            match.query.light_walls = tally.with_walls < tally.without_walls;
        }
        match.differences = std::min(tally.with_walls, tally.without_walls);
        return match;
    }

    void record(Family& family, const Match& match, bool is_convincing = true) {
        if (!is_convincing) {
            by_slight_cone_ = match.differences == 0 && !by_slight_cone_ ? match : by_slight_cone_;
        } else if ((!only_exact_ || match.differences == 0) && (!family.best || merit(match) < merit(*family.best))) {
            family.best = match;
        }
    }

    [[nodiscard]] static Match in_range(const Variant& variant, SightRange range) {
        Match match = variant.rules;
        const bool is_own = range == SightRange{match.query.radius, match.query.shape};
        match.guess = is_own || range.radius == fov::unlimited   ? RangeGuess::none
                      : range.radius == std::floor(range.radius) ? RangeGuess::whole_radius
                                                                 : RangeGuess::fractional_radius;
        match.query.radius = range.radius;
        match.query.shape = range.radius == fov::unlimited ? match.query.shape : range.shape;
        return match;
    }

    /// Tries the range with the scene's cone, with none, and with the cone that fits best. Returns how the closest of
    /// those differs, or nothing if the range was not tried.
    std::optional<RunTally> consider(Family& family, Variant& variant, SightRange range) {
        range.shape = range.radius == fov::unlimited ? variant.rules.query.shape : range.shape;
        if (family.is_solved() || range.radius < 0 || !variant.allows(range) || !variant.tried.insert(range).second) {
            return std::nullopt;
        }
        Match match = in_range(variant, range);
        std::optional<RunTally> closest;
        const auto attempt = [&](bool is_convincing) {
            const std::optional<RunTally> tally = run(match.query);
            if (tally) {
                record(family, scored(match, *tally), is_convincing);
                closest = !closest || scored(match, *tally).differences < scored(match, *closest).differences ? tally
                                                                                                              : closest;
            }
            return tally;
        };
        std::optional<RunTally> all_round = attempt(true);
        if (std::exchange(match.query.arc, std::nullopt)) {
            all_round = attempt(true);
        }
        if (!all_round || all_round->only_ours == 0 || family.is_solved()) {
            return closest;
        }
        work_ += 5 * std::min(area_, 512.0 * 512);
        const std::optional<ConeFit> cone = fit_.best_cone(seen_);
        const bool holds_result = all_round->only_theirs == 0;
        match.guessed_cone = true;
        if (cone && (cone->convincing || holds_result)) {
            match.query.arc = cone->arc;
            attempt(cone->convincing);
        }
        if (holds_result && match.query.algorithm == fov::Algorithm::spiral) {
            family.beams.push_back({match, all_round->only_ours, cone && cone->convincing});
        }
        return closest;
    }

    /// Tries the ranges that one wide run speaks for.
    void survey(Family& family, Variant& variant) {
        const fov::Query& rules = variant.rules.query;
        const SightRange own{rules.radius, rules.shape};
        if (own.radius != fov::unlimited || (rules.algorithm == own_.algorithm && &variant == family.variants.data())) {
            consider(family, variant, own);
        }
        fov::Query wide = in_range(variant, fit_.survey_range()).query;
        wide.arc.reset();
        if (family.is_solved() || !run(wide)) {
            return;
        }
        std::vector croppings{fit_.best_cropping(seen_, variant.shapes())};
        if (const auto cone = fit_.best_cone(seen_, true); rules.arc || (cone && cone->convincing)) {
            wide.arc = rules.arc ? rules.arc : cone->arc;
            run(wide);
            croppings.push_back(fit_.best_cropping(seen_, variant.shapes()));
        }
        // Without a limit the run may cover far more of the map, so it is made only if the view may end by itself.
        if (std::ranges::min(croppings, {}, &ResultFit::Cropping::mended).mended <= nearly_exact) {
            consider(family, variant, {});
        }
        for (const auto& [range, mended] : croppings) {
            // Half a radius in a plain circle is the more usual way to say the same, where it is the same.
            if (mended > 0 && (range.shape == fov::Shape::open_circle || range.shape == fov::Shape::wide_circle)) {
                consider(family, variant, {range.radius + (range.shape == fov::Shape::wide_circle ? 0.5 : -0.5)});
            }
            mended > 0 ? void(consider(family, variant, range)) : void();
        }
        if (!family.best) {
            consider(family, variant, {std::max(fit_.tight_ranges()[1].radius, 1.0), variant.shapes()[0]});
        }
    }

    /// Calls `visit(family, variant)` for the variants of each family that is not exact yet, while the budget lasts.
    template <class Visit> void for_open_variants(Visit visit) {
        for (Family& family : families_) {
            for (Variant& variant : family.variants) {
                !family.is_exact() && work_ < budget_ ? void(visit(family, variant)) : void();
            }
        }
    }

    /// The votes know only whole radii, and a cone can outvote the outermost cells. The closest families go first.
    void try_tight_ranges() {
        std::ranges::sort(families_, {}, [](const Family& family) {
            return std::pair(family.best ? family.best->differences : 0, describe(family.variants[0].rules));
        });
        for (Family& family : families_) {
            fit_beams(family);
            for (Variant& variant : family.variants) {
                for (const SightRange range : fit_.tight_ranges()) {
                    !family.is_exact() && work_ < budget_ / 2 ? void(consider(family, variant, range)) : void();
                }
            }
            fit_beams(family);
        }
    }

    /// The true cone holds the middle of the rough one, or a ray to the furthest cell, or else is wide.
    void fit_beams(Family& family) {
        const Cell offset = fit_.furthest_cell() - own_.origin;
        for (const RoughBeam& beam : std::exchange(family.beams, {})) {
            const auto [from, to] = beam.match.query.arc.value_or(fov::Arc{});
            std::vector<double> seeds{(from + to) / 2 + (to < from ? 180 : 0), angle_of(offset.x, offset.y)};
            for (const Cell corner : {Cell{1, 1}, Cell{-1, 1}, Cell{1, -1}, Cell{-1, -1}}) {
                seeds.push_back(angle_of(offset.x + 0.499 * corner.x, offset.y + 0.499 * corner.y));
                seeds.push_back(angle_of(offset.x + 0.5 * corner.x, offset.y + 0.5 * corner.y));
            }
            for (int angle = 0; angle < 360; angle += 15) {
                seeds.push_back(angle);
            }
            std::vector<fov::Arc> grown;
            for (const double seed : seeds) {
                const auto holds_seed = [seed](fov::Arc arc) {
                    return std::fmod(seed - arc.from + 720, 360) <= arc.to - arc.from;
                };
                if (!family.is_exact() && work_ < budget_ / 2 && std::ranges::none_of(grown, holds_seed)) {
                    grown.push_back(grow_beam(family, beam, seed));
                }
            }
        }
    }

    /// Widens a single ray each way for as long as it lights nothing that the result lacks. A wider cone only lights
    /// more, so each end is found by bisection.
    fov::Arc grow_beam(Family& family, const RoughBeam& beam, double seed) {
        constexpr int ticks = 100; // to a degree
        constexpr int turn = 360 * ticks;
        Match match = beam.match;
        const auto tally_of = [&](int from, int to) {
            match.query.arc = fov::Arc{1.0 * ((from + turn) % turn) / ticks, 1.0 * ((to + turn) % turn) / ticks};
            return run(match.query).value_or(RunTally{1, 1, 1});
        };
        const auto widest = [](int most, auto fits) {
            int least = 0;
            while (least < most) {
                const int middle = (least + most + 1) / 2;
                fits(middle) ? least = middle : most = middle - 1;
            }
            return least;
        };
        const auto ray = static_cast<int>(std::lround(seed * ticks));
        if (tally_of(ray, ray).only_ours > 0) {
            return {seed, seed};
        }
        int to = ray + widest(turn - 1, [&](int more) { return tally_of(ray, ray + more).only_ours == 0; });
        int from =
            ray - widest(turn - 1 - (to - ray), [&](int more) { return tally_of(ray - more, ray).only_ours == 0; });
        const auto is_exact = [&](int first, int last) {
            return first <= last && scored(match, tally_of(first, last)).differences == 0;
        };
        const fov::Arc widened{1.0 * from / ticks, 1.0 * to / ticks};
        if (!is_exact(from, to)) {
            return widened;
        }
        const int gap = turn - (to - from);
        for (const int unit : {ticks / 10, ticks, 5 * ticks, 15 * ticks, 45 * ticks}) {
            const int round_from = (from + turn + unit - 1) / unit * unit - turn;
            from = is_exact(round_from, to) ? round_from : from;
            to = is_exact(from, to / unit * unit) ? to / unit * unit : to;
        }
        const RunTally tally = tally_of(from, to);
        record(family, scored(match, tally),
               beam.convincing || gap > 45 * ticks || (gap >= 10 * ticks && beam.cells_to_hide >= 4));
        return widened;
    }

    /// Walls may end the view far short of the radius, which still aims the rays. Only an exact match counts here,
    /// since among so many radii one would always fit a little better by chance.
    void scan_radii() {
        only_exact_ = true;
        const Cell far_corner{std::max(own_.origin.x, map_.width() - 1 - own_.origin.x),
                              std::max(own_.origin.y, map_.height() - 1 - own_.origin.y)};
        const int last = std::max({far_corner.x + far_corner.y + 1, map_.width(), map_.height()});
        std::set<std::pair<const Variant*, fov::Shape>> overshot;
        const auto goes_on = [&](int radius, fov::Shape shape) {
            return radius >= fit_.least_radius(shape) &&
                   (radius <= fit_.least_radius(shape) + 3 || leader() == nullptr);
        };
        for (int radius = 1; radius <= last && work_ < budget_; ++radius) {
            for (const fov::Shape shape : range_shapes) {
                !goes_on(radius, shape) ? void() : for_open_variants([&](Family& family, Variant& variant) {
                    const bool is_tried = variant.is_aimed_by_range() && !overshot.contains({&variant, shape});
                    const auto tally = is_tried ? consider(family, variant, {1.0 * radius, shape}) : std::nullopt;
                    if (tally && std::cmp_greater(tally->too_far, std::max(2 * reach_, 12))) {
                        overshot.emplace(&variant, shape);
                    }
                });
            }
        }
        scan_fractions(last);
    }

    /// Every circle between two whole radii, for the families that came close.
    void scan_fractions(int last_radius) {
        const int first_radius = fit_.least_radius(fov::Shape::wide_circle);
        std::set<const Variant*> overshot;
        for (int squared = first_radius * first_radius;
             squared < last_radius * last_radius && work_ < budget_ && leader() == nullptr; ++squared) {
            work_ += 100 + 5 * std::sqrt(squared);
            if (!is_squared_distance(squared)) {
                continue;
            }
            for_open_variants([&, range = SightRange{radius_for_squared(squared)}](Family& family, Variant& variant) {
                const bool is_tried = variant.is_aimed_by_range() && !overshot.contains(&variant) && family.best &&
                                      family.best->differences <= nearly_exact + static_cast<std::size_t>(reach_);
                const auto tally = is_tried ? consider(family, variant, range) : std::nullopt;
                if (tally && std::cmp_greater(tally->too_far, std::max(2 * reach_, 12))) {
                    overshot.insert(&variant);
                }
            });
        }
    }

    /// Finds what else is tied with the leader, whatever the budget has left.
    void share_leading_range() {
        if (const Match* best = leader()) {
            budget_ = std::numeric_limits<double>::infinity();
            for_open_variants([&, range = SightRange{best->query.radius, best->query.shape}](
                                  Family& family, Variant& variant) { consider(family, variant, range); });
        }
    }

    const Map& map_;
    const fov::Query& own_;
    Progress& progress_;
    ResultFit fit_;
    int reach_; ///< of the survey
    std::vector<Family> families_;
    double area_; ///< of the survey
    fov::Visibility seen_;
    std::optional<Match> by_slight_cone_;
    std::map<fov::Algorithm, int> last_reach_;
    double work_ = 0;
    double budget_ = 0;
    bool only_exact_ = false;
};

} // namespace

Matches closest_matches(const Scene& scene, const CellSet& result, Progress& progress) {
    Matches matches = Matcher(scene, result, progress).run();
    // Among equals, those nearest the scene's own rules are the likeliest.
    std::ranges::sort(matches.ranked, {}, [&own = scene.query](const Match& match) {
        const fov::Query& query = match.query;
        const std::array changed{query.radius != own.radius,   query.shape != own.shape,
                                 query.arc != own.arc,         query.light_walls != own.light_walls,
                                 query.options != own.options, query.sealed != own.sealed};
        const bool has_odd_cone =
            match.guessed_cone && std::fmod(query.arc->from, 15) + std::fmod(query.arc->to, 15) > 0;
        return std::tuple(merit(match), has_odd_cone, std::ranges::count(changed, true),
                          query.algorithm != own.algorithm, query.algorithm, describe(match));
    });
    return matches;
}

std::span<const Match> Matches::best() const {
    const auto is_worse = [this](const Match& match) { return merit(match) > merit(ranked.front()); };
    return std::span(ranked).first(static_cast<std::size_t>(std::ranges::find_if(ranked, is_worse) - ranked.begin()));
}

} // namespace fovscope

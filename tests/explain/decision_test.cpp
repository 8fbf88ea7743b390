// The step that Why offers. These tests know nothing of views, beams or tables: they judge a step by running the
// algorithm on other maps.
#include "compare/one_way.hpp"
#include "explain/explanation.hpp"
#include "formats/map_text.hpp"
#include "support/documents.hpp"
#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <gmock/gmock.h>

namespace fovscope::decision_test {
namespace {

using namespace fov::event;
using testing::HasSubstr;

std::shared_ptr<const Story> told(const Scene& scene) {
    return Story::of(Timeline::of_result(scene).recorded(Progress()));
}

/// The viewer's scan alone: sealed cells are walls, and every cell that is reached is seen.
Scene scan_of(const Scene& scene) {
    Scene scan{scene.query.sealed ? fov::with_plugs(scene.map.grid(), scene.query.origin) : scene.map, scene.query};
    scan.query.lights.clear();
    scan.query.sealed = false;
    scan.query.light_walls = true;
    if (scan.query.algorithm != fov::Algorithm::spiral) { // Only this algorithm's scan depends on the cone.
        scan.query.arc.reset();
    }
    return scan;
}

/// Whether the scan reaches the cell once the walls that `keep` refuses are gone.
template <class Keep> bool reached_with(Scene scan, Cell cell, Keep keep) {
    for_each_cell(scan.map, [&](Cell wall) {
        if (wall != cell && wall != scan.query.origin && !keep(wall)) {
            scan.map.set_opaque(wall, false);
        }
    });
    return visible_cells(scan.map, scan.query).contains(cell);
}

bool touches(Cell a, Cell b) {
    return std::abs(a.x - b.x) <= 1 && std::abs(a.y - b.y) <= 1;
}

/// The step is not too early: the walls that the events have named by then are enough to hide the cell.
bool is_settled(const Timeline& run, Step step, Cell cell) {
    std::vector<Cell> named;
    for (Step at = run.next<SightPass>(0).step + 1; at <= step; ++at) {
        named.push_back(cell_of(run.at(at)).value_or(cell));
    }
    const Scene scan = scan_of(run.scene());
    const bool is_wall = scan.map.opaque(cell);
    if (is_wall && scan.query.algorithm == fov::Algorithm::strict) {
        return true; // Any later line may end on a wall, but the step that is wanted is that of its own line.
    }
    // Two algorithms look at the neighbours of the walls that they name. A wall's own could touch it up as floors.
    const bool looks_round =
        scan.query.algorithm == fov::Algorithm::bevelled || scan.query.algorithm == fov::Algorithm::raycast;
    const auto counts = [&](Cell wall) {
        const auto names_it = [&](Cell other) { return other == wall || (looks_round && touches(other, wall)); };
        return (is_wall && touches(wall, cell)) || std::any_of(named.begin(), named.end(), names_it);
    };
    return !reached_with(scan, cell, counts);
}

/// Whether the line or ray that the step ends, or one that it skips, enters one of `wanted` on a map with no walls.
bool is_on_ray_to(const Timeline& run, Step step, const std::function<bool(Cell)>& wanted) {
    Scene open = scan_of(run.scene());
    open.map = Map(open.map.width(), open.map.height());
    const Timeline clear = Timeline::of_result(open).recorded(Progress());
    const auto* skip = run.get_if<Skip>(step);
    const auto same_ray = [&](Step at) {
        if (clear.is<RayStep>(at)) {
            const int ray = clear.get<RayStep>(at).ray;
            return clear.latest<Octant>(at)->index == run.latest<Octant>(step)->index &&
                   (skip != nullptr ? ray >= skip->first && ray <= skip->last : ray == run.get<RayEnd>(step).ray);
        }
        return clear.is<RoundedStep>(at) && clear.latest<LineStart>(at)->cell == run.get<LineBlocked>(step).target;
    };
    for (Step at = 1; at <= clear.last(); ++at) {
        if (same_ray(at) && wanted(*cell_of(clear.at(at)))) {
            return true;
        }
    }
    return false;
}

/// The wall that the scan is dealing with at that step.
Cell wall_at(const Timeline& run, Step step) {
    if (const auto* test = run.get_if<DriftTest>(step)) {
        return test->wall;
    }
    return run.is<NearPointMoved, ViewEnded>(step) ? run.latest<Visit>(step)->cell : cell_of(run.at(step)).value();
}

/// The step is not too late, nor off to one side: its wall stands between the origin and the cell, and the walls that
/// are nearer than that wall do not hide the cell.
bool is_in_the_way(const Timeline& run, Step step, Cell cell) {
    const Scene scan = scan_of(run.scene());
    const Cell wall = wall_at(run, step) - scan.query.origin;
    const Cell target = cell - scan.query.origin;
    const double aside = std::abs(wall.x * target.y - wall.y * target.x) / std::hypot(target.x, target.y);
    const auto nearer = [&](Cell other) {
        const Cell a{std::abs(other.x - scan.query.origin.x), std::abs(other.y - scan.query.origin.y)};
        const Cell b{std::abs(wall.x), std::abs(wall.y)};
        return std::max(a.x, a.y) < std::max(b.x, b.y) && a.x + a.y < b.x + b.y;
    };
    const fov::Algorithm algorithm = scan.query.algorithm;
    const bool spreads = algorithm == fov::Algorithm::diamond_rays; // Its light can turn corners.
    const bool between = spreads ? wall.x * (target.x - wall.x) >= 0 && wall.y * (target.y - wall.y) >= 0
                                 : aside < 1.5 && wall.x * target.x + wall.y * target.y > 0;
    // Two algorithms go on working towards a cell that is already in shadow, and a bevelled wall changes its shape
    // when its neighbours go.
    const bool may_be_hidden = spreads || algorithm == fov::Algorithm::mrpas ||
                               (algorithm == fov::Algorithm::bevelled && scan.map.opaque(cell));
    return scan.map.opaque(scan.query.origin + wall) && between && (may_be_hidden || reached_with(scan, cell, nearer));
}

/// For a cell that the scan never reaches.
bool bears_on(const Timeline& run, Step step, Cell cell) {
    const Scene& scene = run.scene();
    const fov::Algorithm algorithm = scene.query.algorithm;
    if (algorithm == fov::Algorithm::strict || algorithm == fov::Algorithm::bresenham) {
        return run.is<LineBlocked>(step) && run.latest<LineStart>(step)->cell == cell;
    }
    if (run.is<RayEnd, Skip, LineBlocked>(step)) {
        const bool touched_up = algorithm == fov::Algorithm::perimeter && scan_of(scene).map.opaque(cell);
        return is_on_ray_to(run, step,
                            [&](Cell entered) { return entered == cell || (touched_up && touches(entered, cell)); });
    }
    if (cell_of(run.at(step)) == cell) {
        return true;
    }
    if (run.is<OctantEnded>(step)) {
        const Octant& octant = *run.latest<Octant>(step);
        const Cell offset = cell - scene.query.origin;
        const int across = offset.x * octant.across.x + offset.y * octant.across.y;
        return across >= 0 && across <= offset.x * octant.along.x + offset.y * octant.along.y;
    }
    // A step that is about no wall must be one of those that set the scan up, and the cell must be lost without walls.
    if (run.is<BlindInWall, RayBox, LightPassed>(step)) {
        return !reached_with(scan_of(scene), cell, [](Cell /*wall*/) { return false; });
    }
    return is_in_the_way(run, step, cell);
}

/// Returns what is wrong with the decision, or nothing.
std::string fault_in(const Decision& decision, const Timeline& run, Cell cell) {
    const Step step = decision.step;
    if (step == 0) {
        // A cone that points off the map leaves the scan with no step at all.
        const bool no_scan = run.is<SightPass, Reveal>(run.last()) && run.all<Reveal>().size() == 1;
        const bool ruled_out =
            !fov::in_range(run.scene().query, cell) || (no_scan && !fov::in_arc(run.scene().query, cell));
        return ruled_out && !run.result().contains(cell) ? "" : "no step is offered";
    }
    if (cell != run.scene().query.origin && step < run.next<SightPass>(0).step) {
        return "the step is not of the viewer's scan";
    }
    const bool reveals = run.is<Reveal>(step) && run.get<Reveal>(step).cell == cell;
    if (reveals != run.result().contains(cell)) {
        return "the step gives the wrong answer";
    }
    const Scene scan = scan_of(run.scene());
    if (decision.against.empty() || visible_cells(scan.map, scan.query).contains(cell)) {
        return cell_of(run.at(step)) == cell && decision.against.empty() ? "" : "the step is about another cell";
    }
    if (!bears_on(run, step, cell)) {
        return "the step has no bearing on the cell";
    }
    return is_settled(run, step, cell) ? "" : "the step comes before the cell is settled";
}

Scene random_rules(std::mt19937& random, fov::Algorithm algorithm) {
    Scene scene = fixtures::random_scene(random, algorithm, 12);
    scene.query.sealed = random() % 4 == 0;
    scene.query.lighting = random() % 3 == 0;
    return scene;
}

/// Returns how many of the cells the scan never reaches.
int expect_decided(const Scene& scene) {
    const auto story = told(scene);
    int unreached = 0;
    for_each_cell(scene.map, [&](Cell cell) {
        if (testing::Test::HasFailure()) {
            return;
        }
        const Decision decision = story->decision(cell);
        unreached += decision.against.empty() ? 0 : 1;
        EXPECT_EQ(fault_in(decision, story->timeline(), cell), "")
            << fmt::format("cell {}, origin {}, radius {}, sealed {}, step {}: ", cell, scene.query.origin,
                           scene.query.radius, scene.query.sealed, decision.step)
            << (decision.step > 0 ? story->sentence_about(cell, decision.step) : "") << '\n'
            << map_text(scene.map, scene.query.origin);
    });
    return unreached;
}

class EveryDecision : public testing::TestWithParam<fov::AlgorithmInfo> {};

TEST_P(EveryDecision, BearsOnTheCell) {
    std::mt19937 random(61);
    int unreached = 0;
    for (int round = 0; round < 40; ++round) {
        unreached += expect_decided(random_rules(random, GetParam().algorithm));
    }
    for (const fov::Preset& preset : fov::presets()) {
        for (int round = 0; round < 10 && preset.algorithm == GetParam().algorithm; ++round) {
            Scene scene = random_rules(random, preset.algorithm);
            choose_preset(scene, preset);
            unreached += expect_decided(scene);
        }
    }
    EXPECT_GT(unreached, 40);
}

TEST_P(EveryDecision, CallsSightOneWayExactlyWhereTheOverlayDoes) {
    std::mt19937 random(62);
    for (int round = 0; round < 6; ++round) {
        const Scene scene = random_rules(random, GetParam().algorithm);
        const auto story = Story::of(Timeline::of_result(scene));
        Progress progress;
        const OneWay overlay = one_way_sight(scene, story->timeline().result(), progress);
        for_each_cell(scene.map, [&](Cell cell) {
            const Explanation explanation = explain(*story, cell, progress);
            const bool marked = std::count(overlay.cannot_see_back.begin(), overlay.cannot_see_back.end(), cell) +
                                    std::count(overlay.see_unseen.begin(), overlay.see_unseen.end(), cell) >
                                0;
            // The overlay asks only the cells that can be walked to, which others need not be if the origin is a wall.
            EXPECT_TRUE(explanation.one_way == marked || (!marked && scene.map.opaque(scene.query.origin)))
                << explanation.sentence;
            if (explanation.sentence.find("someone there can") != std::string::npos) {
                const bool sees_back =
                    visible_cells(scene.map, looking_back(scene.query, cell)).contains(scene.query.origin);
                EXPECT_TRUE(sees_back != explanation.visible() || scene.map.opaque(scene.query.origin))
                    << explanation.sentence;
                EXPECT_FALSE(fov::uses_lights(scene.query) || scene.query.arc) << explanation.sentence;
            }
        });
    }
}

INSTANTIATE_TEST_SUITE_P(Algorithms, EveryDecision,
                         testing::ValuesIn(fov::algorithms().begin(), fov::algorithms().end()),
                         [](const auto& test) { return std::string(test.param.name); });

TEST(Decisions, FindTheViewThatDiesInPrecisePermissive) {
    const auto story = told(fixtures::document_of("@......./...#...#/........", fov::Algorithm::permissive).scene);
    const Explanation explanation = explain(*story, {7, 2}, Progress());
    EXPECT_THAT(story->event_sentence(explanation.decision.step), testing::StartsWith("View 3 dies"));
    EXPECT_THAT(explanation.sentence, HasSubstr("view 3 holds it until the wall at (7, 1)"));
}

TEST(Decisions, SayWhoseLineAndWhoseScanAStepIsPartOf) {
    Scene scene = fixtures::document_of("@...", fov::Algorithm::bresenham).scene;
    scene.query.lights = {{{3, 0}, 9}};
    scene.query.lighting = true;
    const auto story = told(scene);
    std::vector<std::string> openings;
    for (const Step step : story->timeline().steps_on<RoundedStep>({2, 0})) {
        const std::string sentence = story->sentence_about({2, 0}, step);
        openings.push_back(sentence.substr(0, sentence.find("The line runs")));
    }
    EXPECT_THAT(openings, testing::ElementsAre("Light 1, line to (0, 0): ", "Light 1, line to (1, 0): ", "Light 1: ",
                                               "", "Line to (3, 0): "));
}

/// How often the explanation looks whether it has been stopped.
int chances_to_stop(const Story& story, Cell cell) {
    static int count = 0;
    count = 0;
    yield_hook = [] { ++count; };
    (void)explain(story, cell, Progress());
    yield_hook = nullptr;
    return count;
}

TEST(Decisions, ScanLightsOnlyForACellInSightAndCanBeStoppedAtEach) {
    Scene scene = fixtures::document_of("@..#.", fov::Algorithm::bucket).scene;
    scene.query.lights.assign(100, {{4, 0}, 9});
    const auto story = Story::of(Timeline::of_result(scene));
    EXPECT_GE(chances_to_stop(*story, {1, 0}), 100);
    EXPECT_LT(chances_to_stop(*story, {4, 0}), 100);
}

} // namespace
} // namespace fovscope::decision_test

#include "explain/verdict.hpp"
#include "formats/map_text.hpp"
#include "support/problem.hpp"
#include "support/scenes.hpp"

#include <gtest/gtest.h>

#include <set>

namespace fovscope {
namespace {

using namespace fixtures;

bool seen_past(const Scene& scene, Cell cell, const std::vector<Cell>& walls) {
    Scene bare{fov::Grid(scene.map.width(), scene.map.height()), scene.query};
    bare.query.light_walls = true;
    bare.query.lights.clear();
    bare.map.set_opaque(cell, scene.map.opaque(cell));
    bare.map.set_opaque(scene.query.origin, scene.map.opaque(scene.query.origin));
    for (const Cell wall : walls) {
        bare.map.set_opaque(wall, true);
    }
    return result_of(bare).contains(cell);
}

bool walls_are_to_blame(const Scene& scene, Cell cell, const std::vector<Cell>& walls) {
    for (const Cell wall : walls) {
        std::vector<Cell> others = walls;
        std::erase(others, wall);
        if (!scene.map.opaque(wall) || !seen_past(scene, cell, others)) {
            return false;
        }
    }
    return !walls.empty() && !seen_past(scene, cell, walls);
}

bool is_true(const Verdict& verdict, Scene scene, const fov::Visibility& seen, Cell cell) {
    if (verdict.remedy &&
        visible_cells(scene.map, verdict.remedy->applied_to(scene.query)).contains(cell) == seen.contains(cell)) {
        return false;
    }
    if (seen.contains(cell) != (verdict.cause == Cause::origin || verdict.cause == Cause::visible)) {
        return false;
    }
    bool lit = false;
    for (std::size_t light = 0; light < scene.query.lights.size(); ++light) {
        lit = lit || seen.lit_by(cell, light);
    }
    const bool had_lights = !std::exchange(scene.query.lights, {}).empty();
    const bool lit_walls = std::exchange(scene.query.light_walls, true);
    const bool in_sight = result_of(scene).contains(cell);
    switch (verdict.cause) {
    case Cause::origin: return cell == scene.query.origin;
    case Cause::visible: return cell != scene.query.origin;
    case Cause::out_of_range: return !fov::in_range(scene.query, cell);
    case Cause::outside_arc: return !fov::in_arc(scene.query, cell) && !seen_past(scene, cell, {});
    case Cause::walls_unlit: return in_sight && !lit_walls && scene.map.opaque(cell);
    case Cause::sealed_cell:
        return scene.query.sealed && !scene.map.opaque(cell) && verdict.walls.size() == 2 &&
               scene.map.opaque(verdict.walls[0]) && scene.map.opaque(verdict.walls[1]) &&
               !seen_past(scene, cell, verdict.walls);
    case Cause::never_reached: return !seen_past(scene, cell, {});
    case Cause::shaded: return walls_are_to_blame(scene, cell, verdict.walls);
    case Cause::lost_to_option:
        return walls_are_to_blame(scene, cell, verdict.walls) && verdict.remedy->setting->get(scene.query.options) == 1;
    case Cause::unlit: return in_sight && had_lights && !lit;
    case Cause::lit_from_behind: return in_sight && lit && scene.map.opaque(cell);
    }
    return false;
}

Verdict verdict_on(const Scene& scene, Cell cell) {
    return judge(scene, result_of(scene), cell, Progress{});
}

TEST(Verdict, IsTrueOfEveryCellOnRandomMaps) {
    std::set<Cause> causes;
    for_random_scenes(24, 13, [&](Scene& scene, std::mt19937& random) {
        for (int lights = fixtures::between(random, -2, 2); lights > 0; --lights) {
            scene.query.lights.push_back(
                {random_cell(random, scene.map.grid()), 1.0 * fixtures::between(random, 1, 6)});
        }
        scene.query.sealed = fixtures::between(random, 0, 3) == 0;
        scene.query.lighting = fixtures::between(random, 0, 3) == 0;
        const fov::Visibility seen = result_of(scene);
        for_each_cell(scene.map, [&](Cell cell) {
            const Verdict verdict = judge(scene, seen, cell, Progress{});
            causes.insert(verdict.cause);
            ASSERT_TRUE(is_true(verdict, scene, seen, cell))
                << fov::info(scene.query.algorithm).name << ' ' << cell.x << ',' << cell.y << '\n'
                << map_text(scene.map, scene.query.origin);
        });
    });
    causes.insert({Cause::never_reached, Cause::lost_to_option}); // they are rare, and have tests of their own
    EXPECT_EQ(causes.size(), 11U);
}

TEST(Verdict, IsTrueOnMapsLargeEnoughToBeFenced) {
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        std::mt19937 random(3);
        const Scene scene{random_grid(random, 56, 24, 6), {{4, 9}, algorithm.algorithm}};
        const fov::Visibility seen = result_of(scene);
        for (int index = 0; index < 40; ++index) {
            const Cell cell = random_cell(random, scene.map.grid());
            EXPECT_TRUE(is_true(judge(scene, seen, cell, Progress{}), scene, seen, cell)) << algorithm.name;
        }
    }
}

TEST(Verdict, NamesTheNearestOfSeveralWallsThatWouldEachDo) {
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        const Verdict verdict = verdict_on(scene_of("........./@.#.#.#../.........", algorithm.algorithm), {8, 1});
        EXPECT_EQ(verdict.cause, Cause::shaded);
        EXPECT_EQ(verdict.walls, (std::vector<Cell>{{2, 1}})) << algorithm.name;
    }
}

TEST(Verdict, BlamesTheSkipAndAWallBeyondTheCell) {
    const Verdict verdict = verdict_on(scene_of("#../.../.../..#/.../..@", fov::Algorithm::bucket), {1, 1});
    ASSERT_EQ(verdict.cause, Cause::lost_to_option);
    EXPECT_EQ(verdict.remedy->setting->name, "skip");
    EXPECT_EQ(verdict.walls, (std::vector<Cell>{{2, 3}, {0, 0}}));
}

TEST(Verdict, OfAnOriginThatIsBlindInAWallBlamesNoOtherWall) {
    Scene scene{grid_of("#.#")};
    choose_preset(scene, *fov::find_preset("rotjs-precise"));
    const Verdict verdict = verdict_on(scene, {1, 0});
    EXPECT_EQ(verdict.cause, Cause::never_reached);
    EXPECT_EQ(verdict.remedy->phrase(), "blind_in_wall off");
}

TEST(Verdict, BlamesASealedGapOnlyForWhatItHides) {
    Scene scene = scene_of("@..../..#../.#.../...../.....", fov::Algorithm::permissive);
    scene.query.sealed = true;
    for (const Cell cell : {Cell{2, 2}, Cell{4, 4}}) {
        EXPECT_EQ(verdict_on(scene, cell).gap.value().sealed_cell, (Cell{2, 2}));
    }
    scene.query.algorithm = fov::Algorithm::symmetric;
    EXPECT_FALSE(verdict_on(scene, {4, 2}).gap);
    scene.query.sealed = false;
    EXPECT_FALSE(verdict_on(scene, {2, 2}).gap);
}

TEST(Verdict, RefusesACellOffTheMapAndStopsWhenCancelled) {
    const Scene scene = scene_of("@#.", fov::Algorithm::spiral);
    EXPECT_THROW(verdict_on(scene, {3, 0}), Problem);
    Progress progress;
    progress.cancel();
    EXPECT_THROW(judge(scene, result_of(scene), {2, 0}, progress), Cancelled);
}

} // namespace
} // namespace fovscope

#include "compare/one_way.hpp"
#include "compare/paths.hpp"
#include "support/scenes.hpp"

#include <gmock/gmock.h>

namespace fovscope {
namespace {

using namespace fixtures;

/// By a whole run from every floor cell.
OneWay one_way_by_definition(Scene scene, int reach) {
    scene.query.arc.reset();
    const Cell origin = scene.query.origin;
    const fov::Visibility seen = result_of(scene);
    OneWay found;
    for_each_cell(scene.map, [&](Cell cell) {
        scene.query.origin = cell;
        if (!scene.map.opaque(cell) && ring_of(cell - origin) <= reach &&
            result_of(scene).contains(origin) != seen.contains(cell)) {
            (seen.contains(cell) ? found.cannot_see_back : found.see_unseen).push_back(cell);
        }
    });
    return found;
}

void expect_same_cells(const OneWay& found, const OneWay& expected) {
    EXPECT_THAT(found.cannot_see_back, testing::UnorderedElementsAreArray(expected.cannot_see_back));
    EXPECT_THAT(found.see_unseen, testing::UnorderedElementsAreArray(expected.see_unseen));
}

TEST(OneWay, EqualsAskingEveryCell) {
    std::size_t cells = 0;
    for_random_scenes(60, 14, [&](Scene& scene, std::mt19937&) {
        scene.map.set_opaque(scene.query.origin, false);
        Progress progress;
        const OneWay found = one_way_sight(scene, result_of(scene), progress);
        EXPECT_TRUE(found.complete);
        expect_same_cells(found, one_way_by_definition(scene, 14));
        cells += found.cannot_see_back.size() + found.see_unseen.size();
    });
    EXPECT_GT(cells, 100U);
}

TEST(OneWay, SaysHowFarItGotWhenTheBudgetRunsOut) {
    std::mt19937 random(1);
    Scene scene{random_grid(random, 40, 40, 8), {{20, 20}, fov::Algorithm::shadowcast}};
    scene.map.set_opaque(scene.query.origin, false);
    Progress progress;
    const OneWay found = one_way_sight(scene, result_of(scene), progress, 40'000);
    EXPECT_FALSE(found.complete);
    EXPECT_GT(found.checked_reach, 3);
    EXPECT_LT(found.checked_reach, 19);
    expect_same_cells(found, one_way_by_definition(scene, found.checked_reach));
}

TEST(OneWay, FindsTheWatcherDownTheCorridor) {
    const std::string_view picture = "###########/#B........#/######@####/######.####/###########";
    const Scene scene = scene_of(picture, fov::Algorithm::shadowcast);
    Progress progress;
    EXPECT_THAT(one_way_sight(scene, result_of(scene), progress).see_unseen, testing::Contains(cell_of(picture, 'B')));
    progress.cancel();
    EXPECT_THROW(one_way_sight(scene, result_of(scene), progress), Cancelled);
}

} // namespace
} // namespace fovscope

#include "compare/difference.hpp"
#include "hunt/hunt.hpp"
#include "scene/regions.hpp"
#include "support/maps.hpp"

#include <gtest/gtest.h>

namespace fovscope {
namespace {

bool only_first_sees(const Scene& scene, fov::Algorithm second, Cell cell) {
    fov::Query other = scene.query;
    other.algorithm = second;
    return visible_cells(scene.map, scene.query).contains(cell) && !visible_cells(scene.map, other).contains(cell);
}

TEST(ShrinkingAScene, KeepsTheDifferenceAtItsCellUntilNoWallCanGo) {
    std::mt19937 random(11);
    int shrunk = 0;
    for (const fov::Algorithm second :
         {fov::Algorithm::bresenham, fov::Algorithm::perimeter, fov::Algorithm::raycast, fov::Algorithm::mrpas}) {
        const Scene scene{fixtures::random_grid(random, 30, 20, 10), {{14, 9}, fov::Algorithm::permissive}};
        const fov::Query other{scene.query.origin, second};
        const Difference found = difference(visible_cells(scene.map, scene.query), visible_cells(scene.map, other));
        for (std::size_t index = 0; index < found.only_first.size(); index += 9, ++shrunk) {
            Progress progress;
            const Cell cell = found.only_first[index];
            const Counterexample find =
                hunt({.query = scene.query, .goal = other, .from = scene.map, .at = cell}, progress).found.value();
            const Cell witness = witness_of(find);
            ASSERT_TRUE(only_first_sees(find.scene, second, witness));
            EXPECT_EQ(find.scene.map.opaque(witness), scene.map.opaque(cell));
            for_each_cell(find.scene.map, [&](Cell wall) {
                Scene fewer = find.scene;
                fewer.map.set_opaque(wall, false);
                EXPECT_TRUE(fewer == find.scene || wall == witness || wall == find.scene.query.origin ||
                            !only_first_sees(fewer, second, witness));
            });
        }
    }
    EXPECT_GT(shrunk, 10);
}

} // namespace
} // namespace fovscope

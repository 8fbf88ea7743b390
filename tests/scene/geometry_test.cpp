#include "scene/map.hpp"

#include <gtest/gtest.h>

namespace fovscope::map_geometry {
namespace {

// These hold for any tiling, and say nothing of squares.
TEST(MapGeometry, OutlinesNeighboursAndPickingAgree) {
    const Map map(5, 4);
    const MapGeometry geometry = map.geometry();
    Rect all = geometry.bounds(Cell{});
    for_each_cell(map, [&](Cell cell) {
        const Point centre = geometry.centre(cell);
        const Points outline = geometry.outline(cell);
        EXPECT_EQ(geometry.cell_at(centre), cell);
        EXPECT_EQ(geometry.bounds(cell), bounds_of(outline));
        EXPECT_TRUE(geometry.cells_in(geometry.bounds(cell)).contains(cell));
        ASSERT_EQ(outline.size(), geometry.neighbours(cell).size());
        for (std::size_t side = 0; side < outline.size(); ++side) {
            const Point middle = (outline[side] + outline[(side + 1) % outline.size()]) / 2.0;
            EXPECT_EQ(geometry.cell_at(glm::mix(centre, outline[side], 0.99)), cell);
            EXPECT_EQ(geometry.cell_at(glm::mix(centre, middle, 1.01)), geometry.neighbours(cell).at(side));
        }
        all = all.with(geometry.bounds(cell));
    });
    EXPECT_EQ(all, map.bounds());
}

} // namespace
} // namespace fovscope::map_geometry

#include "drawing/glide.hpp"

#include <gtest/gtest.h>

namespace fovscope {
namespace {

constexpr Point glide_pivot{1, 1};

Drawing blank_drawing() {
    return {fov::Grid(12, 12), {{{0, 0}, {12, 12}}}};
}

Drawing with_view_to(double y) {
    Drawing drawing = blank_drawing();
    drawing.area(styles::this_area, {glide_pivot, {11, 1}, {11, y}});
    drawing.line(styles::this_line, glide_pivot, {11, y});
    return drawing;
}

TEST(Glide, TakesALineAndItsAreaAlongTogether) {
    for (const double fraction : {0.0, 0.25, 0.5, 1.0}) {
        Drawing drawing = with_view_to(5);
        drawing.line(styles::pointed_line, glide_pivot, {11, 9}); // where the line was
        glide(with_view_to(9), fraction, glide_pivot, drawing);
        ASSERT_EQ(drawing.shapes().size(), 3U);
        EXPECT_NEAR(bounds_of(drawing.shapes()[0].points).max.y, 9 - 4 * fraction, 1e-9);
        EXPECT_NEAR(drawing.shapes()[1].points.back().y, 9 - 4 * fraction, 1e-9);
        EXPECT_NEAR(drawing.shapes()[2].points.back().y, 9, 1e-9);
    }
}

TEST(Glide, LeavesWhatOnlyChangedItsStyleAndOtherCellsMarks) {
    const auto drawn = [](double current, double waiting) {
        Drawing drawing = blank_drawing();
        drawing.line(styles::this_line, glide_pivot, {11, current});
        drawing.line(styles::pointed_line, glide_pivot, {11, waiting});
        drawing.mark(styles::pending_cell, {5.5, waiting});
        return drawing;
    };
    const Drawing exact = drawn(3, 7);
    Drawing drawing = exact;
    glide(drawn(7, 3), 0.5, glide_pivot, drawing);
    ASSERT_EQ(exact.shapes().size(), 3U);
    ASSERT_EQ(drawing.shapes().size(), 3U);
    for (std::size_t index = 0; index < exact.shapes().size(); ++index) {
        EXPECT_EQ(drawing.shapes()[index].points, exact.shapes()[index].points);
    }
}

} // namespace
} // namespace fovscope

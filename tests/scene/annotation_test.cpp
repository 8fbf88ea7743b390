#include "scene/annotation_edits.hpp"

#include <gtest/gtest.h>

#include <random>

namespace fovscope::annotating {
namespace {

using Kind = Annotation::Kind;

TEST(Annotations, StayOnTheirCellsThroughEveryTurn) {
    std::mt19937 random(5);
    const Cell size{7, 4};
    const auto any_cell = [&] { return Cell{static_cast<int>(random() % 7), static_cast<int>(random() % 4)}; };
    for (int round = 0; round < 200; ++round) {
        const Cell a = any_cell();
        const Cell b = any_cell();
        const auto to = Rearrangement::turning(static_cast<Turn>(round % 4), size);
        const Annotations moved = rearranged(
            Annotations{{Kind::text, middle_of(a), middle_of(a), "a"}, {Kind::cells, middle_of(a), middle_of(b)}}, to);
        ASSERT_EQ(moved.size(), 2U);
        EXPECT_EQ(moved[0], (Annotation{Kind::text, middle_of(to(a)), middle_of(to(a)), "a"}));
        EXPECT_EQ(cells_of(moved[1]), CellBox::between(to(a), to(b)));
    }
}

TEST(Annotations, ACornerOfTheMapTurnsIntoTheNext) {
    const Annotations turned_once =
        rearranged(Annotations{{Kind::arrow, {0, 0}, {7, 1}}}, Rearrangement::turning(Turn::clockwise, {7, 4}));
    EXPECT_EQ(turned_once, (Annotations{{Kind::arrow, {4, 0}, {3, 7}}}));
}

TEST(Annotations, ACropCutsThemAndDropsWhatWouldMislead) {
    const Annotations before{{Kind::line, {0, 1}, {8, 5}},          {Kind::arrow, {0, 3}, {4, 3}},
                             {Kind::arrow, {4, 3}, {9, 3}},         {Kind::text, {1, 1}, {1, 1}, "outside"},
                             {Kind::cells, {0.5, 0.5}, {3.5, 2.5}}, {Kind::cells, {7.5, 2.5}, {8.5, 2.5}},
                             {Kind::line, {0, 2}, {3, 0}}};
    EXPECT_EQ(rearranged(before, Rearrangement::framing({{2, 1}, {5, 5}})),
              (Annotations{
                  {Kind::line, {0, 1}, {4, 3}}, {Kind::arrow, {0, 2}, {2, 2}}, {Kind::cells, {0.5, 0.5}, {1.5, 1.5}}}));
}

TEST(Annotations, ASelectionCarriesOnlyWhatIsWhollyInIt) {
    const Annotations before{{Kind::line, {1, 1}, {3, 3}}, {Kind::line, {1, 1}, {4, 3}}};
    EXPECT_EQ(carried(before, {{1, 1}, {2, 2}}, {{9, 9}, {4, 0}}),
              (Annotations{{Kind::line, {5, 1}, {7, 3}}, before[1]}));
}

} // namespace
} // namespace fovscope::annotating

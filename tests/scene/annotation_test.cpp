#include "scene/regions.hpp"

#include <gtest/gtest.h>

#include <random>

namespace fovscope::annotating {
namespace {

using Kind = Annotation::Kind;

TEST(Annotations, StayOnTheirCellsThroughEveryTurn) {
    std::mt19937 random(5);
    const Cell size{7, 4};
    const MapGeometry map(size);
    const auto any_cell = [&] { return Cell{static_cast<int>(random() % 7), static_cast<int>(random() % 4)}; };
    for (int round = 0; round < 200; ++round) {
        const Cell a = any_cell();
        const Cell b = any_cell();
        const auto to = Rearrangement::turning(static_cast<Turn>(round % 4), size);
        const Annotations moved = rearranged(
            Annotations{{Kind::text, map.centre(a), map.centre(a), "a"}, {Kind::cells, map.centre(a), map.centre(b)}},
            to);
        ASSERT_EQ(moved.size(), 2U);
        EXPECT_EQ(moved[0], (Annotation{Kind::text, map.centre(to(a)), map.centre(to(a)), "a"}));
        EXPECT_EQ(moved[1].cells(map), CellBox::between(to(a), to(b)));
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

TEST(Annotations, ARegionTakesThoseWhollyInItAndTurnsThem) {
    const Annotation outside{Kind::line, {1, 1}, {6, 3}};
    Annotations all{
        {Kind::label, {2.5, 1.5}, {2.5, 1.5}, "door"}, outside, {Kind::cells, {4.5, 2.5}, {4.5, 2.5}, "", true}};
    const CellBox box{{2, 1}, {4, 2}};
    Region region = region_of({Map(8, 8)}, box);
    region.annotations = take_annotations(all, box);
    EXPECT_EQ(all, Annotations{outside});
    EXPECT_EQ(
        turned(region, Turn::clockwise).annotations,
        (Annotations{{Kind::label, {1.5, 0.5}, {1.5, 0.5}, "door"}, {Kind::cells, {0.5, 2.5}, {0.5, 2.5}, "", true}}));
}

TEST(Annotations, ManyHighlightsLeaveRoomForNotes) {
    const Annotation note{Kind::arrow, {0, 0}, {1, 1}};
    Annotations all(2000, {Kind::cells, {0.5, 0.5}, {0.5, 0.5}, "", true});
    EXPECT_TRUE(add_annotations(all, Annotations(Annotation::max_count, note)));
    EXPECT_FALSE(has_room_for(all, note));
    EXPECT_FALSE(add_annotations(all, {note, {Kind::label, {0.5, 0.5}, {0.5, 0.5}, "door"}}));
    EXPECT_EQ(all.size(), 2000 + Annotation::max_count + 1);
}

} // namespace
} // namespace fovscope::annotating

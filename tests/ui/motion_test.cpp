#include "ui/model/follower.hpp"
#include "ui/toolkit/sentence.hpp"

#include <gtest/gtest.h>

namespace fovscope::ui {
namespace {

/// A view of 10 by 10 cells on a larger map, and a clock.
struct FollowedView {
    Follower follower;
    Rect in_view{{0, 0}, {10, 10}};
    Clock::time_point now = Clock::time_point() + std::chrono::hours(1);

    /// Takes a step, and draws frames until the camera rests. Returns how many.
    int step_to(Point step) {
        const Rect map{{0, 0}, {60, 60}};
        follower.watch({in_view, map, step}, true, {}, now);
        int frames = 0;
        for (; follower.moving() && frames < 1000; ++frames) {
            now += std::chrono::milliseconds(16);
            const Point drift = follower.drift(32, now);
            in_view = {in_view.min + drift, in_view.max + drift};
            follower.watch({in_view, map, step}, false, {}, now);
        }
        return frames;
    }
};

TEST(Following, BringsTheStepIntoViewOverManyFramesAndThenRests) {
    FollowedView view;
    EXPECT_EQ(view.step_to({5.5, 0.5}), 0) << "there is no more map above";
    const int frames = view.step_to({30.5, 20.5});
    EXPECT_GT(frames, 10);
    EXPECT_LT(frames, 100);
    EXPECT_TRUE(view.in_view.grown(-1).contains({30.5, 20.5}));
    EXPECT_EQ(view.step_to({29.5, 20.5}), 0);
}

TEST(Following, LeavesAViewThatWasPannedAwayAndPointsToTheStep) {
    FollowedView view;
    view.follower.yield_to_user(true, view.now);
    EXPECT_EQ(view.step_to({30.5, 20.5}), 0);
    EXPECT_EQ(view.step_to({31.5, 20.5}), 0);
    EXPECT_EQ(view.follower.out_of_view(), Point(31.5, 20.5));
    view.follower.fetch();
    view.step_to({31.5, 20.5});
    EXPECT_TRUE(view.in_view.contains({31.5, 20.5}));
    EXPECT_FALSE(view.follower.out_of_view());
}

TEST(CellMentions, AreCellsAndNotPointsOrSlopes) {
    const std::string_view text = "From (3, 4) past the points (1, 2) and (2, 2), at 3/4 or (0.5, 1), f(1, 1) "
                                  "(see (10,0)) (99999999999, 1) (7, ";
    const std::vector<CellMention> found = cells_mentioned(text);
    ASSERT_EQ(found.size(), 2U);
    EXPECT_EQ(text.substr(found[0].start, found[0].length), "(3, 4)");
    EXPECT_EQ(found[1].cell, (Cell{10, 0}));
}

} // namespace
} // namespace fovscope::ui

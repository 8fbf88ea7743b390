// A sink that returns Flow::stop.
#include "checks.hpp"

namespace stopping_test {
namespace {

using namespace checks;
using namespace fixtures;
using fov::Flow;

struct Heard {
    std::vector<std::size_t> kinds;
    Cells revealed;
};

Heard run_for(const fov::Grid& grid, const fov::Query& query, fov::Visibility& seen, std::size_t events) {
    Heard heard;
    fov::compute(grid, query, seen, [&](const fov::Event& event) {
        heard.kinds.push_back(event.index());
        if (const auto* reveal = std::get_if<fov::event::Reveal>(&event)) {
            heard.revealed.push_back(reveal->cell);
        }
        return heard.kinds.size() == events ? Flow::stop : Flow::go_on;
    });
    return heard;
}

ALGORITHM_SUITE(Stopping);

TEST_P(Stopping, LeavesExactlyTheCellsRevealedAndHarmsNoLaterRun) {
    std::mt19937 random(81);
    fov::Visibility seen;
    for (int round = 0; round < rounds(60); ++round) {
        const fov::Grid grid = random_grid(random, 14);
        fov::Query query = random_query(random, grid, GetParam());
        query.sealed = between(random, 0, 2) == 0;
        query.lighting = between(random, 0, 1) == 0;
        for (int lights = between(random, -2, 2); lights > 0; --lights) {
            query.lights.push_back({random_cell(random, grid), 1.0 * between(random, 0, 8)});
        }
        const Heard whole = run_for(grid, query, seen, 0);
        ASSERT_EQ(cells_of(seen), seen_from(grid, query)) << round;

        const std::size_t events = 1 + random() % whole.kinds.size();
        const Heard part = run_for(grid, query, seen, events);
        ASSERT_EQ(part.kinds.size(), events) << round;
        ASSERT_TRUE(std::equal(part.kinds.begin(), part.kinds.end(), whole.kinds.begin())) << round;
        ASSERT_EQ(cells_of(seen), oracle::in_reading_order(part.revealed)) << round;
        ASSERT_FALSE(!query.lights.empty() && seen.lit_by(query.lights[0].cell, 0)) << round;
    }
}

TEST(StoppingBucket, KeepsNoUnfinishedTable) {
    const fov::Grid grid(38, 38); // a reach that no other test leaves in the cache
    const fov::Query query{.algorithm = fov::Algorithm::bucket};
    fov::Visibility seen;
    run_for(grid, query, seen, 20);
    fov::compute(grid, query, seen);
    EXPECT_EQ(seen.count(), 38U * 38U);
}

Flow stop_at_once(const fov::Event& /*event*/) {
    return Flow::stop;
}

TEST(StoppingSink, MayBeAFunctionAndOnlyAFlowStopsIt) {
    const fov::Grid grid(4, 4);
    fov::Visibility seen;
    fov::compute(grid, {}, seen, stop_at_once);
    EXPECT_EQ(seen.count(), 1U);
    for (const bool answer : {false, true}) {
        fov::compute(grid, {}, seen, [answer](const fov::Event& /*event*/) { return answer; });
        EXPECT_EQ(seen.count(), 16U);
    }
}

TEST(StoppingSink, EndsTheEventsOfALineButNotItsAnswer) {
    const fov::Grid grid = grid_of("...#./.....");
    int events = 0;
    const auto stop = [&events](const fov::Event& /*event*/) { return ++events > 0 ? Flow::stop : Flow::go_on; };
    EXPECT_FALSE(fov::line_of_sight(grid, {0, 0}, {4, 0}, stop));
    EXPECT_TRUE(fov::line_of_sight(grid, {0, 1}, {4, 1}, stop));
    EXPECT_EQ(events, 2);
}

} // namespace
} // namespace stopping_test

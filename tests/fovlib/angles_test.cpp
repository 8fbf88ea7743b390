// mrpas and rings: small examples of their faults, and of what they report.
#include "checks.hpp"
#include "event_checks/trace.hpp"

#include <map>

namespace angles_test {
namespace {

using namespace checks;
using namespace fixtures;
using fov::Cell;
namespace event = fov::event;

template <class Kind> std::vector<Kind> events_of(const fov::Grid& grid, const fov::Query& query) {
    std::vector<Kind> found;
    fov::Visibility seen;
    fov::compute(grid, query, seen, [&found](const fov::Event& any) {
        if (const auto* step = std::get_if<Kind>(&any)) {
            found.push_back(*step);
        }
    });
    return found;
}

TEST(Mrpas, DoublesStartARowOneCellEarly) {
    constexpr std::string_view map = ".../.../.../.../#../@..";
    fov::Query query{cell_of(map, '@'), fov::Algorithm::mrpas};
    EXPECT_FALSE(sees(grid_of(map), query, {2, 0}));
    EXPECT_TRUE(events_of<event::StartRounded>(grid_of(map), query).empty());
    query.options.doubles = true;
    EXPECT_TRUE(sees(grid_of(map), query, {2, 0}));
    const auto steps = events_of<event::StartRounded>(grid_of(map), query);
    ASSERT_EQ(steps.size(), 1U);
    EXPECT_EQ(steps[0].cell, (Cell{2, 0}));
    EXPECT_EQ(steps[0].sum, 0.6);
    EXPECT_EQ(steps[0].unit, 0.2);
    EXPECT_LT(steps[0].quotient, 3);
}

TEST(Mrpas, ASkippedShadowShowsTheCellInIt) {
    constexpr std::string_view map = "...../##.../#..../.#.../....@";
    fov::Query query{cell_of(map, '@'), fov::Algorithm::mrpas};
    EXPECT_FALSE(sees(grid_of(map), query, {0, 0}));
    query.options.skipped_shadow = true;
    EXPECT_TRUE(sees(grid_of(map), query, {0, 0}));
    EXPECT_TRUE(oracle::holds(cells_of_events<event::ShadowSkipped>(grid_of(map), query), {0, 0}));
}

// These faults seldom act on maps as small as those of the other tests.
TEST(Mrpas, EveryDepartureFromTheExactRuleHasItsStep) {
    std::mt19937 random(33);
    std::map<std::string_view, int> counts;
    for (int round = 0; round < rounds(300); ++round) {
        const fov::Grid grid = random_grid(random, 24, 24, between(random, 4, 14));
        fov::Query query{random_cell(random, grid), fov::Algorithm::mrpas};
        query.options.doubles = round % 3 != 0;
        query.options.skipped_shadow = round % 3 != 1;
        std::vector<fov::Event> events;
        fov::Visibility seen;
        fov::compute(grid, query, seen, [&](const fov::Event& any) {
            events.push_back(any);
            std::visit([&](const auto& step) { ++counts[step.kind]; }, any);
        });
        ASSERT_TRUE(same(seen_from(grid, query), cells_of(seen), grid, query));
        event_checks::Trace trace(grid, query, std::move(events));
        trace.expect(event::Reveal{query.origin});
        event_checks::Registration::of(query.algorithm)(trace);
        trace.require(trace.ended(), "no event should follow");
    }
    for (const std::string_view kind :
         {event::StartRounded::kind, event::TieRounded::kind, event::ShadowSkipped::kind}) {
        EXPECT_GT(counts[kind], 0) << kind;
    }
}

// Walls side by side widen a shadow one after another, which changes what the next cell of their row skips.
TEST(Mrpas, BothFastPathsFollowTheProcedureAmongShortWalls) {
    std::mt19937 random(34);
    for (int round = 0; round < rounds(1500); ++round) {
        fov::Grid grid = random_grid(random, round % 4 == 0 ? 70 : 24, 20, 2);
        for (int count = 0; count < 6; ++count) {
            const Cell top{between(random, 6, 23), between(random, 0, 16)};
            for (int down = 0; down < 3; ++down) {
                grid.set_opaque(top + Cell{0, down}, true);
            }
        }
        fov::Query query{{0, between(random, 0, 19)}, fov::Algorithm::mrpas};
        query.options.doubles = round % 3 == 0;
        query.options.skipped_shadow = true;
        ASSERT_TRUE(same(seen_from(grid, query), traced_from(grid, query), grid, query));
    }
}

TEST(Rings, AnOriginInAWallIsBlindOnlyWithTheFault) {
    const fov::Grid grid = grid_of(".../.#./...");
    fov::Query query{{1, 1}, fov::Algorithm::rings};
    EXPECT_EQ(seen_from(grid, query).size(), 9U);
    query.options.blind_in_wall = true;
    EXPECT_EQ(seen_from(grid, query), Cells{query.origin});
    EXPECT_EQ(cells_of_events<event::BlindInWall>(grid, query), Cells{query.origin});
    query.origin = {0, 0};
    EXPECT_GT(seen_from(grid, query).size(), 1U);
}

TEST(Rings, ACellBesideAShadowHasItsShare) {
    // The wall covers an eighth of the turn: one cell of ring 2, and half of the cell on either side.
    std::map<int, double> shares;
    for (const event::ArcOpen& step :
         events_of<event::ArcOpen>(grid_of("...../...../..@#./...../....."), {{2, 2}, fov::Algorithm::rings})) {
        if (step.cell.x == 4) {
            shares[step.cell.y] = step.share();
        }
    }
    EXPECT_EQ(shares, (std::map<int, double>{{0, 1}, {1, 0.5}, {3, 0.5}, {4, 1}}));
}

} // namespace
} // namespace angles_test

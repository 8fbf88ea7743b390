#include "checks.hpp"

namespace {

using namespace checks;
using namespace fixtures;

fov::Query lit_query(fov::Cell origin, std::vector<fov::Light> lights) {
    return {.origin = origin, .algorithm = fov::Algorithm::bucket, .lights = std::move(lights)};
}

Cells cells_lit_by(const fov::Grid& grid, const fov::Visibility& seen, std::size_t light) {
    Cells cells = all_cells(grid);
    std::erase_if(cells, [&](fov::Cell cell) { return !seen.lit_by(cell, light); });
    return cells;
}

TEST(Lights, AWallLitOnlyFromBehindStaysDark) {
    const fov::Grid grid = grid_of("....#../....#../....#..");
    const fov::Query query = lit_query({1, 1}, {{{1, 1}, 1.5}, {{5, 1}, 1.5}});
    EXPECT_EQ(picture(grid, seen_from(grid, query)), "...    /...    /...    ");

    Cells from_behind;
    fov::Visibility seen;
    fov::compute(grid, query, seen, [&from_behind](const fov::Event& event) {
        if (const auto* unlit = std::get_if<fov::event::Unlit>(&event); unlit != nullptr && unlit->from_behind) {
            from_behind.push_back(unlit->cell);
        }
    });
    EXPECT_EQ(oracle::in_reading_order(from_behind), (Cells{{4, 0}, {4, 1}, {4, 2}}));
}

// The article's table has 1 in row 2, column 4. That is taken for a misprint, since the light beside that cell reaches
// it.
TEST(Lights, GiveTheArticlesTableOfLitValues) {
    const fov::Grid grid = grid_of("#####./#...../#...../....../......");
    fov::Visibility seen;
    fov::compute(grid, lit_query({2, 1}, {{{2, 1}, 2.5}, {{1, 1}, 1.5}, {{2, 2}, 1.5}, {{3, 3}, 1.5}}), seen);
    std::string values;
    for (const fov::Cell cell : all_cells(grid)) {
        const bool by_monster = seen.lit_by(cell, 1) || seen.lit_by(cell, 2) || seen.lit_by(cell, 3);
        values += static_cast<char>('0' + (seen.lit_by(cell, 0) ? 1 : 0) + (by_monster ? 2 : 0));
    }
    EXPECT_EQ(values, "333110"
                      "333310"
                      "333330"
                      "033320"
                      "002220");
}

TEST(Lights, OnEitherSideOfAWallAreNotTakenForOne) {
    const fov::Grid grid = grid_of(".......#../.......#../.......#..");
    const fov::Query query = lit_query({1, 1}, {{{1, 1}, 1.5}, {{5, 1}, 1.5}, {{8, 1}, 1.5}});
    EXPECT_EQ(picture(grid, seen_from(grid, query)), "... ...   /... ...   /... ...   ");
}

// If lights shared the bits of a fixed-size mask, one behind the wall would be mistaken for the one in front of it.
TEST(Lights, TwoHundredAreNeverConfused) {
    const fov::Grid grid = grid_of(".......#../.......#../.......#..");
    for (const std::size_t near : {0U, 7U, 64U, 199U}) {
        fov::Query query = lit_query({1, 1}, std::vector<fov::Light>(200, {{8, 1}, 1.5}));
        query.lights[near] = {{5, 1}, 1.5};
        EXPECT_EQ(picture(grid, seen_from(grid, query)), "    ...   / .  ...   /    ...   ");
    }
}

TEST(Lights, MatchTheirDefinition) {
    std::mt19937 random(9);
    fov::Visibility seen;
    for (int round = 0; round < rounds(300); ++round) {
        const fov::Grid grid = random_grid(random, 16);
        fov::Query query = awkward_query(random, grid, fov::Algorithm::bucket);
        const bool many = round % 50 == 0;
        for (int count = many ? 200 : between(random, 1, 5); count > 0; --count) {
            query.lights.push_back({random_cell(random, grid), between(random, 0, many ? 4 : 20) / 2.0});
        }
        const Cells wanted = oracle::visible(grid, query);
        fov::compute(grid, query, seen);
        ASSERT_TRUE(same(cells_of(seen), wanted, grid, query));
        ASSERT_TRUE(same(traced_from(grid, query), wanted, grid, query));
        for (std::size_t light = 0; light < query.lights.size(); ++light) {
            ASSERT_EQ(cells_lit_by(grid, seen, light), oracle::bucket_light(grid, query, query.lights[light]));
        }
        ASSERT_EQ(cells_lit_by(grid, seen, query.lights.size()), Cells{});
    }
}

TEST(Lights, GoWithAResultThatIsCopiedOrMoved) {
    const fov::Grid grid = grid_of(".......#../.......#../.......#..");
    const fov::Query query = lit_query({1, 1}, {{{8, 1}, 1.5}, {{5, 1}, 2}});
    const auto expect_lights = [&](const fov::Visibility& result, std::string_view how) {
        EXPECT_EQ(cells_of(result), oracle::visible(grid, query)) << how;
        EXPECT_EQ(cells_lit_by(grid, result, 0), oracle::bucket_light(grid, query, query.lights[0])) << how;
        EXPECT_EQ(cells_lit_by(grid, result, 1), oracle::bucket_light(grid, query, query.lights[1])) << how;
        EXPECT_EQ(cells_lit_by(grid, result, 2), Cells{}) << how;
    };
    const auto with_other_lights = [&] {
        fov::Visibility result;
        fov::compute(grid, lit_query({0, 0}, std::vector<fov::Light>(3, {{0, 0}, 1})), result);
        return result;
    };
    fov::Visibility seen;
    fov::compute(grid, query, seen);
    fov::Visibility copy(seen);
    fov::Visibility assigned = with_other_lights();
    assigned = seen;
    fov::compute(grid, lit_query({0, 0}, {{{0, 0}, 1}}), seen);
    expect_lights(copy, "copied");
    expect_lights(assigned, "assigned");
    expect_lights(fov::Visibility(std::move(copy)), "moved");
    seen = std::move(assigned);
    expect_lights(seen, "assigned by a move");
}

TEST(Lights, APollComesBeforeEachAndMayThrowToStop) {
    struct Enough {};
    const fov::Grid grid = grid_of(".......#../.......#../.......#..");
    const fov::Query query = lit_query({1, 1}, {{{8, 1}, 1.5}, {{5, 1}, 2}, {{0, 0}, 1}});
    fov::Visibility seen;
    int polls = 0;
    const auto stop_at_the_second = [&polls] {
        if (++polls == 2) {
            throw Enough{};
        }
    };
    EXPECT_THROW(fov::compute_polling(grid, query, seen, stop_at_the_second), Enough);
    fov::compute_polling(grid, query, seen, stop_at_the_second);
    EXPECT_EQ(polls, 2 + 3);
    EXPECT_EQ(cells_of(seen), oracle::visible(grid, query));
    fov::compute_polling(grid, query, seen, {});
    EXPECT_EQ(cells_of(seen), oracle::visible(grid, query));
}

TEST(Lights, AreUnusedByOtherAlgorithms) {
    const fov::Grid grid(9, 9);
    fov::Query query = lit_query({4, 4}, {{{0, 0}, 1}});
    fov::Visibility seen;
    fov::compute(grid, query, seen);
    EXPECT_EQ(seen.count(), 4U);
    query.algorithm = fov::Algorithm::symmetric;
    fov::compute(grid, query, seen);
    EXPECT_EQ(seen.count(), 81U);
    EXPECT_FALSE(seen.lit_by({0, 0}, 0));
}

} // namespace

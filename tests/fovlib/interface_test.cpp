// Errors, limits, and the value types.
#include "checks.hpp"

#include <climits>
#include <cmath>

namespace {

using namespace checks;
using namespace fixtures;

/// The message of the error that `compute` throws, which must leave the last result alone.
std::string refusal(const fov::Grid& grid, const fov::Query& query) {
    fov::Visibility seen;
    fov::compute(fov::Grid(2, 2), {}, seen);
    try {
        fov::compute(grid, query, seen);
    } catch (const fov::Error& error) {
        EXPECT_EQ(seen.count(), 4U);
        EXPECT_TRUE(fov::check(grid, query));
        EXPECT_STREQ(fov::check(grid, query).what(), error.what());
        return error.what();
    }
    EXPECT_FALSE(fov::check(grid, query));
    return "accepted";
}

TEST(Errors, NameTheValueThatIsWrong) {
    const fov::Grid grid(5, 4);
    const auto bucket = fov::Algorithm::bucket;
    EXPECT_EQ(refusal(grid, {{-1, 0}}), "origin -1,0 is off the 5x4 map: x must be 0 to 4 and y 0 to 3");
    EXPECT_EQ(refusal(grid, {.radius = -0.5}), "radius -0.5 is not valid: it must be 0 or more");
    EXPECT_EQ(refusal(grid, {.radius = std::nan("")}), "radius nan is not valid: it must be 0 or more");
    EXPECT_EQ(refusal(grid, {.arc = fov::Arc{0, fov::unlimited}}),
              "arc 0,inf is not valid: both angles must be finite");
    EXPECT_EQ(refusal(grid, {.algorithm = static_cast<fov::Algorithm>(fov::algorithms().size())}),
              "there is no algorithm number " + std::to_string(fov::algorithms().size()));
    EXPECT_EQ(refusal(grid, {.shape = fov::Shape{5}}), "there is no shape number 5");
    EXPECT_TRUE(refusal(grid, {.algorithm = bucket, .lights = {{{5, 0}, 1}}}).starts_with("light 5,0 is off"));
    EXPECT_TRUE(refusal(grid, {.algorithm = bucket, .lights = {{{0, 0}, -1}}}).starts_with("light radius -1"));
    EXPECT_THROW((void)fov::line_of_sight(grid, {0, 0}, {5, 0}), fov::Error);
    EXPECT_THROW((void)fov::line_of_sight(grid, {0, -1}, {0, 0}), fov::Error);
}

ALGORITHM_SUITE(Limits);

TEST_P(Limits, TheGreatestReachWorksAndOneMoreIsRefusedWithAdvice) {
    const fov::Grid grid(fov::Grid::max_side, 1);
    const int limit = std::min(fov::info(GetParam()).max_reach, grid.width() - 1);
    EXPECT_GE(limit, 256);
    for (const fov::Options& options : every_setting(GetParam())) {
        const auto with_radius = [&](double radius) {
            return fov::Query{.algorithm = GetParam(), .radius = radius, .options = options};
        };
        if (limit < grid.width() - 1) {
            const std::string advice = "use a radius of " + std::to_string(limit) + " or less";
            EXPECT_TRUE(refusal(grid, with_radius(fov::unlimited)).ends_with(advice));
            EXPECT_TRUE(refusal(grid, with_radius(limit + 1)).ends_with(advice));
        }
        EXPECT_NO_THROW(fov::validate(grid, with_radius(limit + 0.9)));
        if (!sanitized) {
            EXPECT_EQ(seen_from(grid, with_radius(limit)).size(), static_cast<std::size_t>(limit) + 1)
                << described(with_radius(limit));
        }
    }
}

TEST_P(Limits, ASettingTakesItsValuesAndNoOthers) {
    for (const fov::SettingInfo& setting : fov::info(GetParam()).settings) {
        for (int value = setting.values.front() - 1; value <= setting.values.back() + 1; ++value) {
            fov::Query query{.algorithm = GetParam()};
            if (std::find(setting.values.begin(), setting.values.end(), value) != setting.values.end()) {
                setting.set(query.options, value);
                EXPECT_EQ(setting.get(query.options), value);
                continue;
            }
            EXPECT_THROW(setting.set(query.options, value), fov::Error);
            EXPECT_EQ(query.options, fov::Options{});
            if (setting.number != nullptr) {
                query.options.*setting.number = value;
                EXPECT_NE(refusal(fov::Grid(3, 3), query).find(setting.name), std::string::npos) << value;
            }
        }
    }
}

TEST_P(Limits, TheSettingsOfOtherAlgorithmsChangeNothing) {
    std::mt19937 random(20);
    fov::Options others;
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        for (const fov::SettingInfo& setting : info.settings) {
            setting.set(others, setting.default_value() == setting.values.front() ? setting.values.back()
                                                                                  : setting.values.front());
        }
    }
    for (const fov::SettingInfo& setting : fov::info(GetParam()).settings) {
        setting.set(others, setting.default_value());
    }
    for (int round = 0; round < rounds(100); ++round) {
        const fov::Grid grid = random_grid(random, 14);
        fov::Query query{random_cell(random, grid), GetParam(), 1.0 * between(random, 2, 14)};
        const Cells wanted = seen_from(grid, query);
        query.options = others;
        ASSERT_TRUE(same(seen_from(grid, query), wanted, grid, query));
    }
}

TEST(Grids, RefuseBadSizesAndCells) {
    EXPECT_THROW(fov::Grid(0, 1), fov::Error);
    EXPECT_THROW(fov::Grid(1, -1), fov::Error);
    EXPECT_THROW(fov::Grid(fov::Grid::max_side + 1, 1), fov::Error);
    fov::Grid grid(65, 2);
    EXPECT_THROW(grid.set_opaque({65, 0}, true), fov::Error);
    EXPECT_TRUE(grid.opaque({65, 0}));
    EXPECT_TRUE(grid.opaque({0, -1}));
}

TEST(Grids, CompareByTheirCells) {
    fov::Grid grid(65, 2);
    grid.set_opaque({64, 1}, true);
    EXPECT_NE(grid, fov::Grid(65, 2));
    grid.set_opaque({64, 1}, false);
    EXPECT_EQ(grid, fov::Grid(65, 2));
    EXPECT_NE(grid, fov::Grid(66, 2));
}

TEST(Results, StartEmptyAndHoldNothingOffTheMap) {
    fov::Visibility seen;
    EXPECT_EQ(seen.count(), 0U);
    EXPECT_EQ(seen.begin(), seen.end());
    EXPECT_FALSE(seen.contains({0, 0}));
    fov::compute(fov::Grid(3, 3), {}, seen);
    for (const fov::Cell cell : Cells{{-1, 0}, {3, 0}, {0, 3}, {INT_MIN, INT_MAX}}) {
        EXPECT_FALSE(seen.contains(cell));
    }
}

TEST(Results, CopyMoveAndCompareByTheirCells) {
    fov::Visibility seen;
    fov::compute(grid_of("..#.."), {}, seen);
    const fov::Visibility copy = seen;
    fov::compute(fov::Grid(90, 1), {.radius = 2}, seen);
    EXPECT_EQ(seen, copy);
    fov::compute(fov::Grid(90, 1), {.radius = 3}, seen);
    EXPECT_NE(seen, copy);
    const fov::Visibility moved = std::move(seen);
    EXPECT_EQ(moved.count(), 4U);
    fov::compute(fov::Grid(3, 1), {}, seen); // NOLINT(bugprone-use-after-move): it stays usable
    EXPECT_EQ(seen, copy);
}

ALGORITHM_SUITE(Sink);

TEST_P(Sink, MayThrowToStopEarly) {
    struct Enough {};
    const fov::Grid grid = grid_of("...../.#.../...#./.....");
    const fov::Query query{{2, 1}, GetParam()};
    fov::Visibility seen;
    int reveals = 0;
    const auto stop = [&reveals](const fov::Event& event) {
        if (std::holds_alternative<fov::event::Reveal>(event) && ++reveals == 5) {
            throw Enough{};
        }
    };
    EXPECT_THROW(fov::compute(grid, query, seen, stop), Enough);
    fov::compute(grid, query, seen, stop);
    EXPECT_EQ(cells_of(seen), oracle::visible(grid, query));
}

} // namespace

// Each algorithm, traced and untraced, against its definition.
#include "shrink.hpp"

namespace {

using namespace checks;
using namespace fixtures;

ALGORITHM_SUITE(Definition);

/// All the maps of one size. A map is a number with one bit for each cell. Bit 0 of `flip` mirrors it in x, and bit 1
/// in y.
class TinyMaps {
public:
    TinyMaps(int width, int height) : grid_(width, height), cells_(all_cells(grid_)) {}

    /// Compares fovlib with the oracle. One answer of the oracle serves for the map's four mirror images, each with the
    /// origin on a floor and on a wall.
    testing::AssertionResult agree(unsigned walls, const fov::Query& query) {
        lay(walls, 0);
        const Cells wanted = oracle::visible(grid_, query);
        fov::compute(grid_, query, seen_, [](const fov::Event& /*event*/) {});
        if (!holds_only(wanted, 0)) {
            return same(cells_of(seen_), wanted, grid_, query) << "\nwhen traced";
        }
        for (int flip = 0; flip < 4; ++flip) {
            lay(walls, flip);
            fov::Query mirrored = query;
            mirrored.origin = flipped(query.origin, flip);
            for (const bool on_wall : {false, true}) {
                grid_.set_opaque(mirrored.origin, on_wall);
                fov::compute(grid_, mirrored, seen_);
                if (!holds_only(wanted, flip)) {
                    return same(cells_of(seen_), oracle::visible(grid_, mirrored), grid_, mirrored);
                }
            }
        }
        return testing::AssertionSuccess();
    }

private:
    [[nodiscard]] fov::Cell flipped(fov::Cell cell, int flip) const {
        return {(flip & 1) != 0 ? grid_.width() - 1 - cell.x : cell.x,
                (flip & 2) != 0 ? grid_.height() - 1 - cell.y : cell.y};
    }

    void lay(unsigned walls, int flip) {
        for (const fov::Cell cell : cells_) {
            grid_.set_opaque(flipped(cell, flip), (walls & 1U) != 0);
            walls >>= 1U;
        }
    }

    [[nodiscard]] bool holds_only(const Cells& cells, int flip) const {
        return seen_.count() == cells.size() &&
               std::all_of(cells.begin(), cells.end(), [&](auto cell) { return seen_.contains(flipped(cell, flip)); });
    }

    fov::Grid grid_;
    Cells cells_;
    fov::Visibility seen_;
};

testing::AssertionResult meets_definition(const fov::Grid& grid, const fov::Query& query) {
    const Cells wanted = oracle::visible(grid, query);
    if (traced_from(grid, query) != wanted) {
        return same_cells(traced_from, oracle::visible, grid, query) << "\nwhen traced";
    }
    return seen_from(grid, query) == wanted ? testing::AssertionSuccess()
                                            : same_cells(seen_from, oracle::visible, grid, query);
}

TEST_P(Definition, HoldsOnEveryMapUpToFourByFour) {
    for (const fov::Cell last : all_cells(fov::Grid(4, 4))) {
        const int width = last.x + 1;
        const int area = width * (last.y + 1);
        TinyMaps maps(width, last.y + 1);
        const unsigned stride = sanitized && area >= 12 ? 29 : 1;
        for (const fov::Cell origin : all_cells(fov::Grid(last.x / 2 + 1, last.y / 2 + 1))) {
            for (unsigned walls = 0; walls < 1U << area; walls += stride) {
                if ((walls >> (origin.y * width + origin.x) & 1U) == 0) {
                    ASSERT_TRUE(maps.agree(walls, {origin, GetParam()}));
                }
            }
        }
    }
}

TEST_P(Definition, HoldsOnRandomMapsUnderEveryRule) {
    std::mt19937 random(1);
    for (int round = 0; round < rounds(1500); ++round) {
        const fov::Grid grid = random_grid(random, round % 10 == 0 ? 22 : 11);
        ASSERT_TRUE(meets_definition(grid, awkward_query(random, grid, GetParam())));
    }
}

TEST_P(Definition, HoldsWithSealedDiagonalsAndLighting) {
    std::mt19937 random(17);
    int checked = 0;
    for (int round = 0; round < rounds(1000); ++round) {
        const fov::Grid grid = random_grid(random, 12);
        const fov::Query query = query_with_passes(random, grid, GetParam());
        if (query.sealed || query.lighting) {
            ASSERT_TRUE(meets_definition(grid, query));
            ++checked;
        }
    }
    EXPECT_GT(checked, rounds(200));
}

/// A view on which a setting is likely to matter. Most are long views past scattered pillars, where ties come up, and
/// some are 3×3 and crowded.
std::pair<fov::Grid, fov::Query> sensitive_view(std::mt19937& random, int round, fov::Algorithm algorithm) {
    if (round % 7 == 6) {
        return {random_grid(random, 3, 3, 60), {{1, 1}, algorithm, 1}};
    }
    const int width = between(random, 12, 32);
    fov::Grid grid = random_grid(random, width, between(random, 12, 32), 1 + round % 12);
    fov::Query query{round % 2 == 0 ? fov::Cell{} : random_cell(random, grid), algorithm};
    query.radius = round % 3 == 0 ? between(random, 3, 20) : fov::unlimited;
    grid.set_opaque(query.origin, round % 5 == 0);
    return {grid, query};
}

// Some faults act on one map in hundreds, so random queries could leave them untested.
TEST_P(Definition, HoldsWhereEachSettingChangesTheResult) {
    const std::vector<fov::Options> settings = every_setting(GetParam());
    std::mt19937 random(18);
    for (int round = 0; round < rounds(30); ++round) {
        const auto [grid, query] = sensitive_view(random, round, GetParam());
        ASSERT_TRUE(meets_definition(grid, query));
    }
    for (const fov::SettingInfo& setting : fov::info(GetParam()).settings) {
        for (const int value : setting.values) {
            int wanted = value == setting.default_value() ? 0 : rounds(10);
            for (int round = 0; round < 20'000 && wanted > 0; ++round) {
                auto [grid, query] = sensitive_view(random, round, GetParam());
                query.options = settings[random() % settings.size()];
                setting.set(query.options, setting.default_value());
                const Cells by_default = seen_from(grid, query);
                setting.set(query.options, value);
                if (seen_from(grid, query) != by_default) {
                    ASSERT_TRUE(meets_definition(grid, query));
                    --wanted;
                }
            }
            EXPECT_EQ(wanted, 0) << setting.name << '=' << value << " seldom or never changes a result";
        }
    }
}

} // namespace

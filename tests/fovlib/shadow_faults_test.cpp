// The faults that shadowcast and symmetric copy: their small examples, and the events that show where they act.
#include "checks.hpp"

#include <cmath>
#include <set>

namespace shadow_faults {
namespace {

using namespace fov::event;
using checks::Cells;
using fov::Algorithm;
using fov::Cell;
using fov::Slope;

fov::Query query_with(Cell origin, Algorithm algorithm, bool fov::Options::* fault) {
    fov::Query query{origin, algorithm};
    query.options.*fault = true;
    return query;
}

/// The cells that the query sees and `other` does not.
Cells only_seen_by(const fov::Grid& grid, const fov::Query& query, const fov::Query& other) {
    Cells cells = checks::seen_from(grid, query);
    fov::Visibility seen;
    fov::compute(grid, other, seen);
    std::erase_if(cells, [&seen](Cell cell) { return seen.contains(cell); });
    return cells;
}

/// Calls `check(event, place, light, sector)` for each event of one kind. `place` is its cell as (along, across),
/// `light` is the latest ScanRow at that depth, and `sector` is the octant or quadrant being scanned.
template <class Kind, class Check> void for_each_fault(const fov::Grid& grid, const fov::Query& query, Check check) {
    Octant sector;
    std::vector<ScanRow> rows(static_cast<std::size_t>(std::max(grid.width(), grid.height())));
    fov::Visibility seen;
    fov::compute(grid, query, seen, [&](const fov::Event& event) {
        if (const auto* octant = std::get_if<Octant>(&event)) {
            sector = *octant;
        } else if (const auto* quadrant = std::get_if<Quadrant>(&event)) {
            sector = {quadrant->index, quadrant->along, quadrant->across};
        } else if (const auto* row = std::get_if<ScanRow>(&event)) {
            rows.at(static_cast<std::size_t>(row->depth)) = *row;
        } else if (const auto* fault = std::get_if<Kind>(&event)) {
            const Cell offset = fault->cell - query.origin;
            const Cell place{offset.x * sector.along.x + offset.y * sector.along.y,
                             offset.x * sector.across.x + offset.y * sector.across.y};
            check(*fault, place, rows.at(static_cast<std::size_t>(place.x)), sector);
        }
    });
}

/// Every cell that the fault adds must be named by an event of that kind, and it must take none away.
template <class Kind> void expect_gains_told(const fov::Grid& grid, const fov::Query& query) {
    const fov::Query exact{query.origin, query.algorithm};
    const Cells told = checks::cells_of_events<Kind>(grid, query);
    for (const Cell cell : only_seen_by(grid, query, exact)) {
        EXPECT_NE(std::find(told.begin(), told.end(), cell), told.end()) << checks::described(grid, query);
    }
    EXPECT_EQ(only_seen_by(grid, exact, query), Cells{}) << checks::described(grid, query);
    EXPECT_EQ(checks::cells_of_events<Kind>(grid, exact), Cells{});
}

TEST(Lopsided, ShowsAWallThatTouchesTheLightToTheNorthEastButNotToTheSouthEast) {
    const auto gains = [](std::string_view picture) {
        const Cell origin = fixtures::cell_of(picture, '@');
        return only_seen_by(fixtures::grid_of(picture),
                            query_with(origin, Algorithm::symmetric, &fov::Options::lopsided),
                            {origin, Algorithm::symmetric});
    };
    EXPECT_EQ(gains("...#/@#.."), (Cells{{3, 0}}));
    EXPECT_EQ(gains("..#@/#..."), (Cells{{0, 1}}));
    EXPECT_EQ(gains("@#../...#"), Cells{});
    EXPECT_EQ(gains("#.../..#@"), Cells{});
}

void expect_single_point(const PointOfLight& point, Cell place, const ScanRow& light, const Octant& sector) {
    const Slope from = std::max(light.low, Slope{2 * place.y - 1, 2 * place.x});
    const Slope to = std::min(light.high, Slope{2 * place.y + 1, 2 * place.x});
    EXPECT_TRUE(from == point.slope && to == point.slope);
    const int x = sector.along.x * point.slope.run + sector.across.x * point.slope.rise;
    const int y = sector.along.y * point.slope.run + sector.across.y * point.slope.rise;
    EXPECT_LT(x * y, 0) << "the point is not north-east or south-west";
}

TEST(Lopsided, EachEventIsASinglePointOfLightAndEachCellGainedHasOne) {
    std::mt19937 random(1);
    std::set<int> quadrants;
    for (int round = 0; round < 150; ++round) {
        const fov::Grid grid = fixtures::random_grid(random, 18);
        const auto query =
            query_with(fixtures::random_cell(random, grid), Algorithm::symmetric, &fov::Options::lopsided);
        for_each_fault<PointOfLight>(
            grid, query, [&](const PointOfLight& point, Cell place, const ScanRow& light, const Octant& sector) {
                expect_single_point(point, place, light, sector);
                quadrants.insert(sector.index);
            });
        expect_gains_told<PointOfLight>(grid, query);
    }
    EXPECT_EQ(quadrants.size(), 4U);
}

TEST(Lopsided, AnUntracedRunWhichSweepsTwoQuartersGivesTheSameCells) {
    std::mt19937 random(3);
    for (int round = 0; round < checks::rounds(1500); ++round) {
        const fov::Grid grid = fixtures::random_grid(random, 30);
        fov::Query query = checks::awkward_query(random, grid, Algorithm::symmetric);
        query.options.lopsided = true;
        ASSERT_TRUE(checks::same(checks::seen_from(grid, query), checks::traced_from(grid, query), grid, query));
    }
}

void expect_missed_tie(const RoundedEdge& rounded, Cell place, const ScanRow& light, const Octant& /*sector*/) {
    EXPECT_TRUE(rounded.edge == (Slope{place.y, place.x}));
    EXPECT_FALSE(rounded.lit);
    const auto column = static_cast<float>(place.y);
    EXPECT_TRUE(rounded.product < column ? rounded.edge == light.high : rounded.edge == light.low);
    EXPECT_EQ(rounded.product, std::nextafter(column, rounded.product));
    EXPECT_NE(rounded.product, column);
}

TEST(Singles, LoseACentreOnTheEdgeOfAShadowAtDepth22InEveryOctant) {
    const Cell origin{22, 22};
    const auto query = query_with(origin, Algorithm::symmetric, &fov::Options::singles);
    for (int octant = 0; octant < 8; ++octant) {
        const auto turned = [&](int along, int across) {
            const Cell offset{octant % 2 == 0 ? along : -along, octant / 2 % 2 == 0 ? across : -across};
            return origin + (octant < 4 ? offset : Cell{offset.y, offset.x});
        };
        fov::Grid grid(45, 45);
        grid.set_opaque(turned(11, 7), true);
        EXPECT_EQ(only_seen_by(grid, {origin, Algorithm::symmetric}, query), Cells{turned(22, 13)});
        EXPECT_EQ(checks::cells_of_events<RoundedEdge>(grid, query), Cells{turned(22, 13)});
        for_each_fault<RoundedEdge>(grid, query, expect_missed_tie);
    }
}

// The scan relies on this to use fractions near the origin.
TEST(Singles, NoEdgeIsMisjudgedBeforeDepth22) {
    for (int depth = 2; depth < 22; ++depth) {
        for (int wall = 1; wall < depth; ++wall) {
            for (int rise = 1; rise < 2 * wall; rise += 2) {
                const volatile float slope = static_cast<float>(rise) / static_cast<float>(2 * wall);
                const volatile float product = static_cast<float>(depth) * slope;
                const double exact = 1.0 * depth * rise / (2 * wall);
                EXPECT_EQ(std::floor(double{product}), std::floor(exact));
                EXPECT_EQ(std::ceil(double{product}), std::ceil(exact));
            }
        }
    }
}

TEST(InvertedBeams, ShowACellStraightBehindAWall) {
    const fov::Grid grid = fixtures::grid_of("@../#../..#/...");
    const auto query = query_with({0, 0}, Algorithm::shadowcast, &fov::Options::inverted_beams);
    EXPECT_EQ(only_seen_by(grid, query, {{0, 0}, Algorithm::shadowcast}), (Cells{{2, 3}}));
    EXPECT_EQ(checks::cells_of_events<InvertedBeam>(grid, query), (Cells{{2, 2}}));
    EXPECT_EQ(checks::cells_of_events<InvertedLight>(grid, query), (Cells{{2, 3}}));
}

void expect_crossed_at_wall(const InvertedBeam& beam, Cell place, const ScanRow& light, const Octant& /*sector*/) {
    EXPECT_TRUE(beam.low == light.low && beam.high == (Slope{2 * place.y - 1, 2 * place.x + 1}));
    EXPECT_TRUE(beam.low > beam.high && place.y > light.first);
}

void expect_spanned(const InvertedLight& /*lit*/, Cell place, const ScanRow& light, const Octant& /*sector*/) {
    EXPECT_TRUE((Slope{2 * place.y - 1, 2 * place.x + 1}) <= light.high && light.high < light.low &&
                light.low <= (Slope{2 * place.y + 1, 2 * place.x - 1}));
}

TEST(InvertedBeams, EachEventIsOfABeamWhoseEdgesHaveCrossedAndEachCellGainedHasOne) {
    std::mt19937 random(2);
    std::set<int> octants;
    std::size_t lit_cells = 0;
    for (int round = 0; round < 150; ++round) {
        const fov::Grid grid = fixtures::random_grid(random, 18);
        const auto query =
            query_with(fixtures::random_cell(random, grid), Algorithm::shadowcast, &fov::Options::inverted_beams);
        for_each_fault<InvertedBeam>(
            grid, query, [&](const InvertedBeam& beam, Cell place, const ScanRow& light, const Octant& sector) {
                EXPECT_TRUE(grid.opaque(beam.cell));
                expect_crossed_at_wall(beam, place, light, sector);
                octants.insert(sector.index);
            });
        for_each_fault<InvertedLight>(grid, query, expect_spanned);
        expect_gains_told<InvertedLight>(grid, query);
        lit_cells += checks::cells_of_events<InvertedLight>(grid, query).size();
    }
    EXPECT_EQ(octants.size(), 8U);
    EXPECT_GT(lit_cells, 0U);
}

} // namespace
} // namespace shadow_faults

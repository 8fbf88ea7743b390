// Memory, stack and threads.
#include "checks.hpp"

#include <cstdlib>
#include <new>
#include <thread>

namespace {
thread_local std::size_t allocated_bytes = 0;
}

// NOLINTBEGIN(cppcoreguidelines-no-malloc): counting allocations means standing in for the allocator
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    allocated_bytes += size;
    return std::malloc(std::max<std::size_t>(size, 1));
}

[[gnu::noinline]] void* operator new(std::size_t size) {
    if (void* block = operator new(size, std::nothrow)) {
        return block;
    }
    throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
    std::free(block);
}

[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}
// NOLINTEND(cppcoreguidelines-no-malloc)

namespace {

using namespace checks;
using namespace fixtures;

ALGORITHM_SUITE(Resources);

TEST_P(Resources, AWarmResultAllocatesNothing) {
    std::mt19937 random(11);
    const fov::Grid grid = random_grid(random, 40, 30, 8);
    std::vector<fov::Query> queries;
    for (const fov::Options& options : every_setting(GetParam())) {
        for (int count = 0; count < 30; ++count) {
            queries.push_back(query_with_passes(random, grid, GetParam()));
            queries.back().options = options;
            queries.back().lights.resize(static_cast<std::size_t>(count % 3), {random_cell(random, grid), 5});
        }
    }
    fov::Visibility seen;
    const auto bytes_for_all = [&] {
        const std::size_t before = allocated_bytes;
        for (const fov::Query& query : queries) {
            fov::compute(grid, query, seen);
        }
        return allocated_bytes - before;
    };
    EXPECT_GT(bytes_for_all(), 0U);
    EXPECT_EQ(bytes_for_all(), 0U);
}

TEST_P(Resources, OneQueryWarmsAResultForAnyOriginAndAnyWalls) {
    std::mt19937 random(13);
    std::vector<fov::Grid> grids;
    grids.reserve(20);
    for (int count = 0; count < 20; ++count) {
        grids.push_back(random_grid(random, 150, 150, count / 2));
    }
    std::vector<fov::Query> queries{{.sealed = true}, {.lights = {{{}, 20}, {{}, 9}}, .lighting = true}};
    for (const fov::Options& options : every_setting(GetParam())) {
        queries.push_back({.options = options});
    }
    for (fov::Query& query : queries) {
        query.algorithm = GetParam();
        query.radius = 45;
        fov::Visibility seen;
        fov::compute(fov::Grid(150, 150), query, seen);
        for (int round = 0; round < rounds(100); ++round) {
            const fov::Grid& grid = grids[static_cast<std::size_t>(round) % grids.size()];
            query.origin = random_cell(random, grid);
            for (fov::Light& light : query.lights) {
                light.cell = random_cell(random, grid);
            }
            const std::size_t before = allocated_bytes;
            fov::compute(grid, query, seen);
            const std::size_t bytes = allocated_bytes - before;
            ASSERT_EQ(bytes, 0U) << described(query);
        }
    }
}

TEST_P(Resources, ViewersThatShareAWorkspaceAllocateOnlyTheirCells) {
    std::mt19937 random(23);
    const fov::Grid grid = random_grid(random, 60, 60, 6);
    fov::Query query{.origin = {30, 30}, .algorithm = GetParam(), .radius = 20, .sealed = true};
    fov::Workspace shared;
    std::vector<fov::Visibility> viewers(6);
    fov::compute(grid, query, viewers[0], shared);
    EXPECT_THROW(fov::compute(grid, {.radius = -1}, viewers[0], shared), fov::Error);
    for (fov::Visibility& viewer : viewers) {
        query.origin = random_cell(random, grid);
        const std::size_t before = allocated_bytes;
        fov::compute(grid, query, viewer, shared);
        EXPECT_LE(allocated_bytes - before, sizeof(std::uint64_t) * 2 * 41); // 41 rows of one word, and some slack
        EXPECT_EQ(cells_of(viewer), seen_from(grid, query));
    }
}

TEST_P(Resources, AWarmTurnOfAGameAllocatesNothing) {
    std::mt19937 random(22);
    const fov::Grid grid = random_grid(random, 90, 40, 8);
    std::vector<fov::Query> viewers;
    viewers.reserve(12);
    for (int count = 0; count < 12; ++count) {
        viewers.push_back(query_with_passes(random, grid, GetParam()));
    }
    fov::Visibility seen;
    fov::Visibility party;
    fov::Memory memory(grid);
    const auto bytes_for_a_turn = [&] {
        const std::size_t before = allocated_bytes;
        party.clear();
        for (const fov::Query& viewer : viewers) {
            fov::compute(grid, viewer, seen);
            party.join(seen);
            memory.update(party);
            EXPECT_EQ(fov::sees(grid, viewer, viewers[0].origin), seen.contains(viewers[0].origin));
        }
        return allocated_bytes - before;
    };
    EXPECT_GT(bytes_for_a_turn(), 0U);
    bytes_for_a_turn(); // this is the first turn in which the Memory already holds a result
    EXPECT_EQ(bytes_for_a_turn(), 0U);
}

TEST_P(Resources, MemoryFollowsTheRadiusAndNotTheMap) {
    const fov::Grid grid(4096, 4096);
    for (const fov::Options& options : every_setting(GetParam())) {
        for (const bool sealed : {false, true}) {
            const fov::Query query{
                .origin = {2000, 3000}, .algorithm = GetParam(), .radius = 8, .options = options, .sealed = sealed};
            const std::size_t before = allocated_bytes;
            EXPECT_EQ(seen_from(grid, query).size(), 197U) << described(query);
            EXPECT_LT(allocated_bytes - before, 64U * 1024) << described(query);
        }
    }
}

/// Whether a bucket query of that reach had to build its table. `seen` must have been used before, so that it allocates
/// nothing itself.
bool builds_table(const fov::Grid& grid, int reach, fov::Visibility& seen) {
    const std::size_t before = allocated_bytes;
    fov::compute(grid, {{}, fov::Algorithm::bucket, 1.0 * reach}, seen);
    return allocated_bytes > before;
}

TEST(TableCache, KeepsThe64TablesThatWereUsedLast) {
    const fov::Grid grid(70, 1);
    fov::Visibility seen;
    for (int reach = 65; reach >= 1; --reach) {
        builds_table(grid, reach, seen);
    }
    EXPECT_FALSE(builds_table(grid, 64, seen));
    EXPECT_TRUE(builds_table(grid, 65, seen));
    EXPECT_FALSE(builds_table(grid, 64, seen));
    EXPECT_TRUE(builds_table(grid, 63, seen));
}

TEST(TableCache, KeepsNoMoreThan128Megabytes) {
    if (sanitized) {
        GTEST_SKIP() << "two of the largest tables take too long to build under sanitizers";
    }
    const fov::Grid grid(600, 1);
    fov::Visibility seen;
    const std::size_t before = allocated_bytes;
    builds_table(grid, 500, seen);
    ASSERT_GT(allocated_bytes - before, std::size_t{64} << 20);
    EXPECT_FALSE(builds_table(grid, 500, seen));
    builds_table(grid, 499, seen);
    EXPECT_TRUE(builds_table(grid, 500, seen));
}

// A wall narrows the view at every depth, and a recursive scan would nest as deep as the map is long.
TEST_P(Resources, TheLongestCorridorDoesNotOverflowTheStack) {
    const int limit = fov::info(GetParam()).max_reach;
    // An algorithm with a limit of reach is slow near it, and the suite Limits tests it there.
    fov::Grid grid(limit >= fov::Grid::max_side - 1 ? fov::Grid::max_side : std::min(limit, 200), 3);
    for (int x = 0; x < grid.width(); ++x) {
        grid.set_opaque({x, 0}, true);
        grid.set_opaque({x, 2}, true);
    }
    for (const fov::Options& options : every_setting(GetParam())) {
        const fov::Query query{.origin = {0, 1}, .algorithm = GetParam(), .options = options};
        const Cells cells = seen_from(grid, query);
        EXPECT_TRUE(oracle::holds(cells, {grid.width() - 1, 1})) << described(query);
        EXPECT_TRUE(cells == traced_from(grid, query)) << described(query);
    }
}

TEST(Threads, ShareOneGridAndTheTableCache) {
    std::mt19937 random(12);
    const fov::Grid grid = random_grid(random, 70, 12, 10);
    std::vector<fov::Query> queries;
    std::vector<Cells> wanted;
    // More reaches than the cache holds, so that tables are pushed out while they are in use.
    for (int radius = 1; radius < grid.width(); ++radius) {
        for (const fov::AlgorithmInfo& info : fov::algorithms()) {
            const std::vector<fov::Options> settings = every_setting(info.algorithm);
            queries.push_back(query_with_passes(random, grid, info.algorithm));
            queries.back().radius = radius;
            queries.back().options = settings[static_cast<std::size_t>(radius) % settings.size()];
            wanted.push_back(seen_from(grid, queries.back()));
        }
    }
    std::vector<std::thread> threads(6);
    for (std::size_t thread = 0; thread < threads.size(); ++thread) {
        threads[thread] = std::thread([&, thread] {
            fov::Visibility seen;
            for (std::size_t step = 0; step < queries.size(); ++step) {
                const std::size_t index = (step + thread / 2 * 100) % queries.size();
                fov::compute(grid, queries[index], seen);
                EXPECT_TRUE(cells_of(seen) == wanted[index]);
            }
        });
    }
    for (std::thread& thread : threads) {
        thread.join();
    }
}

} // namespace

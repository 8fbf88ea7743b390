// <fov/fov.h> against the C++ interface.
#include "checks.hpp"

#include <fov/fov.h>
#include <fov/presets.hpp>

#include <gmock/gmock.h>

#include <cmath>
#include <map>

namespace c_interface_test {
namespace {

using namespace checks;
using namespace fixtures;
using testing::HasSubstr;

class CInterface : public testing::Test {
public:
    static constexpr int width = 70;
    static constexpr int height = 12;

    void SetUp() override {
        ASSERT_EQ(fov_grid_create(width, height, &grid), FOV_OK);
        ASSERT_EQ(fov_query_create(&query), FOV_OK);
        ASSERT_EQ(fov_result_create(&result), FOV_OK);
        std::vector<std::uint8_t> open;
        for (const fov::Cell cell : all_cells(map)) {
            open.push_back(map.opaque(cell) ? 0 : 200);
        }
        ASSERT_EQ(fov_grid_fill(grid, open.data(), 1, width, false), FOV_OK);
    }

    void TearDown() override {
        fov_result_destroy(result);
        fov_query_destroy(query);
        fov_grid_destroy(grid);
    }

    [[nodiscard]] Cells computed() const {
        EXPECT_EQ(fov_compute(grid, query, result), FOV_OK) << fov_last_error();
        std::vector<fov_cell> listed(fov_result_count(result) + 1);
        listed.resize(fov_result_cells(result, listed.data(), listed.size()));
        Cells cells;
        for (const fov_cell cell : listed) {
            cells.push_back({cell.x, cell.y});
        }
        return cells;
    }

    std::mt19937 random{71};
    fov::Grid map = random_grid(random, width, height, 15);
    fov_grid* grid = nullptr;
    fov_query* query = nullptr;
    fov_result* result = nullptr;
};

TEST_F(CInterface, EveryPartOfAQueryReachesEveryAlgorithm) {
    for (std::size_t index = 0; index < fov::algorithms().size(); ++index) {
        fov::Query wanted{.origin = {30, 5},
                          .algorithm = fov::algorithms()[index].algorithm,
                          .radius = 7.5,
                          .shape = fov::Shape::diamond,
                          .arc = fov::Arc{-30, 200},
                          .light_walls = index % 2 == 0,
                          .lights = {{{33, 4}, 6}},
                          .sealed = true,
                          .lighting = true};
        fov_query_set_origin(query, 30, 5);
        ASSERT_EQ(fov_query_set_algorithm(query, fov_algorithm_name(index)), FOV_OK);
        fov_query_set_radius(query, 7.5);
        fov_query_set_shape(query, FOV_SHAPE_DIAMOND);
        fov_query_set_arc(query, -30, 200);
        fov_query_set(query, "light_walls", wanted.light_walls ? 1 : 0);
        fov_query_set(query, "sealed", 1);
        fov_query_set(query, "lighting", 1);
        fov_query_clear_lights(query);
        fov_query_add_light(query, 33, 4, 6);
        for (const fov::SettingInfo& setting : fov::algorithms()[index].settings) {
            setting.set(wanted.options, setting.values.front());
            ASSERT_EQ(fov_query_set(query, std::string(setting.name).c_str(), setting.values.front()), FOV_OK);
        }
        EXPECT_TRUE(same(computed(), seen_from(map, wanted), map, wanted));
        EXPECT_TRUE(fov_result_lit_by(result, 33, 4, 0));
    }
    EXPECT_EQ(fov_algorithm_name(fov::algorithms().size()), nullptr);
}

TEST_F(CInterface, PresetsTakeTheGamesRadius) {
    for (std::size_t index = 0; index < fov::presets().size(); ++index) {
        fov::Query wanted{.origin = {30, 5}, .radius = index % 2 == 0 ? 0.0 : 5.0};
        fov_query_set_origin(query, 30, 5);
        ASSERT_EQ(fov_query_set_preset(query, fov_preset_name(index), wanted.radius), FOV_OK);
        fov::presets()[index].apply(wanted);
        EXPECT_TRUE(same(computed(), seen_from(map, wanted), map, wanted));
    }
    EXPECT_EQ(fov_preset_name(fov::presets().size()), nullptr);
}

TEST_F(CInterface, EveryWayToReadAResultAgrees) {
    fov_query_set_origin(query, 62, 6);
    fov_query_set_radius(query, 6);
    fov::Visibility wanted;
    fov::compute(map, {{62, 6}, fov::Algorithm::spiral, 6}, wanted);
    ASSERT_EQ(computed(), cells_of(wanted));
    std::array<std::array<std::uint8_t, height>, width> columns{};
    ASSERT_EQ(fov_result_write(result, columns.data(), height, 1, 0, 0, width, height), FOV_OK);
    for (const fov::Cell cell : all_cells(map)) {
        bool seen = false;
        ASSERT_EQ(fov_sees(grid, query, cell.x, cell.y, &seen), FOV_OK);
        EXPECT_EQ(seen, wanted.contains(cell));
        EXPECT_EQ(fov_result_contains(result, cell.x, cell.y), seen);
        EXPECT_EQ(columns.at(static_cast<std::size_t>(cell.x)).at(static_cast<std::size_t>(cell.y)), seen ? 1 : 0);
        EXPECT_EQ(fov_grid_opaque(grid, cell.x, cell.y), map.opaque(cell));
    }
    fov_cell first{};
    fov_cell last{};
    ASSERT_TRUE(fov_result_bounds(result, &first, &last));
    EXPECT_TRUE(wanted.bounds() == (fov::Bounds{{first.x, first.y}, {last.x, last.y}}));
    EXPECT_EQ(fov_result_cells(result, &first, 1), 1U);

    fov_result* party = nullptr;
    ASSERT_EQ(fov_result_create(&party), FOV_OK);
    EXPECT_EQ(fov_result_join(party, result), FOV_OK);
    EXPECT_EQ(fov_result_count(party), wanted.count());
    fov_result_clear(party);
    EXPECT_FALSE(fov_result_bounds(party, &first, &last));
    fov_result_destroy(party);
}

TEST_F(CInterface, RunsHoldTheCellsOfAResultFromASharedWorkspace) {
    fov_query_set_origin(query, 62, 6);
    fov_workspace* shared = nullptr;
    ASSERT_EQ(fov_workspace_create(&shared), FOV_OK);
    EXPECT_EQ(fov_compute_in(grid, query, result, shared), FOV_OK);
    fov_workspace_destroy(shared);
    std::vector<fov_run> runs(fov_result_runs(result, nullptr, 0));
    EXPECT_EQ(fov_result_runs(result, runs.data(), runs.size() - 1), runs.size());
    EXPECT_EQ(runs.back().length, 0);
    fov_result_runs(result, runs.data(), runs.size());
    Cells cells;
    for (const fov_run& run : runs) {
        for (int x = 0; x < run.length; ++x) {
            cells.push_back({run.first.x + x, run.first.y});
        }
    }
    EXPECT_EQ(cells, seen_from(map, {{62, 6}}));
}

TEST_F(CInterface, ASinkGetsNamedFieldsAndCanStop) {
    const fov_sink ten_reveals = [](const fov_event* event, void* context) -> int {
        Cells& cells = *static_cast<Cells*>(context);
        EXPECT_EQ(fov_event_field(event, "nothing"), nullptr);
        if (std::string_view(event->kind) == "reveal") {
            const fov_field* cell = fov_event_field(event, "cell");
            EXPECT_EQ(cell->type, FOV_FIELD_PAIR);
            cells.push_back({cell->values[0], cell->values[1]});
        }
        return cells.size() == 10 ? FOV_STOP : FOV_GO_ON;
    };
    Cells revealed;
    fov_query_set_origin(query, 30, 5);
    ASSERT_EQ(fov_compute_traced(grid, query, result, ten_reveals, &revealed), FOV_OK);
    ASSERT_EQ(revealed.size(), 10U);
    EXPECT_EQ(fov_result_count(result), 10U);
    for (const fov::Cell cell : revealed) {
        EXPECT_TRUE(fov_result_contains(result, cell.x, cell.y));
    }
}

TEST(CSettings, AreThoseOfAllTheAlgorithmsEachOnce) {
    std::map<std::string, bool> wanted;
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        for (const fov::SettingInfo& setting : algorithm.settings) {
            wanted.emplace(setting.name, setting.type == fov::SettingType::toggle);
        }
    }
    std::map<std::string, bool> listed;
    for (std::size_t index = 0; const char* name = fov_setting_name(index); ++index) {
        EXPECT_TRUE(listed.emplace(name, fov_setting_is_switch(name)).second) << name;
    }
    EXPECT_EQ(listed, wanted);
    EXPECT_FALSE(fov_setting_is_switch(nullptr));
}

void expect_refused(fov_status status, const char* words) {
    EXPECT_EQ(status, FOV_BAD_ARGUMENT) << words;
    EXPECT_THAT(fov_last_error(), HasSubstr(words));
}

TEST_F(CInterface, ABadArgumentIsNamedAndChangesNothing) {
    const Cells before = computed();
    fov_grid* none = nullptr;
    char byte = 0;
    expect_refused(fov_grid_create(0, 5, &none), "0x5");
    EXPECT_EQ(none, nullptr);
    expect_refused(fov_grid_create(5, 5, nullptr), "grid is null");
    expect_refused(fov_grid_set_opaque(grid, width, 0, true), "70,0 is off");
    expect_refused(fov_grid_fill(grid, nullptr, 1, 1, true), "first is null");
    expect_refused(fov_query_set_algorithm(query, "spirall"), "\"spirall\": it must be one of spiral, permissive");
    expect_refused(fov_query_set_algorithm(query, nullptr), "name is null");
    expect_refused(fov_query_set_preset(query, "libtcod", 3), "rotjs-recursive");
    expect_refused(fov_query_set_preset(query, "libtcod-basic", -1), "radius -1");
    expect_refused(fov_query_set_radius(query, std::nan("")), "radius nan");
    expect_refused(fov_query_set_shape(query, 256), "shape number 256");
    expect_refused(fov_query_set_arc(query, 0, fov::unlimited), "finite");
    expect_refused(fov_query_set(query, "sealed", 2), "0 or 1");
    expect_refused(fov_query_set(query, "corner_touchup", -1), "0 or 1");
    expect_refused(fov_query_set(query, "speed", 1), "\"speed\"");
    expect_refused(fov_query_add_light(query, 0, 0, -2), "radius -2");
    expect_refused(fov_query_set_origin(nullptr, 0, 0), "query is null");
    expect_refused(fov_compute(grid, query, nullptr), "result is null");
    expect_refused(fov_compute_in(grid, query, result, nullptr), "workspace is null");
    expect_refused(fov_compute_traced(grid, query, result, nullptr, nullptr), "sink is null");
    expect_refused(fov_sees(grid, query, 0, 0, nullptr), "sees is null");
    expect_refused(fov_result_write(result, &byte, 1, 1, 0, 0, -1, 1), "-1x1");
    expect_refused(fov_result_write(result, &byte, 1, 1, std::numeric_limits<int>::max(), 0, 1, 1), "1x1 at");
    expect_refused(fov_result_join(result, nullptr), "other is null");
    EXPECT_EQ(computed(), before);

    fov_query_set_origin(query, -1, 0);
    expect_refused(fov_compute(grid, query, result), "origin -1,0");
    EXPECT_EQ(fov_result_count(result), before.size());
    EXPECT_EQ(fov_result_count(nullptr), 0U);
}

} // namespace
} // namespace c_interface_test

#include "support/libtcod.hpp"
#include "views.hpp"

#include <set>

namespace peers {
namespace {

checks::Cells libtcod_sees(const View& view, TCOD_fov_algorithm_t mode) {
    const fixtures::LibtcodMap map = fixtures::libtcod_map(view.grid);
    EXPECT_EQ(
        TCOD_map_compute_fov(map.get(), view.origin.x, view.origin.y, view.radius.value_or(0), view.light_walls, mode),
        TCOD_E_OK);
    // One fault is not copied: with walls unlit, this mode hides an origin that is a wall.
    const bool hides_origin = mode == FOV_SYMMETRIC_SHADOWCAST && !view.light_walls && view.grid.opaque(view.origin);
    checks::Cells cells = checks::all_cells(view.grid);
    std::erase_if(cells, [&](fov::Cell cell) {
        return !TCOD_map_is_in_fov(map.get(), cell.x, cell.y) && !(hides_origin && cell == view.origin);
    });
    return cells;
}

class Libtcod : public testing::TestWithParam<fov::Preset> {};
INSTANTIATE_TEST_SUITE_P(Each, Libtcod, testing::ValuesIn(presets_of("libtcod")), preset_name);

TEST_P(Libtcod, SeesWhatThePresetSees) {
    // On smaller maps libtcod 1.18.1 overruns its buffers, or shows the origin alone.
    const std::vector<View> views = seeded_views(3);
    std::vector<checks::Cells> theirs;
    theirs.reserve(views.size());
    for (const View& view : views) {
        theirs.push_back(libtcod_sees(view, fixtures::libtcod_mode(GetParam())));
    }
    expect_same_cells(GetParam(), views, theirs);
}

/// Whether the run has an event of one of the copied faults.
bool a_fault_acts(const fov::Grid& grid, const fov::Query& query) {
    bool acts = false;
    fov::Visibility seen;
    fov::compute(grid, query, seen, [&acts](const fov::Event& event) {
        acts = std::visit([]<class Kind>(const Kind& /*step*/) { return requires { Kind::fault; }; }, event);
        return acts ? fov::Flow::stop : fov::Flow::go_on;
    });
    return acts;
}

// libtcod is the oracle of mrpas, which has no definition apart from its procedure. libtcod cannot be run without its
// two faults, so the plain algorithm is held to it on every view in which neither acts. Those must be most of the
// views.
TEST(PlainMrpas, SeesWhatLibtcodSeesWhereNoFaultActs) {
    const std::vector<View> views = seeded_views(3);
    std::size_t compared = 0;
    int long_views = 0;
    for (const View& view : views) {
        fov::Query query = query_of(view, *fov::find_preset("libtcod-restrictive"));
        if (a_fault_acts(view.grid, query)) {
            continue;
        }
        query.options = {};
        const checks::Cells theirs = libtcod_sees(view, FOV_RESTRICTIVE);
        ASSERT_TRUE(checks::same(checks::seen_from(view.grid, query), theirs, view.grid, query));
        ASSERT_TRUE(checks::same(checks::traced_from(view.grid, query), theirs, view.grid, query)) << "when traced";
        ++compared;
        long_views += fov::reach(view.grid, query.radius) > 20 ? 1 : 0;
    }
    EXPECT_GT(compared, views.size() / 2);
    EXPECT_GT(long_views, 100);
}

TEST(Presets, CoverEveryModeOfLibtcodAndCopyNoUntestedProgram) {
    std::set<TCOD_fov_algorithm_t> modes;
    for (const fov::Preset& preset : presets_of("libtcod")) {
        modes.insert(fixtures::libtcod_mode(preset));
    }
    EXPECT_EQ(modes.size(), std::size_t{NB_FOV_ALGORITHMS});
    EXPECT_EQ(modes.size() + presets_of("rot.js").size(), fov::presets().size());
}

} // namespace
} // namespace peers

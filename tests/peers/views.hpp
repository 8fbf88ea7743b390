// The seeded views on which a preset is held to the program that it copies.
#pragma once

#include "fovlib/checks.hpp"

namespace fov {

inline void PrintTo(const Preset& preset, std::ostream* out) {
    *out << preset.name;
}

} // namespace fov

namespace peers {

struct View {
    fov::Grid grid;
    fov::Cell origin;
    std::optional<int> radius; ///< as a game would pass it to the library
    bool light_walls = true;
};

/// Most views are small and crowded. A third are long and open, so that rounding matters. One origin in eight is a
/// wall.
inline std::vector<View> seeded_views(int least_side) {
    using fixtures::between;
    std::mt19937 random(21);
    std::vector<View> views;
    for (int round = 0; round < 1200; ++round) {
        const bool far = round % 3 == 0;
        const auto side = [&] { return far ? between(random, 23, 39) : between(random, least_side, 25); };
        const int width = side();
        const int height = side();
        View view{fixtures::random_grid(random, width, height, far ? between(random, 1, 5) : between(random, 0, 40))};
        view.origin = fixtures::random_cell(random, view.grid);
        if (far) {
            view.origin = {view.origin.x % 2 * (width - 1), view.origin.y % 2 * (height - 1)};
        }
        view.grid.set_opaque(view.origin, between(random, 0, 7) == 0);
        if (between(random, 0, 1) == 0) {
            view.radius = between(random, 0, far ? 45 : 14);
        }
        view.light_walls = between(random, 0, 3) != 0;
        views.push_back(std::move(view));
    }
    // Only at a radius of 1 can it matter to `perimeter` that the origin is a wall.
    for (int round = 0; round < 100; ++round) {
        views.push_back({fixtures::random_grid(random, 3, 3, 50), {1, 1}, 1});
    }
    return views;
}

inline fov::Query query_of(const View& view, const fov::Preset& preset) {
    fov::Query query{.origin = view.origin, .light_walls = view.light_walls};
    query.radius = view.radius ? *view.radius : fov::unlimited;
    preset.apply(query);
    return query;
}

/// `theirs` has the other program's cells for each view. Each of the preset's faults must be needed for some view, or
/// these views would not test it.
inline void expect_same_cells(const fov::Preset& preset, const std::vector<View>& views,
                              const std::vector<checks::Cells>& theirs) {
    ASSERT_EQ(theirs.size(), views.size());
    for (std::size_t at = 0; at < views.size(); ++at) {
        const fov::Grid& grid = views[at].grid;
        const fov::Query query = query_of(views[at], preset);
        ASSERT_TRUE(checks::same(checks::seen_from(grid, query), theirs[at], grid, query));
        ASSERT_TRUE(checks::same(checks::traced_from(grid, query), theirs[at], grid, query)) << "when traced";
    }
    for (const fov::SettingInfo& setting : fov::info(preset.algorithm).settings) {
        bool needed = !setting.copied_fault || setting.get(preset.options) == 0;
        for (std::size_t at = 0; at < views.size() && !needed; ++at) {
            fov::Query mended = query_of(views[at], preset);
            setting.set(mended.options, 0);
            needed = checks::seen_from(views[at].grid, mended) != theirs[at];
        }
        EXPECT_TRUE(needed) << "no view needs " << setting.name;
    }
}

inline std::vector<fov::Preset> presets_of(std::string_view program) {
    std::vector<fov::Preset> found;
    for (const fov::Preset& preset : fov::presets()) {
        if (preset.program == program) {
            found.push_back(preset);
        }
    }
    return found;
}

inline std::string preset_name(const testing::TestParamInfo<fov::Preset>& parameter) {
    std::string name(parameter.param.name);
    std::replace(name.begin(), name.end(), '-', '_');
    return name;
}

} // namespace peers

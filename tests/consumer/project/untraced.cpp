// A game's turn, with <fov/untraced.hpp> alone.
#include "expect.h"

#include <fov/untraced.hpp>

// The header is quick to compile only while it does without these.
#if defined(_GLIBCXX_MEMORY) || defined(_GLIBCXX_ALGORITHM) || defined(_GLIBCXX_STRING) ||                             \
    defined(_GLIBCXX_ITERATOR) || defined(_GLIBCXX_FUNCTIONAL) || defined(_GLIBCXX_VARIANT)
#error "<fov/untraced.hpp> includes a large standard header"
#endif

void play_a_turn() {
    const bool walls[3][5] = {{}, {false, false, true}, {}}; // NOLINT(modernize-avoid-c-arrays)
    fov::Grid grid(5, 3);
    grid.fill(&walls[0][0], {1, sizeof walls[0]});
    grid.set_opaque({4, 2}, true);

    fov::Workspace shared;
    fov::Visibility west;
    fov::Visibility east;
    fov::Query query{.origin = {0, 1}, .algorithm = fov::Algorithm::symmetric};
    fov::compute(grid, query, west, shared);
    EXPECT(west.count() == 13 && !fov::sees(grid, query, {3, 1}) && !fov::line_of_sight(grid, {0, 1}, {3, 1}));
    query.origin = {4, 1};
    fov::compute(grid, query, east, shared);
    EXPECT(east != west);

    fov::Visibility party = west;
    party.join(east);
    int runs = 0;
    party.for_each_run([&runs](fov::Cell /*first*/, int length) { runs += length == 5 ? 1 : 0; });
    EXPECT(runs == 3 && party.bounds() == grid.bounds());
    std::vector<char> bytes(15);
    party.write(bytes.data(), {1, 5}, grid.bounds());
    EXPECT(bytes == std::vector<char>(15, 1));

    fov::Memory memory(grid);
    memory.update(west);
    memory.update(party);
    EXPECT(memory.changed().size() == 2 && memory.sight({3, 1}) == fov::Sight::newly_seen && memory.discovered({}));

    const fov::Preset& preset = *fov::find_preset("rotjs-precise");
    preset.apply(query);
    EXPECT(preset.matches(query) && !fov::presets().empty());
    fov::info(query.algorithm).settings[0].set(query.options, 4);
    EXPECT(!preset.matches(query) && fov::in_range(query, {}) && fov::in_arc(query, {}) && fov::reach(grid, 9) == 4);

    fov::validate(grid, query);
    EXPECT(!fov::check(grid, query));
    query.radius = -1;
    EXPECT(std::string_view(fov::check(grid, query).what()).starts_with("radius -1 is not valid"));
}

#include "compare/contact_sheet.hpp"
#include "compare/difference.hpp"
#include "compare/fov_under_test.hpp"
#include "compare/pasted_result.hpp"
#include "scene/settings.hpp"
#include "support/problem.hpp"
#include "support/scenes.hpp"

#include <gmock/gmock.h>

namespace fovscope {
namespace {

using namespace fixtures;
using namespace std::string_literals;

TEST(Difference, SortsEveryCellByWhoSeesIt) {
    for_random_scenes(10, 12, [](Scene& scene, std::mt19937& random) {
        const fov::Visibility first = result_of(scene);
        const fov::Visibility second = visible_cells(scene.map, random_query(random, scene.map.grid(), {}));
        Difference expected;
        for_each_cell(scene.map, [&](Cell cell) {
            if (first.contains(cell) != second.contains(cell)) {
                (first.contains(cell) ? expected.only_first : expected.only_second).push_back(cell);
            }
        });
        for (const Difference& found : {difference(first, second), difference(first, as_cell_set(scene.map, second))}) {
            EXPECT_EQ(found.only_first, expected.only_first);
            EXPECT_EQ(found.only_second, expected.only_second);
            EXPECT_EQ(found.both, first.count() - expected.only_first.size());
        }
    });
}

TEST(Difference, LabelsNameOnlyWhatDiffers) {
    const fov::Query first{{}, fov::Algorithm::bucket, 8};
    fov::Query second = first;
    second.options.skip = false;
    EXPECT_EQ(side_titles(first, second), std::pair("Bucket of LOS, skip on"s, "Bucket of LOS, skip off"s));
    second.algorithm = fov::Algorithm::strict;
    second.radius = fov::unlimited;
    EXPECT_EQ(side_names(first, second), std::pair("bucket, radius 8"s, "strict, radius unlimited"s));
}

TEST(ContactSheet, CountsEventsAndKeepsTheWholeResultPastTheCap) {
    Scene scene = scene_of("....../.@.#../......", fov::Algorithm::spiral);
    Progress progress;
    for (const std::size_t cap : {max_sheet_steps, std::size_t{5}}) {
        const std::vector<SheetEntry> sheet = contact_sheet(scene, progress, cap);
        ASSERT_EQ(sheet.size(), fov::algorithms().size());
        for (const SheetEntry& entry : sheet) {
            scene.query.algorithm = entry.algorithm;
            std::size_t events = 0;
            fov::Visibility seen;
            fov::compute(scene.map.grid(), scene.query, seen, [&](const fov::Event&) { ++events; });
            EXPECT_TRUE(entry.seen == seen);
            EXPECT_EQ(entry.steps, std::min(events, cap));
            EXPECT_EQ(entry.steps_capped, events > cap);
        }
    }
}

TEST(ContactSheet, SaysWhyAnAlgorithmCannotRun) {
    Progress progress;
    const Scene corridor{fov::Grid(600, 1)};
    for (const SheetEntry& entry : contact_sheet(corridor, progress, 100)) {
        EXPECT_EQ(entry.refusal.empty(), fov::info(entry.algorithm).max_reach >= 599);
    }
}

const Scene& tiny_scene() {
    static const Scene scene = scene_of("@#./...", fov::Algorithm::strict);
    return scene;
}

std::string in_utf16(std::string_view text, bool big_endian) {
    std::string bytes;
    for (const char letter : text) {
        bytes += big_endian ? std::string{'\0', letter} : std::string{letter, '\0'};
    }
    return bytes;
}

TEST(CellSet, IsReadHoweverItWasSaved) {
    CellSet expected(3, 2);
    for (const Cell cell : {Cell{0, 0}, Cell{1, 0}, Cell{0, 1}, Cell{1, 1}}) {
        expected.insert(cell);
    }
    for (const std::string& text :
         {"@#-\n..-\n"s, "@#-\r..-"s, ".#-\n..-"s, "\xef\xbb\xbf@#-\r\n..-\r\n"s, "\n```text\n  @#- \n  ..-\n```\n\n"s,
          "\xff\xfe" + in_utf16("@#-\r\n..-\r\n", false), "\xfe\xff" + in_utf16("@#-\n..-", true),
          in_utf16("@#-\n..-", false)}) {
        EXPECT_TRUE(read_result(text, tiny_scene(), "r.txt").seen == expected) << text;
        EXPECT_TRUE(looks_like_result(text, tiny_scene())) << text;
    }
    EXPECT_FALSE(looks_like_result("@#.\n...\n", tiny_scene()));
}

TEST(CellSet, ErrorsNameThePlaceAndTheCause) {
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"", "r.txt has 0 rows, but the 3x2 map has 2"},
             {"@#-\n---\n---\n", "r.txt, line 3: one row too many"},
             {"\n@#-\r\n..\n", "r.txt, line 3: the row has 2 cells, but the map is 3 wide"},
             {"@#\x1b\n..-\n", "column 3: byte 0x1b"},
             {".#-\n@.-\n", "its @ is at (0, 1), but the origin is (0, 0)"},
             {"@.-\n..-\n", "shows (1, 0) as floor, but the map has a wall"}}) {
        std::string error;
        try {
            read_result(text, tiny_scene(), "r.txt");
        } catch (const Problem& problem) {
            error = problem.what();
        }
        EXPECT_THAT(error, testing::HasSubstr(message));
        EXPECT_EQ(looks_like_result(text, tiny_scene()), text == ".#-\n@.-\n")
            << "the window takes the origin from the @";
    }
}

TEST(Difference, NamesSealingAndKnowsWhenOnlyWallsDiffer) {
    Scene scene = scene_of("@#./#../..#", fov::Algorithm::permissive);
    const fov::Query sealed =
        OtherSettings{.algorithm = fov::Algorithm::permissive, .sealed = true}.applied_to(scene.query);
    EXPECT_EQ(side_names(scene.query, sealed), std::pair("permissive, unsealed"s, "permissive, sealed"s));
    const fov::Visibility seen = result_of(scene);
    EXPECT_FALSE(only_walls_differ(difference(seen, visible_cells(scene.map, sealed)), scene.map));
    EXPECT_FALSE(only_walls_differ(difference(seen, seen), scene.map));
    scene.query.light_walls = false;
    const Difference walls = difference(seen, result_of(scene));
    EXPECT_TRUE(only_walls_differ(walls, scene.map));
    EXPECT_EQ(floors_of(walls, scene.map, seen).count(), 0U);
    EXPECT_EQ(floors_of(walls, scene.map, seen).both, result_of(scene).count());
}

} // namespace
} // namespace fovscope

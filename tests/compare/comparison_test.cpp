#include "compare/closest_match.hpp"
#include "compare/contact_sheet.hpp"
#include "compare/difference.hpp"
#include "compare/fov_under_test.hpp"
#include "compare/pasted_result.hpp"
#include "formats/map_text.hpp"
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
        EXPECT_TRUE(read_result(text, tiny_scene(), "r.txt") == expected) << text;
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
        EXPECT_FALSE(looks_like_result(text, tiny_scene()));
    }
}

TEST(ClosestMatch, RecoversSettingsThatGiveTheSameResult) {
    for_random_scenes(10, 14, [](Scene& scene, std::mt19937&) {
        scene.query.arc.reset();
        for (const fov::SettingInfo* setting : all_settings()) {
            if (setting->copied_fault) { // those are tried only as presets
                setting->set(scene.query.options, 0);
            }
        }
        const fov::Visibility theirs = result_of(scene);
        const Scene ours{scene.map, {scene.query.origin}};
        Progress progress;
        const auto matches = closest_matches(ours, read_result(result_text(scene, theirs), ours, ""), progress);
        bool named = false;
        for (const Match& match : matches) {
            EXPECT_EQ(match.differences, difference(theirs, visible_cells(scene.map, match.query)).count());
            named = named || (match.differences == 0 && match.query.algorithm == scene.query.algorithm);
        }
        EXPECT_TRUE(named) << describe({scene.query}) << '\n' << map_text(scene.map, scene.query.origin);
        EXPECT_EQ(matches.front().differences, 0U);
    });
}

TEST(ClosestMatch, ReportsTiesAndPrefersRoundRadii) {
    const Scene open{fov::Grid(15, 15), {{7, 7}}};
    const fov::Visibility theirs = visible_cells(open.map, {{7, 7}, fov::Algorithm::strict, 4.5});
    Progress progress;
    const auto matches = closest_matches(open, as_cell_set(open.map, theirs), progress);
    EXPECT_GE(best_matches(matches).size(), algorithm_variants({}).size());
    EXPECT_EQ(describe(matches.front()), "--algorithm spiral --radius 4.5");
}

TEST(ClosestMatch, IsNotMovedByAStrayCell) {
    const Scene open{fov::Grid(25, 25), {{12, 12}}};
    for (const Cell stray : {Cell{17, 19}, Cell{0, 0}, Cell{21, 12}}) {
        CellSet theirs = as_cell_set(open.map, visible_cells(open.map, {{12, 12}, fov::Algorithm::spiral, 8}));
        theirs.insert(stray);
        Progress progress;
        const Match best = closest_matches(open, theirs, progress).front();
        EXPECT_EQ(describe(best), "--algorithm spiral --radius 8");
        EXPECT_EQ(best.differences, 1U);
    }
}

TEST(ClosestMatch, NamesEachPresetAndInventsNoRadius) {
    std::mt19937 random(5);
    for (const fov::Preset& preset : fov::presets()) {
        for (const double radius : {fov::unlimited, 3.0, 4.0, 5.0, 6.0}) {
            Scene game{random_grid(random, 17, 15, 12), {.origin = {7, 6}, .radius = radius}};
            game.map.set_opaque(game.query.origin, false);
            choose_preset(game, preset);
            Progress progress;
            const auto matches =
                closest_matches({game.map, {game.query.origin}}, as_cell_set(game.map, result_of(game)), progress);
            EXPECT_THAT(matches, testing::Contains(testing::AllOf(testing::Field(&Match::like, &preset),
                                                                  testing::Field(&Match::differences, 0U))))
                << preset.name << ' ' << radius;
            for (const Match& match : best_matches(matches)) {
                EXPECT_TRUE(radius != fov::unlimited || match.query.radius == radius) << describe(match);
            }
        }
    }
}

} // namespace
} // namespace fovscope

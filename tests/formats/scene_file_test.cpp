#include "formats/link/saved_link.hpp"
#include "formats/opening.hpp"
#include "formats/scene/scene_file.hpp"
#include "support/annotations.hpp"
#include "support/maps.hpp"
#include "support/scratch.hpp"
#include "timeline/event_text.hpp"

#include <nlohmann/json.hpp>

#include <set>

namespace fixtures {
namespace {

using namespace fovscope;

Comparison random_comparison(std::mt19937& random, const fov::Grid& grid) {
    CellSet result(grid.width(), grid.height());
    result.insert(random_cell(random, grid));
    const std::vector<Comparison> choices{
        {},
        ContactSheet{},
        result,
        OtherSettings{fov::Algorithm::raycast, {.wall_hack = false}},
        OtherSettings{fov::Algorithm::strict, {}, fov::unlimited, fov::Shape::diamond, false},
        OtherSettings{.radius = 0.1, .light_walls = true}};
    return choices[random() % choices.size()];
}

Document random_document(std::mt19937& random) {
    const fov::Grid grid = random_grid(random, 12);
    Document document{
        {grid, random_query(random, grid, fov::algorithms()[random() % fov::algorithms().size()].algorithm)}};
    fov::Query& query = document.scene.query;
    query.options.skip = between(random, 0, 1) == 0;
    if (between(random, 0, 1) == 0) {
        query.arc = fov::Arc{between(random, -999, 999) / 7.0, 1e21};
        query.lights = {{random_cell(random, grid), fov::unlimited, 0x00000f},
                        {random_cell(random, grid), 1.0 / 3, 0xffffff}};
        document.view_state = {
            random(),
            {random_cell(random, grid), EventKind{"re\"veal\n"}, ProcedureLine{fov::Algorithm::bucket, 4}},
            {{"gitter ä", true}, {"rays", false}},
            random_cell(random, grid)};
    }
    document.view_state.comparison = random_comparison(random, grid);
    document.view_state.annotations = random_annotations(random, grid);
    document.scene.monsters = {{random_cell(random, grid), "k"}};
    return document;
}

TEST(SceneFile, KeepsEveryFieldAsDoesATracesHeader) {
    std::mt19937 random(11);
    for (int round = 0; round < 200; ++round) {
        const Document document = random_document(random);
        for (const std::string& text : {scene_file_text(document), trace_header(document) + "{\"kind\":\"rev"}) {
            const Imported imported = opened(text);
            ASSERT_TRUE(imported.document == document) << text;
            ASSERT_TRUE(imported.is_scene && imported.certain && imported.notes.empty()) << text;
        }
    }
}

// A key that is written but missing from the table of known ones would outlive its value.
TEST(SceneFile, SavedOverAnotherLeavesNothingOfIt) {
    std::mt19937 random(12);
    for (int round = 0; round < 100; ++round) {
        const std::string old_text = scene_file_text(random_document(random));
        const Document document = random_document(random);
        const std::string text = scene_text_keeping(document, old_text);
        ASSERT_EQ(nlohmann::json::parse(text), nlohmann::json::parse(scene_file_text(document))) << old_text;
    }
}

TEST(SceneFile, ALetterUnderLabelsIsAMonsterAndAllElseALabel) {
    Document document =
        opened(
            R"({"radius": 2, "map": ["@.."], "labels": [{"cell": [1, 0], "text": "door"}, {"cell": [2, 0], "text": "k"}]})")
            .document;
    EXPECT_EQ(document.scene.monsters, (std::vector<Monster>{{{2, 0}, "k"}}));
    ASSERT_EQ(document.view_state.annotations,
              (Annotations{{Annotation::Kind::label, {1.5, 0.5}, {1.5, 0.5}, "door"}}));
    EXPECT_THAT(scene_file_text(document), HasSubstr(R"({"cell": [1, 0], "text": "door"})"));
    document.view_state.annotations[0].text = "d"; // it must not come back as a monster
    EXPECT_TRUE(opened(scene_file_text(document)).document == document);
}

TEST(SceneFile, NeedsNothingButTheMap) {
    const Document document = opened(R"({"format": "fovscope-scene", "map": ["#..", "..@"]})").document;
    EXPECT_TRUE((document == Document{{grid_of("#../..."), {{2, 1}}}}));
    EXPECT_EQ(seen_in(R"({"radius": 2, "map": ["...", "...", "..."]})"), ".../.@./...");
    EXPECT_THAT(notes_on(R"({"format": "fovscope-scene", "raduis": 2, "map": ["."]})"), HasSubstr("\"raduis\""));
}

TEST(SceneFile, OpensPastItsAlgorithmsReach) {
    const Document document{{fov::Grid(4096, 1), {{0, 0}, fov::Algorithm::bucket}}};
    ASSERT_THROW(fov::validate(document.scene.map.grid(), document.scene.query), fov::Error);
    EXPECT_TRUE(opened(scene_file_text(document)).document == document);
}

TEST(SceneFile, LeavesOutMarksThatAreOffTheMap) {
    Document document{{fov::Grid(2, 2)}};
    document.view_state = {.breakpoints = {Cell{5, 5}}, .explained = Cell{2, 0}};
    EXPECT_TRUE(opened(scene_file_text(document)).document == Document{document.scene});
}

TEST(SceneFile, NamesThePathOfWhatIsWrong) {
    const auto with = [](std::string_view members) {
        return fmt::format(R"({{"format": "fovscope-scene", "map": ["..", ".."], {}}})", members);
    };
    expect_refusals(
        {{"newer", R"({"format": "fovscope-scene", "version": 2, "map": {}})", "newer version"},
         {"a newer trace", R"({"format": "fovscope-trace", "version": 2})", "newer version"},
         {"no map", R"({"format": "fovscope-scene"})", "\"map\" is missing"},
         {"ragged", R"({"format": "fovscope-scene", "map": ["..", "."]})", "map[1]: it has 1 cell"},
         {"a symbol", R"({"format": "fovscope-scene", "map": [".x"]})", "map[0]: character 2"},
         {"two viewers", R"({"format": "fovscope-scene", "map": ["@@"]})", "second @"},
         {"origin", with(R"("origin": [2, 0])"), "origin: (2, 0) is off the 2x2 map"},
         {"a fraction", with(R"("origin": [0.5, 0])"), "origin[0]: expected a whole number"},
         {"radius", with(R"("radius": -1)"), "radius: expected a number that is 0 or more"},
         {"algorithm", with(R"("algorithm": "best")"), "algorithm: unknown algorithm \"best\""},
         {"arc", with(R"("arc": [1])"), "arc: expected [from, to]"},
         {"an endless arc", with(R"("arc": [1e999, 0])"), "overflow"},
         {"option", with(R"("options": {"skipp": true})"), "options.skipp"},
         {"colour", with(R"("lights": [{"cell": [0, 0], "radius": 1, "colour": "red"}])"), "lights[0].colour"},
         {"lights", with(R"("lights": [)" + repeated("{}, ", 1000) + "{}]"), "the limit is 1000"},
         {"step", with(R"("step": 18446744073709551615)"), "step: expected"},
         {"breakpoint", with(R"("breakpoints": [{"cell": [0, 9]}])"), "breakpoints[0].cell"},
         {"overlay", with(R"("overlays": {"rays": 1})"), "overlays.rays: expected true or false, found 1"},
         {"result", with(R"("compare": {"with": "result", "seen": ["**"]})"), "compare.seen: expected 2 rows"}});
}

Document document_of_version_1() {
    return {{grid_of("######/#..#.#/#....#/######"),
             {{1, 2},
              fov::Algorithm::bucket,
              4.5,
              fov::Shape::diamond,
              fov::Arc{315, 90},
              false,
              {.skip = false},
              {{{4, 1}, 2, 0x4fc3f7}}}},
            {12,
             {Cell{2, 1}, EventKind{"skip"}, ProcedureLine{fov::Algorithm::bucket, 3}},
             {{"rays", false}},
             Cell{4, 2},
             OtherSettings{.algorithm = fov::Algorithm::symmetric, .radius = fov::unlimited}}};
}

TEST(Fixtures, FilesOfVersion1StillOpen) {
    for (const char* name : {"scene-v1.fov.json", "trace-v1.jsonl", "picture-v1.png"}) {
        const Imported imported = import_file(std::filesystem::path(FOVSCOPE_TESTS_DIR) / "fixtures" / name, {});
        EXPECT_TRUE(imported.document == document_of_version_1()) << name;
    }
}

TEST(Fixtures, ASceneIsWrittenLineForLineAsItsFixture) {
    EXPECT_EQ(scene_file_text(document_of_version_1()),
              read_importable(FOVSCOPE_TESTS_DIR "/fixtures/scene-v1.fov.json"));
}

TEST(EventText, WritesEveryTypeOfField) {
    using namespace fov::event;
    EXPECT_EQ(event_json(Withhold{{1, -2}, fov::Rule::light_walls}),
              R"({"kind":"withhold","cell":[1,-2],"rule":"light_walls"})");
    EXPECT_EQ(event_json(Case{{0, 0}, 2, fov::Intrusion::between}),
              R"({"kind":"case","cell":[0,0],"view":2,"intrusion":5})");
    EXPECT_EQ(event_json(LightMerged{{0, 0}, {{1, 2}, {3, 4}}, true}),
              R"({"kind":"light_merged","cell":[0,0],"beam":[[1,2],[3,4]],"apart":true})");
    EXPECT_EQ(event_json(SteepBump{{0, 0}, 1, {{1, 2}, {3, 4}}}),
              R"({"kind":"steep_bump","cell":[0,0],"view":1,"line":[[1,2],[3,4]]})");
    EXPECT_EQ(event_json(RayStart{7, {2, 4}}), R"({"kind":"ray_start","ray":7,"slope":[2,4]})");
    EXPECT_EQ(event_json(Return{fov::Ending::source_corner}), R"({"kind":"return","ending":"source_corner"})");
}

TEST(EventText, KnowsEachKindAndItsCell) {
    const std::vector<std::string_view> kinds = event_kinds();
    EXPECT_EQ(std::set(kinds.begin(), kinds.end()).size(), std::variant_size_v<fov::Event>);
    EXPECT_EQ(kind_of(fov::event::Dequeue{}), "dequeue");
    EXPECT_EQ(fovscope::cell_of(fov::event::Dequeue{{3, 4}}), (Cell{3, 4}));
    EXPECT_EQ(fovscope::cell_of(fov::event::Diagonal{}), std::nullopt);
}

TEST(Trace, ItsHeaderMayHaveItsKeysInAnyOrder) {
    Scratch folder;
    for (const std::size_t height : {2U, 700U}) { // The larger header does not fit in the first block that is read.
        const std::string rows =
            repeated('"' + std::string(120, '.') + "\",", height - 1) + "\"@" + std::string(119, '#') + '"';
        const std::string trace = R"({"version": 1, "scene": {"map": [)" + rows + R"(]}, "format": "fovscope-trace"})" +
                                  "\n{\"kind\": \"reveal\"}\n";
        const auto path = folder.write("run.jsonl", trace);
        EXPECT_EQ(fovscope::read_importable(path), trace.substr(0, trace.find('\n')));
        EXPECT_EQ(opened(trace).format, fovscope::Format::trace);
        EXPECT_EQ(static_cast<std::size_t>(fovscope::import_file(path, {}).document.scene.map.height()), height);
    }
    const auto spread =
        folder.write("run.jsonl", "{\"format\": \"fovscope-trace\",\n\"scene\": {\"map\": [\"#@\"]}}\n{}\n");
    EXPECT_EQ(picture(fovscope::import_file(spread, {})), "#@");
}

TEST(SavedLink, IsFoundInTextAndInShortcuts) {
    const std::string link = "https://example.org/fov/#v=1&scene=abc";
    const std::string escaped = "https://example.org/fov/#v=1&amp;scene=abc";
    for (const std::string& file :
         {link, "\xef\xbb\xbf" + link + "\r\n", "[InternetShortcut]\r\nURL=" + link + "\r\nIconIndex=0\r\n",
          "[Desktop Entry]\nType=Link\nURL=" + link + "\n",
          "<plist><dict>\n<key>URL</key>\n<string>" + escaped + "</string></dict></plist>",
          "<iframe title=\"A\" src=\"" + escaped + "\"></iframe>"}) {
        EXPECT_EQ(fovscope::saved_link(file), link) << file;
    }
    EXPECT_EQ(fovscope::saved_link("#v#\n#.#\n"), std::nullopt);
    EXPECT_EQ(fovscope::saved_link(std::string(9, '\0')), std::nullopt);
}

} // namespace
} // namespace fixtures

// Saving a scene over the text that it was read from.
#include "formats/opening.hpp"
#include "formats/scene/scene_file.hpp"
#include "scene/regions.hpp"
#include "support/maps.hpp"

#include <nlohmann/json.hpp>

namespace fixtures::scene_merge {
namespace {

using namespace fovscope;
using testing::Not;

constexpr std::string_view by_hand = R"(// The crypt
{
    "author": {"name": "é", "ids": [1, /* old */ 2]}, // who to ask
    "radius": 4, // of a torch
    "map": [
        "#####", // north
        "#...#",
        /* the door's row */ "#...#",
        "#####"
    ],
    "origin": [1, /* top */ 1],
    // A guard's cone, as in "patrol.lua" }
    "arc": [0, 90],
    "lights": [
        {"cell": [1, 2], "radius": 2, "name": "candle"}, // flickers
        // The altar
        {"cell": [3, 2], "radius": 2, "name": "brazier"}
    ],
    "labels": [{"cell": [3, 1], "text": "k", "hp": 7}],
    "compare": {"with": "algorithm", "like": "libtcod-shadow", "why": "ours"},
    "overlays": {
        "range": false // too busy
    }
    // The end
}
)";

const std::array comments{"// The crypt",         "/* old */", "// who to ask",    "// of a torch", "// north",
                          "/* the door's row */", "/* top */", "\"patrol.lua\" }", "// flickers",   "// The altar",
                          "// too busy",          "// The end"};

nlohmann::json json_of(const std::string& text) {
    return nlohmann::json::parse(text, nullptr, true, true);
}

TEST(SavingOver, ChangesOnlyTheValueThatWasEdited) {
    Document document = opened(by_hand).document;
    const std::string first = scene_text_keeping(document, by_hand);
    EXPECT_THAT(first, HasSubstr("\n    \"radius\": 4, // of a torch\n"));
    EXPECT_EQ(scene_text_keeping(document, first), first);
    document.scene.query.radius = 6;
    document.scene.map.set_opaque({2, 2}, true);
    std::string expected = first;
    expected.replace(expected.find("4, // of"), 1, "6");
    expected.replace(expected.find("*/ \"#...#"), 9, "*/ \"#.#.#");
    EXPECT_EQ(scene_text_keeping(document, first), expected);
}

TEST(SavingOver, AnItemKeepsItsOwnKeysWhenItMovesOrAnotherGoes) {
    Document document = opened(by_hand).document;
    std::vector<fov::Light>& lights = document.scene.query.lights;
    lights.erase(lights.begin());
    const nlohmann::json one_less = json_of(scene_text_keeping(document, by_hand));
    ASSERT_EQ(one_less["lights"].size(), 1U);
    EXPECT_EQ(one_less["lights"][0]["name"], "brazier");

    document = opened(by_hand).document;
    document.scene.query.lights[0].cell = {2, 1};
    document.scene.monsters[0].cell = {2, 2};
    const nlohmann::json moved = json_of(scene_text_keeping(document, by_hand));
    EXPECT_EQ(moved["lights"][0]["name"], "candle");
    EXPECT_EQ(moved["lights"][1]["name"], "brazier");
    EXPECT_EQ(moved["labels"][0]["hp"], 7);
    EXPECT_EQ(moved["compare"]["why"], "ours");
}

void edit_at_random(std::mt19937& random, Document& document) {
    Scene& scene = document.scene;
    const Cell cell = random_cell(random, scene.map.grid());
    switch (between(random, 0, 8)) {
    case 0: scene.map.set_opaque(cell, !scene.map.opaque(cell)); break;
    case 1: scene.query.arc = scene.query.arc ? std::nullopt : std::optional(fov::Arc{10, 20}); break;
    case 2: scene.query.lights.push_back({cell, 1, 0x123456}); break;
    case 3: scene.query.lights.resize(scene.query.lights.size() / 2); break;
    case 4: document.view_state = {}; break;
    case 5: document.view_state.overlays["memory"] = cell.x % 2 == 0; break;
    case 6: document.view_state.comparison = CellSet(scene.map.width(), scene.map.height()); break;
    case 7: scene.query.radius = cell.x == 0 ? fov::unlimited : cell.x; break;
    default:
        const auto to = cell.x % 2 == 0 ? Rearrangement::turning(Turn::clockwise, scene.map.size())
                                        : Rearrangement::framing({{0, 0}, cell + Cell{1, 1}});
        document = {rearranged(scene, to), rearranged(document.view_state, to)};
    }
}

TEST(SavingOver, AnyEditsOpenAgainAndLoseNoComment) {
    std::mt19937 random(5);
    for (int round = 0; round < 12; ++round) {
        std::string text(by_hand);
        Document document = opened(text).document;
        for (int save = 0; save < 8; ++save) {
            edit_at_random(random, document);
            text = scene_text_keeping(document, text);
            ASSERT_EQ(scene_file_text(opened(text).document), scene_file_text(document)) << text;
            ASSERT_EQ(json_of(text)["author"], json_of(std::string(by_hand))["author"]);
            for (const std::string_view comment : comments) {
                ASSERT_NE(text.find(comment), std::string::npos) << comment << text;
                ASSERT_EQ(text.find(comment), text.rfind(comment)) << comment << text;
            }
        }
    }
}

TEST(SavingOver, OurOwnFileStaysAsWeWriteIt) {
    std::mt19937 random(6);
    Document document = opened(by_hand).document;
    for (int save = 0; save < 100; ++save) {
        const std::string before = scene_file_text(document);
        edit_at_random(random, document);
        ASSERT_EQ(scene_text_keeping(document, before), scene_file_text(document)) << before;
    }
}

TEST(SavingOver, CopesWithWindowsLinesNullsAndRepeatedKeys) {
    const Document document{{fov::Grid(2, 1), {{1, 0}}}};
    const std::string text = scene_text_keeping(
        document, "\xef\xbb\xbf{\r\n\"radius\": 1, \"radius\": 2, // two\r\n\"arc\": null,\"map\":[\".\"],\"x\":0}");
    EXPECT_TRUE(opened(text).document == document) << text;
    EXPECT_THAT(text, testing::AllOf(HasSubstr("// two\r\n"), HasSubstr("\"x\":0"), Not(HasSubstr("null"))));
}

TEST(SavingOver, WhatIsNoSceneIsReplaced) {
    const Document document{{fov::Grid(2, 1)}};
    for (const std::string& old :
         std::vector<std::string>{"", "#@.#", "[1, 2]", R"({"tiledversion": 1})", R"({"format": "fovscope-scene", )",
                                  std::string("\x89PNG\0\0", 6), trace_header(document)}) {
        EXPECT_EQ(scene_text_keeping(document, old), scene_file_text(document)) << old;
    }
}

TEST(SceneFile, APaintedDotOrHashStaysOnItsOwnCells) {
    for (const SymbolRule& rule : {SymbolRule{".", false, true}, SymbolRule{".", true, true},
                                   SymbolRule{"#", true, false}, SymbolRule{"#", false, false}}) {
        Document document{{grid_of("#../#..")}};
        Map& map = document.scene.map;
        map.paint({2, 1}, map.paint_for({" ", false, true}));
        map.paint({1, 0}, map.paint_for(rule));
        EXPECT_TRUE(opened(scene_file_text(document)).document == document) << scene_file_text(document);
    }
}

TEST(SceneFile, RemembersThatAPastedResultIsOutOfDate) {
    Document document{{fov::Grid(2, 1)}, {.comparison = CellSet(2, 1)}};
    EXPECT_THAT(scene_file_text(document), Not(HasSubstr("outdated")));
    document.view_state.result_outdated = true;
    EXPECT_TRUE(opened(scene_file_text(document)).document == document);
}

} // namespace
} // namespace fixtures::scene_merge

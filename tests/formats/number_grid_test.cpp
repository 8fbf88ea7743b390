#include "formats/opening.hpp"

namespace fixtures {
namespace {

const std::string nook = "###/#../.#.";

TEST(NumberGrid, CopesWithEverySeparator) {
    expect_pictures({{"commas", "1,2,1\n1,0,0\n0,255,0\n", nook},
                     {"commas and spaces", "1, 2, 1\n1, 0, 0\n0, -1, 0", nook},
                     {"semicolons", "1;2;1\n1;0;0\n0;1;0", nook},
                     {"tabs", "1\t2\t1\n1\t0\t0\n0\t1\t0", nook},
                     {"spaces", "  1 12  1\n  1  0  0 \n  0  1  0", nook},
                     {"packed", "111\n100\n010\n", nook},
                     {"packed, with other digits", "123\n900\n010\n", nook},
                     {"reals", "1.0e+00 0.5 1.\n1.0 0.0e+00 -0.0\n0 1 0", nook},
                     {"one row", "0,1,0", ".#."},
                     {"one column", "0\n255\n0", "./#/."},
                     {"one cell", "0", "."}});
    EXPECT_EQ(opened("1,0").format, fovscope::Format::number_grid);
}

TEST(NumberGrid, CopesWithSpreadsheets) {
    expect_pictures({{"BOM and CRLF",
                      "\xef\xbb\xbf"
                      "1,1,1\r\n1,0,0\r\n0,1,0\r\n",
                      nook},
                     {"quotes", "\"1\",\"1\",\"1\"\n\"1\",\"0\",\"0\"\n\"0\",\"1\",\"0\"", nook},
                     {"empty rows", ",,\n1,1,1\n\n1,0,0\n,,\n0,1,0\n,,\n,,\n", nook},
                     {"empty columns", ",1,1,1,,\n,1,0,0,,\n,0,1,0,,", nook},
                     {"floor left empty", "1,1,1\n1,,\n,1,", nook},
                     {"floor left empty, with tabs", "\t1\t\n\t\t\n1\t\t1", ".#./.../#.#"},
                     {"a blank line among truth values", "TRUE,TRUE,TRUE\n\nTRUE,FALSE,FALSE\nFALSE,TRUE,FALSE", nook},
                     {"a lone wall", ",,\n,1,\n,,", ".../.#./..."},
                     {"decimal commas", "1,0;0,5;1,0\n1,0;0,0;0,0\n0,0;1,0;0,0", nook},
                     {"quoted decimal commas", "\"0,5\",1,1\n1,\"0,0\",0\n0,1,0", nook},
                     {"truth values", "TRUE,TRUE,TRUE\nTRUE,FALSE,FALSE\nFALSE,TRUE,FALSE", nook},
                     {"Excel's separator line", "sep=;\n1;1;1\n1;0;0\n0;1;0", nook},
                     {"a title and a header", "Level 1,,\nA,B,C\n1,1,1\n1,0,0\n0,1,0", nook},
                     {"an index", ",0,1,2\n0,1,1,1\n1,1,0,0\n2,0,1,0", nook}});
    EXPECT_EQ(notes_on("A,B\n1,0\n,\n2,0"), "found the map on lines 2 to 4, and passed over the text around "
                                            "it\ndropped 1 empty row\ntook 1 and 2 for walls\n");
}

TEST(NumberGrid, CopesWithSourceCode) {
    expect_pictures({{"C", "int map[3][3] =\n{\n  {1,1,1}, // north\n  {1,0,0},\n  {0,1,0}\n};\n", nook},
                     {"a flat array", "int map[] = {\n  1,1,1,\n  1,0,0,\n  0,1,0\n};", nook},
                     {"Python", "grid = [[1, 1, 1],\n  [1, 0, 0],\n  [0, 1, 0]]", nook},
                     {"a last comma", "[[1,1,1],[1,0,0],[0,1,0],]", nook},
                     {"NumPy", "[[1 1 1]\n [1 0 0]\n [0 1 0]]", nook},
                     {"packed in quotes", "\"111\",\n\"100\",\n\"010\"", nook},
                     {"fences", "```csv\n1,1,1\n1,0,0\n0,1,0\n```", nook}});
}

TEST(NumberGrid, NamesTheLineAndTheValueAtFault) {
    expect_refusals({{"a word", "1,1,1\n1,n/a,0\n0,1,0", "line 2, cell 2: \"n/a\" is not a number"},
                     {"in the first row", "NaN,1,1\n1,0,0\n0,1,0", "line 1, cell 1"},
                     {"in the last row", "1,1\n1,0\n0,?", "line 3, cell 2"},
                     {"in packed rows", "1111\n10?0\n0100", "line 2, cell 3"},
                     {"a short row", "1,1,1\n1,0\n0,1,0", "line 2 has 2 cells, but line 1 has 3"},
                     {"cut off", "1,1,1\n1,0,0\n0", "cut off"},
                     {"too wide", repeated("0,", 4096) + "0", "4096"},
                     {"too tall", repeated("0,1\n", 4097), "4096"}});
    EXPECT_EQ(opened(repeated("0,", 4096)).document.scene.map.width(), 4096);
    EXPECT_EQ(opened(repeated("01", 2048)).document.scene.map.width(), 4096);
}

TEST(JsonRows, AreFoundAtTheTopOrUnderAKey) {
    const std::string long_row = "[" + repeated("0, ", 199) + "1]";
    expect_pictures(
        {{"at the top", "[[1,1,1],[1,0,0],[0,1,0]]", nook},
         {"under a key", R"({"spawns": [[1, 1]], "tags": ["cave"], "tiles": [[1,1,1],[1,0,0],[0,1,0]]})", nook},
         {"deep down", R"({"levels": [{"grid": [[1,1,1],[1,0,0],[0,1,0]]}]})", nook},
         {"the walls of two alike", R"({"floor": [[0, 0]], "walls": [[1, 0]]})", "#."},
         {"truth values", "[[true, false]]", "#."},
         {"strings", R"({"rows": ["###", "#@.", " # "]})", "###/#@./.#."},
         {"characters", R"([["#", "."], [".", "\u2588"]])", "#./.#"},
         {"comments", "// it's \"level 1\"\n{ /* ] */ \"a\": [[1, 0]]}", "#."},
         {"fences", "```json\n{\"a\": [[1, 0]]}\n```", "#."},
         {"long rows", "[" + long_row + "]", repeated(".", 199) + "#"}});
    EXPECT_EQ(seen_in(R"({"a": [[1, 0, 0]], "b": [[0, 1]]})", {.layer = "b"}), ".#");
    EXPECT_EQ(seen_in(R"(["WGW", "FFW"])", {.walls = "W"}), "#.#/..#");
    EXPECT_THROW(opened(R"({"a": [[1, 0]]})", {.layer = "b"}), fovscope::LayerNeeded);

    expect_refusals({{"cut off", "[[1,1],\n[1,", "line 2, column 4: the JSON is cut off"},
                     {"ragged", R"({"a": [[1, 1], [1]]})", "a[1]: it has 1 cell"},
                     {"null", R"({"a": [[null, 1], [1, 1]]})", "a[0][0]: expected a number, found null"},
                     {"no rows", R"({"name": "x"})", "no list of rows"},
                     {"a fault after a long row", "{\"a\": [" + long_row + ",\n oops]}", "line 2, column 2"},
                     {"a fault in a long row", "[" + long_row + ", [" + repeated("0, ", 199) + "1.2.3]]", "\"1.2.3\""},
                     {"deep lists", repeated("[", 100000), "nested deeper"},
                     {"deep objects", repeated("{\"a\":", 100000), "nested deeper"},
                     {"too many values", "[" + repeated("{},", 600000) + "{}]", "more than any map needs"}});
}

TEST(MovingAi, HasItsOwnLegendAndHeightBeforeWidth) {
    expect_pictures({{"plain", "type octile\nheight 2\nwidth 4\nmap\n@OT.\nGSW.\n", "###./...."},
                     {"CRLF", "type octile\r\nheight 1\r\nwidth 2\r\nmap\r\n@.\r\n\r\n", "#."},
                     {"lower case", "TYPE Octile\nwidth 4\nheight 1\nMap\notgs", "##.."}});
    const std::string header = "type octile\nheight 2\nwidth 2\nmap\n";
    EXPECT_EQ(seen_in(header + "@T\nW.", {.walls = "@W"}), "#./#.");
    expect_refusals({{"corners", "type octile-corner\nheight 1\nwidth 1\nmap\n.", "\"octile-corner\""},
                     {"huge", "type octile\nheight 90000\nwidth 90000\nmap\n.", "90000x90000"},
                     {"a missing row", header + "..\n", "cut off"},
                     {"half a row", header + "..\n.", "line 6"},
                     {"an extra row", header + "..\n..\n..\n", "line 7"},
                     {"half a header", "type octile\nheight 2\n", "cut off"},
                     {"no width", "type octile\nheight 2\nmap\n..", "line 3"}});
}

} // namespace
} // namespace fixtures

#include "formats/opening.hpp"
#include "support/maps.hpp"

namespace fixtures {
namespace {

const std::string room = "####/#.@#/#..#/####";

std::string utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
        bytes += static_cast<char>(big_endian ? unit : unit >> 8);
    }
    return bytes;
}

TEST(DrawnMap, AnyPlainMapOpensAsItIsWrittenAndWithoutANote) {
    std::mt19937 random(5);
    for (int round = 0; round < 500; ++round) {
        fov::Grid grid = random_grid(random, round % 2 == 0 ? 3 : 20);
        const fov::Cell origin = random_cell(random, grid);
        grid.set_opaque(origin, false);
        const std::string text = fovscope::map_text(grid, round % 3 == 0 ? std::nullopt : std::optional(origin));
        const Imported imported = opened(text);
        ASSERT_EQ(imported.document.scene.map.grid(), grid) << text;
        ASSERT_EQ(imported.names_origin, round % 3 != 0);
        ASSERT_TRUE(!imported.names_origin || imported.document.scene.query.origin == origin);
        ASSERT_TRUE(imported.certain && imported.notes.empty()) << text;
    }
}

TEST(DrawnMap, GuessesTheWalls) {
    expect_pictures({{"box drawing and blocks", "┌─┐\n│.█\n╚▒╝", "###/#.#/###"},
                     {"x, bar and dash", "x-X\n|.|\n-+-", "###/#.#/#.#"},
                     {"but not beside a #", "#-x\n|.X", "#../..."},
                     {"squares", "■□\n□■", "#./.#"},
                     {"digits around a viewer", "111\n0@1", "###/.@#"},
                     {"space is floor", "###\n# #\n###", "###/#.#/###"},
                     {"short rows", "####\n#.\n\n###", "####/#.../..../###."},
                     {"two viewers", "#@@", "#.."},
                     {"stairs", "<..#\n#..>", "...#/#..."},
                     {"armour", "[..#\n#..]", "...#/#..."},
                     {"numbered rooms", "#####\n#1.2#\n#####", "#####/#...#/#####"},
                     {"a number among dots", "....\n.1..\n..2.", "..../..../...."},
                     {"grass", "#\"\"#\n\"..\"", "#..#/...."},
                     {"water", "~~~\n.#.\n~~~", ".../.#./..."}});
}

TEST(DrawnMap, CopesWithEncodingsAndLineEnds) {
    expect_pictures({{"BOM", "\xef\xbb\xbf####\n#.@#\n#..#\n####\n", room},
                     {"CRLF", "####\r\n#.@#\r\n#..#\r\n####\r\n", room},
                     {"CR", "####\r#.@#\r#..#\r####\r", room},
                     {"CR CR LF", "####\r\r\n#.@#\r\r\n#..#\r\r\n####\r\r\n", room},
                     {"the end mark of DOS", "####\r\n#.@#\r\n#..#\r\n####\r\n\x1a", room},
                     {"UTF-16 LE", utf16(u"\ufeff┌──┐\r\n│.@│\r\n│..│\r\n└──┘\r\n", false), room},
                     {"UTF-16 BE", utf16(u"\ufeff┌──┐\n│.@│\n│..│\n└──┘", true), room},
                     {"UTF-16 with no mark", utf16(u"┌──┐\n│.@│\n│..│\n└──┘", false), room},
                     {"a surrogate pair is one cell", utf16(u"\ufeff#\U0001f600#", false), "#.#"},
                     {"UTF-32", little_endian_bytes({0xfeff, '#', '.', '\n', 0x2588, '@'}), "#./#@"},
                     {"code page 437", "\xc9\xcd\xcd\xbb\r\n\xba\xfa@\xba\r\n\xdb..\xb1\r\n\xc8\xcd\xcd\xbc", room},
                     {"Windows-1252", "####\n#\xb7@#\n#\xb7\xb7#\n####", room},
                     {"no-break spaces", "\u00a0####\n\u00a0#.@#\n\u00a0#..#\n\u00a0####", room}});
    EXPECT_THAT(notes_on("\xdb\xdb\n.."), HasSubstr("code page 437"));
}

TEST(DrawnMap, CopesWithWhatIsPastedAroundIt) {
    expect_pictures(
        {{"blank lines", "\n\n####\n#.@#\n#..#\n####\n\n  \n", room},
         {"a title", "Level 1\n\n####\n#.@#\n#..#\n####\n", room},
         {"a heading", "### Map\n\n####\n#.@#\n#..#\n####\n", room},
         {"an underlined title", "Höhle\n=====\n\n\n####\n#.@#\n#..#\n####\n", room},
         {"a key", "####\n#.@#\n#..#\n####\n\n# = wall\n. = floor\n", room},
         {"fences", "Why is this dark?\n```text\n####\n#.@#\n#..#\n####\n```\nThanks", room},
         {"fences as wide as the map", "```\n#.#\n.@.\n```\n", "#.#/.@."},
         {"tilde fences", "~~~\n####\n#.@#\n#..#\n####\n~~~\n", room},
         {"a forum's tags", "[code]\n####\n#.@#\n#..#\n####\n[/code]\n", room},
         {"indentation", "    ####\n    #.@#\n    #..#\n    ####\n", room},
         {"tabs", "\t\t####\n\t\t#.@#\n\t\t#..#\n\t\t####\n", room},
         {"trailing spaces", "####  \n#.@#\n#..# \n####\n", room},
         {"a space between cells", " # # # #\n # . @ # \n # . . #\n # # # #\n", room},
         {"a line between rows", "####\n\n#.@#\n\n#..#\n\n####\n", room},
         {"a spreadsheet", "#,#,#,#\r\n#,,@,#\r\n#,,,#\r\n#,#,#,#\r\n", room},
         {"all at once", "Crypt\r\n\r\n```\r\n  # # # #\r\n  # . @ #\r\n  # . . #\r\n  # # # #\r\n```", room}});
}

TEST(DrawnMap, CopesWithSourceCode) {
    expect_pictures(
        {{"bare rows", "\"####\",\n\"#.@#\",\n\"#..#\",\n\"####\"\n", room},
         {"C", "const char* map[] = {\n  \"####\", // north\n  \"#.@#\",\n  \"#..#\",\n  \"####\",\n};\n", room},
         {"C in braces", "{\"####\",\n \"#.@#\",\n \"#..#\",\n \"####\"};", room},
         {"joined strings", "s = \"####\\n\" +\n\"#.@#\\n\" +\n\"#..#\\n\" +\n\"####\";", room},
         {"Python", "m = [\n  '####',\n  '#.@#',  # here\n  '#..#',\n  '####',\n]\n", room},
         {"a list with a last comma", "[\n\"####\",\n\"#.@#\",\n\"#..#\",\n\"####\",\n]", room},
         {"one line", "rows = ['####', '#.@#', '#..#', '####']", room},
         {"characters", "{'#','.'},\n{'@','#'},", "#./@#"},
         {"a long string", "LEVEL = \"\"\"\\\n####\n#.@#\n#..#\n####\n\"\"\"\n", room},
         {"spaces in quotes stay", "  \"  # \",\n  \"    \",\n  \" @  \",", "..#./..../.@.."}});
}

TEST(DrawnMap, KeepsSpacesThatMayBeFloor) {
    expect_pictures({{"an open field", "   #\n  @ \n    \n", "...#/..@./...."},
                     {"stray spaces around it", " \n  # \n @  \n  \n", "..#./.@.."},
                     {"pillars", "# # #\n     \n# @ #\n", "#.#.#/...../#.@.#"},
                     {"a hut in a field", "  ###\n  # #\n  ###\n    @", "..###/..#.#/..###/....@"},
                     {"a hut and a pillar", "  ###  \n  # # #\n  ###  ", "..###../..#.#.#/..###.."},
                     {"enclosed", "  ####\n  # @#\n  #  #\n  ####", room},
                     {"enclosed and spaced", "# # # #\n#   @ #\n#     #\n# # # #", room},
                     {"enclosed unevenly", "    ###\n  ### #\n  #@  #\n  #####", "..###/###.#/#@..#/#####"}});
}

TEST(DrawnMap, SaysWhatItGuessedAndDropped) {
    EXPECT_EQ(notes_on("Cave\n\n  # # #\n  # + .\n"),
              "found the map on lines 3 to 4, and passed over the text around it\n"
              "dropped 2 columns of indentation and the space between cells\n"
              "took \"#\" for walls\n"
              "took the unknown symbol \"+\" for floor\n");
    EXPECT_THAT(opened("WWW\nW.W").warnings, testing::ElementsAre(HasSubstr("no cell became a wall")));
    EXPECT_THAT(notes_on("#@@"), HasSubstr("none is the origin"));
    EXPECT_THAT(notes_on("#.", {.walls = "#Q"}), HasSubstr("\"Q\", which the map does not have"));
    EXPECT_FALSE(opened("#+.").certain);
}

TEST(DrawnMap, SaysWhereItMayHaveJoinedTwoMaps) {
    EXPECT_THAT(notes_on("# #\n @\n\n  #\n#"), HasSubstr("took a blank line for row 2: if it parts two maps"));
    for (const char* one_map : {"\n###\n#@#\n\n", "# #\n   \n# #", "###\n\n#.#\n\n###"}) {
        EXPECT_THAT(notes_on(one_map), testing::Not(HasSubstr("two maps"))) << one_map;
    }
}

TEST(Legend, WallsReplaceTheGuessAndInvertFlipsIt) {
    EXPECT_EQ(seen_in("#T♣.@", {.walls = "T♣"}), ".##.@");
    EXPECT_EQ(seen_in("#.@", {.walls = "@"}), "..#");
    EXPECT_EQ(seen_in("#.@", {.walls = ""}), "..@");
    EXPECT_EQ(seen_in("#. |\n....", {.walls = " |"}), "..##/....");
    EXPECT_EQ(seen_in("#.@", {.invert = true}), ".#@");
    EXPECT_EQ(seen_in("0,1,2,-1", {.walls = "2, -1"}), "..##");
    EXPECT_EQ(seen_in("0,1,2", {.walls = "2", .invert = true}), "##.");
    EXPECT_THAT(seen_in("0,1,2", {.walls = "#"}), HasSubstr("numbers with commas"));
}

TEST(Legend, ListsEachSymbolWithItsCountAndATokenThatNamesIt) {
    const Imported imported = opened("█ █\n███");
    ASSERT_EQ(imported.legend.size(), 2U);
    EXPECT_EQ(imported.legend[0].label, "space");
    EXPECT_EQ(imported.legend[1].count, 5U);
    EXPECT_TRUE(!imported.legend[0].wall && imported.legend[1].wall);
    EXPECT_EQ(seen_in("█ █\n███", {.walls = imported.legend[0].token}), ".#./...");

    const Imported numbers = opened("0.25,1e6,7");
    EXPECT_EQ(
        seen_in("0.25,1e6,7", {.walls = numbers.legend[0].token + numbers.token_separator + numbers.legend[2].token}),
        "##.");
}

TEST(DrawnMap, RefusesWhatIsNoMap) {
    using namespace std::string_literals;
    expect_refusals({{"nothing", "", "empty"},
                     {"blank", " \n\n\t\n", "empty"},
                     {"an empty block", "```\n```\n", "empty"},
                     {"prose", "Dear reader,\nthis is not a map.\n", "looks like words"},
                     {"a web page", "<!DOCTYPE html><html><body/></html>", "<html>"},
                     {"binary", "ab\0\x01\x02\x03zzzzzzz"s, "binary"},
                     {"half a quoted row", "'#.#',\n'...',\n'#.", "line 3: a quote is never closed"},
                     {"JPEG", "\xff\xd8\xff\xe0", "JPEG"},
                     {"a workbook", "PK\x03\x04", "CSV"},
                     {"GBK", repeated("\xa9\xa4", 8), "save it as UTF-8"},
                     {"half a character", "█.\n█\xe2\x96", "line 2, column 2: it is cut off"},
                     {"half of UTF-16", "\xff\xfe#\0."s, "cut off"},
                     {"too wide", std::string(4097, '#'), "4097x1"},
                     {"far too wide", std::string(90000, '#'), "4096"},
                     {"too tall", repeated("#\n", 4097), "4,097 rows"},
                     {"far too tall", repeated("#\n", 90000), "4096"}});
    EXPECT_EQ(seen_in("not a map", {.walls = "a"}), "....#..#.");
    EXPECT_EQ(opened(repeated("█", 4096)).document.scene.map.width(), 4096);
    EXPECT_EQ(opened(repeated("#\n", 4096)).document.scene.map.height(), 4096);
}

} // namespace
} // namespace fixtures

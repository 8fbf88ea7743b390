#include "formats/opening.hpp"

namespace fixtures {
namespace {

const std::string nethack_level = "-----   -----\n|...+###+...|\n|.@.|   |.>.|\n-----   -----\n";

TEST(Warnings, EachSignOfAWrongReadingNamesItsRemedy) {
    expect_warnings(
        {{"all wall", "16,16,16\n16,66,16\n16,16,16", "every cell became a wall"},
         {"no wall", "TTTT\nT..T\nTTTT", "--walls"},
         {"inside out", "0,0,0,0,0\n0,1,1,1,0\n0,1,1,1,0\n0,0,0,0,0", "--invert"},
         {"an unknown symbol in a line", "#######\n#%%%%%#\n#.....#\n#######", "\"%\" for floor"},
         {"corridors", nethack_level, "--legend nethack"},
         {"hexagons", " # # #\n# . . #\n # # #", "hexagons"},
         {"walls between cells", "+--+--+\n|     |\n+--+  +\n|     |\n+--+--+", "between its cells"},
         {"a legend at the side", "############  # wall\n" + repeated("#..........#\n", 3) + "############",
          "row 1 has text outside"},
         {"fractions", "0 0.3 1\n0 0 0", "partial opacity"},
         {"a sliver", R"({"curve": [[1, 0]], "text": ")" + repeated("word ", 200) + "\"}", "only 2x1 cells"}});
}

TEST(Warnings, AGoodMapHasNoneAndNorHasOneWhoseWallsAreNamed) {
    expect_sure_pictures({{"an open field", "....\n.@..\n....", "..../.@../...."},
                          {"things", "######\n#g..!#\n#.>gg#\n######", "######/#....#/#....#/######"},
                          {"a pillar", "0,0,0,0,0\n0,0,1,0,0\n0,0,0,0,0\n0,0,0,0,0", "...../..#../...../....."},
                          {"an editor's empty cells", "0,0,0,0\n0,-1,-1,3\n0,-1,-1,0\n0,0,0,0", "####/#..#/#..#/####"},
                          {"walls of -1", "-1,-1,-1,-1\n-1,0,0,-1\n-1,-1,-1,-1", "####/#..#/####"},
                          {"column numbers", "0,1,2,3,4\n1,1,1,1,1\n1,0,0,0,1\n1,1,1,1,1", "#####/#...#/#####"},
                          {"colour codes", "####\n#\x1b[1;33m.\x1b[0m.#\n####", "####/#..#/####"},
                          {"corners", "+--+\n|..|\n+--+", "####/#..#/####"}});
    EXPECT_EQ(warnings_on("#######\n#%%%%%#\n#.....#\n#######", {.walls = "#"}), "");
    EXPECT_EQ(warnings_on("0,0,0,0,0\n0,1,1,1,0\n0,1,1,1,0\n0,0,0,0,0", {.invert = true}), "");
}

TEST(Legend, AGameHasItsOwnAndAnySymbolMayBeTheOrigin) {
    EXPECT_EQ(seen_in(nethack_level, {.legend = "nethack"}), "#############/#...#...#...#/#.@.#####...#/#############");
    EXPECT_EQ(warnings_on(nethack_level, {.legend = "NetHack"}), "");
    EXPECT_EQ(seen_in("%*#\n'.+", {.legend = "angband"}), "###/..#");
    EXPECT_EQ(seen_in("xcccvvv\nmmm.w.x", {.legend = "crawl"}), "#######/......#");
    EXPECT_THAT(seen_in("#.", {.legend = "doom"}), HasSubstr("nethack, angband or crawl"));
    EXPECT_EQ(seen_in("#P.@", {.origin_symbol = "P"}), "#@..");
    EXPECT_EQ(seen_in("1,0,9", {.origin_symbol = "9"}), "#.@");
    EXPECT_THAT(seen_in("#.", {.origin_symbol = "P"}), HasSubstr("which the map does not have"));
}

TEST(ForeignFormats, AreRefusedByNameWithTheWayOut) {
    expect_refusals({{"Ogmo", R"({"ogmoVersion": "3.4.0", "layers": [{"grid2D": [["0", "1"]]}]})", "Ogmo"},
                     {"PGM", "P2\n3 2\n255\n0 0 0\n0 255 0\n", "PGM picture: save it as PNG"},
                     {"PBM", "P1\n# made by hand\n2 1\n0 1\n", "PBM"},
                     {"a Godot resource", "[gd_resource type=\"TileSet\"]", ".tscn"},
                     {"a Tiled tileset", R"({"tilecount": 4, "tiles": []})", "open a map that uses it"}});
}

std::string npy(std::string_view type, std::string_view shape, std::string_view data,
                std::string_view by_columns = "False") {
    const std::string header =
        fmt::format("{{'descr': {}, 'fortran_order': {}, 'shape': {}, }}\n", type, by_columns, shape);
    return std::string("\x93NUMPY\x01\0", 8) + static_cast<char>(header.size()) + '\0' + header + std::string(data);
}

TEST(Numpy, ArraysOfAnyPlainTypeAreRead) {
    using namespace std::string_literals;
    expect_pictures({{"booleans", npy("'|b1'", "(2, 3)", "\1\0\0\0\1\1"s), "#../.##"},
                     {"by columns", npy("'|b1'", "(2, 3)", "\1\0\0\0\1\1"s, "True"), "#.#/..#"},
                     {"floats", npy("'<f4'", "(1, 2)", little_endian_bytes({0x3f800000, 0x80000000})), "#."},
                     {"characters", npy("'<U1'", "(1, 3)", little_endian_bytes({0x2588, '.', '@'})), "#.@"},
                     {"a third axis of one", npy("'|u1'", "(1, 2, 1)", "\0\7"s), ".#"}});
    EXPECT_EQ(seen_in(npy("'>i2'", "(1, 2)", "\xff\xfe\x01\x00"s), {.walls = "-2"}), "#.");
    expect_refusals({{"records", npy("[('walkable', '|b1')]", "(1, 1)", "\1"), "the one field"},
                     {"objects", npy("'|O'", "(1, 1)", "x"), "\"|O\""},
                     {"one axis", npy("'|b1'", "(3,)", "\1\1\1"), "two axes"},
                     {"huge", npy("'|b1'", "(90000, 90000)", ""), "90000x90000"},
                     {"cut off", npy("'<i8'", "(2, 2)", "\1"), "cut off"}});
}

} // namespace
} // namespace fixtures

// Maps as people draw them in bug reports, and as programs print them.
#include "formats/opening.hpp"
#include "support/accents.hpp"
#include "support/text.hpp"

#include <random>

namespace fixtures {
namespace {

TEST(Sketch, KeepsRowsThatHoldOnlyMonsters) {
    expect_sure_pictures(
        {{"above", "```\n    o\n### ##\n@\n```", "....../###.##/@....."},
         {"at the left edge", "o\n##..\n.@..", "..../##../.@.."},
         {"side by side", "#####\n  oT\n## ##\n@", "#####/...../##.##/@...."},
         {"far below", "Look:\n\n####\n @\n\n\n     T\n\nT sees me.", "####../.@..../....../....../......"},
         {"a pond", "  ~~~\n..#...\n.@....", "....../..#.../.@...."},
         {"but not a pointer", "####\n#@.#\n#.##\n ^", "####/#@.#/#.##"},
         {"nor the names of the columns", "a b c d\n# # # #\n# @ . #\n# # # #", "####/#@.#/####"}});
}

TEST(Sketch, AnyScatterOfMonstersAroundAWallKeepsItsPlaces) {
    std::mt19937 random(26);
    for (int round = 0; round < 200; ++round) {
        std::vector<std::string> rows(5 + random() % 4, std::string(9, ' '));
        const std::size_t wall = 1 + random() % (rows.size() - 2);
        rows[wall] = "#### ####";
        rows[wall + 1][random() % 9] = '@';
        rows.front()[1 + random() % 8] = "gkZT&"[random() % 5];
        char& last = rows.back()[1 + random() % 8];
        last = last == '@' ? '@' : 'o';
        std::string text = "It goes wrong here:\n\n";
        std::string expected;
        for (const std::string& row : rows) {
            text += row.substr(0, row.find_last_not_of(' ') + 1) + '\n';
            expected += expected.empty() ? "" : "/";
            std::ranges::transform(row, std::back_inserter(expected),
                                   [](char cell) { return cell == '#' || cell == '@' ? cell : '.'; });
        }
        ASSERT_EQ(seen_in(text + "\nThanks for looking.\n"), expected) << text;
    }
}

TEST(Sketch, WarnsOfALineThatMayBeALostRow) {
    expect_warnings({{"a number", "   1\n#####\n  @", "passed over line 1"},
                     {"far from dots", ".....\n.#.@.\n.....\n\n       Z", "passed over line 5"},
                     {"a list", "m = f(# (1, 1, 1)\n(1, 0, 1)\n(1, 1, 1)", "passed over line 1"}});
}

TEST(Sketch, AColumnOfCellsIsNotTheMarkOfAComment) {
    EXPECT_EQ(seen_in("W .#.\nW @..\nW ...", {.walls = "W#"}), "#..#./#.@../#....");
    EXPECT_EQ(seen_in("% .#.\n% @..\n% ...", {.walls = "%#"}), "#..#./#.@../#....");
    EXPECT_EQ(seen_in("TT\n..#.\n.@..", {.walls = "T#"}), "##../..#./.@..");
    EXPECT_EQ(seen_in("# .#.\n# @..\n# ..."), "#..#./#.@../#....");
    EXPECT_THAT(warnings_on("# .#.\n# @..\n# ..."), HasSubstr("the mark of a comment"));
    expect_sure_pictures({{"MATLAB", "% .#.\n% @..\n% ...", ".#./@../..."},
                          {"Lua", "-- .#.\n-- @..\n-- ...", ".#./@../..."},
                          {"a comment with words", "# The room:\n# .#.\n# @..\n# ...", ".#./@../..."},
                          {"a quoted sketch", "> ..#\n>   k\n> @.#", "..#/.../@.#"}});
}

TEST(Sketch, ALegendOrARemarkBesideTheMapIsDropped) {
    const std::vector<std::string> rows{"#####", "#@.k#", "##.##"};
    const std::vector<std::vector<std::string>> notes{{"@ = player", "k = kobold", "# = wall"},
                                                      {"@: you", "", ""},
                                                      {"Key:", "@ - you", "k - a kobold"},
                                                      {"# wall", ". floor", "@ hero"},
                                                      {"", "@ is the hero", "k is an enemy"},
                                                      {"@=hero", "#=wall", ""},
                                                      {"'@' = hero, 'k' = kobold", "", ""},
                                                      {"wall = #", "hero: @", ""},
                                                      {"@ = PC", "k = NPC", ""},
                                                      {"y=0", "y=1", "y=2"},
                                                      {"", "<- me", "<-- the gap"},
                                                      {"// north", "", "(south wall)"},
                                                      {"@ — игрок", "", "# — стена"}};
    for (const std::vector<std::string>& beside : notes) {
        for (const char* gap : {"  ", "       ", "\t"}) {
            std::string text;
            for (std::size_t y = 0; y < rows.size(); ++y) {
                text += rows[y] + (beside[y].empty() ? "" : gap + beside[y]) + '\n';
            }
            expect_sure_pictures({{text, text, "#####/#@..#/##.##"}});
        }
    }
    expect_sure_pictures(
        {{"longer than the map", "###   @ = hero\n#@.   # = wall\n      . = floor", "###/#@."},
         {"beside a blank row", " k     k = kobold\n       @ = hero\n###    # = wall\n @", ".../.../###/.@."},
         {"numbers", "1 1 1    1 = wall\n1 0 0    0 = floor", "###/#.."},
         {"a room's name stays", "##########\n#  Hall  #\n##########", "##########/#........#/##########"}});
    EXPECT_THAT(notes_on("###  @ = hero\n#@."), HasSubstr("the words to the right"));
}

TEST(Sketch, TabsTakeTheWidthThatLinesTheRowsUp) {
    expect_sure_pictures({{"four", "#########\n#@\t\t#\n#\t#\t#\n#########", "#########/#@......#/#...#...#/#########"},
                          {"eight", "#########\n#@\t#\n#########", "#########/#@......#/#########"},
                          {"mixed indentation", "    ####\n\t#.@#\n    ####", "####/#.@#/####"},
                          {"at the ends", "####\t\n#@ #\n####\t\t", "####/#@.#/####"},
                          {"a trimmed sheet", "#\t#\t#\n#\t@\n#\t#\t#", "###/#@./###"}});
    EXPECT_THAT(warnings_on("#\t#\n@ #\n####"), HasSubstr("any width"));
    EXPECT_EQ(seen_in("...\n.\t@", {.walls = "\t"}), ".../.#@");
}

TEST(Sketch, ALetterWithASeparateAccentIsOneCell) {
    EXPECT_EQ(seen_in("####\n#e\u0301@#\n#q\u0308.#"), "####/#.@#/#..#");
    EXPECT_EQ(seen_in(".e\u0301e", {.walls = "\u00e9"}), ".#.");
    EXPECT_EQ(seen_in(".\u00e9e", {.walls = "e\u0301"}), ".#.");
    EXPECT_EQ(fovscope::with_joined_accents("E\u0301 e\u0302\u0301 \u00e9\u1ebf q\u0308 \xff"),
              "\u00c9 \u1ebf \u00e9\u1ebf q\u0308 \xff");
    EXPECT_EQ(fovscope::code_points("A\u030a o\u0323\u0302 \u0438\u0306 q\u0308"), U"\u00c5 \u1ed9 \u0439 q\u0308");
}

TEST(Prints, LispAndNumpyMayWriteEachCellWithItsType) {
    const std::string map = "###/#.#";
    expect_sure_pictures(
        {{"a Lisp array", "(setf *m* #2A((1 1 1)\n              (1 0 1)))", map},
         {"on one line", "* *m*\n#2A((T T T) (T NIL T))", map},
         {"Lisp's characters", R"(#2A((#\# #\# #\#) (#\# #\Space #\#)))", map},
         {"Scheme", "#(#(#t #t #t)\n  #(#t #f #t))", map},
         {"calls", "(list (list 1 1 1)\n      (list 1 0 1))", map},
         {"Clojure", R"([[\# \# \#] [\# \. \#]])", map},
         {"integers", "[[np.uint8(1), np.uint8(1),\n  np.uint8(1)],\n [1, np.uint8(0), 1]]", map},
         {"booleans", "[[np.True_, np.True_, np.True_], [np.True_, np.False_, np.True_]]", map},
         {"strings", "[[np.str_('#'), np.str_('#'), np.str_('#')], [np.str_('#'), np.str_(')'), np.str_('#')]]", map},
         {"a list of arrays", "[array([1, 1, 1], dtype=int8), array([1, 0, 1], dtype=int8)]", map},
         {"an enum", "[[<T.WALL: 1>, <T.WALL: 1>, <T.WALL: 1>], [<T.WALL: 1>, <T.AIR: 0>, <T.WALL: 1>]]", map},
         {"R", "     [,1] [,2] [,3]\n[1,]    1    1    1\n[2,]    1    0    1", map}});
}

TEST(Prints, AMorgueFileGivesItsLastScreenOrItsName) {
    const std::string start = " Dungeon Crawl Stone Soup version 0.29.1 (tiles) character file.\n\n@: slowed\n\n";
    const std::string table = "\nAction | 1 | 2 | 3 | 4\nMelee: Axe | 1 | 2 | 3 | 4\n";
    const std::string crawl =
        start + "You die...\n\n #####\n##.@g#\n#.kob#\n######\n\nYou could see a gnoll.\n" + table;
    expect_sure_pictures({{"Crawl", crawl, ".#####/##.@.#/#....#/######"},
                          {"NetHack", "Unix NetHack Version 3.6.7\n\n----\n|@.|\n|...##\n----\n\nTom the Digger",
                           "######/#@.###/#...../######"}});
    EXPECT_EQ(seen_in(start + "#####\n#...#\n" + table), "#####/#...#");
    EXPECT_THAT(notes_on(crawl), HasSubstr("morgue file"));
    expect_refusals(
        {{"no screen", start + table, "morgue file of Dungeon Crawl"},
         {"Angband", "  [Angband 4.2.5 Character Dump]\n\n      abcdefghijkl@\nrAcid:.............\n", "Angband"}});
}

} // namespace
} // namespace fixtures

#include "support/command_line.hpp"
#include "support/scratch.hpp"

#include <gmock/gmock.h>

namespace fixtures {
namespace {

TEST(Convert, PrintsTheMapAndNotesItsGuessesApart) {
    const Outcome outcome = fovscope_with({"convert", "-"}, "1,2\n0,1\n");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, "##\n.#\n");
    EXPECT_EQ(outcome.err, "note: took 1 and 2 for walls\n");
    EXPECT_EQ(fovscope_with({"convert", "-", "--walls", "2", "--invert"}, "1,2\n0,1\n").out, "#.\n##\n");
}

TEST(Convert, MarksOnlyAnOriginThatWasNamed) {
    EXPECT_EQ(fovscope_with({"convert", "-"}, "#..\n").out, "#..\n");
    EXPECT_EQ(fovscope_with({"convert", "-"}, "#.@\n").out, "#.@\n");
    const Outcome on_wall = fovscope_with({"convert", "-", "--origin", "0,0"}, "#.@\n");
    EXPECT_EQ(on_wall.out, "@..\n");
    EXPECT_THAT(on_wall.err, testing::HasSubstr("the wall under the origin"));
}

TEST(Convert, WritesASceneOrTextByTheEnding) {
    const Scratch scratch;
    const std::string map = "@....\n.#...\n";
    const std::string scene = scratch.file("salle à manger \xff.fov.JSON");
    const Outcome outcome = fovscope_with({"convert", "-", "--radius", "2", "--shape", "square", "-o", scene}, map);
    EXPECT_EQ(outcome.out + outcome.err, "");
    EXPECT_EQ(fovscope_with({"compute", scene}).out,
              fovscope_with({"compute", "-", "--radius", "2", "--shape", "square"}, map).out);
    EXPECT_THAT(fovscope_with({"convert", scene, "-o", scratch.file("map.txt")}).err,
                testing::HasSubstr("only the map"));
    EXPECT_EQ(scratch.read("map.txt"), map);
}

TEST(Convert, NamesWhatTextCannotHold) {
    EXPECT_THAT(fovscope_with({"convert", "-", "--light", "1,0,3"}, "@gk+~#\n").err,
                testing::HasSubstr("drops 2 monsters, 1 light, 1 door and the symbol \"~\""));
    EXPECT_EQ(fovscope_with({"convert", "-"}, "@.#\n").err, "");
}

TEST(Convert, OpensALinkThatWasSavedInAFile) {
    Scratch scratch;
    const Outcome saved = fovscope_with({"convert", scratch.write("link.txt", "https://example.org/#lesson=tour\r\n")});
    EXPECT_EQ(saved.status, 0);
    EXPECT_EQ(saved.out, fovscope_with({"convert", "lesson:tour"}).out);
}

TEST(Convert, FailsWithOneMessageAndLeavesTheTarget) {
    Scratch scratch;
    const std::string target = scratch.write("old.txt", "old");
    const std::string bad = scratch.write("bad.csv", "1,1,1\n1,x,1\n");
    const Outcome unread = fovscope_with({"convert", bad, "-o", target});
    EXPECT_EQ(unread.status, 2);
    EXPECT_EQ(unread.err, "fovscope: " + bad + ": line 2, cell 2: \"x\" is not a number\n");
    EXPECT_EQ(scratch.read("old.txt"), "old");

    const Outcome unwritten = fovscope_with({"convert", "-", "-o", scratch.file("missing/new.txt")}, "1,0");
    EXPECT_EQ(unwritten.status, 2);
    EXPECT_EQ(unwritten.err,
              "fovscope: cannot write " + scratch.file("missing/new.txt") + ": No such file or directory\n");
}

} // namespace
} // namespace fixtures

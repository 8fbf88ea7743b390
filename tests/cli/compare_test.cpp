#include "support/command_line.hpp"
#include "support/scratch.hpp"

#include <gmock/gmock.h>

namespace {

/// bucket's skip loses (1, 1) here.
constexpr const char* skip_map = "#..\n...\n...\n..#\n...\n..@\n";

fixtures::Outcome compare_with(std::vector<std::string> words, const std::string& map = skip_map) {
    words.insert(words.begin(), {"compare", "-"});
    return fixtures::fovscope_with(words, map);
}

TEST(CompareCommand, MarksAndListsTheDifferences) {
    const auto outcome = compare_with({"--algorithm", "strict", "--with", "symmetric"}, "@##\n...\n");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.out, "@#-\n..b\n\n"
                           "a: 0 cells seen only by strict\n"
                           "b: 1 cell seen only by symmetric: (2, 1)\n"
                           "1 difference; 4 cells seen by both. Capitals are walls.\n");
}

TEST(CompareCommand, SaysWhenThereAreNone) {
    const auto outcome = compare_with({"--with", "permissive", "--radius", "1"}, "@..\n");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, "No differences: spiral and permissive see the same 2 cells.\n");
}

TEST(CompareCommand, TakesOneAlgorithmWithTwoSettings) {
    EXPECT_THAT(compare_with({"--algorithm", "bucket", "--with-set", "skip=false"}).out,
                testing::HasSubstr("b: 1 cell seen only by bucket, skip off: (1, 1)\n"));
    EXPECT_THAT(compare_with({"--algorithm", "bucket", "--set", "skip=false", "--with", "bucket"}).out,
                testing::HasSubstr("a: 1 cell seen only by bucket, skip off: (1, 1)\n"));
    EXPECT_THAT(compare_with({"--with-radius", "1", "--with-light-walls", "false"}, "#@..\n").out,
                testing::StartsWith("A@.a\n"));
}

TEST(CompareCommand, SetsSealedAgainstUnsealedAndKeepsThatInAScene) {
    const std::string gap = "@#\n#.\n";
    EXPECT_THAT(compare_with({"--with-sealed", "true"}, gap).out,
                testing::HasSubstr("a: 1 cell seen only by spiral, unsealed: (1, 1)\n"));
    EXPECT_THAT(compare_with({"--sealed", "--with", "permissive", "--with-sealed", "false"}, gap).out,
                testing::HasSubstr("b: 1 cell seen only by permissive, unsealed: (1, 1)\n"));
    EXPECT_EQ(compare_with({"--sealed", "--with-sealed", "true"}, gap).status, 0);
    const std::string scene = R"({"format": "fovscope-scene", "version": 1, "origin": [0, 0], "map": [".#", "#."],
                                  "compare": {"with": "algorithm", "algorithm": "spiral", "sealed": true}})";
    const fixtures::Scratch scratch;
    const std::string file = scratch.file("again.fov.json");
    ASSERT_EQ(fixtures::fovscope_with({"convert", "-", "-o", file}, scene).status, 0);
    EXPECT_EQ(fixtures::fovscope_with({"compare", file}).out, compare_with({"--with-sealed", "true"}, gap).out);
}

TEST(CompareCommand, TellsWallsFromFloors) {
    EXPECT_THAT(compare_with({"--with-light-walls", "false"}).out,
                testing::EndsWith("Only walls differ: both see the same floors.\n"));
    const auto shots = compare_with({"--algorithm", "permissive", "--with", "bresenham"}, "@#.\n..#\n");
    EXPECT_THAT(shots.out, testing::HasSubstr("a: 1 cell seen only by permissive"));
    EXPECT_THAT(shots.out, testing::HasSubstr("0 cells are seen but cannot be hit"));
}

TEST(CompareCommand, FoldsManyTiesIntoAFewLines) {
    fixtures::Scratch scratch;
    const std::string out = compare_with({"--with-result", scratch.write("theirs.txt", "-.@.-\n")}, "..@..\n").out;
    const std::string closest = out.substr(out.find("Closest: --algorithm spiral --radius 1 (an exact match, tied)"));
    EXPECT_LE(std::ranges::count(closest, '\n'), 4);
    EXPECT_THAT(closest, testing::HasSubstr("symmetric"));
}

TEST(CompareCommand, TabulatesEveryAlgorithm) {
    const auto outcome = compare_with({"--with", "all", "--algorithm", "strict"}, "@##\n...\n");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, testing::ContainsRegex("symmetric +5 +1 +0 +\\w+\n"));
    EXPECT_EQ(compare_with({"--with", "all"}, "@..\n").status, 0);
}

TEST(CompareCommand, NamesTheSettingsBehindAResult) {
    fixtures::Scratch scratch;
    const auto theirs =
        fixtures::fovscope_with({"compute", "-", "--algorithm", "bucket", "--no-light-walls"}, skip_map);
    const std::string file = scratch.write("theirs.txt", theirs.out);
    const auto outcome = compare_with({"--with-result", file});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, testing::HasSubstr("Closest: --algorithm bucket --no-light-walls (an exact match"));
    EXPECT_EQ(compare_with({"--with-result", file, "--algorithm", "bucket", "--no-light-walls"}).status, 0);
}

TEST(CompareCommand, TakesTheOriginFromTheResultOnlyIfNothingElseNamesOne) {
    fixtures::Scratch scratch;
    const std::string file = scratch.write("theirs.txt", "@#---\n");
    const auto adopted = compare_with({"--with-result", file}, ".#...\n");
    EXPECT_EQ(adopted.status, 0);
    EXPECT_THAT(adopted.err, testing::HasSubstr("the result's is used: (0, 0)"));
    EXPECT_EQ(compare_with({"--with-result", file}, ".#.@.\n").status, 2);
}

TEST(CompareCommand, RefusesBadArguments) {
    for (const auto& [words, cause] : std::vector<std::pair<std::vector<std::string>, std::string>>{
             {{}, "needs a second side"},
             {{"--with", "fast"}, "unknown algorithm \"fast\""},
             {{"--with", "strict", "--with-set", "skip=false"}, "strict has no option"},
             {{"--with", "strict", "--with-result", "r.txt"}, "cannot go with --with"},
             {{"--with", "all", "--with-radius", "3"}, "cannot go with --with all"},
             {{"--with-sealed", "1"}, "--with-sealed \"1\" is not valid"},
             {{"--with-light-walls", "no"}, "use true or false"},
             {{"--with-result", "-"}, "cannot both come from standard input"},
             {{"--with-result", "no-such-result.txt"}, "no-such-result.txt"}}) {
        const auto outcome = compare_with(words);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, testing::HasSubstr(cause));
    }
}

} // namespace

#include "formats/import.hpp"
#include "support/command_line.hpp"
#include "support/scratch.hpp"

#include <fov/query.hpp>

#include <gmock/gmock.h>

namespace fovscope {
namespace {

using fixtures::fovscope_with;
using testing::HasSubstr;

constexpr const char* one_pillar = ".....\n@.#..\n.....\n";

TEST(Compute, PrintsTheResultAsTextOrJson) {
    EXPECT_EQ(fovscope_with({"compute", "-", "--algorithm", "symmetric"}, one_pillar).out, ".....\n@.#--\n.....\n");
    EXPECT_EQ(
        fovscope_with({"compute", "-", "--radius", "1", "--arc", "-90,0", "--algorithm", "strict", "--format", "json"},
                      one_pillar)
            .out,
        R"({"algorithm":"strict","width":5,"height":3,"origin":[0,1],"count":3,"visible":[[0,1],[1,1],[0,2]]})"
        "\n");
}

TEST(Compute, LightsReachBucketAndTheOthersSayThatTheyIgnoreThem) {
    EXPECT_EQ(
        fovscope_with({"compute", "-", "--algorithm", "bucket", "--light", "1,0,0", "--light", "1,2,0"}, one_pillar)
            .out,
        "-.---\n@----\n-.---\n");
    EXPECT_THAT(fovscope_with({"compute", "-", "--light", "1,0,0"}, one_pillar).err,
                HasSubstr("spiral does not use lights"));
}

TEST(Compute, BadArgumentsNameTheValueAndWhatWouldDo) {
    const std::vector<std::array<std::string, 3>> cases{{"--algorithm", "magic", "shadowcast, symmetric"},
                                                        {"--origin", "5,1", "5x3"},
                                                        {"--origin", "1", "X,Y"},
                                                        {"--radius", "-1", "0 or more"},
                                                        {"--radius", "nan", "unlimited"},
                                                        {"--shape", "star", "diamond"},
                                                        {"--arc", "0,inf", "FROM,TO"},
                                                        {"--set", "skip", "NAME=true"},
                                                        {"--light", "1,1", "X,Y,R"},
                                                        {"--format", "xml", "json"}};
    for (const auto& [option, value, accepted] : cases) {
        const fixtures::Outcome outcome = fovscope_with({"compute", "-", option, value}, one_pillar);
        EXPECT_EQ(outcome.status, 2) << option;
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr(value), HasSubstr(accepted)));
    }
    EXPECT_THAT(fovscope_with({"compute", "-", "--set", "skip=false"}, one_pillar).err,
                HasSubstr("it has corner_touchup"));
    EXPECT_THAT(fovscope_with({"compute", "-", "--algorithm", "bucket"}, std::string(600, '.')).err,
                HasSubstr("radius of 512 or less"));
    EXPECT_THAT(fovscope_with({"compute", "-", "--algoritm", "strict"}).err, HasSubstr("\"--algoritm\""));
    EXPECT_THAT(fovscope_with({"compoot", "map.txt"}).err, HasSubstr("unknown subcommand"));
}

TEST(Convert, ReadsAMapOutOfAForumPostAndKeepsItsMonster) {
    const std::string post = "Look at this:\n> #####\n> #o.@#\n> #####\nwhy can it see me?\n";
    const fixtures::Outcome outcome = fovscope_with({"convert", "-"}, post);
    EXPECT_EQ(outcome.out, "#####\n#..@#\n#####\n");
    EXPECT_THAT(outcome.err, HasSubstr("found the map on lines 2 to 4"));

    const fixtures::Scratch folder;
    ASSERT_EQ(fovscope_with({"convert", "-", "-o", folder.file("a.json")}, post).status, 0);
    EXPECT_EQ(import_file(folder.file("a.json"), {}).document.scene.monsters, (std::vector<Monster>{{{1, 1}, "o"}}));
}

TEST(Convert, NeverReplacesTheMapThatItReads) {
    fixtures::Scratch folder;
    const std::string map = folder.write("map.txt", "#o@\n");
    EXPECT_THAT(fovscope_with({"convert", map, "-o", map}).err, HasSubstr("would replace"));
    EXPECT_EQ(folder.read("map.txt"), "#o@\n");
    EXPECT_THAT(fovscope_with({"convert", map, "-o", folder.file("map.png")}).err, HasSubstr("use render"));
}

TEST(Explain, SaysWhenAndWhySightIsOneWay) {
    const std::string junction = "###########\n#.........#\n######@####\n######.####\n###########\n";
    const auto explained = [&](const char* cell) {
        return fovscope_with({"explain", "-", "--algorithm", "shadowcast", "--cell", cell}, junction).out;
    };
    EXPECT_THAT(explained("(1, 1)"), HasSubstr("someone there can see the origin: light leaves only"));
    EXPECT_THAT(explained("6,1"), testing::Not(HasSubstr("one way")));
}

TEST(Explain, EndsWithTheDecidingStepOfThePaneThatItIsAsked) {
    const auto in_pane = [](const char* pane) {
        return fovscope_with({"explain", "-", "--with", "bresenham", "--cell", "4,1", "--pane", pane}, one_pillar);
    };
    EXPECT_THAT(in_pane("1").out, testing::AllOf(testing::StartsWith("In pane 1, Spiral Path: (4, 1) is hidden"),
                                                 HasSubstr(" blocked ")));
    EXPECT_THAT(in_pane("2").out, testing::AllOf(testing::StartsWith("In pane 2, "), HasSubstr(" decided it.\n"),
                                                 HasSubstr(" line_blocked ")));
    EXPECT_EQ(in_pane("3").status, 2);
    EXPECT_THAT(fovscope_with({"explain", "-", "--cell", "4,1", "--pane", "2"}, one_pillar).err,
                HasSubstr("--pane needs"));
}

TEST(Explain, PrintsTheSentenceAndTheEvents) {
    const auto explained = [](const char* cell) {
        return fovscope_with({"explain", "-", "--algorithm", "symmetric", "--cell", cell}, one_pillar);
    };
    EXPECT_THAT(explained("4,1").out, testing::StartsWith("(4, 1) is hidden by the wall at (2, 1): "));
    EXPECT_THAT(explained("4,1").out, HasSubstr("No event touched it"));
    EXPECT_THAT(explained("1,1").out, HasSubstr("reveal"));
    EXPECT_EQ(explained("5,1").status, 2);
}

TEST(Listing, AlgorithmsHelpAndVersion) {
    const std::string listed = "\n" + fovscope_with({"list", "algorithms"}).out;
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        EXPECT_THAT(listed, HasSubstr("\n" + std::string(info.name) + " "));
    }
    EXPECT_THAT(fovscope_with({"--help"}).out, HasSubstr("explain"));
    EXPECT_THAT(fovscope_with({"render", "--help"}).out, HasSubstr("--cell-size"));
    EXPECT_EQ(fovscope_with({"--version"}).out, "fovscope " FOVSCOPE_VERSION "\n");
}

} // namespace
} // namespace fovscope

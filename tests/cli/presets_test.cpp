#include "support/command_line.hpp"
#include "support/scratch.hpp"

#include <fov/presets.hpp>
#include <gmock/gmock.h>

namespace {

using fixtures::fovscope_with;
using testing::HasSubstr;

TEST(Presets, ASceneRemembersItsOwnUntilTheRulesAreOthers) {
    const fixtures::Scratch scratch;
    const std::string scene = scratch.file("a.fov.json");
    const std::string map = "@....\n.#...\n...#.\n";
    for (const fov::Preset& preset : fov::presets()) {
        const std::string name(preset.name);
        ASSERT_EQ(fovscope_with({"convert", "-", "--like", name, "--radius", "3", "-o", scene}, map).status, 0);
        EXPECT_THAT(scratch.read("a.fov.json"), HasSubstr("\"like\": \"" + name + '"'));
        const fixtures::Outcome traced = fovscope_with({"trace", scene});
        ASSERT_EQ(traced.status, 0) << traced.err;
        EXPECT_EQ(traced.out, fovscope_with({"trace", "-", "--like", name, "--radius", "3"}, map).out);
        EXPECT_EQ(fovscope_with({"trace", scene, "--algorithm", "symmetric"}).out,
                  fovscope_with({"trace", "-", "--algorithm", "symmetric", "--radius", "3"}, map).out);
        EXPECT_THAT(fovscope_with({"list", "presets"}).out, HasSubstr(name + ' '));
    }
}

TEST(Presets, ReadTheRadiusAsTheirProgramDoes) {
    EXPECT_EQ(fovscope_with({"compute", "-", "--like", "libtcod-shadow", "--radius", "0"}, "@...").out, "@...\n");
    EXPECT_EQ(fovscope_with({"compute", "-", "--like", "libtcod-symmetric", "--radius", "2"}, "@...").out, "@.--\n");
    EXPECT_EQ(fovscope_with({"compute", "-", "--like", "rotjs-precise", "--radius", "0"}, "@...").out, "@---\n");
    EXPECT_EQ(fovscope_with({"compare", "-", "--radius", "2", "--with", "libtcod-symmetric"}, "@...").status, 1);
}

TEST(Presets, AndNumbersAreRefusedWithWhatWouldBeAccepted) {
    for (const auto& [words, message] : std::vector<std::pair<std::vector<std::string>, std::string>>{
             {{"--like", "libtcod"}, "libtcod-basic, "},
             {{"--like", "libtcod-basic", "--radius", "2.5"}, "whole number"},
             {{"--like", "libtcod-basic", "--algorithm", "spiral"}, "cannot go with"},
             {{"--algorithm", "libtcod-basic"}, "use --like libtcod-basic"},
             {{"--algorithm", "permissive", "--set", "permissiveness=9"}, "0 to 8"},
             {{"--algorithm", "rings", "--set", "topology=true"}, "4 or 8"},
             {{"--algorithm", "bucket", "--set", "skip=1"}, "true or false"}}) {
        std::vector<std::string> command{"compute", "-"};
        command.insert(command.end(), words.begin(), words.end());
        const fixtures::Outcome outcome = fovscope_with(command, "@.#");
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(message));
    }
}

TEST(Presets, ExplainEndsAtTheStepWhereTheFaultActs) {
    struct Case {
        std::string preset, map, cell, fault;
    };
    for (const Case& each : {Case{"libtcod-restrictive", "...\n...\n...\n...\n#..\n@..", "2,0", "doubles"},
                             Case{"libtcod-restrictive", ".....\n##...\n#....\n.#...\n....@", "0,0", "skipped_shadow"},
                             Case{"libtcod-symmetric", "...#\n@#..", "3,0", "lopsided"},
                             Case{"rotjs-recursive", "@..\n#..\n..#\n...", "2,3", "inverted_beams"}}) {
        EXPECT_THAT(fovscope_with({"explain", "-", "--like", each.preset, "--cell", each.cell}, each.map).out,
                    HasSubstr("with " + each.fault + " off it would be hidden. Step "));
    }
}

TEST(Shots, AreComparedInTheirOwnWords) {
    EXPECT_THAT(fovscope_with({"compare", "-", "--algorithm", "permissive", "--with", "bresenham"}, "@#.\n...").out,
                HasSubstr("1 cell is seen but cannot be hit; 0 hidden but can be hit"));
}

} // namespace

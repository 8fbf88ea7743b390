#include "formats/map_text.hpp"
#include "support/command_line.hpp"
#include "support/maps.hpp"
#include "support/scratch.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cstdlib>

namespace {

/// Programs to hunt in, in the words of the system's shell.
namespace program {
#ifdef _WIN32
constexpr const char* cat = "stand_in cat";
constexpr const char* failing = "stand_in fail 3 oops";
constexpr const char* crashing = "stand_in crash";
constexpr const char* its_crash = "crashed with exception 0xC0000005";
constexpr const char* endless = "stand_in yes";
constexpr const char* sleeping = "stand_in sleep";
constexpr const char* telling = "stand_in variables FOV_RADIUS FOV_SHAPE FOV_ARC & exit 1";
#else
constexpr const char* cat = "cat";
constexpr const char* failing = "echo oops >&2; exit 3";
constexpr const char* crashing = "kill -KILL $$";
constexpr const char* its_crash = "crashed with signal 9";
constexpr const char* endless = "yes";
constexpr const char* sleeping = "sleep 60";
constexpr const char* telling = "echo ${FOV_RADIUS-none} ${FOV_SHAPE-none} ${FOV_ARC-none} >&2; exit 1";
#endif
} // namespace program

/// Null removes it.
void set_variable(const char* name, const char* value) {
#ifdef _WIN32
    ::_putenv_s(name, value != nullptr ? value : "");
#else
    value != nullptr ? ::setenv(name, value, 1) : ::unsetenv(name);
#endif
}

fixtures::Outcome hunt_with(std::vector<std::string> words) {
    words.insert(words.begin(), "hunt");
    return fixtures::fovscope_with(words);
}

/// The limits are generous, because a find ends the search and no test should race the clock.
fixtures::Outcome hunt_program(const std::string& command, std::vector<std::string> words = {}) {
    words.insert(words.begin(),
                 {"--command", command, "--differs-from", "symmetric", "--timeout", "60", "--seconds", "120"});
    return hunt_with(words);
}

std::string properties_page() {
    std::ifstream page(FOVSCOPE_TESTS_DIR "/../docs/properties.md");
    return {std::istreambuf_iterator<char>(page), {}};
}

TEST(HuntFrom, ShrinksTheGivenMapOrSaysThatItHasNoSuchFault) {
    const std::string map = "#########\n#.......#\n#.@#....#\n#.......#\n#########\n";
    const auto shrunk = fixtures::fovscope_with(
        {"hunt", "--from", "-", "--algorithm", "bresenham", "--property", "symmetry", "--cell", "4,3"}, map);
    EXPECT_EQ(shrunk.status, 1);
    EXPECT_EQ(shrunk.out, "@#.\n...\n");
    const auto sound =
        fixtures::fovscope_with({"hunt", "--from", "-", "--algorithm", "symmetric", "--property", "symmetry"}, map);
    EXPECT_EQ(sound.status, 0);
    EXPECT_EQ(sound.out, "");
    EXPECT_EQ(fixtures::fovscope_with({"hunt", "--property", "symmetry", "--origin", "1,1"}).status, 2);
}

TEST(HuntCommand, PrintsTheMapAndExplainsItApart) {
    const auto outcome = hunt_with({"--algorithm", "shadowcast", "--property", "symmetry", "--seed", "4"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(fixtures::fovscope_with({"convert", "-"}, outcome.out).out, outcome.out);
    EXPECT_THAT(outcome.err, testing::HasSubstr("shadowcast breaks symmetry"));
}

TEST(HuntCommand, SaysHowManyMapsItTriedInVain) {
    const auto outcome = hunt_with({"--algorithm", "permissive", "--property", "symmetry", "--seconds", "0.05"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, testing::ContainsRegex("^None found: .+ maps? tried"));
}

TEST(HuntCommand, SavesASceneThatCompareAgreesWith) {
    fixtures::Scratch scratch;
    const std::string file = scratch.file("find.fov.json");
    EXPECT_EQ(
        hunt_with({"--algorithm", "bucket", "--differs-from", "bucket", "--with-set", "skip=false", "-o", file}).status,
        1);
    EXPECT_THAT(fixtures::fovscope_with({"compare", file}).out,
                testing::HasSubstr("1 cell seen only by bucket, skip off"));
    EXPECT_EQ(hunt_program(program::cat, {"-o", file}).status, 1);
    EXPECT_THAT(fixtures::fovscope_with({"compare", file}).out, testing::HasSubstr("1 cell seen only by the result"));
}

TEST(HuntCommand, TheManualHasItsTableAndEveryProperty) {
    const auto table = hunt_with({"--table"});
    ASSERT_EQ(table.status, 0);
    EXPECT_TRUE((properties_page() + "\n").find("\n\n" + table.out + "\n") != std::string::npos) << table.out;
    std::istringstream lines(fixtures::fovscope_with({"list", "properties"}).out);
    int count = 0;
    for (std::string name, rest; lines >> name && std::getline(lines, rest); ++count) {
        EXPECT_NE(properties_page().find("| `" + name + "` |"), std::string::npos) << name;
    }
    EXPECT_EQ(count, 6);
}

TEST(HuntCommand, ReportsAFailingProgramWithTheMap) {
    for (const auto& [command, report] : std::vector<std::pair<std::string, std::string>>{
             {program::failing, "crashed with exit status 3. Its standard error ends with:\n    oops\n"},
             {program::crashing, program::its_crash},
             {"echo hello", "malformed output: standard output, line 1, column 1"},
             {"exit 0", "malformed output: standard output has 0 rows"},
             {program::endless, "malformed output: more than"}}) {
        const auto outcome = hunt_program(command);
        EXPECT_EQ(outcome.status, 1);
        EXPECT_EQ(outcome.out, "@\n");
        EXPECT_THAT(outcome.err, testing::HasSubstr(report));
    }
    const auto hung = hunt_program(program::sleeping, {"--timeout", "0.05"});
    EXPECT_EQ(hung.out, "@\n");
    EXPECT_THAT(hung.err, testing::HasSubstr("hung: it timed out after 0.05 s"));
}

TEST(HuntCommand, GivesTheProgramOnlyTheOptionsThatWereSet) {
    set_variable("FOV_RADIUS", "99");
    EXPECT_THAT(hunt_program(program::telling).err, testing::HasSubstr("none none none"));
    EXPECT_THAT(hunt_program(program::telling, {"--radius", "4.5", "--shape", "circle", "--arc", "315,45"}).err,
                testing::HasSubstr("4.5 circle 315,45"));
    set_variable("FOV_RADIUS", nullptr);
}

TEST(HuntCommand, ChecksAProgramsProperties) {
    // To `cat` every cell is visible.
    const auto outcome = hunt_with({"--command", program::cat, "--property", "no-diagonal-sight", "--seconds", "120"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, testing::HasSubstr("the program breaks no-diagonal-sight"));
}

TEST(HuntCommand, TheExampleAgreesWithSymmetric) {
#ifdef FOVSCOPE_PYTHON
    const std::string example = "'" FOVSCOPE_PYTHON "' '" FOVSCOPE_TESTS_DIR "/../docs/examples/my_fov.py'";
    const auto hunt_from = [&example](const std::string& map, const std::string& other,
                                      std::vector<std::string> words) {
        words.insert(words.begin(),
                     {"hunt", "--from", "-", "--command", example, "--differs-from", other, "--timeout", "60"});
        return fixtures::fovscope_with(words, map);
    };
    const std::vector<std::string> cone{"--radius", "5", "--shape", "diamond", "--arc", "270,135"};
    std::mt19937 random(1);
    for (int round = 0; round < 16; ++round) {
        const fov::Grid grid = fixtures::random_grid(random, 16, 12, 5 + round);
        const std::string map = fovscope::map_text(grid, fixtures::random_cell(random, grid));
        const auto outcome = hunt_from(map, "symmetric", round % 2 == 0 ? std::vector<std::string>{} : cone);
        EXPECT_EQ(outcome.status, 0) << map << outcome.out << outcome.err;
    }
    EXPECT_EQ(hunt_from("@##\n...\n", "strict", {}).status, 1) << "a difference is noticed";
#else
    GTEST_SKIP() << "Python is not installed";
#endif
}

TEST(HuntCommand, FindsWhereLibtcodDepartsFromFord) {
#ifdef FOVSCOPE_LIBTCOD_SUBJECT
    for (const char* seed : {"1", "2", "3"}) {
        const auto outcome = hunt_program("'" FOVSCOPE_LIBTCOD_SUBJECT "'", {"--seed", seed});
        EXPECT_THAT(outcome.err, testing::HasSubstr("differs from symmetric"));
        EXPECT_EQ(std::count(outcome.out.begin(), outcome.out.end(), '#'), 2) << outcome.out;
    }
#else
    GTEST_SKIP() << "libtcod 1.18 is not installed";
#endif
}

TEST(HuntCommand, RefusesBadArguments) {
    for (const auto& [words, cause] : std::vector<std::pair<std::vector<std::string>, std::string>>{
             {{}, "hunt needs a goal"},
             {{"--property", "speed"}, "unknown property \"speed\": use symmetry"},
             {{"--property", "mirror", "--differs-from", "strict"}, "cannot go together"},
             {{"--property", "mirror", "--seed", "x"}, "--seed \"x\""},
             {{"--property", "mirror", "--seconds", "-1"}, "--seconds \"-1\""},
             {{"--property", "mirror", "--timeout", "1"}, "--timeout limits each run of --command"},
             {{"--property", "mirror", "--with-radius", "1"}, "needs --differs-from"},
             {{"--property", "mirror", "-o", "find.png"}, "ends in .fov.json"},
             {{"--property", "expansive-walls", "--no-light-walls"}, "does not apply"},
             {{"--table", "--command", "cat"}, "cannot go with --table"},
             {{"--property", "mirror", "--command", " "}, "--command is empty"},
             {{"--property", "mirror", "--command", "./no-such-program"}, "cannot start the command"}}) {
        const auto outcome = hunt_with(words);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, testing::HasSubstr(cause));
    }
}

} // namespace

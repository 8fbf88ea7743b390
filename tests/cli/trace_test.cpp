#include "formats/import.hpp"
#include "support/command_line.hpp"
#include "support/scratch.hpp"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <set>

namespace fixtures {
namespace {

const std::string traced_map = "......#.\n.@..#...\n..#.....\n........\n";

TEST(Trace, IsAHeaderAndThenEventsThatRevealEachVisibleCellOnce) {
    using Cells = std::multiset<std::vector<int>>;
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        const std::string name(algorithm.name);
        std::istringstream lines(fovscope_with({"trace", "-", "--algorithm", name, "--radius", "5"}, traced_map).out);
        std::string line;
        ASSERT_TRUE(std::getline(lines, line));
        const nlohmann::json header = nlohmann::json::parse(line);
        EXPECT_EQ(header.at("format"), "fovscope-trace");
        EXPECT_EQ(header.at("version"), 1);
        EXPECT_EQ(header.at("scene").at("algorithm"), name);
        Cells revealed;
        while (std::getline(lines, line)) {
            if (const nlohmann::json event = nlohmann::json::parse(line); event.at("kind") == "reveal") {
                revealed.insert(event.at("cell").get<std::vector<int>>());
            }
        }
        const Outcome result =
            fovscope_with({"compute", "-", "--algorithm", name, "--radius", "5", "--format", "json"}, traced_map);
        EXPECT_EQ(revealed, nlohmann::json::parse(result.out).at("visible").get<Cells>()) << name;
    }
}

TEST(Trace, OpensAsItsSceneHoweverLongItIs) {
    const std::string trace =
        fovscope_with({"trace", "-", "--algorithm", "permissive", "--arc", "0,90"}, traced_map).out;
    ASSERT_NE(trace, "");
    EXPECT_EQ(fovscope_with({"trace", "-"}, trace).out, trace);
    Scratch scratch;
    const std::string file = scratch.write("long.jsonl", trace);
    std::filesystem::resize_file(file, fovscope::max_file_bytes + 1); // sparse, so it costs nothing
    EXPECT_EQ(fovscope_with({"trace", file}).out, trace);
}

TEST(Trace, StopsWhenItsOutputFails) {
    using namespace fovscope::cli;
    std::string field;
    for (int row = 0; row < 1000; ++row) {
        field += std::string(1000, '.') + '\n';
    }
    std::istringstream in(field); // the whole trace would be tens of gigabytes
    std::ostream closed(nullptr);
    std::ostringstream err;
    EXPECT_EQ(run(std::vector<std::string>{"trace", "-", "--algorithm", "strict"}, {in, closed, err}, {}),
              Exit::bad_input);
    EXPECT_EQ(err.str(), "fovscope: cannot write to standard output\n");
}

} // namespace
} // namespace fixtures

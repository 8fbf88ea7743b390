// The command line against records of what releases 1.0 and 1.1 printed. record.sh makes them.
//
// Standard output and the exit status must be the same. A remark after a command allows for what is meant to grow:
//   # rows may grow      each recorded line still starts a line, in order; the width of columns is free
//   # names may grow     the same, but only the first word of each line counts
//   # members may grow   objects in the first JSON value may have more members; the rest is the same
#include "added_members.hpp"
#include "support/command_line.hpp"
#include "support/scratch.hpp"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <sstream>
#include <string>
#include <vector>

namespace {

namespace fs = std::filesystem;

const fs::path released_folder = fs::path(FOVSCOPE_TESTS_DIR) / "released";

struct RecordedRun {
    std::string command;
    std::string out;
    int status = -1;
};

std::vector<RecordedRun> runs_in(const fs::path& record) {
    std::vector<RecordedRun> runs;
    std::ifstream in(record);
    for (std::string line; std::getline(in, line);) {
        if (line.starts_with("$ ")) {
            runs.push_back({line.substr(2)});
        } else if (line.starts_with("[exit ")) {
            runs.back().status = std::stoi(line.substr(6));
        } else if (!runs.empty() && runs.back().status < 0) {
            runs.back().out += line + '\n';
        }
    }
    return runs;
}

/// Makes a copy of the scenes the current folder, so that the commands run as they were typed.
class AmongScenes {
public:
    AmongScenes() {
        fs::copy(released_folder / "scenes", scratch_.path());
        fs::current_path(scratch_.path());
    }
    AmongScenes(const AmongScenes&) = delete;
    AmongScenes& operator=(const AmongScenes&) = delete;
    ~AmongScenes() {
        std::error_code ignored;
        fs::current_path(before_, ignored);
    }

    /// Runs `cat FILE`, or `fovscope WORD...` with either `< FILE` or `> /dev/null` at the end if need be.
    [[nodiscard]] fixtures::Outcome run(const std::string& command) const {
        std::istringstream line(command);
        std::vector<std::string> words;
        for (std::string word; line >> std::quoted(word, '\'') && word != "#";) {
            words.push_back(word);
        }
        if (words.front() == "cat") {
            return {0, scratch_.read(words.back()), ""};
        }
        const std::string redirection = words.size() > 2 ? words[words.size() - 2] : "";
        const std::string input = redirection == "<" ? scratch_.read(words.back()) : "";
        if (redirection == "<" || redirection == ">") {
            words.resize(words.size() - 2);
        }
        fixtures::Outcome outcome = fixtures::fovscope_with({words.begin() + 1, words.end()}, input);
        if (redirection == ">") {
            outcome.out.clear();
        }
        return outcome;
    }

    [[nodiscard]] std::string read(std::string_view name) const { return scratch_.read(name); }

private:
    fs::path before_ = fs::current_path();
    fixtures::Scratch scratch_;
};

std::string without_padding(std::string line) {
    const auto repeats = [](char a, char b) { return a == b && (a == ' ' || a == '-'); };
    line.erase(std::unique(line.begin(), line.end(), repeats), line.end());
    return line;
}

void expect_rows_kept(const std::string& recorded, const std::string& printed) {
    ASSERT_NE(recorded, "");
    std::istringstream old_rows(recorded);
    std::istringstream new_rows(printed);
    for (std::string old_row; std::getline(old_rows, old_row);) {
        bool found = false;
        for (std::string row; !found && std::getline(new_rows, row);) {
            found = without_padding(row).starts_with(without_padding(old_row));
        }
        ASSERT_TRUE(found) << "lost or moved: " << old_row << "\nin:\n" << printed;
    }
}

std::string first_words(const std::string& text) {
    std::istringstream rows(text);
    std::string words;
    for (std::string row; std::getline(rows, row);) {
        words += row.substr(0, row.find(' ')) + " \n";
    }
    return words;
}

void expect_members_kept(const std::string& recorded, const std::string& printed) {
    std::istringstream old_text(recorded);
    std::istringstream new_text(printed);
    nlohmann::json old_value;
    nlohmann::json new_value;
    old_text >> old_value;
    new_text >> new_value;
    released::expect_only_added_members(old_value, new_value);
    EXPECT_EQ(printed.substr(static_cast<std::size_t>(new_text.tellg())),
              recorded.substr(static_cast<std::size_t>(old_text.tellg())));
}

std::vector<std::string> record_names() {
    std::vector<std::string> names;
    for (const fs::directory_entry& entry : fs::directory_iterator(released_folder / "records")) {
        names.push_back(entry.path().stem().string());
    }
    std::sort(names.begin(), names.end());
    return names;
}

class Record : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Released, Record, testing::ValuesIn(record_names()),
                         [](const auto& parameter) { return parameter.param; });

TEST_P(Record, StillHolds) {
    const AmongScenes folder;
    const std::vector<RecordedRun> runs = runs_in(released_folder / "records" / (GetParam() + ".txt"));
    ASSERT_FALSE(runs.empty());
    for (const RecordedRun& recorded : runs) {
        SCOPED_TRACE(recorded.command);
        const fixtures::Outcome outcome = folder.run(recorded.command);
        EXPECT_EQ(outcome.status, recorded.status) << outcome.err;
        if (recorded.command.ends_with("# rows may grow")) {
            expect_rows_kept(recorded.out, outcome.out);
        } else if (recorded.command.ends_with("# names may grow")) {
            expect_rows_kept(first_words(recorded.out), outcome.out);
        } else if (recorded.command.ends_with("# members may grow")) {
            expect_members_kept(recorded.out, outcome.out);
        } else {
            EXPECT_EQ(outcome.out, recorded.out);
        }
        if (recorded.status == 2) {
            EXPECT_NE(outcome.err, "");
        }
    }
}

// Drawings may improve, so the records hold no pixels.
TEST(Released, TheEndingOfAFigureChoosesItsFormat) {
    const AmongScenes folder;
    for (const std::string output : {"a.png", "a.svg", "a.gif --steps 0:2", "frame.png --steps 0:4 --every 2"}) {
        EXPECT_EQ(folder.run("fovscope render tiny.txt --cell-size 8 -o " + output).status, 0) << output;
    }
    EXPECT_TRUE(folder.read("a.png").starts_with("\x89PNG"));
    EXPECT_TRUE(folder.read("a.svg").ends_with("</svg>\n"));
    EXPECT_TRUE(folder.read("a.gif").starts_with("GIF89a"));
    EXPECT_TRUE(folder.read("frame-0003.png").starts_with("\x89PNG"));
    EXPECT_FALSE(fs::exists("frame-0004.png"));
}

} // namespace

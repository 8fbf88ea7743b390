#include "compare/pasted_result.hpp"
#include "formats/map_text.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <fov/fov.hpp>

#include <gmock/gmock.h>

#include <random>

namespace fovscope::printouts {
namespace {

using testing::HasSubstr;

struct Case {
    Scene scene;
    CellSet seen;
};

/// A walled room with pillars, seen within a radius.
Case random_case(std::mt19937& random) {
    Scene scene{fov::Grid(15, 11)};
    scene.query.origin = {4 + static_cast<int>(random() % 7), 3 + static_cast<int>(random() % 5)};
    scene.query.radius = 4 + static_cast<int>(random() % 4);
    for_each_cell(scene.map, [&](Cell cell) {
        const bool near = std::abs(cell.x - scene.query.origin.x) + std::abs(cell.y - scene.query.origin.y) < 2;
        scene.map.set_opaque(cell, cell.x % 14 == 0 || cell.y % 10 == 0 || (!near && random() % 9 == 0));
    });
    fov::Visibility visible;
    fov::compute(scene.map.grid(), scene.query, visible);
    CellSet seen(15, 11);
    for_each_cell(scene.map, [&](Cell cell) { visible.contains(cell) ? seen.insert(cell) : void(); });
    return {scene, seen};
}

struct Style {
    std::string hidden, floor, wall, origin;
    std::string between{}, before{}, after{};
    bool strips_spaces = false;
};

std::string printed(const Case& some, const Style& style, bool transposed = false) {
    std::string text;
    for (int row = 0; row < (transposed ? 15 : 11); ++row) {
        text += style.before;
        for (int column = 0; column < (transposed ? 11 : 15); ++column) {
            const Cell cell = transposed ? Cell{row, column} : Cell{column, row};
            const std::string& open = cell == some.scene.query.origin ? style.origin : style.floor;
            const std::string& shown = some.scene.map.opaque(cell) ? style.wall : open;
            text += (column > 0 ? style.between : "") + (some.seen.contains(cell) ? shown : style.hidden);
        }
        text.resize(style.strips_spaces ? text.find_last_not_of(' ') + 1 : text.size());
        text += style.after + '\n';
    }
    return text;
}

std::string as_list(const Case& some, std::string_view before, std::string_view between, std::string_view after,
                    bool swapped = false) {
    std::string text;
    for_each_cell(some.scene.map, [&](Cell cell) {
        text += some.seen.contains(cell) ? fmt::format("{}{}{}{}{}", before, swapped ? cell.y : cell.x, between,
                                                       swapped ? cell.x : cell.y, after)
                                         : "";
    });
    return text;
}

std::string failure_of(std::string_view text, const Scene& scene) {
    try {
        read_result(text, scene, "r.txt");
    } catch (const Problem& problem) {
        return problem.what();
    }
    return "";
}

TEST(Printout, AnyFormGivesTheCellsThatWerePrinted) {
    const std::vector<Style> styles{{" ", ".", "#", "@"},
                                    {" ", ".", "#", "@", "", "", "", true},
                                    {" ", ".", "#", ".", "", "", "", true},
                                    {" ", ".", "#", "@", "", "    ", "", true},
                                    {"%", ".", "#", "@"},
                                    {"X", " ", "#", "@"},
                                    {"░", "·", "█", "☺"},
                                    {"-", ".", "#", "@", " "},
                                    {" ", ".", "#", "@", " "},
                                    {".", "*", "*", "*"},
                                    {"#", ".", ".", "."},
                                    {"?", ".", "#", "@", "", "\"", "\","},
                                    {"0", "1", "1", "1"},
                                    {"0", "1", "1", "1", ","},
                                    {"0.0", "0.5", "0.25", "1.0", " "},
                                    {"False", "True", "True", "True", ", ", "[", "],"}};
    std::mt19937 random(15);
    for (int round = 0; round < 10; ++round) {
        const Case some = random_case(random);
        std::vector<std::string> texts{"{" + as_list(some, "(", ", ", "), ") + "}",
                                       as_list(some, "", " ", "\n"),
                                       "The 99 cells:\n" + as_list(some, "Vector2i(", ", ", ")\n"),
                                       as_list(some, "(np.int64(", "), np.int64(", ")), "),
                                       as_list(some, "{\n \"x\": ", ",\n \"y\": ", "\n},"),
                                       R"({"width": 15, "height": 11, "visible": [)" + as_list(some, "[", ",", "],") +
                                           R"(], "at": [0, 0]})",
                                       "$ ./game\nThe map:\n" + map_text(some.scene.map, some.scene.query.origin) +
                                           "In view:\n" + printed(some, styles[4])};
        for (const Style& style : styles) {
            texts.push_back(printed(some, style));
        }
        for (const std::string& text : texts) {
            ASSERT_EQ(failure_of(text, some.scene), "") << text;
            ASSERT_TRUE(read_result(text, some.scene, "") == some.seen) << text;
        }
    }
}

TEST(Printout, MonstersAreSeenAndAnArrayMayBeIndexedByColumn) {
    std::mt19937 random(2);
    const Case some = random_case(random);
    std::string text = printed(some, {" ", ".", "#", "@"});
    text[text.find('@') + 1] = 'g';
    text[text.find('@') - 1] = '%';
    EXPECT_TRUE(read_result(text, some.scene, "") == some.seen);
    EXPECT_TRUE(looks_like_result(text, some.scene));
    EXPECT_EQ(origin_of_result(text, some.scene.map), some.scene.query.origin);
    EXPECT_EQ(origin_of_result(R"({"origin": [3, 4], "visible": [[1, 1]]})", some.scene.map), (Cell{3, 4}));

    const Style bits{"0", "1", "1", "1", " "};
    EXPECT_FALSE(looks_like_result(printed(some, bits), some.scene)) << "it may as well be a map";
    for (const std::string& turned : {printed(some, bits, true), as_list(some, "(", ",", ")", true)}) {
        std::vector<std::string> notes;
        EXPECT_TRUE(read_result(turned, some.scene, "", &notes) == some.seen);
        EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("only")));
    }
}

TEST(Printout, WhatDoesNotFitIsRefusedWithTheCause) {
    std::mt19937 random(2);
    const Scene scene = random_case(random).scene;
    EXPECT_EQ(failure_of("0 1 0\n1 1 1\n", scene), "r.txt holds 3x2 cells, but the map is 15x11");
    EXPECT_THAT(failure_of("(1, 1), (20, 3)", scene), HasSubstr("(20, 3), which is not on the 15x11 map"));
    EXPECT_THAT(failure_of("[[1 1 ... 1]\n [1 0 ... 1]]", scene), HasSubstr("numpy.save"));
    EXPECT_THAT(failure_of("Segmentation fault\n", scene), HasSubstr("\"Segmentation fault\" is no result"));
}

} // namespace
} // namespace fovscope::printouts

#include "compare/fov_under_test.hpp"
#include "compare/paths.hpp"
#include "compare/program_output.hpp"
#include "formats/map_text.hpp"
#include "support/problem.hpp"
#include "support/scenes.hpp"
#include "support/text.hpp"

#include <fov/fov.hpp>

#include <gmock/gmock.h>

#include <cstdlib>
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
            ASSERT_TRUE(read_result(text, some.scene, "").seen == some.seen) << text;
        }
    }
}

/// How a game draws each kind of cell. A kind with several characters takes one by the cell's place.
struct Drawing {
    std::string floor, wall, hidden_floor, hidden_wall;
    bool trims = false;

    [[nodiscard]] bool shows_every_wall() const { return wall == hidden_wall; }
};

std::string drawn(const Scene& game, const CellSet& seen, const Drawing& style) {
    std::string text;
    for_each_cell(game.map, [&](Cell cell) {
        const bool wall = game.map.opaque(cell);
        const std::string& kind =
            seen.contains(cell) ? (wall ? style.wall : style.floor) : (wall ? style.hidden_wall : style.hidden_floor);
        const std::size_t patch = static_cast<std::size_t>(cell.x / 3) + 5 * static_cast<std::size_t>(cell.y / 2);
        text += cell == game.query.origin ? '@' : kind[patch % kind.size()];
        if (cell.x + 1 == game.map.width()) {
            text.resize(style.trims ? text.find_last_not_of(' ') + 1 : text.size());
            text += '\n';
        }
    });
    return style.trims ? text.substr(text.find_first_not_of('\n')) : text;
}

/// Whoever pastes the result has not told us its algorithm, its range or its cone.
TEST(Printout, IsReadRightOrWithAWarningOnAnyMap) {
    const std::vector<Drawing> styles{{".", "#", "-", "-"},       {".", "#", " ", " ", true}, {".", "#", "? ", "? "},
                                      {".", "#", "%%?", "?%"},    {".", "#", " ", "#"},       {".", "#", "-", "#"},
                                      {"*", "#", ".", "#"},       {"*", "*", ".", "#"},       {"o", "O", ".", "#"},
                                      {"...~.\"", "#", " ", " "}, {"...~", "#", "%", "%"},    {" ", "#", "X", "X"},
                                      {".", "|-+", " ", " "},     {"*", "*", ".", "."},       {".", ".", "#", "#"}};
    const char* asked = std::getenv("FOVSCOPE_ROUNDS");
    const int rounds = asked != nullptr ? std::stoi(asked) : 40;
    std::mt19937 random(26);
    int warned = 0;
    int walls_dropped = 0;
    for (int round = 0; round < rounds; ++round) {
        const int width = fixtures::between(random, 14, 30);
        const int height = fixtures::between(random, 11, 18);
        Scene game{fixtures::random_grid(random, width, height, fixtures::between(random, 6, 20))};
        game.query.origin = {fixtures::between(random, 2, width - 3), fixtures::between(random, 2, height - 3)};
        game.query.algorithm = fov::algorithms()[random() % fov::algorithms().size()].algorithm;
        game.query.radius = round % 2 == 0 ? fov::unlimited : fixtures::between(random, 3, 8);
        game.query.arc =
            round % 5 == 4 ? std::optional(fov::Arc{45.0 * round, 45.0 * round + 90 * (1 + round % 2)}) : std::nullopt;
        game.map.set_opaque(game.query.origin, false);
        const CellSet seen = as_cell_set(game.map, fixtures::result_of(game));
        const auto floors_in = [&](const CellSet& cells) {
            return cells_where(game.map, [&](Cell cell) { return cells.contains(cell) && !game.map.opaque(cell); });
        };
        int remote_walls = 0;
        for_each_cell(game.map, [&](Cell wall) {
            const auto is_seen = [&](Cell cell) { return seen.contains(cell); };
            remote_walls +=
                game.map.opaque(wall) && !find_cell(box_around(game.map, wall, 2), Progress{}, is_seen) ? 1 : 0;
        });
        for (const Drawing& style : styles) {
            const std::string text = drawn(game, seen, style);
            Scene scene{game.map, {game.query.origin}};
            ViewState view;
            const std::string failure = failure_of(text, scene);
            EXPECT_EQ(failure, "") << text;
            if (failure.empty() && read_output(text, "", scene, view).warnings.empty()) {
                const CellSet& read = std::get<CellSet>(view.comparison);
                const bool walls_count = scene.query.light_walls && !style.shows_every_wall();
                EXPECT_TRUE(walls_count ? read == seen : floors_in(read) == floors_in(seen)) << text;
                EXPECT_FALSE(style.shows_every_wall() && remote_walls > 1 && scene.query.light_walls) << text;
                walls_dropped += !style.shows_every_wall() && !scene.query.light_walls ? 1 : 0;
            } else {
                ++warned;
            }
        }
    }
    EXPECT_LE(warned, rounds / 4) << "a warning is rare";
    EXPECT_LE(walls_dropped, rounds / 10) << "walls are seldom left out where they could be compared";
    RecordProperty("warned", warned);
    RecordProperty("walls_dropped", walls_dropped);
}

CellSet seen_in(std::string_view picture, std::string_view text, double radius = fov::unlimited) {
    Scene scene = fixtures::scene_of(picture, fov::Algorithm::symmetric);
    scene.query.radius = radius;
    return read_result(text, scene, "").seen;
}

CellSet stars_of(std::string_view picture) {
    std::string walls(picture);
    std::ranges::replace(walls, '*', '#');
    const Map map = fixtures::grid_of(walls);
    return cells_where(map, [&](Cell cell) { return map.opaque(cell); });
}

TEST(Printout, SceneryAtTheEdgeOfViewIsSeen) {
    EXPECT_TRUE(seen_in("#######/#..@..#/#.....#/#######", "#######\n#..@.~#\n#\"\".~~#\n#######\n") ==
                stars_of("*******/*******/*******/*******"));
}

TEST(Printout, AListIsToldFromAGridOnAMapTwoWide) {
    const CellSet square = stars_of("**/**/../..");
    EXPECT_TRUE(seen_in("@./../../..", R"({"origin":[0,0],"count":4,"visible":[[0,0],[1,0],[0,1],[1,1]]})") == square);
    EXPECT_TRUE(seen_in("@./../../..", "[[0,0],[1,0],[0,1],[1,1]]") == square);
    EXPECT_TRUE(seen_in("@./../../..", "[[1,1],[1,1],[0,0],[0,0]]") == square);
}

TEST(Printout, TrimmedSpacesArePutBack) {
    const std::string_view map = "......./......./...#.../......./...@.../......./.......";
    const CellSet diamond = stars_of("......./......./...*.../..***../.*****./..***../...*...");
    for (const char* text :
         {"\n\n   #\n  ...\n ..@..\n  ...\n   .\n", "   #\n  ...\n ..@..\n  ...\n   .\n",
          "  #\n ...\n..@..\n ...\n  .\n", "#\n  ...\n ..@..\n  ...\n   .", "   #\n  ...\n .....\n  ...\n   .\n"}) {
        EXPECT_TRUE(seen_in(map, text) == diamond) << text;
    }
}

TEST(Printout, NumbersFollowTheMapWhereTheyDefyConvention) {
    const Scene scene = fixtures::scene_of("...../.@#../.....", fov::Algorithm::symmetric);
    const CellSet seen = stars_of("*****/***../*****");
    const PastedResult inverted = read_result("0 0 0 0 0\n0 0 0 1 1\n0 0 0 0 0\n", scene, "");
    EXPECT_TRUE(inverted.seen == seen);
    EXPECT_THAT(inverted.remarks.warnings, testing::SizeIs(1));
    EXPECT_TRUE(read_result("1 1 1 2 3\n1 0 1 -1 -1\n1 1 1 2 3\n", scene, "").seen == seen);
    EXPECT_TRUE(read_result("0 0 0 0 0\n0 0 0 1 1\n0 0 0 0 0\n", scene, "", Numbers::by_convention).seen ==
                stars_of("...../...**/....."));
    EXPECT_TRUE(with_seen_swapped(seen, scene) == stars_of("...../.*.**/....."));
}

TEST(Printout, MonstersAreSeenAndAnArrayMayBeIndexedByColumn) {
    std::mt19937 random(2);
    const Case some = random_case(random);
    std::string text = printed(some, {" ", ".", "#", "@"});
    text[text.find('@') + 1] = 'g';
    text[text.find('@') - 1] = '%';
    EXPECT_TRUE(read_result(text, some.scene, "").seen == some.seen);
    EXPECT_TRUE(looks_like_result(text, some.scene));
    EXPECT_EQ(origin_of_result(text, some.scene.map), some.scene.query.origin);
    EXPECT_EQ(origin_of_result(R"({"origin": [3, 4], "visible": [[1, 1]]})", some.scene.map), (Cell{3, 4}));

    const Style bits{"0", "1", "1", "1", " "};
    EXPECT_FALSE(looks_like_result(printed(some, bits), some.scene)) << "it may as well be a map";
    for (const std::string& turned : {printed(some, bits, true), as_list(some, "(", ",", ")", true)}) {
        const PastedResult result = read_result(turned, some.scene, "");
        EXPECT_TRUE(result.seen == some.seen);
        EXPECT_THAT(result.remarks.notes, testing::ElementsAre(HasSubstr("only")));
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

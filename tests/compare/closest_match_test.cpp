#include "compare/closest_match.hpp"
#include "compare/difference.hpp"
#include "compare/fov_under_test.hpp"
#include "compare/paths.hpp"
#include "formats/map_text.hpp"
#include "scene/settings.hpp"
#include "support/scenes.hpp"

#include <gmock/gmock.h>

#include <cstdlib>

namespace fovscope::matching {
namespace {

using namespace fixtures;
using fixtures::between;

/// What is found of a game's result by someone who knows only its map and its origin.
Matches matches_for(const Scene& game, const CellSet& result) {
    Progress progress;
    return closest_matches({game.map, {game.query.origin}}, result, progress);
}

Matches matches_for(const Scene& game) {
    return matches_for(game, as_cell_set(game.map, result_of(game)));
}

/// Any settings, copied faults included, with any shape, radius, cone, walls and sealing.
Scene random_game(std::mt19937& random, fov::Algorithm algorithm, int side) {
    Scene game{
        random_grid(random, between(random, side / 2, side), between(random, side / 2, side), between(random, 2, 25))};
    game.query = random_query(random, game.map.grid(), algorithm);
    game.query.shape = static_cast<fov::Shape>(between(random, 0, 4));
    game.query.radius += between(random, 0, 3) == 0 ? between(random, 0, 9) / 10.0 : 0;
    game.query.sealed = between(random, 0, 3) == 0;
    game.map.set_opaque(game.query.origin, between(random, 0, 9) == 0);
    return game;
}

/// FOVSCOPE_ROUNDS asks for a longer run.
int rounds(int usual) {
    const char* asked = std::getenv("FOVSCOPE_ROUNDS");
    return asked != nullptr ? std::stoi(asked) : usual;
}

TEST(ClosestMatch, FindsEveryResultOfOurOwn) {
    std::mt19937 random(7);
    int slight = 0;
    for (int round = 0; round < rounds(3); ++round) {
        for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
            const Scene game = random_game(random, algorithm.algorithm, round % 10 == 9 ? 60 : 18);
            const fov::Visibility theirs = result_of(game);
            const Matches matches = matches_for(game);
            for (const Match& match : matches.ranked) {
                ASSERT_EQ(match.differences, difference(theirs, visible_cells(game.map, match.query)).count());
            }
            slight += matches.by_slight_cone ? 1 : 0;
            EXPECT_TRUE(visible_cells(game.map, matches.by_slight_cone.value_or(matches.ranked.at(0)).query) == theirs)
                << describe({game.query}) << '\n'
                << map_text(game.map, game.query.origin) << game.query.origin.x << ',' << game.query.origin.y;
        }
    }
    EXPECT_LE(slight, rounds(3) / 3) << "nearly every cone is plain to see";
    RecordProperty("slight_cones", slight);
}

TEST(ClosestMatch, NamesEachPresetAndInventsNoRadius) {
    std::mt19937 random(5);
    for (int round = 0; round < rounds(1); ++round) {
        for (const fov::Preset& preset : fov::presets()) {
            for (const double radius : {fov::unlimited, 1.0 * between(random, 3, 6)}) {
                Scene game{random_grid(random, 17, 15, 12), {.origin = {7, 6}, .radius = radius}};
                game.map.set_opaque(game.query.origin, false);
                choose_preset(game, preset);
                const Matches matches = matches_for(game);
                EXPECT_THAT(matches.ranked, testing::Contains(testing::AllOf(testing::Field(&Match::like, &preset),
                                                                             testing::Field(&Match::differences, 0U))))
                    << preset.name << ' ' << radius << '\n'
                    << map_text(game.map, game.query.origin);
                for (const Match& match : matches.best()) {
                    EXPECT_TRUE(radius != fov::unlimited || match.query.radius == radius) << describe(match);
                }
            }
        }
    }
}

TEST(ClosestMatch, HasTheScenesOwnRulesFirstIfTheyAreExact) {
    std::mt19937 random(3);
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        const Scene game = random_game(random, algorithm.algorithm, 14);
        Progress progress;
        const Matches matches = closest_matches(game, as_cell_set(game.map, result_of(game)), progress);
        EXPECT_EQ(describe(matches.ranked.at(0)), describe({game.query}));
    }
}

TEST(ClosestMatch, FoldsTiesAndPrefersRoundRadii) {
    const Matches matches = matches_for({fov::Grid(15, 15), {{7, 7}, fov::Algorithm::strict, 4.5}});
    EXPECT_GE(matches.best().size(), algorithm_variants({}).size());
    EXPECT_EQ(describe(matches.ranked.at(0)), "--algorithm spiral --radius 4.5");
    const std::vector<Tie> ties = folded(matches.best());
    EXPECT_LE(ties.size(), 3U);
    EXPECT_THAT(ties[0].others(), testing::StartsWith("permissive, strict, raycast, bucket, "));
    EXPECT_THAT(ties[0].others(), testing::Not(testing::HasSubstr("permissiveness")));
    const std::vector<Tie> squares =
        folded(matches_for({fov::Grid(9, 9), {{4, 4}, fov::Algorithm::strict, 2, fov::Shape::square}}).best());
    EXPECT_THAT(squares.at(0).others(), testing::HasSubstr("libtcod-permissive-0/1/2/3/4/5/6/7/8"));
}

TEST(ClosestMatch, IsNotMovedByAStrayCell) {
    const Scene open{fov::Grid(25, 25), {{12, 12}, fov::Algorithm::spiral, 8}};
    const fov::Visibility seen = result_of(open);
    for (const Cell stray : {Cell{17, 19}, Cell{0, 0}, Cell{21, 12}, Cell{19, 15}}) {
        const CellSet theirs = cells_where(open.map, [&](Cell cell) { return seen.contains(cell) != (cell == stray); });
        const Match best = matches_for(open, theirs).ranked.at(0);
        EXPECT_EQ(describe(best), "--algorithm spiral --radius 8");
        EXPECT_EQ(best.differences, 1U);
    }
}

TEST(ClosestMatch, GivesAConeItsRoundEnds) {
    for (const auto& [algorithm, from, to] :
         {std::tuple(fov::Algorithm::permissive, 315, 45), std::tuple(fov::Algorithm::permissive, 30, 150),
          std::tuple(fov::Algorithm::spiral, 90, 0), std::tuple(fov::Algorithm::spiral, 200, 250)}) {
        const Scene game{fov::Grid(31, 31),
                         {{15, 15}, algorithm, 14, fov::Shape::circle, fov::Arc{1.0 * from, 1.0 * to}}};
        EXPECT_EQ(describe(matches_for(game).ranked.at(0)), describe({game.query}));
    }
}

} // namespace
} // namespace fovscope::matching

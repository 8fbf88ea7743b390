#include "drawing/fonts.hpp"
#include "stories/common/phrases.hpp"
#include "stories/navigation.hpp"
#include "support/documents.hpp"
#include "support/overloaded.hpp"
#include "timeline/event_text.hpp"

#include <gmock/gmock.h>

#include <set>

namespace fovscope {
namespace {

using namespace fov::event;
using testing::HasSubstr;

std::shared_ptr<const Story> story_of(Scene scene) {
    return Story::of(Timeline::of_result(std::move(scene)).recorded(Progress()));
}

Drawing drawn_at(const Story& story, Step step, bool with_overlays) {
    OverlayChoices choices;
    for (const Overlay& overlay : story.info().overlays) {
        choices[std::string(overlay.name)] = with_overlays;
    }
    Drawing drawing(story.scene().map, {story.scene().map.bounds(), 40});
    story.draw(step, choices, drawing);
    return drawing;
}

using Rows = std::vector<std::vector<std::string>>;

Rows rows_of(const SideTable& table) {
    Rows rows;
    for (std::size_t row = 0; row < table.rows; ++row) {
        rows.push_back(table.row(row));
    }
    return rows;
}

/// Plays events one by one into plain containers, as the articles describe their state.
struct Player {
    struct View {
        std::vector<Cell> shallow, steep;
    };
    struct Queued {
        Cell cell;
        fov::Beam beam;
        bool apart = false;
    };

    std::vector<Cell> revealed;
    std::deque<Queued> queue;
    std::map<int, View> views;
    std::vector<int> depths;

    void play(const fov::Event& event) {
        std::visit(Overloaded{[&](const Reveal& e) { revealed.push_back(e.cell); },
                              [&](const Enqueue& e) { queue.push_back({e.cell, e.beam}); },
                              [&](const Dequeue&) { queue.pop_front(); },
                              [&](const LightMerged& e) {
                                  Queued& held = *std::find_if(queue.begin(), queue.end(),
                                                               [&](const Queued& q) { return q.cell == e.cell; });
                                  held = {e.cell, e.beam, held.apart || e.apart};
                              },
                              [&](const FirstView&) { views[1] = {}; },
                              [&](const Split& e) { views[e.new_view] = views.at(e.view); },
                              [&](const ShallowBump& e) { views.at(e.view).shallow.push_back(e.cell); },
                              [&](const SteepBump& e) { views.at(e.view).steep.push_back(e.cell); },
                              [&](const ViewEnded& e) { views.erase(e.view); }, [&](const Octant&) { depths = {1}; },
                              [&](const Quadrant&) { depths = {1}; },
                              [&](const ScanRow& e) { depths.back() = e.depth; },
                              [&](const Recurse& e) { depths.push_back(e.depth); },
                              [&](const Return&) { depths.pop_back(); }, [](const auto&) {}},
                   event);
    }

    void expect_queue(const Rows& rows) const {
        ASSERT_EQ(rows.size(), queue.size());
        for (std::size_t row = 0; row < rows.size(); ++row) {
            EXPECT_EQ(rows[row][1], fmt::format("{}", queue[row].cell));
            EXPECT_EQ(rows[row][3].ends_with("+1"), queue[row].apart);
            if (!queue[row].apart) {
                EXPECT_EQ(rows[row][2] + rows[row][3],
                          angle_text(point_of(queue[row].beam.from)) + angle_text(point_of(queue[row].beam.to)));
            }
        }
    }

    void expect_views(const Rows& rows) const {
        std::map<int, std::array<std::string, 2>> shown;
        std::map<int, std::array<std::string, 2>> expected;
        int number = 0;
        for (const auto& row : rows) {
            number = row[0].empty() ? number : std::stoi(row[0]);
            for (const std::size_t side : {0U, 1U}) {
                shown[number].at(side) += row[side + 1].empty() || row[side + 1] == "–" ? "" : row[side + 1] + " ";
            }
        }
        for (const auto& [which, view] : views) {
            for (const std::size_t side : {0U, 1U}) {
                std::string& text = expected[which].at(side);
                for (const Cell cell : side == 0 ? view.shallow : view.steep) {
                    text += fmt::format("{},{} ", cell.x, cell.y);
                }
            }
        }
        EXPECT_EQ(shown, expected);
    }

    void expect_stack(const Rows& rows) const {
        std::vector<int> shown;
        for (const auto& row : rows) {
            shown.insert(shown.begin(), std::stoi(row[1]));
        }
        EXPECT_EQ(shown, depths);
    }
};

/// Checks the tiles of every algorithm, and the side table of those whose state the Player keeps.
void expect_same_state(const Story& story, Step step, const Player& played) {
    const Drawing drawing = drawn_at(story, step, false);
    for_each_cell(story.scene().map, [&](Cell cell) {
        const bool revealed = std::count(played.revealed.begin(), played.revealed.end(), cell) > 0;
        EXPECT_EQ(drawing.tile(cell) == ColourRole::lit || drawing.tile(cell) == ColourRole::seen_wall, revealed)
            << step;
    });
    const fov::Algorithm algorithm = story.scene().query.algorithm;
    if (algorithm == fov::Algorithm::spiral) {
        played.expect_queue(rows_of(story.table(step)));
    } else if (algorithm == fov::Algorithm::permissive) {
        played.expect_views(rows_of(story.table(step)));
    } else if (algorithm == fov::Algorithm::shadowcast || algorithm == fov::Algorithm::symmetric) {
        played.expect_stack(rows_of(story.table(step)));
    }
}

class EveryStory : public testing::TestWithParam<fov::AlgorithmInfo> {};

TEST_P(EveryStory, SeekingGivesTheStateThatPlayingDoes) {
    std::mt19937 random(11);
    for (int round = 0; round < 25; ++round) {
        const auto story = story_of(fixtures::random_scene(random, GetParam().algorithm, 9));
        std::vector<Player> played(1);
        for (Step step = 1; step <= story->timeline().last(); ++step) {
            played.push_back(played.back());
            played.back().play(story->timeline().at(step));
        }
        for (int seek = 0; seek < 60; ++seek) {
            const Step step = random() % played.size();
            expect_same_state(*story, step, played[step]);
        }
    }
}

void expect_told(const Story& story, Step step) {
    const std::string sentence = story.event_sentence(step);
    ASSERT_TRUE(sentence.ends_with('.')) << kind_of(story.timeline().at(step)) << ": " << sentence;
    const auto cell = cell_of(story.timeline().at(step));
    EXPECT_THAT(sentence, HasSubstr(cell ? fmt::format("{}", *cell) : ""));
    EXPECT_LE(wrapped(sentence, Font::sans, 14.1, 314).size(), 5U) << "the side panel has five lines for: " << sentence;

    Drawing drawing = drawn_at(story, step, true);
    const SideTable table = story.table(step);
    if (table.rows > 0) {
        EXPECT_EQ(table.row(table.rows - 1).size(), table.columns.size());
        EXPECT_LT(table.current.value_or(0), table.rows);
        table.point_at(table.rows - 1, drawing);
    }
    for (const Shape& shape : drawing.shapes()) {
        for (const Point point : shape.points) {
            ASSERT_TRUE(std::isfinite(point.x + point.y)) << sentence;
        }
    }
}

TEST_P(EveryStory, EveryEventIsToldAndDrawnAndEveryActingLineIsReached) {
    std::mt19937 random(12);
    std::set<int> lines;
    for (int round = 0; round < 200; ++round) {
        const auto story = story_of(fixtures::random_scene(random, GetParam().algorithm, 9));
        const Step last = story->timeline().last();
        for (Step step = 1; step <= last; ++step) {
            const bool is_new = lines.insert(story->line_at(step)).second;
            if (is_new || step < 4 || step == last || random() % last < 40) {
                expect_told(*story, step);
            }
        }
    }
    const auto procedure = story_info(GetParam().algorithm).procedure;
    EXPECT_LT(*lines.rbegin(), std::ssize(procedure));
    for (int line = 0; line < std::ssize(procedure); ++line) {
        const std::string_view text = procedure[static_cast<std::size_t>(line)];
        EXPECT_TRUE(lines.contains(line) || text.ends_with(':') || text.ends_with("if")) << text;
    }
}

INSTANTIATE_TEST_SUITE_P(Algorithms, EveryStory, testing::ValuesIn(fov::algorithms().begin(), fov::algorithms().end()),
                         [](const auto& test) { return std::string(test.param.name); });

TEST(Narration, SaysWhyAWallLitFromBehindStaysDark) {
    Scene scene = fixtures::document_of("....#../.@..#../....#..", fov::Algorithm::bucket).scene;
    scene.query.lights = {{{2, 1}, 1.5}, {{5, 1}, 1.5}};
    const auto story = story_of(scene);
    const auto unlit = story->timeline().steps<Unlit>(story->timeline().last());
    const auto step = std::find_if(unlit.begin(), unlit.end(),
                                   [&](Step at) { return story->timeline().get<Unlit>(at).cell == Cell{4, 1}; });
    ASSERT_NE(step, unlit.end());
    EXPECT_THAT(story->narration(*step), HasSubstr("is marked by light 2, but (3, "));
    EXPECT_THAT(story->narration(*step), HasSubstr("lit from behind"));
}

TEST(BucketTable, TheSquaresShadedForARayAreAsManyAsItHolds) {
    const auto story = story_of({fov::Grid(12, 12), {{0, 11}, fov::Algorithm::bucket}});
    const auto traced = story->timeline().steps<RayTraced>(story->timeline().last());
    ASSERT_FALSE(traced.empty());
    for (const Step step : traced) {
        const Drawing drawing = drawn_at(*story, step, false);
        const auto held = [](const Shape& shape) { return shape.style.meaning == "the ray's squares"; };
        EXPECT_EQ(std::count_if(drawing.shapes().begin(), drawing.shapes().end(), held),
                  story->timeline().get<RayTraced>(step).squares);
    }
}

TEST(Timeline, PastTheLimitItKeepsTheResultAndSaysWhatToDo) {
    const Timeline result = Timeline::of_result(fixtures::document_of(fixtures::pillared_room).scene);
    const Timeline whole = result.recorded(Progress());
    EXPECT_EQ(result.recorded(Progress(), whole.last()).recording(), Recording::whole);
    const Timeline cut = result.recorded(Progress(), whole.last() - 1);
    EXPECT_EQ(cut.recording(), Recording::too_long);
    EXPECT_TRUE(cut.result() == whole.result());
    EXPECT_THAT(cut.notice(), HasSubstr("smaller radius"));
}

TEST(Navigation, APlaceIsItselfInTheSameRun) {
    std::mt19937 random(13);
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        const auto story = story_of(fixtures::document_of(fixtures::pillared_room, info.algorithm).scene);
        for (int round = 0; round < 40; ++round) {
            const Step step = random() % story->timeline().last();
            EXPECT_EQ(StepBookmark(*story, step).find_in(*story), step) << info.name;
        }
    }
}

TEST(Navigation, APlaceWhoseEventIsGoneFallsBackOnTheStepBefore) {
    Scene scene =
        fixtures::document_of(".......#../...#....../........../.@......../..........", fov::Algorithm::permissive)
            .scene;
    const auto before = story_of(scene);
    const StepBookmark conflict(*before, before->timeline().next<NearPointMoved>(0).step);
    scene.query.origin = {1, 4};
    const auto after = story_of(scene);
    ASSERT_FALSE(after->timeline().next<NearPointMoved>(0));
    EXPECT_EQ(after->timeline().get<ShallowBump>(conflict.find_in(*after)).cell, (Cell{7, 0}));
}

TEST(Navigation, AFilterTakesKindsAndACell) {
    const auto story = story_of(fixtures::document_of(fixtures::pillared_room, fov::Algorithm::permissive).scene);
    std::vector<std::string_view> kinds;
    for (const Step step : matching_steps(*story, "Bump  split (6, 3)")) {
        kinds.push_back(kind_of(story->timeline().at(step)));
    }
    EXPECT_EQ(kinds, (std::vector<std::string_view>{"split", "steep_bump", "shallow_bump"}));
    EXPECT_EQ(matching_steps(*story, "").size(), story->timeline().last());
}

} // namespace
} // namespace fovscope

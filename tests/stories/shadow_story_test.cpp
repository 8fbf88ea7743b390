// What the stories of shadowcast and symmetric draw and say, against the geometry and against each other.
#include "drawing/projecting.hpp"
#include "stories/common/phrases.hpp"
#include "stories/common/sector.hpp"
#include "stories/story.hpp"
#include "support/documents.hpp"

#include <gmock/gmock.h>

#include <set>

namespace fovscope::shadow_stories {
namespace {

using namespace fov::event;
using fov::Algorithm;
using testing::HasSubstr;

std::shared_ptr<const Story> told(Scene scene) {
    return Story::of(Timeline::of_result(std::move(scene)).recorded(Progress()));
}

Drawing drawn(const Story& story, Step step) {
    Drawing drawing(story.scene().map, {story.scene().map.bounds(), 40});
    story.draw(step, {}, drawing);
    return drawing;
}

std::vector<Shape> shapes_meaning(const Drawing& drawing, std::string_view meaning) {
    std::vector<Shape> shapes = drawing.shapes();
    std::erase_if(shapes, [meaning](const Shape& shape) { return shape.style.meaning != meaning; });
    return shapes;
}

bool covers(const Shape& shape, Point point) {
    bool left = false;
    bool right = false;
    for (std::size_t index = 0; index < shape.points.size(); ++index) {
        const Point corner = shape.points[index];
        const double side = turn(shape.points[(index + 1) % shape.points.size()] - corner, point - corner);
        left = left || side > 1e-9;
        right = right || side < -1e-9;
    }
    return left != right;
}

bool any_covers(const std::vector<Shape>& shapes, Point point) {
    return std::any_of(shapes.begin(), shapes.end(), [point](const Shape& shape) { return covers(shape, point); });
}

/// Turned by 45° and stretched, which makes a diamond into a square.
Point as_square(const Scene& scene, Point offset) {
    return scene.query.algorithm == Algorithm::symmetric ? Point{offset.x + offset.y, offset.x - offset.y} : offset;
}

/// Whether the inside of a wall, as the algorithm shapes it, lies between the viewer and the point.
bool behind_a_wall(const Scene& scene, Point point) {
    bool behind = false;
    for_each_cell(scene.map, [&](Cell cell) {
        if (!behind && scene.map.opaque(cell) && cell != scene.query.origin) {
            const Segment sight{as_square(scene, centre_of(scene.query.origin) - centre_of(cell)),
                                as_square(scene, point - centre_of(cell))};
            behind = clipped(sight, Rect{}.grown(0.5 - 1e-7)).has_value();
        }
    });
    return behind;
}

/// A corner of a square wall, or a tip of a diamond.
bool casts_shadows(const Scene& scene, Point point) {
    bool casts = false;
    for_each_cell(scene.map, [&](Cell cell) {
        const Point offset = glm::abs(as_square(scene, point - centre_of(cell)));
        casts = casts || (scene.map.opaque(cell) && glm::distance(offset, Point(0.5)) < 1e-6);
    });
    return casts;
}

class ShadowStories : public testing::TestWithParam<Algorithm> {
protected:
    /// With no radius, and now and then with the algorithm's copied faults.
    static Scene unlimited_scene(std::mt19937& random) {
        Scene scene{fixtures::random_grid(random, 11)};
        scene.query = {fixtures::random_cell(random, scene.map.grid()), GetParam()};
        scene.query.options.lopsided = scene.query.options.inverted_beams = random() % 3 == 0;
        return scene;
    }
};

INSTANTIATE_TEST_SUITE_P(Both, ShadowStories, testing::Values(Algorithm::shadowcast, Algorithm::symmetric),
                         [](const auto& test) { return std::string(fov::info(test.param).name); });

TEST_P(ShadowStories, ShadowsCoverExactlyTheFloorThatIsBehindAWall) {
    std::mt19937 random(21);
    for (int round = 0; round < 40; ++round) {
        const auto story = told(unlimited_scene(random));
        const Scene& scene = story->scene();
        const auto shadows = shapes_meaning(drawn(*story, story->timeline().last()), "shadow");
        for_each_cell(scene.map, [&](Cell cell) {
            for (int sample = 0; sample < 4 && !scene.map.opaque(cell); ++sample) {
                const Point point = box_of(cell).min + Point{fixtures::between(random, 1, 1008) / 1009.0,
                                                             fixtures::between(random, 1, 1012) / 1013.0};
                EXPECT_EQ(any_covers(shadows, point), behind_a_wall(scene, point))
                    << "round " << round << " at " << point.x << ", " << point.y;
            }
        });
    }
}

TEST_P(ShadowStories, EachEdgeRunsFromThePointThatCastsItAsFarAsItBordersOnLight) {
    std::mt19937 random(22);
    std::size_t edges = 0;
    for (int round = 0; round < 40; ++round) {
        Scene scene = unlimited_scene(random);
        scene.query.options = {};
        const auto story = told(scene);
        const Point eye = centre_of(scene.query.origin);
        for (const Shape& edge : shapes_meaning(drawn(*story, story->timeline().last()), "edge of a shadow")) {
            ++edges;
            const Point from = edge.points.front();
            const Point to = edge.points.back();
            EXPECT_TRUE(casts_shadows(scene, from)) << round;
            EXPECT_NEAR(turn(from - eye, to - eye), 0, 1e-6) << round;
            // A ray enters a diamond up to half a row before the middle, where the scan stops it.
            const Point row = (to - eye) / std::max(std::abs(to.x - eye.x), std::abs(to.y - eye.y));
            EXPECT_FALSE(behind_a_wall(scene, to - row * (GetParam() == Algorithm::symmetric ? 0.5 : 0.0))) << round;
        }
    }
    EXPECT_GT(edges, 100U);
}

TEST_P(ShadowStories, AShadowLeavesWallsWholeAndDoesNotMakeFloorLookLikeWall) {
    const auto story = told(fixtures::document_of(fixtures::pillared_room, GetParam()).scene);
    const Drawing drawing = drawn(*story, story->timeline().last());
    const auto shadows = shapes_meaning(drawing, "shadow");
    ASSERT_FALSE(shadows.empty());
    for (const Shape& shadow : shadows) {
        EXPECT_TRUE(is_tile_fill(shadow, drawing));
    }
    for (const Theme& theme : themes()) {
        const TileColours colours = filled_colours(shadows.front().style, theme);
        const double floor = lightness(colours.at(static_cast<std::size_t>(ColourRole::floor)));
        EXPECT_LT(std::abs(floor - lightness(theme[ColourRole::floor])),
                  std::abs(floor - lightness(theme[ColourRole::wall])))
            << theme.name;
    }
}

/// Any slopes that a step's sentence gives for the view must be those of the table's top row. Each phrase that
/// introduces such slopes is added to `phrases`.
void expect_sentence_agrees(const std::string& sentence, const std::string& low, const std::string& high,
                            std::set<std::string>& phrases) {
    const auto quotes = [&](const std::string& opening, const std::string& numbers) {
        if (const std::size_t at = sentence.find(opening); at != std::string::npos) {
            phrases.insert(opening);
            const std::string rest = sentence.substr(at + opening.size());
            EXPECT_TRUE(rest.starts_with(numbers) && std::string_view(" .,").find(rest[numbers.size()]) < 3)
                << sentence << "\nbut the table has " << numbers;
        }
    };
    quotes("light from ", low + " to " + high);
    quotes("beam from ", low + " to " + high);
    quotes("no width at ", low);
    quotes("no width at ", high);
    quotes("view's end at ", high);
    quotes("view starts at ", low);
    quotes("reaches to ", low);
}

TEST_P(ShadowStories, TheSentenceTheTableAndTheMapGiveTheSameSlopes) {
    std::mt19937 random(23);
    std::set<std::string> states;
    std::set<std::string> phrases;
    for (int round = 0; round < 30; ++round) {
        const auto story = told(unlimited_scene(random));
        for (Step step = 2; step < story->timeline().last(); ++step) {
            const SideTable table = story->table(step);
            if (table.rows == 0) {
                continue;
            }
            const std::vector<std::string> top = table.row(0);
            states.insert(top[4]);
            expect_sentence_agrees(story->narration(step), top[2], top[3], phrases);
            const Drawing drawing = drawn(*story, step);
            std::vector<std::string> tags;
            for (const Label& label : drawing.labels()) {
                if (label.role == ColourRole::step) {
                    tags.push_back(label.text);
                }
            }
            ASSERT_EQ(tags, (std::vector{top[2], top[3]})) << story->narration(step);
        }
    }
    EXPECT_THAT(states, testing::IsSupersetOf({"", "used up", "no width"}));
    // A phrase that was reworded would otherwise go unchecked.
    std::set<std::string> expected{"light from ", "no width at ", "reaches to ", "view's end at "};
    if (GetParam() == Algorithm::shadowcast) {
        expected.insert({"beam from ", "view starts at "});
    }
    EXPECT_EQ(phrases, expected);
}

TEST(SymmetricStory, WhatIsLeftOfAWallThatItHasMetIsItsDiamond) {
    const auto story = told(fixtures::document_of("...../.@.##/.....", Algorithm::symmetric).scene);
    const auto corners = shapes_meaning(drawn(*story, story->timeline().last()), "a wall's corners do not block");
    for (double x = -0.47; x < 0.5; x += 0.1) {
        for (double y = -0.44; y < 0.5; y += 0.1) {
            EXPECT_EQ(any_covers(corners, centre_of({3, 1}) + Point{x, y}), std::abs(x) + std::abs(y) > 0.5);
        }
    }
}

/// The first step of that kind must say all of `words`, and mark its cell.
template <class Kind> void expect_shown(const Scene& scene, const std::vector<std::string>& words) {
    const auto story = told(scene);
    const auto fault = story->timeline().next<Kind>(0);
    ASSERT_TRUE(fault);
    for (const std::string& some : words) {
        EXPECT_THAT(story->narration(fault.step), HasSubstr(some));
    }
    const auto marks = shapes_meaning(drawn(*story, fault.step), "a copied fault acts here");
    ASSERT_EQ(marks.size(), 1U);
    EXPECT_EQ(cell_at(marks.front().points.front()), fault->cell);
}

TEST(ShadowFaults, EachIsToldWithItsNumbersAndMarked) {
    Scene lopsided = fixtures::document_of("...#/@#..", Algorithm::symmetric).scene;
    lopsided.query.options.lopsided = true;
    expect_shown<PointOfLight>(lopsided, {"(3, 0)", "3 × −1/2 = −1.5 to −1"});

    Scene singles{fov::Grid(23, 14), {{0, 0}, Algorithm::symmetric}};
    singles.map.set_opaque({11, 7}, true);
    singles.query.options.singles = true;
    expect_shown<RoundedEdge>(singles, {"(22, 13)", "22 × 13/22", "12.999999"});
    EXPECT_THAT(told(singles)->why_shaded({22, 13}), HasSubstr("rounding"));
    EXPECT_THAT(told(singles)->why_shaded({20, 13}), HasSubstr("the shadow covers"));

    Scene inverted = fixtures::document_of("@../#../..#/...", Algorithm::shadowcast).scene;
    inverted.query.options.inverted_beams = true;
    expect_shown<InvertedBeam>(inverted, {"(2, 2)", "starts at 1,", "corner at 3/5"});
    expect_shown<InvertedLight>(inverted, {"(2, 3)", "1 is above 3/5"});
}

} // namespace
} // namespace fovscope::shadow_stories

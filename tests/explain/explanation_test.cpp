#include "figures/figure.hpp"
#include "support/documents.hpp"
#include "support/text.hpp"

#include <gmock/gmock.h>

namespace fovscope {
namespace {

using testing::HasSubstr;

/// The cells that a sentence names between "hidden by" and the colon.
std::vector<Cell> walls_named(const std::string& sentence) {
    std::vector<Cell> walls;
    const std::size_t start = sentence.find("hidden by");
    for (std::size_t at = sentence.find('(', start); start != std::string::npos && at < sentence.find(':');
         at = sentence.find('(', at + 1)) {
        const auto numbers = split(std::string_view(sentence).substr(at + 1, sentence.find(')', at) - at - 1), ',');
        walls.push_back(
            {static_cast<int>(*parse_integer(numbers.at(0))), static_cast<int>(*parse_integer(numbers.at(1)))});
    }
    return walls;
}

/// Adds 1 to `naming_walls` if the explanation names walls, which are then checked too.
void expect_true(const Scene& scene, const Story& story, Cell cell, int& naming_walls) {
    const Explanation explanation = explain(story, cell, Progress());
    const bool visible = visible_cells(scene.map, scene.query).contains(cell);
    EXPECT_THAT(explanation.sentence, HasSubstr(fmt::format("{} is {}", cell, visible ? "visible" : "hidden")));
    EXPECT_EQ(explanation.reveal.has_value(), visible);
    if (const std::vector<Cell> walls = walls_named(explanation.sentence); !walls.empty()) {
        ++naming_walls;
        fov::Grid alone(scene.map.width(), scene.map.height());
        alone.set_opaque(cell, scene.map.opaque(cell));
        for (const Cell wall : walls) {
            EXPECT_TRUE(scene.map.opaque(wall));
            alone.set_opaque(wall, true);
        }
        fov::Query unlit = scene.query;
        unlit.lights.clear();
        EXPECT_FALSE(visible_cells(alone, unlit).contains(cell)) << explanation.sentence;
    }
    Drawing drawing(scene.map, {scene.map.bounds(), 40});
    draw_explanation(story, explanation, drawing);
    EXPECT_GE(drawing.shapes().size(), cell == scene.query.origin ? 1U : 2U) << explanation.sentence;
}

TEST(Explanations, AreTrueOfRandomMaps) {
    std::mt19937 random(21);
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        int naming_walls = 0;
        for (int round = 0; round < 40; ++round) {
            const Scene scene = fixtures::random_scene(random, info.algorithm, 11);
            const auto story = recorded_story(scene, Progress());
            for (int ask = 0; ask < 8; ++ask) {
                expect_true(scene, *story, fixtures::random_cell(random, scene.map.grid()), naming_walls);
            }
        }
        EXPECT_GT(naming_walls, 0) << info.name << ": `walls_named` no longer finds the walls in the sentence";
    }
}

std::string why(const Scene& scene, Cell cell) {
    return explain(*recorded_story(scene, Progress()), cell, Progress()).sentence;
}

TEST(Explanations, NameTheRangeTheConeAndTheLight) {
    Scene scene = fixtures::document_of("....#../.@..#../....#..", fov::Algorithm::bucket).scene;
    scene.query.radius = 2;
    EXPECT_EQ(why(scene, {3, 0}), "(3, 0) is hidden: it is 2.24 cells away, beyond the radius of 2.");
    scene.query = {{1, 1}, fov::Algorithm::bucket, fov::unlimited, fov::Shape::circle, fov::Arc{-45, 45}};
    EXPECT_EQ(why(scene, {1, 0}), "(1, 0) is hidden: it lies at 90.0°, outside the cone from -45° to 45°.");
    scene.query.arc.reset();
    scene.query.lights = {{{2, 1}, 1.5}, {{5, 1}, 1.5}};
    EXPECT_EQ(why(scene, {0, 0}), "(0, 0) is hidden: sight reaches it, but no light does.");
    EXPECT_THAT(why(scene, {4, 1}), HasSubstr("lit from behind. It is marked by light 2"));
    EXPECT_THAT(why(scene, {2, 0}), HasSubstr("lit by light 1"));
}

TEST(Explanations, NameTheSkipForEveryCellThatItLoses) {
    std::mt19937 random(22);
    int lost = 0;
    for (int round = 0; round < 40; ++round) {
        Scene scene{fixtures::random_grid(random, 14, 14, 15), {{7, 7}, fov::Algorithm::bucket}};
        const fov::Visibility skipping = visible_cells(scene.map, scene.query);
        fov::Query thorough = scene.query;
        thorough.options.skip = false;
        for (const Cell cell : visible_cells(scene.map, thorough)) {
            if (!skipping.contains(cell)) {
                ++lost;
                EXPECT_THAT(why(scene, cell), HasSubstr("With skip off it would be visible"));
            }
        }
    }
    EXPECT_GT(lost, 0);
}

PreparedView asked_in_pane(Document document, Comparison comparison, Cell cell, std::size_t pane) {
    document.view_state.comparison = std::move(comparison);
    document.view_state.explained = cell;
    document.view_state.explained_pane = pane;
    Progress progress;
    return prepare(document, progress);
}

TEST(Explanations, AreOfThePaneThatWasAskedAbout) {
    const Document document = fixtures::document_of("@#../....", fov::Algorithm::permissive);
    const Cell cell{3, 1};
    for (const Comparison& comparison :
         {Comparison{OtherSettings{fov::Algorithm::bresenham}}, Comparison{ContactSheet{}}}) {
        const bool sheet = std::holds_alternative<ContactSheet>(comparison);
        for (std::size_t pane = 0; pane < (sheet ? fov::algorithms().size() : 2); ++pane) {
            Scene scene = document.scene;
            if (sheet || pane == 1) {
                scene.query.algorithm = sheet ? fov::algorithms()[pane].algorithm : fov::Algorithm::bresenham;
            }
            const PreparedView prepared = asked_in_pane(document, comparison, cell, pane);
            EXPECT_EQ(
                prepared.explanation->sentence,
                fmt::format("In pane {}, {}: {}", pane + 1, fov::info(scene.query.algorithm).title, why(scene, cell)));
            EXPECT_EQ(prepared.explanation->stepped->scene(), scene);
        }
    }
}

TEST(Explanations, OfAPastedResultGiveItsAnswerAndThenOurs) {
    const Document document = fixtures::document_of("@#..");
    CellSet pasted(4, 1);
    pasted.insert({3, 0});
    const PreparedView prepared = asked_in_pane(document, pasted, {3, 0}, 1);
    EXPECT_TRUE(prepared.explanation->seen_in_pane);
    EXPECT_THAT(prepared.explanation->sentence, testing::StartsWith("In pane 2, the other program sees (3, 0)."));
    EXPECT_THAT(prepared.explanation->sentence, testing::EndsWith("differs: " + why(document.scene, {3, 0})));
    EXPECT_TRUE(prepared.story->timeline().is<fov::event::Blocked>(prepared.explanation->decision.step));
}

TEST(Figures, EveryFrameFitsAndHasItsMarksInTheLegend) {
    Progress progress;
    const PreparedView prepared =
        prepare(fixtures::document_of("....../.@.#../......", fov::Algorithm::permissive), progress);
    std::vector<Step> steps;
    for (Step step = 0; step <= prepared.last(); ++step) {
        steps.push_back(step);
    }
    const Figure figure(prepared, {.caption = Caption::narration}, steps, progress);
    for (const Step step : steps) {
        const Picture picture = figure.at(step);
        std::string words;
        for (const Primitive& primitive : picture.layers.back().primitives) {
            if (const auto* text = std::get_if<Text>(&primitive); text != nullptr && text->anchor == Anchor::start) {
                EXPECT_LE(text->position.x + width_of(text->text, text->font, text->height), picture.width);
                EXPECT_LE(text->position.y + 5, picture.height);
                words += text->text + "|";
            }
        }
        PreparedView at_step = prepared;
        at_step.view_state.step = step;
        for (const Style& style : draw_pane(at_step, 0, {prepared.scene->map.bounds(), figure.cell_size()}).legend()) {
            EXPECT_THAT(words, HasSubstr(std::string(style.meaning) + "|"));
        }
    }
}

} // namespace
} // namespace fovscope

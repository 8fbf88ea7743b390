#include "figures/figure.hpp"
#include "support/documents.hpp"

#include <gmock/gmock.h>

namespace fovscope::layout {
namespace {

PreparedView prepared_view(const Document& document) {
    Progress progress;
    return prepare(document, progress);
}

Document hall(fov::Algorithm algorithm) {
    Document document{{fov::Grid(31, 22), {{15, 11}, algorithm}}};
    document.scene.map.set_opaque({18, 10}, true);
    return document;
}

std::vector<Text> texts_in(const Picture& picture) {
    std::vector<Text> texts;
    for (const Layer& layer : picture.layers) {
        for (const Primitive& primitive : layer.primitives) {
            if (const auto* text = std::get_if<Text>(&primitive)) {
                texts.push_back(*text);
            }
        }
    }
    return texts;
}

TEST(FirstLook, AFinishedRunShowsJustWhatIsSeen) {
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        const PreparedView view = prepared_view(hall(info.algorithm));
        const Drawing drawing = draw_pane(view, 0, {view.scene->map.bounds(), 36});
        EXPECT_EQ(drawing.labels().size(), 1U) << info.name << ": the @";
        EXPECT_LE(drawing.legend().size(), 4U) << info.name;
    }
}

TEST(FirstLook, DetailComesWithAStepAZoomOrATick) {
    PreparedView view = prepared_view(hall(fov::Algorithm::spiral));
    const Rect map = view.scene->map.bounds();
    EXPECT_GT(draw_pane(view, 0, {{{8, 5}, {24, 18}}, 60}).labels().size(), 100U);
    view.view_state.step = view.last() - 1;
    EXPECT_GT(draw_pane(view, 0, {map, 36}).labels().size(), 100U);
    view.view_state = {.overlays = {{"queue-order", true}}};
    EXPECT_GT(draw_pane(view, 0, {map, 36}).labels().size(), 100U);
}

TEST(SheetOfAll, IsReadableInTheSmallestWindow) {
    Document document = hall(fov::Algorithm::spiral);
    document.view_state.comparison = ContactSheet{};
    const PreparedView view = prepared_view(document);
    const Rect map = document.scene.map.bounds();
    const Point space{660, 540}; // what the panels leave of 1280x720
    const PaneGrid grid = PaneGrid::of(view, map, space, false, 1);
    const Camera camera = Camera::fitting(map, grid.frame_size(space), 72);
    std::vector<Projection> panes;
    panes.reserve(grid.count);
    for (std::size_t pane = 0; pane < grid.count; ++pane) {
        panes.push_back(camera.projection(grid.frame(pane, {0, 0}, grid.frame_size(space))));
    }
    EXPECT_GE(panes[0].cell_pixels, 4);
    Picture picture{660, 540, &themes().front()};
    add_panes(picture, view, panes, {1, false});
    const std::vector<Text> texts = texts_in(picture);
    ASSERT_EQ(texts.size(), 2 * fov::algorithms().size());
    for (const Text& text : texts) {
        EXPECT_GE(text.height, 11) << text.text;
        EXPECT_LE(width_of(text.text, text.font, text.height), panes[0].frame.size().x) << text.text;
    }
}

TEST(PastedResults, SayWhenTheyAreOutOfDate) {
    Document document = fixtures::document_of("@..");
    document.view_state.comparison = CellSet(3, 1);
    for (const bool outdated : {false, true}) {
        document.view_state.result_outdated = outdated;
        const PreparedView view = prepared_view(document);
        EXPECT_EQ(pane_title(view, 1).name.find("out of date") != std::string::npos, outdated);
        EXPECT_EQ(caption_of(view).find("out of date") != std::string::npos, outdated);
    }
}

TEST(Highlights, AreInAFigureAndItsLegend) {
    Document document = fixtures::document_of(fixtures::pillared_room);
    document.view_state.annotations = {{Annotation::Kind::label, {3.5, 2.5}, {3.5, 2.5}, "door"},
                                       {Annotation::Kind::cells, {2.5, 2.5}, {2.5, 2.5}, "", true},
                                       {Annotation::Kind::label, {8.5, 5.5}, {8.5, 5.5}, "B", true},
                                       {Annotation::Kind::line, {3.5, 4.5}, {8.5, 5.5}, "", true}};
    const PreparedView view = prepared_view(document);
    const std::array steps{view.last()};
    const FigureOptions options;
    std::vector<std::string> words;
    for (const Text& text : texts_in(Figure(view, options, steps, Progress()).at(view.last()))) {
        words.push_back(text.text);
    }
    EXPECT_THAT(words, testing::IsSupersetOf({"door", "B", "look here", "the lesson's line"}));
}

} // namespace
} // namespace fovscope::layout

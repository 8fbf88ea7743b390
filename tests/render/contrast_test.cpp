// What a picture must keep to whatever is drawn in it, measured on its pixels.
#include "drawing/squares.hpp"
#include "figures/figure.hpp"
#include "render/context.hpp"
#include "render/painter.hpp"
#include "support/documents.hpp"
#include "support/text.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

namespace fovscope::pixels {
namespace {

constexpr int cell_side = 24;
constexpr int page_margin = 14;

class Pixels : public testing::Test {
protected:
    Image painted(const Picture& picture) { return painter.rasterise(picture, whole(picture)); }

    /// A drawing of the whole of its map, with a margin around it.
    Image painted(const Drawing& drawing, const Theme& theme) {
        const Point size = drawing.map().size() * (1.0 * cell_side);
        const Projection projection{{Point(page_margin), size + 1.0 * page_margin}, Point(page_margin), cell_side};
        return painted({static_cast<int>(size.x) + 2 * page_margin,
                        static_cast<int>(size.y) + 2 * page_margin,
                        &theme,
                        false,
                        {projected(drawing, projection, theme)}});
    }

    Video video{Display::not_needed};
    GlWindow window = hidden_window();
    Painter painter;
};

Colour colour_at(const Image& image, int x, int y) {
    const auto start = image.rgba.begin() + 4 * (std::ptrdiff_t{y} * image.width + x);
    return {start[0], start[1], start[2], start[3]};
}

/// The median lightness of a tile, which lines, labels and small marks do not move.
double lightness_of(const Image& image, Cell cell) {
    std::vector<double> values;
    for (int y = 3; y < cell_side - 1; y += 2) {
        for (int x = 3; x < cell_side - 1; x += 2) {
            values.push_back(lightness(
                colour_at(image, page_margin + cell.x * cell_side + x, page_margin + cell.y * cell_side + y)));
        }
    }
    std::nth_element(values.begin(), values.begin() + std::ssize(values) / 2, values.end());
    return values[values.size() / 2];
}

/// The commonest within its diamond, since a wall may have its corners dimmed to show the shape it is taken to have.
double lightness_of_wall(const Image& image, Cell cell) {
    constexpr int half = cell_side / 2;
    const Cell middle{page_margin + cell.x * cell_side + half, page_margin + cell.y * cell_side + half};
    std::map<double, int> counts;
    for (int y = 2 - half; y <= half - 2; ++y) {
        const int reach = half - 2 - std::abs(y);
        for (int x = -reach; x <= reach; ++x) {
            ++counts[lightness(colour_at(image, middle.x + x, middle.y + y))];
        }
    }
    return std::max_element(counts.begin(), counts.end(),
                            [](const auto& a, const auto& b) { return a.second < b.second; })
        ->first;
}

/// Whether the cell is under something that is meant to cover it: a token, a plate or a large mark of this step.
bool is_covered(const Drawing& drawing, Cell cell) {
    const auto covers = [&](Point centre) { return box_of(cell).grown(0.35).contains(centre); };
    const auto is_large_mark = [&](const Shape& shape) {
        if (shape.form == Form::area && shape.style.fill >= 1) { // the viewer, drawn in its true shape
            return box_of(cell).contains(bounds_of(shape.points).centre()) && bounds_of(shape.points).size().x <= 1;
        }
        const bool bold = shape.style.fill >= 1 || shape.style.width >= 2;
        return shape.form == Form::mark && bold && shape.style.size >= 0.4 && covers(shape.points[0]);
    };
    const auto is_plate = [&](const Label& label) {
        return label.plate && box_of(cell).grown(0.2 * static_cast<double>(label.text.size())).contains(label.centre);
    };
    return std::any_of(drawing.shapes().begin(), drawing.shapes().end(), is_large_mark) ||
           std::any_of(drawing.labels().begin(), drawing.labels().end(), is_plate);
}

/// Every floor is nearer its own kind's lightness than a third of the way to the other's, and so the step from seen
/// to hidden is the largest there is. The same goes for walls.
void expect_answer_to_show(const Image& image, const Drawing& drawing, const fov::Grid& grid, const Theme& theme) {
    const auto level = [&theme](ColourRole role) { return lightness(theme[role]); };
    const double third = (level(ColourRole::lit) - level(ColourRole::floor)) / 3;
    std::string faults;
    int uncovered = 0;
    for_each_cell(grid, [&](Cell cell) {
        const ColourRole role = drawing.tile(cell) == ColourRole::shaded ? ColourRole::lit : drawing.tile(cell);
        const double leeway =
            is_wall_role(role) ? std::abs(level(ColourRole::seen_wall) - level(ColourRole::wall)) / 3 : third;
        const double found = is_wall_role(role) ? lightness_of_wall(image, cell) : lightness_of(image, cell);
        if (is_covered(drawing, cell)) {
            return;
        }
        ++uncovered;
        if (std::abs(found - level(role)) >= leeway) {
            faults += fmt::format("{} has lightness {:.0f}, not {:.0f}. ", cell, found, level(role));
        }
    });
    EXPECT_EQ(faults, "");
    EXPECT_GT(uncovered, 0) << "marks cover every cell, so none was checked";
}

class EveryAlgorithmsPixels : public Pixels, public testing::WithParamInterface<fov::AlgorithmInfo> {};

TEST_P(EveryAlgorithmsPixels, SeenAgainstHiddenIsTheStrongestContrastWithEveryOverlayOn) {
    Document document = fixtures::document_of("############/#..........#/#..#....#..#/#.....#....#/#..@.....#.#/"
                                              "#..........#/#....##....#/#..........#/############",
                                              GetParam().algorithm);
    for (const Overlay& overlay : story_info(GetParam().algorithm).overlays) {
        document.view_state.overlays[std::string(overlay.name)] = true;
    }
    if (GetParam().uses_lights) {
        document.scene.query.lights = {{{3, 4}, 4, 0xffffff}, {{8, 6}, 5, 0xffe066}, {{9, 1}, 5, 0x0000ff}};
    }
    Progress progress;
    PreparedView view = prepare(document, progress);
    for (Step sixth = 1; sixth <= 6; ++sixth) {
        view.view_state.step = view.last() * sixth / 6;
        const Drawing drawing = draw_pane(view, 0, {document.scene.map.bounds(), cell_side});
        for (const Theme& theme : themes()) {
            SCOPED_TRACE(fmt::format("{}, step {}", theme.name, view.step()));
            expect_answer_to_show(painted(drawing, theme), drawing, document.scene.map.grid(), theme);
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Algorithms, EveryAlgorithmsPixels,
                         testing::ValuesIn(fov::algorithms().begin(), fov::algorithms().end()),
                         [](const auto& test) { return std::string(test.param.name); });

TEST_F(Pixels, NoPileOfFillsBlursTheAnswerOrTouchesAWall) {
    const fov::Grid grid = fixtures::grid_of("..##");
    const std::array<Style, 5> fills{styles::shadow, styles::this_area, styles::pointed_area,
                                     styles::pending_area.coloured(0xffff00), styles::this_area.coloured(0x000000)};
    for (Style style : fills) {
        Drawing drawing(grid, {Map(grid).bounds(), cell_side});
        drawing.set_tile({0, 0}, ColourRole::lit);
        drawing.set_tile({2, 0}, ColourRole::seen_wall);
        style.fill = 0.9;
        for (int layer = 0; layer < 20; ++layer) {
            drawing.area(style, Map(grid).bounds().corners());
        }
        for (const Theme& theme : themes()) {
            const Image image = painted(drawing, theme);
            expect_answer_to_show(image, drawing, grid, theme);
            EXPECT_NE(colour_at(image, page_margin + 12, page_margin + 12), theme[ColourRole::lit]) << "it does show";
            EXPECT_EQ(lightness_of(image, {2, 0}), lightness(theme[ColourRole::seen_wall]));
            EXPECT_EQ(lightness_of(image, {3, 0}), lightness(theme[ColourRole::wall]));
            EXPECT_GT(std::abs(lightness_of(image, {1, 0}) - lightness(theme[ColourRole::wall])), 9)
                << "floor is not wall";
        }
    }
}

TEST_F(Pixels, AMarkOnTheMapsCornerIsWhole) {
    const fov::Grid grid(3, 3);
    const Theme& theme = themes().front();
    const auto inked_pixels = [&](Point place) {
        Drawing drawing(grid, {Map(grid).bounds(), cell_side});
        drawing.mark({.meaning = "", .glyph = Glyph::disc, .width = 2, .size = 0.42}, place);
        const Image image = painted(drawing, theme);
        int count = 0;
        for (int at = 0; at < image.width * image.height; ++at) {
            count += colour_at(image, at % image.width, at / image.width) == theme[ColourRole::step] ? 1 : 0;
        }
        return count;
    };
    ASSERT_GT(inked_pixels({1, 1}), 0);
    for (const Point corner : Map(grid).bounds().corners()) {
        EXPECT_EQ(inked_pixels(corner), inked_pixels({1, 1}));
    }
}

} // namespace
} // namespace fovscope::pixels

#include "drawing/projecting.hpp"
#include "drawing/squares.hpp"
#include "support/maps.hpp"
#include "support/text.hpp"

#include <glm/glm.hpp>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace fovscope {
namespace {

glm::dvec3 linear(Colour colour) {
    const glm::dvec3 value = glm::dvec3(colour.red, colour.green, colour.blue) / 255.0;
    return glm::mix(value / 12.92, glm::pow((value + 0.055) / 1.055, glm::dvec3(2.4)),
                    glm::greaterThan(value, glm::dvec3(0.04045)));
}

/// CIELAB, from linear sRGB.
glm::dvec3 lab(glm::dvec3 rgb) {
    const glm::dmat3 to_xyz{{0.4124, 0.3576, 0.1805}, {0.2126, 0.7152, 0.0722}, {0.0193, 0.1192, 0.9505}};
    glm::dvec3 f = glm::clamp(rgb, 0.0, 1.0) * to_xyz / glm::dvec3(0.9505, 1, 1.089);
    for (int axis = 0; axis < 3; ++axis) {
        f[axis] = f[axis] > 0.008856 ? std::cbrt(f[axis]) : 7.787 * f[axis] + 16.0 / 116;
    }
    return {116 * f.y - 16, 500 * (f.x - f.y), 200 * (f.y - f.z)};
}

/// The least difference between two colours to normal sight, protanopia and deuteranopia (Machado et al., 2009).
double least_difference(Colour a, Colour b) {
    const std::array<glm::dmat3, 3> sights{
        glm::dmat3(1),
        glm::dmat3{{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}},
        glm::dmat3{{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}}};
    double least = 1000;
    for (const glm::dmat3& sight : sights) {
        least = std::min(least, glm::distance(lab(linear(a) * sight), lab(linear(b) * sight)));
    }
    return least;
}

TEST(Themes, ContrastIsAsWcagDefinesIt) {
    EXPECT_NEAR(contrast(Colour::of(0), Colour::of(0xffffff)), 21, 1e-9);
    EXPECT_NEAR(contrast(Colour::of(0xffffff), Colour::of(0x767676)), 4.54, 0.01);
}

TEST(Themes, TextAndMarksStandOutFromWhatTheyAreOn) {
    for (const Theme& theme : themes()) {
        for (std::size_t role = 0; role <= static_cast<std::size_t>(ColourRole::light); ++role) {
            EXPECT_GE(contrast(theme.text_on(static_cast<ColourRole>(role)), theme[static_cast<ColourRole>(role)]), 4.5)
                << theme.name << ' ' << role;
        }
        for (const ColourRole ground : {ColourRole::background, ColourRole::panel, ColourRole::control}) {
            EXPECT_GE(contrast(theme[ColourRole::text], theme[ground]), 7) << theme.name;
            EXPECT_GE(contrast(theme[ColourRole::dim_text], theme[ground]), 4.5) << theme.name;
        }
        for (const std::uint32_t own : {0x000000U, 0xffffffU, 0xffe066U, 0x0000ffU}) {
            EXPECT_GE(contrast(theme.adapted(own), theme[ColourRole::background]), 4.5) << theme.name;
        }
        // A mark's rim has the background's colour.
        for (const ColourRole accent :
             {ColourRole::light, ColourRole::pending, ColourRole::step, ColourRole::gain, ColourRole::loss}) {
            EXPECT_GE(contrast(theme[accent], theme[ColourRole::background]), 4.5)
                << theme.name << ' ' << static_cast<int>(accent);
            EXPECT_GE(contrast(theme[accent], theme[ColourRole::floor]), 3)
                << theme.name << ' ' << static_cast<int>(accent);
        }
    }
}

TEST(Themes, WhatIsShownTogetherDiffersForRedGreenColourBlindness) {
    const auto expect_apart = [](const Theme& theme, std::initializer_list<ColourRole> roles, double difference) {
        for (const ColourRole a : roles) {
            for (const ColourRole b : roles) {
                if (a < b) {
                    EXPECT_GE(least_difference(theme[a], theme[b]), difference)
                        << theme.name << ' ' << static_cast<int>(a) << ' ' << static_cast<int>(b);
                }
            }
        }
    };
    for (const Theme& theme : themes()) {
        expect_apart(theme,
                     {ColourRole::floor, ColourRole::shaded, ColourRole::lit, ColourRole::wall, ColourRole::seen_wall},
                     8);
        expect_apart(theme,
                     {ColourRole::floor, ColourRole::remembered, ColourRole::lit, ColourRole::wall,
                      ColourRole::remembered_wall, ColourRole::seen_wall},
                     7);
        expect_apart(theme, {ColourRole::light, ColourRole::pending, ColourRole::step}, theme.greyscale ? 12 : 20);
        expect_apart(theme, {ColourRole::gain, ColourRole::loss, ColourRole::lit}, 20);
    }
}

TEST(Themes, GreyscaleHasNoColourEvenForTheUsersOwn) {
    const Theme& theme = theme_named("greyscale");
    std::vector<Colour> colours{theme.adapted(0xff8800)};
    std::transform(theme.rgb.begin(), theme.rgb.end(), std::back_inserter(colours), Colour::of);
    for (const Colour colour : colours) {
        EXPECT_TRUE(colour.red == colour.green && colour.green == colour.blue);
    }
}

std::vector<std::string_view> meanings(const Drawing& drawing) {
    std::vector<std::string_view> found;
    for (const Style& style : drawing.legend()) {
        found.push_back(style.meaning);
    }
    return found;
}

TEST(Drawing, TheLegendHoldsWhatIsInViewAndNothingElse) {
    Drawing drawing(fixtures::grid_of("......../.......#"), {{{0, 0}, {3, 2}}, 32});
    drawing.mark(styles::this_cell, centre_of({6, 0}));
    EXPECT_EQ(meanings(drawing), std::vector<std::string_view>{"hidden"});
    drawing.set_tile({1, 1}, ColourRole::lit);
    drawing.mark(styles::this_cell, centre_of({1, 1}));
    EXPECT_EQ(meanings(drawing), (std::vector<std::string_view>{"seen", "hidden", "this step"}));
}

TEST(Drawing, LabelsAndMarksGiveWayAsCellsShrink) {
    const auto drawn = [](double cell_pixels) {
        Drawing drawing(fov::Grid(4, 4), {{{0, 0}, {4, 4}}, cell_pixels});
        drawing.label({1, 1}, "123");
        drawing.flag(styles::pending_cell, {2, 2});
        return drawing;
    };
    EXPECT_EQ(drawn(32).labels().size(), 1U);
    EXPECT_EQ(drawn(12).labels().size(), 0U);
    EXPECT_EQ(drawn(12).shapes().size(), 1U);
    EXPECT_EQ(drawn(4).shapes().size(), 0U);
    EXPECT_EQ(drawn(4).tile({2, 2}), ColourRole::pending);
}

TEST(Drawing, AHugeMapCostsNoMoreTilesThanPixels) {
    const fov::Grid grid(4096, 4096);
    EXPECT_LE(Drawing(grid, {Map(grid).bounds(), 0.18}).tiles().roles.size(), 740U * 740U);
    EXPECT_EQ(Drawing(grid, {{{2000, 2000}, {2030, 2020}}, 32}).tiles().roles.size(), 600U);
    EXPECT_TRUE(Drawing(grid, {{{-50, -50}, {-20, -20}}, 32}).tiles().roles.empty());
}

TEST(Geometry, AWedgeHoldsJustThePointsBetweenItsAngles) {
    std::mt19937 random(5);
    for (int round = 0; round < 200; ++round) {
        const double from = fixtures::between(random, 0, 359);
        const double width = fixtures::between(random, 1, 170);
        const Points wedge = between(circle({3, 4}, 100), {3, 4}, direction_at(from), direction_at(from + width));
        double twice_area = 0;
        for (std::size_t index = 0; index < wedge.size(); ++index) {
            twice_area += turn(wedge[index], wedge[(index + 1) % wedge.size()]);
        }
        EXPECT_NEAR(twice_area / (100 * 100) * 180 / std::numbers::pi, width, 0.1);
        EXPECT_NEAR(glm::distance(exit_point(wedge, {3, 4}, direction_at(from + width / 2)), {3, 4}), 100, 0.1);
    }
}

TEST(Text, WrapsAtSpacesButNotWithinACell) {
    const double width = width_of("the wall at (12, ", Font::sans, 15) + 1;
    EXPECT_EQ(wrapped("the wall at (12, 5) hides\nit", Font::sans, 15, width),
              (std::vector<std::string>{"the wall at", "(12, 5) hides", "it"}));
    EXPECT_EQ(wrapped("mmmm", Font::sans, 15, 1).size(), 4U);
    EXPECT_EQ(code_points("a\xff\xc3\xa9\xed\xa0\x80"), U"a\ufffd\u00e9\ufffd\ufffd\ufffd");
}

} // namespace
} // namespace fovscope

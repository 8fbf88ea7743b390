#include "drawing/theme.hpp"

#include "support/problem.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {
namespace {

struct RoleRow {
    ColourRole role;
    std::array<std::uint32_t, 3> dark_light_print;
};

constexpr std::array<RoleRow, role_count> role_table{{
    {ColourRole::wall, {0x434a5d, 0x7a8499, 0x7a7a7a}},
    {ColourRole::seen_wall, {0xeadbb4, 0x553800, 0x242424}},
    {ColourRole::remembered_wall, {0x838a99, 0x5d6577, 0x5c5c5c}},
    {ColourRole::due_wall, {0x8c8672, 0x756f60, 0x5c5c5c}},
    {ColourRole::floor, {0x1a1f29, 0xb4bccc, 0xb4b4b4}},
    {ColourRole::lit, {0x82672a, 0xfff4c4, 0xffffff}},
    {ColourRole::shaded, {0x685220, 0xf8e198, 0xe7e7e7}},
    {ColourRole::remembered, {0x2c3445, 0xcbd1dd, 0xcacaca}},
    {ColourRole::due, {0x332f26, 0xcfcbbd, 0xcacaca}},
    {ColourRole::light, {0xf5b74a, 0x875200, 0x5e5e5e}},
    {ColourRole::pending, {0x5ac8ff, 0x085cc4, 0x3c3c3c}},
    {ColourRole::step, {0xff6fa5, 0xbc0c56, 0x000000}},
    {ColourRole::gain, {0x8ff5e0, 0x00698c, 0x000000}},
    {ColourRole::loss, {0xff8a66, 0xb02e00, 0x484848}},
    {ColourRole::shadow, {0x000000, 0x3b4566, 0x404040}},
    {ColourRole::background, {0x0f1218, 0xffffff, 0xffffff}},
    {ColourRole::gap, {0x0f1218, 0xa3acbe, 0x9e9e9e}},
    {ColourRole::panel, {0x191d26, 0xf2f4f8, 0xf3f3f3}},
    {ColourRole::control, {0x272d3a, 0xdfe3eb, 0xe0e0e0}},
    {ColourRole::selected, {0x3a4763, 0xc0cce4, 0xc4c4c4}},
    {ColourRole::text, {0xe9ecf2, 0x161a22, 0x000000}},
    {ColourRole::dim_text, {0x959eb1, 0x555e70, 0x555555}},
}};

constexpr Theme theme_from(std::size_t column, std::string_view name, std::string_view title, bool greyscale) {
    Theme theme{name, title, greyscale};
    for (const RoleRow& row : role_table) {
        theme.rgb.at(static_cast<std::size_t>(row.role)) = row.dark_light_print.at(column);
    }
    return theme;
}

constexpr std::array all_themes{theme_from(0, "dark", "Dark", false), theme_from(1, "light", "Light", false),
                                theme_from(2, "greyscale", "Greyscale", true)};

double luminance(Colour colour) {
    const auto linear = [](std::uint8_t channel) {
        const double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) + 0.0722 * linear(colour.blue);
}

Colour mixed(Colour from, Colour to, double share) {
    const auto channel = [share](std::uint8_t a, std::uint8_t b) {
        return static_cast<std::uint8_t>(std::lround(a + (b - a) * share));
    };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue), 255};
}

} // namespace

double lightness(Colour colour) {
    const double y = luminance(colour);
    return y > 0.008856 ? 116 * std::cbrt(y) - 16 : 903.3 * y;
}

double contrast(Colour a, Colour b) {
    const double first = luminance(a) + 0.05;
    const double second = luminance(b) + 0.05;
    return std::max(first, second) / std::min(first, second);
}

Colour Theme::adapted(std::uint32_t own) const {
    Colour colour = Colour::of(own);
    if (greyscale) {
        const auto grey = static_cast<std::uint8_t>((colour.red + 2 * colour.green + colour.blue) / 4);
        colour = {grey, grey, grey, 255};
    }
    // The colour is mixed with the text's until it stands out from the background as well as the accents do.
    const Colour text = (*this)[ColourRole::text];
    const auto nearer = [](std::uint8_t from, std::uint8_t to) {
        return static_cast<std::uint8_t>((7 * from + to) / 8);
    };
    while (contrast(colour, (*this)[ColourRole::background]) < 4.5) {
        colour = {nearer(colour.red, text.red), nearer(colour.green, text.green), nearer(colour.blue, text.blue), 255};
    }
    return colour;
}

Colour Theme::tinted(ColourRole tile, Colour tint, double opacity) const {
    // A tint changes lightness by under a third of the step from dark to lit, so tinted tiles of the two never look
    // alike.
    const double leeway = 0.28 * (lightness((*this)[ColourRole::lit]) - lightness((*this)[ColourRole::floor]));
    const double own = lightness((*this)[tile]);
    const Colour plain =
        mixed((*this)[tile], tint, std::min(opacity, tint == (*this)[ColourRole::shadow] ? 0.45 : 0.22));
    const Colour back = Colour::of(lightness(plain) > own ? 0x000000 : 0xffffff);
    Colour colour = plain;
    for (int part = 1; part <= 50 && std::abs(lightness(colour) - own) > leeway; ++part) {
        colour = mixed(plain, back, part / 50.0);
    }
    return colour;
}

Colour Theme::text_on(ColourRole role) const {
    const Theme& theme = *this;
    const bool plain =
        contrast(theme[ColourRole::text], theme[role]) >= contrast(theme[ColourRole::background], theme[role]);
    return theme[plain ? ColourRole::text : ColourRole::background];
}

std::span<const Theme> themes() {
    return all_themes;
}

const Theme& theme_named(std::string_view name) {
    for (const Theme& theme : all_themes) {
        if (theme.name == name || (theme.greyscale && name == "grayscale")) {
            return theme;
        }
    }
    refuse("unknown theme \"{}\": use dark, light or greyscale", name);
}

} // namespace fovscope

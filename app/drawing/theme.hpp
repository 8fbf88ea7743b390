#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace fovscope {

/// sRGB, with straight alpha.
struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 0;

    static constexpr Colour of(std::uint32_t rgb) {
        return {static_cast<std::uint8_t>(rgb >> 16), static_cast<std::uint8_t>(rgb >> 8),
                static_cast<std::uint8_t>(rgb), 255};
    }

    [[nodiscard]] constexpr Colour faded(double opacity) const {
        return {red, green, blue, static_cast<std::uint8_t>(alpha * opacity)};
    }

    friend constexpr bool operator==(Colour, Colour) = default;
};

/// The WCAG contrast ratio, from 1 to 21.
double contrast(Colour a, Colour b);

/// CIE L*, from 0 for black to 100 for white.
double lightness(Colour colour);

/// What a colour is for. A Drawing speaks only of these, so that any theme can show it.
enum class ColourRole : std::uint8_t {
    // Tiles. The walls come first: they are the ones with round corners.
    wall,
    seen_wall,
    remembered_wall,
    due_wall, ///< "due" is still to be seen, in mid-run
    floor,
    lit,
    shaded,
    remembered,
    due,
    // Accents
    light,
    pending,
    step,
    gain,
    loss,
    shadow,
    // The page and the window
    background,
    gap,
    panel,
    control,
    selected,
    text,
    dim_text,
};

inline constexpr std::size_t wall_roles = static_cast<std::size_t>(ColourRole::floor);
inline constexpr std::size_t role_count = static_cast<std::size_t>(ColourRole::dim_text) + 1;

constexpr bool is_wall_role(ColourRole role) {
    return role < ColourRole::floor;
}

constexpr bool is_remembered_role(ColourRole role) {
    return role == ColourRole::remembered || role == ColourRole::remembered_wall;
}

struct Theme {
    std::string_view name;
    std::string_view title;
    bool greyscale = false;
    std::array<std::uint32_t, role_count> rgb{};

    [[nodiscard]] Colour operator[](ColourRole role) const {
        return Colour::of(rgb.at(static_cast<std::size_t>(role)));
    }

    /// A colour of the user's own, as this theme can show it.
    [[nodiscard]] Colour adapted(std::uint32_t own) const;

    /// A tile under a tint. It takes on the hue but stays near its own lightness, so that however floor is tinted,
    /// what is seen stays clearly lighter than what is hidden.
    [[nodiscard]] Colour tinted(ColourRole tile, Colour tint, double opacity) const;

    /// The text or the background colour, whichever reads better on that colour.
    [[nodiscard]] Colour text_on(ColourRole role) const;
};

/// The default comes first.
std::span<const Theme> themes();

/// Throws Problem with the names that exist.
const Theme& theme_named(std::string_view name);

} // namespace fovscope

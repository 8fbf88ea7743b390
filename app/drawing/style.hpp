#pragma once

#include "drawing/theme.hpp"

#include <optional>

namespace fovscope {

/// The form of a mark, and of a legend's sample. Marks that differ in meaning differ in form, not only in colour.
enum class Glyph : std::uint8_t { tile, box, area, line, arrow, disc, up, down, diamond, cross, plus, number };

/// How one kind of thing is drawn and what it means. The legend is made of the styles that a drawing used.
/// An area or a box whose fill is below 1 recolours the tiles under it: see `is_tile_fill`.
struct Style {
    std::string_view meaning; ///< the legend's words for it, which nothing else depends on; empty for no row
    Glyph glyph = Glyph::line;
    ColourRole role = ColourRole::step;
    double fill = 0;   ///< opacity of the inside
    double stroke = 1; ///< opacity of the outline
    double width = 1;  ///< of the outline, in pixels at scale 1
    double size = 1;   ///< of a mark, in cells
    bool dashed = false;
    std::optional<std::uint32_t> own_colour{}; ///< in place of the colour of `role`
    bool marks_step = false;                   ///< the camera follows a mark in this style

    /// The same look for something else.
    [[nodiscard]] constexpr Style named(std::string_view other) const {
        Style style = *this;
        style.meaning = other;
        style.marks_step = false;
        return style;
    }

    [[nodiscard]] constexpr Style coloured(std::uint32_t rgb) const {
        Style style = *this;
        style.own_colour = rgb;
        return style;
    }

    friend bool operator==(const Style&, const Style&) = default;
};

/// The styles that mean the same with every algorithm.
namespace styles {

/// A shadow that is drawn over seen tiles shares this row of the legend with the tiles that are wholly shaded.
inline constexpr std::string_view shaded_meaning = "seen, in shadow";

inline constexpr Style this_cell{
    .meaning = "this step", .glyph = Glyph::box, .fill = 0.12, .width = 2.6, .marks_step = true};
inline constexpr Style this_area{.meaning = "", .glyph = Glyph::area, .fill = 0.24, .stroke = 0.9};
inline constexpr Style this_line{.meaning = "", .width = 2};
inline constexpr Style pending_cell{
    .meaning = "", .glyph = Glyph::box, .role = ColourRole::pending, .fill = 0.16, .width = 1.3};
inline constexpr Style pending_area{
    .meaning = "", .glyph = Glyph::area, .role = ColourRole::pending, .fill = 0.15, .stroke = 0.8, .dashed = true};
inline constexpr Style shadow{
    .meaning = "shadow", .glyph = Glyph::area, .role = ColourRole::shadow, .fill = 0.42, .stroke = 0};
inline constexpr Style earlier_line{.meaning = "", .role = ColourRole::light, .stroke = 0.4};

// Neutral, because it is laid over all the accents.
inline constexpr Style pointed_cell{
    .meaning = "", .glyph = Glyph::box, .role = ColourRole::text, .fill = 0.1, .width = 2};
inline constexpr Style pointed_area{
    .meaning = "", .glyph = Glyph::area, .role = ColourRole::text, .fill = 0.16, .width = 1.5};
inline constexpr Style pointed_line{.meaning = "", .role = ColourRole::text, .width = 2};

} // namespace styles

} // namespace fovscope

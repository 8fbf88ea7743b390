// Pieces of sentences that several stories use.
#pragma once

#include "drawing/squares.hpp"
#include "support/text.hpp"
#include "timeline/timeline.hpp"

/// In lowest terms: "3/7", "1", "−1/2"
template <> struct fmt::formatter<fov::Slope> : fmt::formatter<fmt::string_view> {
    static std::string text_of(fov::Slope slope);

    template <class Context> auto format(fov::Slope slope, Context& context) const {
        return fmt::format_to(context.out(), "{}", text_of(slope));
    }
};

namespace fovscope {

/// "(3, 4)" for a floor and "The wall at (3, 4)" for a wall, to begin a sentence.
std::string named(const Scene& scene, Cell cell);

/// "the wall at (3, 4)", "the walls at (3, 4) and (4, 4)"
std::string walls_phrase(std::span<const Cell> walls);

/// "−2" or "−1.5", with a true minus sign.
template <class Number> std::string signed_text(Number number) {
    return fmt::format("{}{}", number < 0 ? "−" : "", std::abs(number));
}

/// "45.0°"
std::string angle_text(Point direction);

/// "north", "south-west"
std::string compass_name(Point direction);

/// Why a common rule keeps the cell out: "it is 9.2 cells away, beyond the radius of 8".
std::string rule_phrase(const fov::Query& query, Cell cell, fov::Rule rule);

/// The indices of the lights that reach a cell, once the lighting is done.
std::vector<std::size_t> lights_on(const Timeline& timeline, Cell cell);

/// "no light", "light 2", "lights 1, 3 and 4". The text counts lights from 1.
std::string lights_phrase(std::span<const std::size_t> lights);

} // namespace fovscope

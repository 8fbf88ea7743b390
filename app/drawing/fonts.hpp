// The embedded fonts: measuring text, and the pixels of a character. Safe from any thread.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fovscope {

/// A character that a font lacks is taken from `fallback`.
enum class Font : std::uint8_t { sans, bold, mono, fallback };

std::string_view font_bytes(Font font);
std::string font_family(Font font);

/// `height` is the em, in pixels.
double advance_of(char32_t character, Font font, double height);
double width_of(std::string_view text, Font font, double height);

/// The characters that the window's panels load: the first and last of each range, and then 0.
std::span<const std::uint16_t> panel_ranges();

/// A figure can draw whatever the fonts have; the window's panels, only what is within panel_ranges() too.
enum class Surface : std::uint8_t { figure, panel };

/// "the character 語 (U+8A9E) cannot be drawn", if the text has any such.
std::optional<std::string> missing_glyphs(std::string_view text, Surface surface);

/// Breaks at line ends and spaces, and within a word only if it is wider than a line.
std::vector<std::string> wrapped(std::string_view text, Font font, double height, double width);

struct GlyphImage {
    int left = 0; ///< from the pen
    int top = 0;  ///< above the baseline
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> coverage;
};

/// `shift` moves the pen right by a fraction of a pixel.
GlyphImage glyph_image(char32_t character, Font font, double height, double shift);

} // namespace fovscope

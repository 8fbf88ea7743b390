#include "drawing/fonts.hpp"

#include "support/embedded.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <ft2build.h>
#include FT_ADVANCES_H
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <set>

namespace fovscope {
namespace {

/// FreeType's objects are not for sharing between threads, so each thread opens its own.
FT_Face face_of(Font font) {
    thread_local const std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library = [] {
        FT_Library opened = nullptr;
        if (FT_Init_FreeType(&opened) != 0) {
            refuse("FreeType could not be started");
        }
        return std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)>(opened, FT_Done_FreeType);
    }();
    thread_local std::array<FT_Face, 4> faces{}; // owned by the library
    FT_Face& face = faces.at(static_cast<std::size_t>(font));
    if (face == nullptr) {
        const std::string_view bytes = font_bytes(font);
        if (FT_New_Memory_Face(library.get(), reinterpret_cast<const FT_Byte*>(bytes.data()),
                               static_cast<FT_Long>(bytes.size()), 0, &face) != 0) {
            refuse("a font that was built into this program is not a font file");
        }
    }
    return face;
}

FT_Face face_for(char32_t character, Font font) {
    FT_Face face = face_of(font);
    return FT_Get_Char_Index(face, character) != 0 ? face : face_of(Font::fallback);
}

bool has_glyph(char32_t character, Font font) {
    return character == U'\n' || FT_Get_Char_Index(face_for(character, font), character) != 0;
}

// The window rasterises each of these at five sizes on start-up, so they are only what a text on geometry is likely
// to need.
constexpr auto panel_characters = std::to_array<std::uint16_t>({
    0x0020, 0x017f, 0x0218, 0x021b,                                 // Latin
    0x0300, 0x030c, 0x0323, 0x0328,                                 // accents that are written apart from their letters
    0x0370, 0x045f, 0x0490, 0x0491,                                 // Greek and Cyrillic
    0x2009, 0x2026, 0x202f, 0x203a, 0x2044, 0x2044,                 // punctuation and primes
    0x2070, 0x208e, 0x2150, 0x215e,                                 // superscripts, subscripts and fractions
    0x2102, 0x2102, 0x2113, 0x2115, 0x211a, 0x211d, 0x2122, 0x2124, // ℂ ℓ ℕ ℚ ℝ ℤ
    0x2190, 0x2199, 0x21a6, 0x21a6, 0x21d0, 0x21d5, 0x27f5, 0x27fa, // arrows
    0x2200, 0x222b, 0x2234, 0x2237, 0x223c, 0x223c, 0x2243, 0x2249, // ∀ to ∫, ∴, ∼, ≃ to ≉
    0x2254, 0x2254, 0x2260, 0x226b, 0x2282, 0x2289, 0x2295, 0x2299, // ≔, ≠ to ≫, ⊂ to ⊉, ⊕ to ⊙
    0x22a2, 0x22a5, 0x22c0, 0x22c6, 0x22ee, 0x22ef, 0x2308, 0x230b, // ⊢ to ⊥, ⋀ to ⋆, ⋮ ⋯, ⌈ ⌉ ⌊ ⌋
    0x25a0, 0x25a1, 0x25b2, 0x25b6, 0x25bc, 0x25c0, 0x25c6, 0x25cf, // squares, triangles, diamonds and discs
    0x2605, 0x2606, 0x2713, 0x2718, 0x27e8, 0x27e9,                 // stars, ticks, crosses, ⟨ ⟩
    0xfffd, 0xfffd, 0,
});

bool panels_load(char32_t character) {
    for (std::size_t first = 0; first + 1 < panel_characters.size(); first += 2) {
        if (character >= panel_characters.at(first) && character <= panel_characters.at(first + 1)) {
            return true;
        }
    }
    return character == U'\n';
}

/// How many bytes of a paragraph go on its first line.
std::size_t line_length(std::string_view paragraph, Font font, double height, double width) {
    std::size_t last_space = 0;
    double used = 0;
    for (std::size_t at = 0; at < paragraph.size();) {
        const Decoded next = first_character(paragraph.substr(at));
        // A cell's "(3, 4)" is not to be broken.
        const bool within_cell =
            at > 1 && paragraph[at - 1] == ',' && std::isdigit(static_cast<std::uint8_t>(paragraph[at - 2])) != 0;
        last_space = next.character == ' ' && !within_cell ? at : last_space;
        used += advance_of(next.character, font, height);
        if (used > width && at > 0) {
            return last_space > 0 ? last_space : at;
        }
        at += next.length;
    }
    return paragraph.size();
}

} // namespace

std::string_view font_bytes(Font font) {
    constexpr std::array<std::string_view, 4> names{"fonts/sans", "fonts/bold", "fonts/mono", "fonts/fallback"};
    return embedded(names.at(static_cast<std::size_t>(font)));
}

std::string font_family(Font font) {
    const char* family = face_of(font == Font::bold ? Font::sans : font)->family_name;
    return family != nullptr ? family : "";
}

double advance_of(char32_t character, Font font, double height) {
    // An SVG's viewer draws East Asian characters from a font of its own, in which they are as wide as they are high.
    if (constexpr char32_t first_wide = 0x2e80; character >= first_wide && !has_glyph(character, font)) {
        return height;
    }
    FT_Face face = face_for(character, font);
    FT_Fixed units = 0;
    FT_Get_Advance(face, FT_Get_Char_Index(face, character), FT_LOAD_NO_SCALE, &units);
    return static_cast<double>(units) * height / face->units_per_EM;
}

double width_of(std::string_view text, Font font, double height) {
    double width = 0;
    for (const char32_t character : code_points(text)) {
        width += advance_of(character, font, height);
    }
    return width;
}

std::span<const std::uint16_t> panel_ranges() {
    return panel_characters;
}

std::optional<std::string> missing_glyphs(std::string_view text, Surface surface) {
    constexpr std::size_t most_named = 8;
    std::set<char32_t> missing;
    std::vector<std::string> names;
    while (!text.empty()) {
        const auto [character, length] = first_character(text);
        const bool drawn = has_glyph(character, Font::sans) && (surface == Surface::figure || panels_load(character));
        if (!drawn && missing.insert(character).second && names.size() < most_named) {
            const std::string code = fmt::format("U+{:04X}", static_cast<std::uint32_t>(character));
            names.push_back(character < 0xa0 ? code : fmt::format("{} ({})", text.substr(0, length), code));
        }
        text.remove_prefix(length);
    }
    if (missing.empty()) {
        return std::nullopt;
    }
    if (missing.size() > most_named) {
        names.push_back(fmt::format("{} more", missing.size() - most_named));
    }
    return fmt::format("the character{} {} cannot be drawn", missing.size() == 1 ? "" : "s", listed(names));
}

std::vector<std::string> wrapped(std::string_view text, Font font, double height, double width) {
    std::vector<std::string> lines;
    for (std::string_view paragraph : split(text, '\n')) {
        do {
            const std::size_t length = line_length(paragraph, font, height, width);
            lines.emplace_back(paragraph.substr(0, length));
            paragraph = trimmed(paragraph.substr(length));
        } while (!paragraph.empty());
    }
    return lines;
}

GlyphImage glyph_image(char32_t character, Font font, double height, double shift) {
    FT_Face face = face_for(character, font);
    if (FT_Set_Char_Size(face, 0, std::lround(height * 64), 72, 72) != 0 ||
        FT_Load_Char(face, character, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) != 0) {
        return {};
    }
    FT_Outline_Translate(&face->glyph->outline, std::lround(shift * 64), 0);
    if (FT_Render_Glyph(face->glyph, FT_RENDER_MODE_NORMAL) != 0) {
        return {};
    }
    const FT_Bitmap& bitmap = face->glyph->bitmap;
    GlyphImage image{face->glyph->bitmap_left,
                     face->glyph->bitmap_top,
                     static_cast<int>(bitmap.width),
                     static_cast<int>(bitmap.rows),
                     {}};
    for (std::ptrdiff_t row = 0; row < image.height && image.width > 0; ++row) {
        const std::uint8_t* start = bitmap.buffer + row * bitmap.pitch;
        image.coverage.insert(image.coverage.end(), start, start + image.width);
    }
    return image;
}

} // namespace fovscope

#include "formats/images/image.hpp"
#include "formats/images/png_writer.hpp"
#include "formats/opening.hpp"

#include <random>

namespace fixtures {
namespace {

using namespace std::string_literals;

std::string xp_cells(std::string_view glyphs) {
    std::string bytes;
    for (const char glyph : glyphs) {
        const bool clear = glyph == '?';
        bytes += little_endian_bytes({static_cast<unsigned char>(clear ? '#' : glyph)}) + "\xff\0\xff"s +
                 (clear ? "\xff\0\xff"s : "\0\0\0"s);
    }
    return bytes;
}

std::string xp(std::initializer_list<std::uint32_t> header, const std::string& rest) {
    return deflated(little_endian_bytes(header) + rest, Wrapper::gzip);
}

TEST(RexPaint, FlattensColumnMajorLayers) {
    const std::string size = little_endian_bytes({3, 2});
    expect_pictures(
        {{"columns", xp({~0U, 1, 3, 2}, xp_cells("##.@#.")), "#.#/#@."},
         {"no version", xp({1, 3, 2}, xp_cells("##.@#.")), "#.#/#@."},
         {"code page 437", xp({~0U, 1, 3, 1}, xp_cells("\xdb\xfa\xc4")), "#.#"},
         {"transparent", xp({~0U, 2, 3, 2}, xp_cells("##...?") + size + xp_cells("? #???")), "##./..."},
         {"hidden walls do not count", xp({~0U, 2, 3, 2}, xp_cells("#x....") + size + xp_cells(".?????")), ".../#.."}});
}

TEST(RexPaint, RefusesWithTheCause) {
    const std::string whole = xp({~0U, 1, 2, 1}, xp_cells("#."));
    expect_refusals(
        {{"huge", xp({~0U, 1, 90000, 90000}, ""), "90000x90000"},
         {"many large layers", xp({~0U, 9, 4096, 4096}, ""), "256 MB"},
         {"too few cells", xp({~0U, 1, 2, 2}, xp_cells("#.")), "cut off"},
         {"no checksum", whole.substr(0, whole.size() - 6), "cut off"},
         {"a bomb behind it", xp({~0U, 1, 1, 1}, std::string(1 << 20, '\0')), "more data"},
         {"uneven layers", xp({~0U, 2, 1, 1}, xp_cells("#") + little_endian_bytes({2, 1})), "layer 2 is 2x1"},
         {"another archive", deflated("####\n#..#\n", Wrapper::gzip), "unpack it first"}});
}

std::string big_endian_bytes(std::size_t number) {
    std::string bytes = little_endian_bytes({static_cast<std::uint32_t>(number)});
    std::ranges::reverse(bytes);
    return bytes;
}

std::string png_chunk(const std::string& type, const std::string& data) {
    const std::string body = type + data;
    return big_endian_bytes(data.size()) + body +
           big_endian_bytes(crc32_z(0, reinterpret_cast<const Bytef*>(body.data()), body.size()));
}

struct PngKind {
    char depth;
    char colour_type;
    char interlace = 0;
};

/// Each row of `rows` starts with its filter byte.
std::string png_of(std::size_t width, std::size_t height, PngKind kind, const std::string& rows,
                   const std::string& chunks = "") {
    return "\x89PNG\r\n\x1a\n" +
           png_chunk("IHDR", big_endian_bytes(width) + big_endian_bytes(height) + kind.depth + kind.colour_type +
                                 "\0\0"s + kind.interlace) +
           chunks + png_chunk("IDAT", deflated(rows, Wrapper::zlib)) + png_chunk("IEND", "");
}

TEST(PngMap, DarkPixelsAreWallsInEveryKindOfPng) {
    const std::string palette = png_chunk("PLTE", "\xff\xff\xff\0\0\0\0\0\0"s);
    expect_pictures(
        {{"one bit", png_of(3, 2, {1, 0}, "\0\x40\0\xa0"s), "#.#/.#."},
         {"grey", png_of(4, 1, {8, 0}, "\0\0\x7f\x80\xff"s), "##.."},
         {"16 bits", png_of(3, 1, {16, 0}, "\0\x00\xff\x70\xff\x90\x00"s), "##."},
         {"colour", png_of(3, 1, {8, 2}, "\0\xff\0\0\0\xff\0\0\0\xff"s), "#.#"},
         {"palette", png_of(3, 1, {2, 3}, "\0\x18"s, palette), ".##"},
         {"a clear palette entry", png_of(3, 1, {2, 3}, "\0\x18"s, palette + png_chunk("tRNS", "\xff\xff\0"s)), ".#."},
         {"grey with alpha", png_of(3, 1, {8, 4}, "\0\0\xff\0\0\0\x40"s), "#.."},
         {"16 bits with alpha", png_of(2, 1, {16, 6}, std::string(15, '\0') + "\xff\xff"), ".#"},
         {"interlaced", png_of(2, 2, {8, 0, 1}, "\0\0\0\xff\0\xff\0"s), "#./.#"}});
    EXPECT_EQ(seen_in(png_of(3, 1, {8, 0}, "\0\0\xcd\xff"s), {.walls = "0,205"}), "##.");
}

/// The picture's cells at `size` pixels each, in two greys. With `lines`, each cell starts with a dark pixel.
std::string scaled_png(std::string_view cells, std::size_t size, std::string_view wall_and_floor, bool lines = false) {
    const std::size_t width = cells.find('/');
    const std::size_t height = (cells.size() + 1) / (width + 1);
    std::string rows;
    for (std::size_t y = 0; y < height * size; ++y) {
        rows += '\0';
        for (std::size_t x = 0; x < width * size; ++x) {
            const bool dark =
                cells[y / size * (width + 1) + x / size] == '#' || (lines && (x % size == 0 || y % size == 0));
            rows += wall_and_floor[dark ? 0 : 1];
        }
    }
    return png_of(width * size, height * size, {8, 0}, rows);
}

TEST(PngMap, IsReadAtItsCellSizeAndSplitBetweenTwoGreys) {
    const std::string cave = "######/#..#.#/#....#/#.#..#/######";
    expect_sure_pictures({{"3 pixels", scaled_png(cave, 3, "\0\xff"s), cave},
                          {"16 pixels", scaled_png(cave, 16, "\0\xff"s), cave},
                          {"two dark greys", scaled_png(cave, 1, "\x10\x40"), cave},
                          {"two light greys", scaled_png(cave, 2, "\xa0\xf0"), cave},
                          {"an array of 1 and 0", scaled_png(cave, 1, "\1\0"s), cave}});
    const std::string ruled = scaled_png(cave, 10, "\0\xff"s, true);
    EXPECT_EQ(seen_in(ruled), cave);
    EXPECT_THAT(warnings_on(ruled), HasSubstr("--cell-pixels"));
    EXPECT_EQ(warnings_on(ruled, {.cell_size = 10}), "");
    EXPECT_EQ(opened(scaled_png(cave, 4, "\0\xff"s), {.cell_size = 2}).document.scene.map.width(), 12);
}

TEST(PngMap, TransparencyMayBeAllThatTellsWallsFromFloor) {
    const std::string white_on_clear = png_of(3, 1, {8, 4}, "\0\xff\xff\xff\0\xff\xff"s);
    EXPECT_EQ(seen_in(white_on_clear), "#.#");
    EXPECT_THAT(warnings_on(white_on_clear), HasSubstr("only transparency"));
    EXPECT_EQ(warnings_on(white_on_clear, {.invert = true}), "");
    expect_pictures({{"two dark greys in a clear margin", png_of(3, 1, {8, 4}, "\0\0\xff\x40\xff\0\0"s), "#.."},
                     {"colours with no alpha at all", png_of(3, 1, {8, 4}, "\0\0\0\xff\0\0\0"s), "#.#"}});
}

TEST(PngMap, TooManyCellsAreRefusedFromTheFirstRows) {
    // The picture's data stops after ten rows, so a later refusal would say that it is damaged.
    const std::string row = '\0' + repeated("\0\xff"s, 2500);
    EXPECT_THAT(seen_in(png_of(5000, 100, {8, 0}, repeated(row, 10))), HasSubstr("5000x100"));
    const std::string doubled = '\0' + repeated("\0\0\xff\xff"s, 1250);
    EXPECT_EQ(opened(png_of(5000, 10, {8, 0}, repeated(doubled, 10))).document.scene.map.width(), 2500);
}

TEST(PngMap, RefusesWithTheCause) {
    const std::string whole = png_of(2, 1, {8, 0}, "\0\0\xff"s);
    for (std::size_t size = 4; size < whole.size(); ++size) {
        EXPECT_THAT(seen_in(whole.substr(0, size)), HasSubstr("cut off")) << size;
    }
    std::string damaged = whole;
    damaged[45] ^= 1;
    const std::string bomb =
        png_chunk("zTXt", "fovscope-scene\0\0"s + deflated(std::string(49 << 20, ' '), Wrapper::zlib));
    expect_refusals({{"huge", png_of(90000, 90000, {8, 0}, ""), "90000x90000"},
                     {"too few rows", png_of(2, 2, {8, 0}, "\0\0\xff"s), "damaged"},
                     {"a bomb for pixels", png_of(1, 1, {8, 0}, std::string(32 << 20, '\0')), "more than its header"},
                     {"a flipped bit", damaged, "damaged"},
                     {"a bomb for a scene", png_of(1, 1, {8, 0}, "\0\0"s, bomb), "unpacks to more"}});
}

TEST(PngMap, FindsItsSceneInAnyKindOfTextChunk) {
    const std::string scene = R"({"map": ["#@"]})";
    for (const std::string& chunk :
         {png_chunk("tEXt", "fovscope-scene\0"s + scene), png_chunk("iTXt", "fovscope-scene\0\0\0en\0\0"s + scene),
          png_chunk("iTXt", "fovscope-scene\0\1\0\0\0"s + deflated(scene, Wrapper::zlib))}) {
        EXPECT_EQ(seen_in(png_of(1, 1, {8, 0}, "\0\0"s, chunk)), "#@");
    }
}

TEST(PngWriter, GivesThePixelsBackAndTheSameBytesInAnyBands) {
    std::mt19937 random(3);
    std::vector<std::uint8_t> pixels(std::size_t{4} * 7 * 5);
    std::ranges::generate(pixels, [&] { return static_cast<std::uint8_t>(random()); });
    for (const bool with_alpha : {true, false}) {
        fovscope::PngWriter at_once(7, 5, with_alpha, nullptr);
        at_once.add_rows(pixels);
        fovscope::PngWriter banded(7, 5, with_alpha, nullptr);
        banded.add_rows(std::span(pixels).first(56));
        EXPECT_THROW(banded.finish(), std::logic_error);
        EXPECT_THROW(banded.add_rows(pixels), std::logic_error);
        banded.add_rows(std::span(pixels).subspan(56));
        const std::string png = at_once.finish();
        EXPECT_EQ(banded.finish(), png);

        std::vector<std::uint8_t> expected = pixels;
        for (std::size_t at = 3; at < expected.size() && !with_alpha; at += 4) {
            expected[at] = 255;
        }
        EXPECT_EQ(fovscope::decode_png(png).rgba, expected);
        EXPECT_FALSE(opened(png).is_scene);
    }
}

TEST(PngWriter, CarriesASceneOfManyMegabytesInAPictureWiderThanAnyMap) {
    fovscope::Document document{{fov::Grid(4096, 2048)}};
    document.scene.map.set_opaque({4095, 2047}, true);
    fovscope::PngWriter writer(5000, 1, false, &document);
    writer.add_rows(std::vector<std::uint8_t>(20000));
    const std::string png = writer.finish();
    EXPECT_TRUE(opened(png).document == document);
    EXPECT_EQ(fovscope::decode_png(png).width, 5000);
}

} // namespace
} // namespace fixtures

#include "drawing/theme.hpp"
#include "formats/images/image.hpp"
#include "formats/import.hpp"
#include "formats/map_text.hpp"
#include "platform/process.hpp"
#include "scene/generators.hpp"
#include "support/command_line.hpp"
#include "support/documents.hpp"
#include "support/scratch.hpp"

#include <gif_lib.h>
#include <gmock/gmock.h>
#include <pugixml.hpp>

namespace fovscope {
namespace {

using testing::HasSubstr;
using Words = std::vector<std::string>;

class Render : public testing::Test {
protected:
    fixtures::Outcome run(const std::string& name, Words options) {
        options.insert(options.begin(), {"render", "-", "-o", folder.file(name)});
        return fixtures::fovscope_with(options, map);
    }

    std::string bytes(const std::string& name, const Words& options = {}) {
        const fixtures::Outcome outcome = run(name, options);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return folder.read(name);
    }

    Image image(const Words& options = {}) { return decode_png(bytes("figure.png", options)); }

    fixtures::Scratch folder;
    std::string map = map_text(fixtures::grid_of(fixtures::pillared_room), Cell{3, 4});
};

Colour pixel_of(const Image& image, int x, int y) {
    const auto at =
        4 * (static_cast<std::size_t>(y) * static_cast<std::size_t>(image.width) + static_cast<std::size_t>(x));
    return {image.rgba.at(at), image.rgba.at(at + 1), image.rgba.at(at + 2), image.rgba.at(at + 3)};
}

/// The share of pixels in which some channel differs by more than `tolerance`.
double share_differing(const Image& a, const Image& b, int tolerance) {
    if (a.width != b.width || a.height != b.height) {
        return 1;
    }
    std::size_t differing = 0;
    for (std::size_t at = 0; at < a.rgba.size(); at += 4) {
        const auto off = [&](std::size_t channel) {
            return std::abs(a.rgba[at + channel] - b.rgba[at + channel]) > tolerance;
        };
        differing += off(0) || off(1) || off(2) ? 1U : 0U;
    }
    return static_cast<double>(differing) / (a.width * a.height);
}

const Words bare{"--no-rulers", "--no-legend", "--no-caption"};
constexpr int margin = 14;

Words operator+(Words first, const Words& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

TEST_F(Render, EachTileHasTheColourOfItsResult) {
    const Scene scene = fixtures::document_of(fixtures::pillared_room, fov::Algorithm::bucket).scene;
    const fov::Visibility seen = visible_cells(scene.map, scene.query);
    for (const Theme& theme : themes()) {
        const Image picture =
            image(bare + Words{"--algorithm", "bucket", "--cell-size", "20", "--theme", std::string(theme.name)});
        for_each_cell(scene.map, [&](Cell cell) {
            const ColourRole wall = seen.contains(cell) ? ColourRole::seen_wall : ColourRole::wall;
            const ColourRole floor = seen.contains(cell) ? ColourRole::lit : ColourRole::floor;
            if (cell != scene.query.origin) {
                EXPECT_EQ(pixel_of(picture, margin + 20 * cell.x + 10, margin + 20 * cell.y + 10),
                          theme[scene.map.opaque(cell) ? wall : floor]);
            }
        });
    }
}

TEST_F(Render, APictureWiderThanOpenGlAllowsHasNoSeams) {
    map = std::string(900, '.') + "\n";
    const Image picture = image(bare + Words{"--algorithm", "symmetric", "--origin", "0,0", "--cell-size", "37"});
    ASSERT_GT(picture.width, 32768);
    for (int x = margin + 74; x < margin + 900 * 37; ++x) {
        ASSERT_EQ(pixel_of(picture, x, margin + 5),
                  themes()[0][(x - margin) % 37 == 0 ? ColourRole::gap : ColourRole::lit])
            << x;
    }
}

TEST_F(Render, ScaleCropAndTransparency) {
    const Image whole = image(bare + Words{"--cell-size", "10", "--radius", "1"});
    EXPECT_EQ(whole.width, 120 + 2 * margin);
    EXPECT_EQ(image(bare + Words{"--cell-size", "10", "--scale", "3"}).width, 3 * whole.width);
    EXPECT_EQ(image(bare + Words{"--cell-size", "10", "--radius", "1", "--crop", "auto"}).width, 50 + 2 * margin);
    EXPECT_EQ(image(bare + Words{"--cell-size", "10", "--crop", "2,2,4,3"}).height, 30 + 2 * margin);
    EXPECT_EQ(pixel_of(whole, 0, 0).alpha, 255);
    const Image clear = image(bare + Words{"--transparent"});
    EXPECT_EQ(pixel_of(clear, 0, 0).alpha, 0);
    EXPECT_EQ(pixel_of(clear, 60, 60).alpha, 255);
}

TEST_F(Render, APngOpensAsItsSceneAtItsStepUnlessToldNotTo) {
    const Words options{"--algorithm", "permissive", "--radius", "5", "--step", "40", "--hide", "bumps"};
    const std::string first = bytes("first.png", options);
    const Document carried = import_bytes(first, {"picture"}, {}).document;
    EXPECT_EQ(carried.view_state.step, 40U);
    EXPECT_EQ(carried.scene.query.radius, 5);
    EXPECT_FALSE(import_bytes(bytes("plain.png", options + Words{"--no-scene"}), {"picture"}, {}).is_scene);
    map = first;
    EXPECT_TRUE(bytes("second.png") == first);
}

TEST_F(Render, TheSameInputGivesTheSameBytes) {
    for (const std::string ending : {".png", ".svg", ".gif"}) {
        const Words options = ending == ".gif" ? Words{"--steps", "20:26"} : Words{"--with", "strict"};
        EXPECT_TRUE(bytes("a" + ending, options) == bytes("b" + ending, options)) << ending;
    }
}

TEST_F(Render, AnSvgLooksLikeItsPng) {
    std::vector<Words> figures{{"--with", "all"},
                               {"--algorithm", "shadowcast", "--show", "one-way", "--cell", "9,2", "--theme", "light"}};
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        figures.push_back({"--algorithm", std::string(info.name), "--step", "160", "--light", "7,5,3"});
    }
    for (const Words& figure : figures) {
        const Words options =
            figure + Words{"--no-caption"}; // librsvg spaces letters by whole pixels, so a long line drifts
        bytes("figure.svg", options);
        const platform::JobOutcome drawn = platform::run_job({.command = "rsvg-convert",
                                                              .input = folder.read("figure.svg"),
                                                              .time_limit = std::chrono::seconds(120),
                                                              .max_output = 1U << 24},
                                                             Progress());
        ASSERT_EQ(drawn.code, 0) << drawn.errors;
        // What differs is the edges of letters, which the two smooth in their own ways.
        EXPECT_LT(share_differing(decode_png(drawn.output), image(options), 64), 0.012) << options[1];
    }
    EXPECT_GT(share_differing(image({"--step", "260"}), image({"--step", "160"}), 64), 0.012)
        << "the measure is too blunt";
}

TEST_F(Render, ACaptionStaysText) {
    const std::string caption = "</text><script>alert('x')</script> & 100%s \xc3\xa9";
    pugi::xml_document svg;
    ASSERT_TRUE(svg.load_string(bytes("figure.svg", {"--cell-size", "60", "--caption", caption + "\x01\xff"}).c_str()));
    EXPECT_TRUE(svg.select_nodes("//script | //image").empty());
    EXPECT_EQ(svg.select_node("(//text)[last()]").node().text().as_string(), caption + " \xef\xbf\xbd");
}

TEST_F(Render, AnSvgOfALargeMapIsCompact) {
    for (const Terrain terrain : {Terrain::empty, Terrain::cave, Terrain::pillars}) {
        map = map_text(generate(terrain, 64, 64, 3), std::nullopt);
        for (const fov::AlgorithmInfo& info : fov::algorithms()) {
            EXPECT_LT(bytes("figure.svg", {"--algorithm", std::string(info.name), "--cell-size", "32"}).size(),
                      300'000U)
                << info.name;
        }
    }
}

struct Film {
    std::vector<int> delays;
    Image last;
};

Film played(const std::string& path) {
    const std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif(
        DGifOpenFileName(path.c_str(), nullptr), [](GifFileType* file) { DGifCloseFile(file, nullptr); });
    Film film;
    if (!gif || DGifSlurp(gif.get()) != GIF_OK) {
        return film;
    }
    film.last = {gif->SWidth, gif->SHeight,
                 std::vector<std::uint8_t>(4 * static_cast<std::size_t>(gif->SWidth * gif->SHeight))};
    for (int frame = 0; frame < gif->ImageCount; ++frame) {
        GraphicsControlBlock control{};
        DGifSavedExtensionToGCB(gif.get(), frame, &control);
        film.delays.push_back(control.DelayTime);
        const GifImageDesc& part = gif->SavedImages[frame].ImageDesc;
        for (int at = 0; at < part.Width * part.Height; ++at) {
            if (const int index = gif->SavedImages[frame].RasterBits[at]; index != control.TransparentColor) {
                const GifColorType colour = gif->SColorMap->Colors[index];
                const std::ptrdiff_t pixel = (part.Top + at / part.Width) * gif->SWidth + part.Left + at % part.Width;
                std::copy_n(std::array<std::uint8_t, 4>{colour.Red, colour.Green, colour.Blue, 255}.begin(), 4,
                            film.last.rgba.begin() + 4 * pixel);
            }
        }
    }
    return film;
}

TEST_F(Render, AGifIsSmallKeepsTimeAndEndsAsItsLastFrameDoes) {
    map = map_text(generate(Terrain::pillars, 20, 20, 1), std::nullopt);
    EXPECT_LT(bytes("film.gif", {"--steps", "400:460", "--fps", "10", "--hold", "3"}).size(), 2'000'000U);
    std::vector<int> delays(60, 10);
    delays.push_back(300);
    EXPECT_EQ(played(folder.file("film.gif")).delays, delays);

    const Words few{"--steps", "400:440", "--every", "10"};
    bytes("short.gif", few);
    bytes("frame.png", few);
    EXPECT_FALSE(std::filesystem::exists(folder.file("frame-0006.png")));
    const Image frame = decode_png(folder.read("frame-0005.png"));
    EXPECT_LT(share_differing(played(folder.file("short.gif")).last, frame, 0), 0.06) << "flat colours are exact";
    EXPECT_LT(share_differing(played(folder.file("short.gif")).last, frame, 24), 0.001);
}

TEST_F(Render, BadRequestsNameTheCauseAndWriteNothing) {
    const std::vector<std::tuple<std::string, Words, std::string>> cases{
        {"a.jpg", {}, ".png, .svg or .gif"},
        {"a.png", {"--step", "99999"}, "steps 0 to"},
        {"a.gif", {"--steps", "9:3"}, "9:3"},
        {"a.svg", {"--steps", "1:3"}, "SVG"},
        {"a.png", {"--cell-size", "4096", "--scale", "16"}, "the limit is"},
        {"a.png", {"--theme", "sepia"}, "dark, light or greyscale"},
        {"a.png", {"--show", "bumps"}, "queue-order"},
        {"a.png", {"--cell", "40,1"}, "12x9"},
        {"a.gif", {"--transparent"}, "transparent"},
        {"a.gif", {"--with", "all"}, "only their results"},
        {"nowhere/a.png", {}, "no folder"}};
    for (const auto& [name, options, cause] : cases) {
        const fixtures::Outcome outcome = run(name, options);
        EXPECT_EQ(outcome.status, 2) << cause;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

} // namespace
} // namespace fovscope

#include "formats/images/cell_size.hpp"
#include "formats/images/image.hpp"
#include "formats/images/png_codec.hpp"
#include "formats/parsing/unpack.hpp"
#include "formats/readers.hpp"
#include "scene/edits.hpp"
#include "support/problem.hpp"

#include <algorithm>
#include <array>

namespace fovscope {
namespace {

/// We write zTXt, but tools that optimise a PNG may store the text in either of the other two ways.
std::optional<std::string> scene_in_chunk(std::string_view type, std::string_view data) {
    constexpr std::size_t most_bytes = std::size_t{48} << 20;
    const std::string keyword = std::string(png_scene_keyword) + '\0';
    if ((type != "zTXt" && type != "tEXt" && type != "iTXt") || !data.starts_with(keyword) ||
        data.size() < keyword.size() + 2) {
        return std::nullopt;
    }
    data.remove_prefix(keyword.size());
    const bool packed = type == "zTXt" || (type == "iTXt" && data[0] != 0);
    if (type == "iTXt") {
        data.remove_prefix(data.find('\0', data.find('\0', 2) + 1) + 1); // a language and a translated keyword
    } else if (packed) {
        data.remove_prefix(1);
    }
    std::string text = packed ? inflated(data, most_bytes) : std::string(data.substr(0, most_bytes + 1));
    if (text.size() > most_bytes) {
        refuse("the scene that it carries unpacks to more than the limit of {} MB", most_bytes >> 20);
    }
    return text;
}

/// The text of the scene file that an exported picture carries. Also refuses a PNG that is cut off.
std::optional<std::string> scene_in_png(std::string_view png) {
    std::optional<std::string> scene;
    for_each_png_chunk(png, [&scene](const PngChunk& chunk) {
        if (!scene) {
            scene = scene_in_chunk(chunk.type, chunk.data);
        }
    });
    return scene;
}

GreyImage as_greys(const Image& image) {
    GreyImage greys{static_cast<std::size_t>(image.width), static_cast<std::size_t>(image.height),
                    std::vector<std::uint8_t>(image.rgba.size() / 4)};
    const std::uint8_t* pixel = image.rgba.data();
    for (std::uint8_t& level : greys.levels) {
        const int luma = (299 * pixel[0] + 587 * pixel[1] + 114 * pixel[2] + 500) / 1000;
        level = static_cast<std::uint8_t>((luma * pixel[3] + 255 * (255 - pixel[3]) + 127) / 255); // as seen on white
        pixel += 4;
    }
    return greys;
}

/// Sets the grid's guess, and gives the level that parts dark from light.
int guess_greys(const GreyImage& image, SymbolGrid& grid) {
    std::array<bool, 256> used{};
    for (const std::uint8_t level : image.levels) {
        used[level] = true;
    }
    const auto lightest = static_cast<int>(used.rend() - std::find(used.rbegin(), used.rend(), true)) - 1;
    const bool two_greys = std::ranges::count(used, true) == 2;
    if (two_greys && lightest == 1) { // This is an array of 0 and 1 saved as a picture, so it is a number grid.
        return 1;
    }
    const int threshold = two_greys ? lightest : 128;
    grid.guess = [threshold](Symbol grey) { return grey < threshold ? Meaning::wall : Meaning::floor; };
    grid.guess_in_words = two_greys ? "the darker of its two greys" : "dark pixels (grey levels below 128)";
    return threshold;
}

} // namespace

ReadResult read_png(Input& input) {
    const std::string_view png = input.bytes;
    if (!png.starts_with("\x89PNG")) {
        return {};
    }
    if (const auto scene = scene_in_png(png)) {
        return import_scene(JsonFile(*scene).root().value(), Format::exported_picture, input.options);
    }
    const GreyImage image = as_greys(decode_png(png));
    SymbolGrid grid{Format::png};
    const int threshold = guess_greys(image, grid);
    const CellSize cell = input.options.cell_size
                              ? CellSize{static_cast<std::size_t>(std::max(*input.options.cell_size, 1))}
                              : find_cell_size(image, threshold);
    const std::size_t size = cell.pixels;
    grid.cell_size = static_cast<int>(size);
    if (!cell.exact) {
        grid.warnings.push_back(fmt::format(
            "the cells seem to be {0}x{0} pixels, with lines or blur between them: --cell-pixels says otherwise",
            size));
    } else if (size == 1 && !input.options.cell_size && looks_enlarged(image, threshold)) {
        grid.warnings.emplace_back(
            "each pixel became a cell, but nothing in the picture is that thin, so it may have been enlarged: "
            "give the size of a cell with --cell-pixels");
    } else if (size > 1 && !input.options.cell_size) {
        grid.notes.push_back(fmt::format("took {0}x{0} pixels for a cell: --cell-pixels says otherwise", size));
    }
    // A cell is read at its centre, and counts if that is in the picture.
    const auto cells_in = [&](std::size_t pixels) { return (pixels + (size - 1) / 2) / size; };
    check_map_size(static_cast<long long>(cells_in(image.width)), static_cast<long long>(cells_in(image.height)));
    grid.rows.assign(cells_in(image.height), SymbolRow(cells_in(image.width)));
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        for (std::size_t x = 0; x < grid.rows[y].size(); ++x) {
            grid.rows[y][x] = grid.table.id_of(image.at(x * size + size / 2, y * size + size / 2));
        }
    }
    return grid;
}

} // namespace fovscope

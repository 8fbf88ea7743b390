#include "formats/images/cell_size.hpp"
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

constexpr int middle_grey = 128;

int luma_of(const std::uint8_t* pixel) {
    return (299 * pixel[0] + 587 * pixel[1] + 114 * pixel[2] + 500) / 1000;
}

int seen_on_white(const std::uint8_t* pixel) {
    return (luma_of(pixel) * pixel[3] + 255 * (255 - pixel[3]) + 127) / 255;
}

/// The rows from `first` up to `end`, with `level_of(pixel)` as each pixel's grey.
template <class Level> GreyImage as_greys(const Image& image, std::size_t first, std::size_t end, Level level_of) {
    const auto width = static_cast<std::size_t>(image.width);
    GreyImage greys{width, end - first, std::vector<std::uint8_t>(width * (end - first))};
    const std::uint8_t* pixel = &image.rgba[4 * width * first];
    for (std::uint8_t& level : greys.levels) {
        level = static_cast<std::uint8_t>(level_of(pixel));
        pixel += 4;
    }
    return greys;
}

/// Which of the 256 levels occur, from the lowest up.
class LevelSet {
public:
    void add(int level) { used_[static_cast<std::size_t>(level)] = true; }

    [[nodiscard]] std::vector<int> levels() const {
        std::vector<int> found;
        for (std::size_t level = 0; level < used_.size(); ++level) {
            found.insert(found.end(), used_[level] ? 1 : 0, static_cast<int>(level));
        }
        return found;
    }

private:
    std::array<bool, 256> used_{};
};

std::vector<int> levels_in(const GreyImage& image) {
    LevelSet used;
    std::ranges::for_each(image.levels, [&](int level) { used.add(level); });
    return used.levels();
}

struct SplitImage {
    GreyImage greys;
    int threshold = middle_grey; ///< the levels below it are dark
};

/// Sets the grid's guess from the levels that count, and gives the threshold.
int guess_greys(const std::vector<int>& levels, SymbolGrid& grid) {
    const bool two_greys = levels.size() == 2;
    if (two_greys && levels[1] == 1) { // This is an array of 0 and 1 saved as a picture, so it is a number grid.
        return 1;
    }
    const int threshold = two_greys ? levels[1] : middle_grey;
    grid.guess = [threshold](Symbol grey) { return grey < threshold ? Meaning::wall : Meaning::floor; };
    grid.guess_in_words = two_greys ? "the darker of its two greys" : "dark pixels (grey levels below 128)";
    return threshold;
}

/// A picture is read as it looks on white, unless that hides what its transparency shows.
SplitImage split_into_greys(const Image& image, bool inverted, SymbolGrid& grid) {
    const auto height = static_cast<std::size_t>(image.height);
    SplitImage split{as_greys(image, 0, height, [](const std::uint8_t* pixel) { return seen_on_white(pixel); })};
    LevelSet alpha_set;
    LevelSet visible_set;
    for (std::size_t at = 0; at < split.greys.levels.size(); ++at) {
        alpha_set.add(image.rgba[4 * at + 3]);
        if (image.rgba[4 * at + 3] > 0) {
            visible_set.add(split.greys.levels[at]);
        }
    }
    const std::vector<int> alphas = alpha_set.levels();
    const std::vector<int> visible = visible_set.levels();
    std::vector<int> levels = levels_in(split.greys);
    if (visible.empty()) {
        grid.notes.emplace_back("every pixel is transparent, so the colours alone were read");
        split.greys = as_greys(image, 0, height, luma_of);
        levels = levels_in(split.greys);
    } else if (alphas.size() > 1 && levels.front() >= middle_grey && levels.size() != 2 && visible.size() != 2) {
        split.greys = as_greys(image, 0, height, [](const std::uint8_t* pixel) { return 255 - pixel[3]; });
        split.threshold = guess_greys(levels_in(split.greys), grid);
        grid.guess_in_words = "the pixels that are not transparent";
        if (!inverted) {
            grid.legend_warnings.emplace_back("only transparency tells the pixels apart, and the transparent ones "
                                              "became floor: if they are the walls, use --invert");
        }
        return split;
    } else if (alphas.front() == 0) {
        grid.notes.emplace_back("took transparent pixels for white");
        // Two dark greys, or two light ones, are still wall and floor when there is nothing around them.
        if (visible.size() == 2 && levels.size() == 3 && (visible[0] < middle_grey) == (visible[1] < middle_grey)) {
            levels = visible;
            grid.legend_warnings.push_back(fmt::format("beside the transparent pixels it has two greys, and only the "
                                                       "darker became wall: if both are, use --walls {},{}",
                                                       visible[0], visible[1]));
        }
    }
    split.threshold = guess_greys(levels, grid);
    return split;
}

/// A cell is read at its centre, and counts if that is in the picture.
long long cells_along(std::size_t pixels, std::size_t cell_size) {
    return static_cast<long long>((pixels + (cell_size - 1) / 2) / cell_size);
}

/// Refuses a picture as soon as some of its rows show that it has too many cells, since decoding it all takes seconds.
Image decode_map_picture(std::string_view png, std::optional<std::size_t> given_size) {
    return decode_png_by_rows(png, [&](const Image& image, std::size_t rows) {
        constexpr std::size_t band = 8;
        if (std::max(image.width, image.height) > max_map_side && image.width < 1 << 16 && rows % (8 * band) == band) {
            const GreyImage greys = as_greys(image, rows - band, rows, seen_on_white);
            const std::size_t size = given_size.value_or(largest_cell_size(greys, middle_grey));
            check_map_size(std::max(cells_along(greys.width, size), 1LL),
                           std::max(cells_along(static_cast<std::size_t>(image.height), size), 1LL));
        }
    });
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
    std::optional<std::size_t> given_size;
    if (input.options.cell_size) {
        given_size = static_cast<std::size_t>(std::max(*input.options.cell_size, 1));
    }
    SymbolGrid grid{Format::png};
    const auto [image, threshold] = split_into_greys(decode_map_picture(png, given_size), input.options.invert, grid);
    const CellSize cell = given_size ? CellSize{*given_size} : find_cell_size(image, threshold);
    const std::size_t size = cell.pixels;
    grid.cell_size = static_cast<int>(size);
    if (!cell.exact) {
        grid.warnings.push_back(fmt::format(
            "the cells seem to be {0}x{0} pixels, with lines or blur between them: --cell-pixels says otherwise",
            size));
    } else if (size == 1 && !given_size && looks_enlarged(image, threshold)) {
        grid.warnings.emplace_back(
            "each pixel became a cell, but nothing in the picture is that thin, so it may have been enlarged: "
            "give the size of a cell with --cell-pixels");
    } else if (size > 1 && !given_size) {
        grid.notes.push_back(fmt::format("took {0}x{0} pixels for a cell: --cell-pixels says otherwise", size));
    }
    const long long width = cells_along(image.width, size);
    const long long height = cells_along(image.height, size);
    check_map_size(width, height);
    grid.rows.assign(static_cast<std::size_t>(height), SymbolRow(static_cast<std::size_t>(width)));
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        for (std::size_t x = 0; x < grid.rows[y].size(); ++x) {
            grid.rows[y][x] = grid.table.id_of(image.at(x * size + size / 2, y * size + size / 2));
        }
    }
    return grid;
}

} // namespace fovscope

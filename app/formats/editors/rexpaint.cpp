// The .xp images of Josh Ge's REXPaint.
#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/unpack.hpp"
#include "formats/readers.hpp"
#include "scene/edits.hpp"

#include <array>

namespace fovscope {
namespace {

constexpr std::size_t xp_cell_bytes = 10; // the glyph, then two colours
constexpr std::int32_t most_xp_layers = 64;

void read_xp_bytes(Inflater& stream, std::span<char> bytes) {
    if (stream.read(bytes) < bytes.size()) {
        refuse("the REXPaint image is cut off");
    }
}

std::int32_t read_xp_number(Inflater& stream) {
    std::array<char, 4> bytes{};
    read_xp_bytes(stream, bytes);
    return static_cast<std::int32_t>(little_endian(bytes.data()));
}

std::size_t read_xp_layer_count(Inflater& stream) {
    std::array<char, 4> start{};
    const bool whole = stream.read(start) == start.size();
    auto layers = static_cast<std::int32_t>(little_endian(start.data()));
    if (whole && layers < 0) { // a version, which old files do not have
        layers = read_xp_number(stream);
    }
    if (!whole || layers < 1 || layers > most_xp_layers) {
        refuse("it is a gzip archive that holds no REXPaint image: if it holds a map within the limit of {} MB, unpack "
               "it first",
               max_file_bytes >> 20);
    }
    return static_cast<std::size_t>(layers);
}

void paint_xp_layer(Inflater& stream, SymbolGrid& grid) {
    std::string bytes(grid.rows.size() * xp_cell_bytes, '\0');
    for (std::size_t x = 0; x < grid.rows[0].size(); ++x) {
        read_xp_bytes(stream, bytes);
        for (std::size_t y = 0; y < grid.rows.size(); ++y) {
            const char* cell = &bytes[y * xp_cell_bytes];
            constexpr std::uint32_t transparent = 0xff00ff;
            if (little_endian(cell + 6) >> 8 != transparent) {
                const std::uint32_t glyph = little_endian(cell);
                grid.rows[y][x] =
                    grid.table.id_of(glyph < 256 ? from_code_page_437(static_cast<unsigned char>(glyph)) : glyph);
            }
        }
    }
}

} // namespace

ReadResult read_rexpaint(Input& input) {
    if (!input.bytes.starts_with("\x1f\x8b")) {
        return {};
    }
    Inflater stream(input.bytes);
    const std::size_t layers = read_xp_layer_count(stream);
    SymbolGrid grid{Format::rexpaint, SymbolKind::character};
    for (std::size_t layer = 0; layer < layers; ++layer) {
        const std::int32_t width = read_xp_number(stream);
        const std::int32_t height = read_xp_number(stream);
        check_map_size(width, height);
        if (layer == 0) {
            if (layers * static_cast<std::size_t>(width * height) * xp_cell_bytes > max_file_bytes) {
                refuse("{} layers of {}x{} unpack to more than the limit of {} MB", layers, width, height,
                       max_file_bytes >> 20);
            }
            grid.rows.assign(static_cast<std::size_t>(height),
                             SymbolRow(static_cast<std::size_t>(width), grid.table.id_of(' ')));
        } else if (width != std::ssize(grid.rows[0]) || height != std::ssize(grid.rows)) {
            refuse("layer {} is {}x{}, but layer 1 is {}x{}", layer + 1, width, height, grid.width(), grid.rows.size());
        }
        paint_xp_layer(stream, grid);
    }
    if (std::array<char, 1> more{}; stream.read(more) > 0) { // reaching the end also tests the checksum
        refuse("it unpacks to more data than its REXPaint header declares");
    }
    return grid;
}

} // namespace fovscope

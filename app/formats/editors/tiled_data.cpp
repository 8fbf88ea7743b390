// The ways in which Tiled writes a layer's tiles.
#include "formats/editors/tiled.hpp"
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/unpack.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope::tiled {
namespace {

using Tiles = std::vector<std::uint32_t>;

/// Reads "7,0", or `<tile gid="7"/><tile/>` as the XML reader leaves it.
void read_listed_tiles(std::string_view text, bool elements, std::size_t count, Tiles& tiles) {
    while (!text.empty() && tiles.size() <= count) {
        std::string_view field = take_field(text, elements ? '>' : ',');
        if (elements ? field.starts_with("(tile") : !field.empty() || !text.empty()) {
            field.remove_prefix(elements ? std::min(length_until(field, is_quote) + 1, field.size()) : 0);
            field = elements ? field.substr(0, length_until(field, is_quote)) : field;
            tiles.push_back(elements && field.empty() ? 0 : whole_32_bits(field, "tile id"));
        }
    }
}

void read_base64_tiles(const Block& block, std::size_t count, Tiles& tiles) {
    const std::size_t size = 4 * count;
    const std::size_t most_packed = size + size / 8 + 4096; // packing can add a little
    std::string bytes = from_base64(block.data, block.compression == Compression::none ? size : most_packed);
    if (block.compression != Compression::none && bytes.size() <= most_packed) {
        bytes = block.compression == Compression::zstd ? from_zstd(bytes, size) : inflated(bytes, size);
    }
    if (bytes.size() > size) {
        refuse("its data unpacks to more than the {} of its {}x{} tiles", counted(size, "byte"), block.area.width,
               block.area.height);
    }
    tiles.resize(bytes.size() / 4);
    for (std::size_t index = 0; index < tiles.size(); ++index) {
        tiles[index] = little_endian(&bytes[4 * index]);
    }
}

} // namespace

WallMark wall_mark_of(std::string_view property, std::string_view value) {
    std::string name = lowered(property.substr(0, 40));
    std::erase_if(name, [](char letter) { return letter == '_' || letter == '-' || letter == ' '; });
    name.erase(0, name.starts_with("is") ? 2 : 0);
    const auto among = [&](std::string_view names) { return !name.empty() && holds(names, ' ' + name + ' '); };
    const auto truth = cell_number(trimmed(value));
    if (!truth) {
        return WallMark::none;
    }
    if (among(*truth != 0
                  ? " collides block wall opaque blocksight blockssight blocklight blockslight blocksvision blocksview "
                  : " transparent ")) {
        return WallMark::blocks_sight;
    }
    return among(*truth != 0
                     ? " solid collide collision collidable collider blocked blocking blocks obstacle impassable "
                     : " walkable passable ")
               ? WallMark::blocks_walking
               : WallMark::none;
}

Encoding encoding_named(std::string_view name) {
    if (name.empty() || name == "elements") {
        return Encoding::elements;
    }
    if (name != "csv" && name != "base64") {
        refuse("unknown encoding \"{}\": Tiled has csv and base64", excerpt(name));
    }
    return name == "csv" ? Encoding::csv : Encoding::base64;
}

Compression compression_named(std::string_view name) {
    if (name.empty()) {
        return Compression::none;
    }
    if (name != "zlib" && name != "gzip" && name != "zstd") {
        refuse("unknown compression \"{}\": Tiled has zlib, gzip and zstd", excerpt(name));
    }
    return name == "zstd" ? Compression::zstd : Compression::deflate;
}

std::vector<std::uint32_t> tiles_in(const Block& block) {
    const auto count = static_cast<std::size_t>(block.area.width * block.area.height);
    Tiles tiles;
    tiles.reserve(count + 1);
    block.encoding == Encoding::base64
        ? read_base64_tiles(block, count, tiles)
        : read_listed_tiles(block.data, block.encoding == Encoding::elements, count, tiles);
    if (tiles.size() != count) {
        refuse("it has {} tiles, but {}x{} needs {}", tiles.size() > count ? "more" : grouped(tiles.size()),
               block.area.width, block.area.height, grouped(count));
    }
    for (std::uint32_t& tile : tiles) {
        tile &= ~flip_bits;
    }
    return tiles;
}

} // namespace fovscope::tiled

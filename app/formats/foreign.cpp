// Formats that we know and do not read. Each is refused by name, with the way out.
#include "formats/readers.hpp"
#include "formats/text/line_kind.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <array>

namespace fovscope {
namespace {

using namespace std::string_view_literals;

struct ForeignFormat {
    std::string_view mark;
    std::string_view advice;
};

constexpr std::string_view ogmo_advice =
    "an Ogmo Editor file: copy the rows of a grid layer (\"grid2D\") into a file of their own";

constexpr std::array foreign_signatures = std::to_array<ForeignFormat>({
    {"\xff\xd8\xff", "a JPEG picture: save it as PNG"},
    {"GIF8", "a GIF picture: save it as PNG"},
    {"II*\0"sv, "a TIFF picture: save it as PNG"},
    {"MM\0*"sv, "a TIFF picture: save it as PNG"},
    {"RIFF", "a WebP picture or other media: save a picture as PNG"},
    {"PK\x03\x04", "a zip archive, a spreadsheet or a numpy .npz: unpack it, or save it as CSV"},
    {"\xd0\xcf\x11\xe0", "an Office document: save it as CSV or plain text"},
    {"{\\rtf", "rich text: save it as plain text"},
    {"%PDF-", "a PDF document"},
    {"\177ELF", "a program"},
    {"\x28\xb5\x2f\xfd", "a zstd archive: unpack it first"},
    {"\3757zXZ\0"sv, "an xz archive: unpack it first"},
    {"version https://git-lfs", "a Git LFS pointer: fetch the file with git lfs pull"},
    {"RSRC", "a binary Godot scene or resource: save the scene as .tscn"},
    {"RSCC", "a binary Godot scene or resource: save the scene as .tscn"},
    {"[gd_resource", "a Godot resource: open the .tscn scene that uses it"},
    {"%YAML 1.1\n%TAG !u!", "a Unity scene or asset: print the tilemap's cells as text or CSV"},
    {"%YAML 1.1\r\n%TAG !u!", "a Unity scene or asset: print the tilemap's cells as text or CSV"},
    {"<level ", ogmo_advice},
});

/// Keys at the top of a JSON file.
constexpr std::array foreign_keys = std::to_array<ForeignFormat>({
    {"ogmoVersion", ogmo_advice},
    {"tilecount", "a Tiled tileset: open a map that uses it"},
    {"onlyShowAdjacentMaps", "a Tiled world: open one of its maps"},
    {"parallaxName", "an RPG Maker map: print its passability as text or CSV"},
    {"resourceType", "a GameMaker resource: print the room's tiles as text or CSV"},
});

/// A Netpbm picture starts with P1 to P6, white space, and then a comment or the width.
bool is_netpbm(std::string_view bytes) {
    if (bytes.size() < 4 || bytes[0] != 'P' || bytes[1] < '1' || bytes[1] > '6') {
        return false;
    }
    const std::string_view rest = trimmed(bytes.substr(2, 200));
    const std::size_t line_end = std::min(rest.find('\n'), rest.size());
    const bool comment = rest.starts_with('#') && is_wordy(rest.substr(1, line_end - 1));
    return trimmed(bytes.substr(2, 1)).empty() &&
           (comment || parse_integer(rest.substr(0, rest.find_first_of(" \r\n"))));
}

} // namespace

ReadResult refuse_foreign(Input& input) {
    const std::string_view bytes = input.bytes;
    for (const auto& [signature, advice] : foreign_signatures) {
        if (bytes.starts_with(signature)) {
            refuse("it is not a map but {}", advice);
        }
    }
    if (is_netpbm(bytes)) {
        refuse("it is not a map but a {} picture: save it as PNG",
               std::array{"PBM", "PGM", "PPM"}[static_cast<std::size_t>(bytes[1] - '1') % 3]);
    }
    if (bytes.starts_with("BM") && bytes.size() > 10 && bytes.substr(6, 4) == "\0\0\0\0"sv) {
        refuse("it is not a map but a BMP picture: save it as PNG");
    }
    return {};
}

ReadResult refuse_foreign_json(Input& input) {
    if (input.json() == nullptr) {
        return {};
    }
    const nlohmann::json& root = input.json()->root().value();
    for (const auto& [key, advice] : foreign_keys) {
        if (root.contains(key)) {
            refuse("it is not a map that fovscope reads but {}", advice);
        }
    }
    // Early Ogmo 3 levels have no version.
    if (root.contains("layers") && root["layers"].is_array() && !root["layers"].empty() &&
        root["layers"].front().contains("_eid")) {
        refuse("it is not a map that fovscope reads but {}", ogmo_advice);
    }
    return {};
}

} // namespace fovscope

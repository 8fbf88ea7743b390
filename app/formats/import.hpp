// From the bytes of any map or scene file to a Document. The format is told by content, never by the file's ending.
#pragma once

#include "scene/document.hpp"
#include "support/problem.hpp"

#include <filesystem>
#include <iosfwd>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fovscope {

inline constexpr std::size_t max_file_bytes = std::size_t{256} << 20;

struct ImportOptions {
    std::optional<std::string> walls{}; ///< replaces the guess: characters for text, else comma-separated numbers
    std::optional<std::string> layer{};
    bool invert = false;
    std::optional<std::string> level{};         ///< a name, or a number from 1
    std::optional<std::string> origin_symbol{}; ///< the symbol that marks the origin, in place of @
    std::optional<std::string> legend{};        ///< the name of a GameLegend
    std::optional<int> cell_size{};             ///< the side of a cell in a picture, in pixels
    bool thin_walls = false;                    ///< objects that cover no cell's centre block the cells that they cross

    friend bool operator==(const ImportOptions&, const ImportOptions&) = default;
};

/// The characters that block sight in a well-known game.
struct GameLegend {
    std::string_view name;
    std::u32string_view walls;
};

std::span<const GameLegend> game_legends();
/// Ignores upper and lower case. Throws Problem for an unknown name.
const GameLegend& game_legend_named(std::string_view name);

/// Where the bytes came from.
struct Source {
    std::string name;               ///< for messages
    std::filesystem::path folder{}; ///< where files that it refers to are looked for; empty for none
};

struct LegendSymbol {
    std::string label; ///< for people: "#", "space", "17"
    std::string token; ///< as ImportOptions::walls takes it
    std::size_t count = 0;
    bool wall = false; ///< before `invert`
    bool origin = false;
};

enum class Format : std::uint8_t {
    text,
    number_grid,
    json_rows,
    numpy,
    moving_ai,
    tiled,
    ldtk,
    godot,
    gamemaker,
    donjon,
    rexpaint,
    png,
    scene,
    trace,
    exported_picture,
    link,
    lesson
};

/// What the format is called in a sentence, such as "Tiled map".
std::string format_name(Format format);

struct Imported {
    Document document;
    Format format = Format::text;
    bool is_scene = false;     ///< it carried a query of its own, and has no legend
    bool names_origin = false; ///< otherwise the origin is the default one
    std::vector<LegendSymbol> legend{};
    std::string token_separator{}; ///< joins tokens into ImportOptions::walls
    std::vector<std::string> layers{};
    std::vector<std::string> notes{};    ///< every guess that was made, as a sentence
    bool certain = false;                ///< it has neither notes nor warnings, so there is nothing to ask the user
    std::vector<std::string> warnings{}; ///< every sign that it was misread, with the option that corrects it

    // Which of the other options apply to this file.
    std::vector<std::string> levels{};
    std::size_t level = 0; ///< the one that was read
    std::optional<int> cell_size{};
    bool has_thin_objects = false;
    bool suits_game_legends = false;
};

/// Wraps a document that needed no guess. If there are options, a note says that they were ignored.
Imported imported_scene(Document document, Format format, const ImportOptions& options);

/// Whether it is a scene file proper, which saving may replace, and not a picture or a trace that carries one.
inline bool is_scene_file(const Imported& imported) {
    return imported.format == Format::scene;
}

/// A map in which the walls could be any of several layers, or which lacks the layer that was asked for.
class LayerNeeded : public Problem {
public:
    using Names = std::vector<std::string>;

    LayerNeeded(const std::string& message, Names layers, Names levels = {})
        : Problem(message),
          names_(std::make_shared<const std::pair<Names, Names>>(std::move(layers), std::move(levels))) {}

    /// The names are in the form that ImportOptions takes.
    [[nodiscard]] const Names& layers() const { return names_->first; }
    [[nodiscard]] const Names& levels() const { return names_->second; }

private:
    std::shared_ptr<const std::pair<Names, Names>> names_; ///< shared, so that copying cannot throw
};

/// Throws Problem with the source's name, the place and the cause.
Imported import_bytes(std::string_view bytes, const Source& source, const ImportOptions& options);
Imported import_file(const std::filesystem::path& path, const ImportOptions& options);

/// Reads the bytes that `import_bytes` needs. That is only the start of a trace, which may be of any size.
std::string read_importable(const std::filesystem::path& path);
std::string read_importable(std::istream& standard_input);

} // namespace fovscope

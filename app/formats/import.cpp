#include "formats/import.hpp"

#include "formats/legend.hpp"
#include "formats/readers.hpp"
#include "formats/scene/scene_file.hpp"
#include "platform/host.hpp"
#include "platform/platform.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace fovscope {
namespace {

/// Whether the first line is the whole header of a trace.
bool starts_like_trace(std::string_view start) {
    const std::string_view line = start.substr(0, start.find('\n'));
    const bool whole = line.size() < start.size();
    if (holds(line, fmt::format("\"{}\"", trace_format))) {
        return !whole || trimmed(line).ends_with('}');
    }
    // If "format" comes after a large scene, it is not in the start of the file.
    return !whole && holds(line.substr(0, 40), "\"scene\":");
}

/// Binary formats come first, because Input::text refuses a binary file. Plain text comes last, as it takes anything.
constexpr std::array readers{
    read_png,            //
    read_rexpaint,       //
    read_npy,            //
    read_gamemaker,      //
    refuse_foreign,      //
    read_scene,          //
    read_tiled,          //
    read_ldtk,           //
    refuse_foreign_json, //
    read_donjon_json,    //
    read_json_rows,      //
    read_godot,          //
    read_fenced,         //
    read_moving_ai,      //
    read_donjon_table,   //
    read_morgue,         //
    read_plain_text,     //
};

void note_unused_options(Imported& imported, const ImportOptions& options, bool is_drawn) {
    const auto note_if = [&](bool unused, std::string_view lack, std::string_view option) {
        if (unused) {
            imported.notes.push_back(fmt::format("this file {}, so {} was ignored", lack, option));
        }
    };
    note_if(options.layer && imported.layers.empty(), "has no layers", "--layer");
    note_if(options.level && imported.levels.empty(), "has no levels", "--level");
    note_if(options.legend && !is_drawn, "is not drawn in characters", "--legend");
    note_if(options.cell_size && !imported.cell_size, "is no picture", "--cell-pixels");
    note_if(options.thin_walls && !imported.has_thin_objects, "has no thin objects", "--thin-walls");
}

Imported import_content(Input& input) {
    ReadResult result = read_any(input);
    auto* symbols = std::get_if<SymbolGrid>(&result);
    const bool is_drawn = symbols != nullptr && symbols->kind == SymbolKind::character;
    Imported imported =
        symbols != nullptr ? apply_legend(std::move(*symbols), input.options) : std::get<Imported>(std::move(result));
    imported.notes.insert(imported.notes.begin(), input.notes.begin(), input.notes.end());
    imported.levels = input.levels;
    imported.level = input.level;
    if (!imported.is_scene) {
        imported.certain = imported.notes.empty() && imported.warnings.empty();
        note_unused_options(imported, input.options, is_drawn);
    }
    return imported;
}

} // namespace

std::string format_name(Format format) {
    constexpr std::array names{"text",           "number grid", "JSON rows",   "numpy array",    "Moving AI map",
                               "Tiled map",      "LDtk level",  "Godot scene", "GameMaker room", "donjon dungeon",
                               "REXPaint image", "PNG picture", "scene",       "trace",          "exported picture",
                               "link",           "lesson"};
    static_assert(names.size() == static_cast<std::size_t>(Format::lesson) + 1);
    return names.at(static_cast<std::size_t>(format));
}

Imported imported_scene(Document document, Format format, const ImportOptions& options) {
    Imported imported{
        .document = std::move(document), .format = format, .is_scene = true, .names_origin = true, .certain = true};
    if (options != ImportOptions{}) {
        const bool in_file = format != Format::link && format != Format::lesson;
        imported.notes.push_back(fmt::format("a {} has no legend, so --walls and the other import options were ignored",
                                             format_name(in_file ? Format::scene : format)));
    }
    return imported;
}

ReadResult read_any(Input& input) {
    if (input.bytes.size() > max_file_bytes) {
        refuse("it is larger than the limit of {} MB", max_file_bytes >> 20);
    }
    ReadResult result;
    for (std::size_t row = 0; std::holds_alternative<std::monostate>(result); ++row) {
        result = readers.at(row)(input);
    }
    return result;
}

Imported import_bytes(std::string_view bytes, const Source& source, const ImportOptions& options) {
    Input input(bytes, source, options);
    try {
        return import_content(input);
    } catch (const LayerNeeded& need) {
        throw LayerNeeded(fmt::format("{}: {}", source.name, need.what()), need.layers(), input.levels);
    } catch (const Problem& problem) {
        refuse("{}: {}", source.name, problem.what());
    }
}

Imported import_file(const std::filesystem::path& path, const ImportOptions& options) {
    return import_bytes(read_importable(path),
                        {platform::host().shown_name(path), path.has_parent_path() ? path.parent_path() : "."},
                        options);
}

std::string read_importable(const std::filesystem::path& path) {
    return platform::read_file(path, max_file_bytes, starts_like_trace);
}

std::string read_importable(std::istream& standard_input) {
    return platform::read_standard_input(standard_input, max_file_bytes, starts_like_trace);
}

} // namespace fovscope

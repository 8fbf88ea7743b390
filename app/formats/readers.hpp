// There is one reader for each format. To add a format, write its reader, declare it here and give it a row in
// import.cpp.
#pragma once

#include "formats/input.hpp"
#include "formats/symbol_grid.hpp"

#include <variant>

namespace fovscope {

/// A reader gives nothing if the input is not in its format, and otherwise a map's symbols or a whole scene.
/// A reader throws Problem with the place and the cause, and leaves the file's name to its caller.
using ReadResult = std::variant<std::monostate, SymbolGrid, Imported>;

ReadResult read_png(Input& input);
ReadResult read_rexpaint(Input& input);
ReadResult read_npy(Input& input);
ReadResult read_gamemaker(Input& input);
ReadResult refuse_foreign(Input& input);
ReadResult read_scene(Input& input);
ReadResult read_tiled(Input& input);
ReadResult read_ldtk(Input& input);
ReadResult refuse_foreign_json(Input& input);
ReadResult read_donjon_json(Input& input);
ReadResult read_json_rows(Input& input);
ReadResult read_godot(Input& input);
ReadResult read_moving_ai(Input& input);
ReadResult read_fenced(Input& input);
ReadResult read_donjon_table(Input& input);
ReadResult read_morgue(Input& input);
ReadResult read_plain_text(Input& input);

/// Tries each reader in turn.
ReadResult read_any(Input& input);

/// Reads the JSON of a scene file, which a file of another format may carry, and notes the keys that it ignored.
Imported import_scene(const nlohmann::json& json, Format format, const ImportOptions& options);

} // namespace fovscope
